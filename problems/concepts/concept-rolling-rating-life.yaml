format: 1
title: Rating life against mean life
topic: Concept questions

statement: |
  A large batch of like bearings runs under one load, with $L_{10}$ = 10,000 hours. What should be expected?

ask:
  answer:
    options:
      - text: A tenth fail by 10,000 hours, and half last over 40,000.
        right: true
        why: Fatigue lives scatter widely. The median is four to five times $L_{10}$, and the mean a little more.
      - text: Half fail by 10,000 hours, and a tenth last over 40,000.
        why: $L_{10}$ is the life that 90 % reach, not the median.
      - text: A tenth fail by 10,000 hours, and nearly all by 12,000.
        why: >-
          The scatter is far wider: the best last tens of times as long as the worst.
      - text: None fail by 10,000 hours, and a tenth fail soon after.
        why: $L_{10}$ is no guarantee. One in ten has failed by then.
