format: 1
title: What stopping distance depends on
topic: Concept questions

statement: |
  A car's brakes are strong enough to bring every wheel to the point of skidding. Its *braking distance* is the
  distance that it covers once the brakes act. From a given speed, which of these shorten it? Choose all that apply.

notes: |
  Some course notes treat the braking distance and the stopping distance as one. That is a misprint: the stopping distance
  is the braking distance plus the distance covered while the driver reacts.

ask:
  answer:
    multiple: true
    options:
      - text: A road surface with more adhesion
        right: true
        why: The tyres' grip is what limits the retarding force.
      - text: An uphill slope instead of a level road
        right: true
        why: Part of the weight then acts against the motion.
      - text: More aerodynamic drag
        right: true
        why: Drag adds to the retarding force, mostly at high speed.
      - text: Larger discs and more powerful calipers
        why: The tyres already give all that they can. More torque only locks the wheels.
      - text: A driver with a quicker reaction
        why: >-
          That shortens the distance covered before the brakes act. Some notes print that the braking distance and the
          stopping distance are the same, and depend on the reaction time. Only the stopping distance includes the reaction.
