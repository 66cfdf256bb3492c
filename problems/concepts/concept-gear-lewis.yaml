format: 1
title: Lewis's assumptions
topic: Concept questions

statement: |
  Which of these does Lewis's equation assume, in its simple form $S_b = m\,b\,\sigma_b\,Y$? Choose all that apply.

ask:
  answer:
    multiple: true
    options:
      - text: One tooth carries the whole load.
        right: true
        why: Sharing between pairs of teeth is neglected, which errs on the safe side.
      - text: The load is spread evenly across the face.
        right: true
        why: This needs stiff, aligned shafts, and is why the face is kept to about 8 to 12 modules.
      - text: The radial force's compression eases the bending stress.
        why: >-
          It does so in a real tooth, but Lewis neglects it. Only the tangential force is taken, as bending a
          cantilever.
      - text: The load acts at the tooth's pitch point.
        why: It is taken at the tip, where its arm is longest.
      - text: The form factor allows for the notch at the root.
        why: $Y$ describes only the proportions of the beam. Stress concentration needs a factor of its own.
