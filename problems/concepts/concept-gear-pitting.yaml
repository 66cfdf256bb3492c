format: 1
title: Hollows near the pitch line
topic: Concept questions

statement: |
  After long service in clean, cool oil, a pinion's flanks show many small hollows at and just below the pitch line.
  What is the cause?

ask:
  answer:
    options:
      - text: Fatigue of the surface under repeated contact stress
        right: true
        why: >-
          This is pitting. Harder flanks or larger diameters guard against it, which is what the wear strength
          measures.
      - text: Welding and tearing after the oil film has overheated
        why: That is scoring. It leaves torn streaks near tip and root, where sliding is fastest.
      - text: Scratching by hard particles that are carried in the oil
        why: That is abrasion. It leaves fine grooves in the direction of sliding.
      - text: Fatigue of the tooth under repeated bending stress
        why: That starts a crack at the root fillet, and breaks off the tooth.
