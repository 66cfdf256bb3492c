format: 1
title: Which gear for which shafts
topic: Concept questions

statement: |
  Two shafts are at right angles, and their axes do not meet. One must turn 40 times slower than the other, with a
  single pair of gears. Which kind suits?

ask:
  answer:
    options:
      - text: A worm and its wheel
        right: true
        why: Their axes cross without meeting, and one thread on a wheel of 40 teeth gives the ratio.
      - text: Straight bevel gears
        why: Their cones share an apex, so the axes must meet. A pair seldom exceeds about 6 to 1.
      - text: Herringbone gears
        why: These join parallel shafts.
      - text: Crossed helical gears
        why: They suit such axes, but touch at a point, and serve only for light loads and small ratios.
