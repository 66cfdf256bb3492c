format: 1
title: Casting a block
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A block is to be cast in green sand. Each section shows its pattern in the mould, about to be lifted as the arrow
  shows. Which design is better, and why?

figure: { kind: casting-designs, feature: draft, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because its pattern comes out without tearing the sand.
        right: true
        why: >-
          With tapered sides, called draft, the pattern is clear of the sand as soon as it starts to rise. In practice
          1° to 3° is enough.
      - text: The one on the {{worse}}, because its pattern comes out without tearing the sand.
        why: Upright sides rub on the sand all the way out, and break its edges.
      - text: The one on the {{better}}, because its metal shrinks less as it cools in the sand.
        why: >-
          That is the better design, but not for this reason. Shrinkage depends on the metal, and the pattern is made
          oversize for it.
      - text: The one on the {{worse}}, because its metal shrinks less as it cools in the sand.
        why: Shrinkage is the same share of the size in both. Upright sides drag on the sand as the pattern is lifted.
