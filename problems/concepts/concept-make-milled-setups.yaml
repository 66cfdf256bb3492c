format: 1
title: Milling three slots
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  Three slots are to be cut in a block on a vertical milling machine. Either design would serve. They are shown from
  the end. Which design is better, and why?

figure: { kind: milled-designs, feature: setups, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because the block is clamped fewer times.
        right: true
        why: Slots in one face are cut in one set-up. That saves time, and keeps them accurate to each other.
      - text: The one on the {{worse}}, because the block is clamped fewer times.
        why: With a slot in each of three faces, the block must be turned and located three times.
      - text: The one on the {{better}}, because less metal has to be cut away.
        why: That is the better design, but not for this reason. The slots are the same size in both.
      - text: The one on the {{worse}}, because less metal has to be cut away.
        why: The slots are the same size in both, and these need three set-ups.
