format: 1
title: Service factor against velocity factor
topic: Concept questions

statement: |
  A gearbox is moved from a fan to a stone crusher. Its motor, speed and mean power stay the same. Which factor in its
  rating changes?

ask:
  answer:
    options:
      - text: The service factor, which covers shocks from outside the gears
        right: true
        why: It is the greatest torque over the rated torque, and depends on the driving and the driven machine.
      - text: The velocity factor, which covers shocks from outside the gears
        why: That factor covers the dynamic load from the teeth's own errors. It depends on their speed and accuracy.
      - text: The service factor, which covers errors in the cutting of the teeth
        why: Those errors belong to the velocity factor, and have not changed.
      - text: The velocity factor, which covers errors in the cutting of the teeth
        why: That is what it covers, but the teeth and their speed have not changed.
