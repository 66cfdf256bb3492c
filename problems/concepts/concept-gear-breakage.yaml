format: 1
title: A broken tooth
topic: Concept questions

statement: |
  After months of normal running, one tooth of a pinion breaks off. The fracture starts at a root fillet, and shows
  smooth, curved bands. Which change best guards against this?

ask:
  answer:
    options:
      - text: A larger module
        right: true
        why: This is fatigue in bending. A larger module gives a thicker root, and so a lower stress.
      - text: A more viscous oil
        why: Oil protects the flanks from scoring and pitting. It does not change the bending stress.
      - text: A finer oil filter
        why: A filter prevents abrasion, which wears the flanks of all the teeth.
      - text: More teeth on the same diameter
        why: The teeth would be smaller, and their bending stress higher.
