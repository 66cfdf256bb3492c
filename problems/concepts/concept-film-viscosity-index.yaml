format: 1
title: Viscosity index
topic: Concept questions

statement: |
  Two oils are equally viscous at 40 °C. One has a viscosity index of 150, and the other of 90. How does the first
  compare with the second?

ask:
  answer:
    options:
      - text: It is thinner at 0 °C, and thicker at 100 °C.
        right: true
        why: >-
          A high index means that viscosity changes less with temperature: easier cold starts, and a safer hot film.
      - text: It is thicker at 0 °C, and thinner at 100 °C.
        why: That is the steeper curve, which has the lower index.
      - text: It is thicker both at 0 °C and at 100 °C.
        why: The index tells the slope of the curve, not its height. The two curves cross at 40 °C.
      - text: It is thinner both at 0 °C and at 100 °C.
        why: The flatter curve lies below the other on the cold side only.
