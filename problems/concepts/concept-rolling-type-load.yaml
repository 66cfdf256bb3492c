format: 1
title: A bearing for the load
topic: Concept questions

statement: |
  Each bearing of a lorry's wheel hub carries a heavy radial load and, in corners, a heavy thrust. Which type suits
  best?

ask:
  answer:
    options:
      - text: Tapered roller bearings, in an opposed pair
        right: true
        why: >-
          Line contact carries heavy loads, and the sloping raceways take thrust as well, one bearing for each
          direction.
      - text: Cylindrical roller bearings, with one plain ring
        why: They carry a heavy radial load, but the rollers slide along the plain ring under any thrust.
      - text: Thrust ball bearings, in an opposed pair
        why: Their flat washers take thrust alone, and no radial load.
      - text: Self-aligning ball bearings, with two rows
        why: The shallow outer raceway gives them a modest rating, and little capacity for thrust.
