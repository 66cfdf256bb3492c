format: 1
title: Why teeth are involutes
topic: Concept questions

statement: |
  Two involute spur gears are mounted slightly further apart than they were designed to be. What stays the same?

ask:
  answer:
    options:
      - text: The ratio of their speeds
        right: true
        why: >-
          The ratio is that of the base circles, which are fixed when the teeth are cut. This is a chief merit of the
          involute.
      - text: The working pressure angle
        why: The line of action is tangent to both base circles, so it tilts further as they move apart.
      - text: The backlash between the teeth
        why: The teeth mesh nearer their thin tips, so the gap grows.
      - text: The contact ratio
        why: The path of contact gets shorter, so fewer teeth share the load.
