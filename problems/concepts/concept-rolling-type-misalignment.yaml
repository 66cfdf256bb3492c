format: 1
title: A bearing for misalignment
topic: Concept questions

statement: |
  A conveyor's heavily loaded shaft runs in two separate housings on a welded frame. They may be 1° out of line. Which
  type of bearing suits best?

ask:
  answer:
    options:
      - text: Spherical roller
        right: true
        why: Its outer raceway is part of a sphere, so the inner ring can tilt by a degree or two under full load.
      - text: Cylindrical roller
        why: A few minutes of arc are enough to throw the load onto the ends of its rollers.
      - text: Deep-groove ball
        why: It allows about a tenth of a degree before the balls are pinched.
      - text: Needle roller
        why: Its long, thin rollers are the least tolerant of all.
