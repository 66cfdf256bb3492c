format: 1
title: A pin for a screw machine
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A collared pin is to be made in thousands on a screw machine, from bright round bar. The bar is stocked in steps of
  5 mm, and a collar of 19 mm or more would serve. The sizes shown are in mm. Which design is better, and why?

figure: { kind: turned-designs, feature: bar, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because less of the bar has to be cut into chips.
        right: true
        why: >-
          A collar of stock size keeps the bar's own surface. One just over that size needs the next bar, with over
          half as much steel again.
      - text: The one on the {{worse}}, because less of the bar has to be cut into chips.
        why: A 21 mm collar needs 25 mm bar, which must be turned down along the whole pin.
      - text: The one on the {{better}}, because less force is needed to feed the bar forward.
        why: >-
          That is the better design, but not for this reason. Feeding the bar takes little force, and does not affect
          the cost.
      - text: The one on the {{worse}}, because less force is needed to feed the bar forward.
        why: >-
          This one needs the heavier bar, and feeding is no part of the cost in any case. The cost is in the steel and
          the cutting.
