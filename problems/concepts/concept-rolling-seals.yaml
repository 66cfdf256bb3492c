format: 1
title: Contact against labyrinth seals
topic: Concept questions

statement: |
  A grinding spindle's bearings have labyrinth seals in place of rubber lip seals. What is the likeliest reason?

ask:
  answer:
    options:
      - text: They do not rub, so they suit a very high speed.
        right: true
        why: A long, narrow gap makes no heat and does not wear. A lip would overheat.
      - text: They close tightly, so they can run under water.
        why: A labyrinth has an open gap, through which standing liquid leaks. That needs a contact seal.
      - text: They hold a bath of oil in while the shaft is at rest.
        why: Oil above the gap runs out. A labyrinth works best while it spins.
      - text: They are cheaper, and need less room on the shaft.
        why: They take more room and closer machining than a stock lip seal.
