format: 1
title: Dynamic and static ratings
topic: Concept questions

statement: |
  A catalogue gives a ball bearing a dynamic rating $C$ and a static rating $C_0$. What happens at a steady radial
  load equal to $C$?

ask:
  answer:
    options:
      - text: Nine in ten such bearings survive a million revolutions.
        right: true
        why: That defines $C$. It is a figure for calculating life, and working loads are far below it.
      - text: Nine in ten such bearings survive a million hours.
        why: >-
          The life is a million revolutions: under 12 hours at 1440 rpm.
      - text: The raceways just begin to be dented by the balls at rest.
        why: >-
          That is what $C_0$ measures: a lasting dent of about 0.0001 of a ball's diameter.
      - text: The stress just reaches the steel's endurance limit.
        why: The bearing would then last for ever. At $C$ its life is very short.
