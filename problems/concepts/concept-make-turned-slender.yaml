format: 1
title: Turning a stepped pin
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A stepped pin is to be turned while it is held in a chuck at one end only. Either design would serve, and the small
  diameter must be accurate. Which design is better, and why?

figure: { kind: turned-designs, feature: slender, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it bends less under the force of the tool.
        right: true
        why: >-
          Deflection grows with the cube of the overhang, and falls with the fourth power of the diameter. A short,
          stout end stays true.
      - text: The one on the {{worse}}, because it bends less under the force of the tool.
        why: A long, thin end springs away from the tool. It chatters, and comes out tapered.
      - text: The one on the {{better}}, because it can be turned at a lower spindle speed.
        why: >-
          That is the better design, but not for this reason. A lower spindle speed is no gain in itself, and does not
          set the accuracy.
      - text: The one on the {{worse}}, because it can be turned at a lower spindle speed.
        why: A thinner end needs a higher spindle speed for the same cutting speed. It also springs away from the tool.
