format: 1
title: Slip against creep
topic: Concept questions

statement: |
  A flat belt carries half the load at which it would slip. Yet the driven pulley turns about 1 % slower than the
  diameters suggest. Why?

ask:
  answer:
    options:
      - text: The belt shortens as it goes from the tight side to the slack side.
        right: true
        why: >-
          This is creep. The driver takes in stretched belt and pays out a shorter length, so the slack side moves
          more slowly.
      - text: The belt slides bodily over the whole arc of the smaller pulley.
        why: That is slip, which starts only when the tensions reach their limiting ratio.
      - text: Friction in the bearings takes away part of the driven shaft's speed.
        why: Bearing friction takes torque. It cannot by itself make two rims move at different speeds.
      - text: The slack side sags, so it has further to go than the tight side.
        why: The same mass of belt passes each point every second, whatever the path.
