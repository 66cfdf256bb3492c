format: 1
title: Choosing a gear material
topic: Concept questions

statement: |
  A small gear in an office printer carries little load. It must be quiet and cheap in large numbers, and will never
  be oiled. Which material suits best?

ask:
  answer:
    options:
      - text: Moulded acetal or nylon
        right: true
        why: >-
          These slide well when dry, damp noise, and are moulded to finished size. Their low strength does not matter
          here.
      - text: Case-hardened alloy steel
        why: It suits heavy loads in little space, but is costly, and needs oil.
      - text: Grey cast iron
        why: It suits large, slow gears. Small teeth would be brittle, and each must be cut.
      - text: Cast phosphor bronze
        why: It suits a worm wheel that slides in oil. It is costly, and its teeth must be cut.
