format: 1
title: Bending a bracket from plate
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A bracket is to be bent cold from rolled steel plate. The two designs are shown edge on. Which design is better, and
  why?

figure: { kind: stock-designs, feature: bends, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it is less likely to crack on the outside of the bend.
        right: true
        why: >-
          The outer surface stretches by about $t/(2r + t)$. An inside radius $r$ of one or two thicknesses keeps this
          within what the steel can take.
      - text: The one on the {{worse}}, because it is less likely to crack on the outside of the bend.
        why: With almost no inside radius, the outer surface must stretch far more than the steel can.
      - text: The one on the {{better}}, because it springs back less when it is taken from the press.
        why: >-
          That is the better design, but not for this reason. A gentler bend springs back more, and is overbent to
          allow for it.
      - text: The one on the {{worse}}, because it springs back less when it is taken from the press.
        why: A tight bend does spring back less, but overbending cures that. Nothing cures a crack.
