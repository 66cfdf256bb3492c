format: 1
title: Belt, chain or gear
topic: Concept questions

statement: |
  Two parallel shafts are 1 m apart, in an oily place. One must turn exactly once for every two turns of the other,
  and the drive should be light and cheap. Which suits best?

ask:
  answer:
    options:
      - text: A roller chain on two sprockets
        right: true
        why: Its teeth keep the mean ratio exact, it spans a metre easily, and oil does it good.
      - text: A set of V-belts on grooved pulleys
        why: A friction belt creeps by about 1 %, so the shafts drift out of step. Oil also makes it slip.
      - text: A flat belt with a tensioning idler
        why: An idler adds wrap, but the belt still creeps, and oil spoils its grip.
      - text: A single pair of spur gears
        why: >-
          The ratio is exact, but the larger gear would be 1.3 m across: heavy and costly.
