format: 1
title: Undercut and the least teeth
topic: Concept questions

statement: |
  A 20° full-depth pinion of 13 teeth is hobbed, and comes out undercut. Which change, alone, would cure this?

ask:
  answer:
    options:
      - text: A pressure angle of 25°
        right: true
        why: >-
          The least count is $2/\sin^2\alpha$: about 17 teeth at 20°, and 12 at 25°.
      - text: A pressure angle of 14.5°
        why: The base circle comes nearer the pitch circle, and the least count rises to 32.
      - text: A module twice as large
        why: The whole gear is scaled up, undercut and all.
      - text: A face twice as wide
        why: Undercut is a fault of the profile, which is the same all across the face.
