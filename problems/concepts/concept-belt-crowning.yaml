format: 1
title: Why a pulley is crowned
topic: Concept questions

statement: |
  The rim of a pulley for a flat belt is made slightly larger in diameter at its middle than at its edges. What is
  this for?

ask:
  answer:
    options:
      - text: It steers the belt back to the middle of the rim.
        right: true
        why: A belt that strays onto a slope bends sideways, and so runs on towards the larger diameter.
      - text: It spreads the tension evenly across the belt.
        why: >-
          It does the opposite: the middle is stretched more. So the crown is kept small.
      - text: It wedges the belt, and so raises the friction.
        why: A wedge needs steep flanks, as in a V-groove. A crown rises by a millimetre or so.
      - text: It lets trapped air escape from under the belt.
        why: Fast pulleys are sometimes grooved for that. Slow pulleys are crowned too.
