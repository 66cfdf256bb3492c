format: 1
title: Why a worm wheel is bronze
topic: Concept questions

statement: |
  A hardened steel worm usually drives a wheel with a bronze rim. Why bronze?

ask:
  answer:
    options:
      - text: It slides on steel without seizing, and beds in to fit.
        right: true
        why: >-
          A worm's thread slides along the teeth. Unlike metals resist scoring, and the softer one wears to a good
          contact.
      - text: It is stronger than steel, and the wheel has the larger torque.
        why: Bronze is weaker, which is why the wheel governs the design.
      - text: It is harder than the worm, so the cheaper part wears first.
        why: It is much softer. The worm is hard since its thread is in contact far more often.
      - text: It grips steel well, and so keeps the drive from slipping.
        why: Teeth cannot slip. Friction here is only a loss, and bronze keeps it low.
