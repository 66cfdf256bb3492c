format: 1
title: Why a worm drive runs hot
topic: Concept questions

statement: |
  A worm gearbox needs cooling fins, while a spur gearbox of the same power does not. What is the main reason?

ask:
  answer:
    options:
      - text: Its teeth slide fast along each other, where spur teeth mostly roll.
        right: true
        why: >-
          The sliding speed is the worm's pitch-line speed over $\cos\gamma$. Friction turns 10 % to 50 % of the power
          into heat.
      - text: Its bronze wheel conducts heat less well than a steel gear does.
        why: Bronze conducts about as well as steel, or better. The trouble is how much heat is made.
      - text: Its large ratio multiplies the power as well as the torque.
        why: Torque is multiplied. Power is not, and some of it is lost.
      - text: Its wheel churns the oil much faster than a spur gear does.
        why: The wheel turns slowly, and churning is a small part of the loss.
