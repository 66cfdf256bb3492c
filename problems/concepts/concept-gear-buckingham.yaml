format: 1
title: When Buckingham's equation is needed
topic: Concept questions

statement: |
  A pair of fast gears has been sized with a velocity factor. Why is it then checked with Buckingham's equation for
  the dynamic load?

ask:
  answer:
    options:
      - text: It uses the teeth's own errors and stiffness, which are now known.
        right: true
        why: >-
          A velocity factor is a rough guess from speed and the kind of cutting. It serves until a size and a grade
          have been chosen.
      - text: It adds the shocks from the driven machine, which were left out.
        why: Those belong to the service factor, in both methods.
      - text: It finds the speed at which the shafts whirl, which must be avoided.
        why: It treats the impact between teeth, and says nothing of the shafts.
      - text: It gives a second load, which is applied on top of the velocity factor.
        why: Both estimate the same effect. Using both would count it twice.
