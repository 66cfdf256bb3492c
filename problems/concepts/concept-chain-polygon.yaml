format: 1
title: The polygon effect
topic: Concept questions

statement: |
  A sprocket turns at a steady speed, yet its chain speeds up and slows down with every tooth. Which change does most
  to reduce this, as a share of the chain's speed?

ask:
  answer:
    options:
      - text: A larger sprocket, with the same pitch
        right: true
        why: >-
          It has more teeth. The chain lies on a polygon, so its speed varies by $1 - \cos(180°/z)$: 4 % with 11
          teeth, 1 % with 22.
      - text: A shorter pitch, with the same number of teeth
        why: The polygon is smaller but has the same shape, so the share is the same.
      - text: A second strand beside the first
        why: Both strands rise and fall together. They add strength, not smoothness.
      - text: More tension in the slack side
        why: The cause is the sprocket's geometry, which tension does not change.
