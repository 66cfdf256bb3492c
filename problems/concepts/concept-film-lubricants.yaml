format: 1
title: Oil, grease or a solid
topic: Concept questions

statement: |
  A slow, heavily loaded bush on a kiln's door works in air at 380 °C. Which lubricant suits it best?

ask:
  answer:
    options:
      - text: Graphite, as a dry film or as plugs in the bush
        right: true
        why: Its layers shear easily, it needs no speed to part the metals, and it stands this heat.
      - text: Lithium grease, packed in and renewed weekly
        why: Grease is oil held in a soap, which melts near 200 °C.
      - text: A heavy mineral oil, dripped in from a cup
        why: It would smoke and turn to carbon, and the speed is too low for a film.
      - text: A lining of white metal, run with no lubricant
        why: White metal melts well below 380 °C, and needs oil at any temperature.
