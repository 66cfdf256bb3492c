format: 1
title: Stable and unstable lubrication
topic: Concept questions

statement: |
  A journal bearing runs on a thick film, well to the right of the lowest point on its curve of friction against
  viscosity × speed / pressure. Its oil gets a little hotter. What follows?

ask:
  answer:
    options:
      - text: Viscosity falls and friction falls, so it tends to cool again.
        right: true
        why: On this side friction is mostly shear in the oil, so the bearing corrects itself. It is stable.
      - text: Viscosity falls and friction rises, so it tends to heat further.
        why: That happens left of the lowest point, where a thinner film lets more metal touch.
      - text: Viscosity rises and friction rises, so it tends to heat further.
        why: An oil gets thinner as it warms. It is gases that get more viscous.
      - text: Viscosity rises and friction falls, so it tends to cool again.
        why: An oil gets thinner as it warms, and on this side a thicker oil would give more friction.
