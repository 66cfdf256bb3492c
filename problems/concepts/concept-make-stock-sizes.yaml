format: 1
title: A spacer from rolled bar
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  Fifty long spacers are needed. Any section from 46 to 52 mm wide and from 18 to 22 mm thick would serve. Bright flat
  bar is stocked in steps of 5 mm. The sizes shown are in mm. Which design is better, and why?

figure: { kind: stock-designs, feature: sizes, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it needs no machining along its length.
        right: true
        why: A stock section is only sawn to length. Any other size must be milled from the next larger bar.
      - text: The one on the {{worse}}, because it needs no machining along its length.
        why: That size is not stocked, so two faces must be milled along the whole length.
      - text: The one on the {{better}}, because it uses less steel from the store for each part.
        why: That is the better design, but not for this reason. Both start from the same 50 × 20 mm bar.
      - text: The one on the {{worse}}, because it uses less steel from the store for each part.
        why: The finished part is lighter, but it starts from the same 50 × 20 mm bar. The difference becomes chips.
