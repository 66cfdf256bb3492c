format: 1
title: Which side of a belt is on top
topic: Concept questions

statement: |
  A long open belt runs between two shafts at the same height. Which side should be on top, and why?

ask:
  answer:
    options:
      - text: The slack side, since its sag then adds to the wrap
        right: true
        why: The upper strand sags towards the line of centres, and so lies further round both pulleys.
      - text: The slack side, since its weight then cancels the centrifugal tension
        why: Centrifugal tension is $m v^2$ all round the belt, whichever side is on top.
      - text: The tight side, since the slack side's sag then adds to the wrap
        why: A lower strand sags away from the pulleys, and so leaves them sooner.
      - text: The tight side, since that takes load off the shafts' bearings
        why: The bearings carry the two tensions, whichever is on top.
