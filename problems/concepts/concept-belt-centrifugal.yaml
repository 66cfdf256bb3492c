format: 1
title: Centrifugal tension
topic: Concept questions

statement: |
  A belt is run ever faster, while the tension of its tight side is held at the greatest allowed. What happens to the
  power that it can carry?

ask:
  answer:
    options:
      - text: It peaks when centrifugal tension is a third of that allowed.
        right: true
        why: Power is proportional to $(P_1 - m v^2)\,v$, which is greatest when $m v^2 = P_1/3$.
      - text: It peaks when centrifugal tension is half of that allowed.
        why: That would be so if centrifugal tension grew as $v$. It grows as $v^2$.
      - text: It peaks when centrifugal tension equals all that is allowed.
        why: Nothing is then left to press the belt on the pulley, and the power is zero.
      - text: It keeps rising, as centrifugal tension is equal on both sides.
        why: It is equal on both sides, but it uses up allowed tension and gives no grip.
