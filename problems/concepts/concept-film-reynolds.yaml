format: 1
title: Reynolds' assumptions
topic: Concept questions

statement: |
  Which of these are assumed in deriving Reynolds' equation for an oil film? Choose all that apply.

ask:
  answer:
    multiple: true
    options:
      - text: The oil's inertia is negligible.
        right: true
        why: Pressure is balanced by viscous shear alone.
      - text: Shear stress is proportional to the rate of shear.
        right: true
        why: The oil is taken to be Newtonian, and its flow laminar.
      - text: Pressure does not vary through the film's thickness.
        right: true
        why: The film is about a thousandth as thick as it is long.
      - text: Oil at each wall moves with that wall.
        right: true
        why: It is by this that the journal drags oil into the wedge.
      - text: The film is equally thick all round the journal.
        why: That is Petroff's assumption. Such a film builds no pressure.
      - text: Oil speed varies linearly through the film's thickness.
        why: That holds only where the pressure is level. A pressure gradient adds a parabola.
