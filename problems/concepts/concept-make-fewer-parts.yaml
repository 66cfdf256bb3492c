format: 1
title: A bracket with a locating peg
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A lightly loaded bracket with a peg is to be die cast, 100,000 a year. The peg never moves, wears or needs
  replacing, and may be of the same metal. Which design is better, and why?

figure: { kind: assembly-designs, feature: parts, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it costs less to stock and to assemble.
        right: true
        why: >-
          A part need be separate only if it must move, be of another material, or come off. In such numbers, a
          slightly dearer die soon pays for itself.
      - text: The one on the {{worse}}, because it costs less to stock and to assemble.
        why: That one has four parts to buy, stock and put together, 100,000 times a year.
      - text: The one on the {{better}}, because it costs less to make the casting die.
        why: That is the better design, but not for this reason. The peg makes its die slightly dearer.
      - text: The one on the {{worse}}, because it costs less to make the casting die.
        why: >-
          Its die is slightly simpler, but that is paid for once. The extra parts and their assembly are paid for
          every time.
