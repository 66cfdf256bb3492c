format: 1
title: A tapped hole in a block
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A hole in a steel block is to be drilled and tapped. It need not be sealed. The two designs are shown in section.
  Which design is better, and why?

figure: { kind: hole-designs, feature: through, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because the chips can get out ahead of the tap.
        right: true
        why: In a through hole the chips fall clear, one tap cuts the whole thread, and no depth has to be held.
      - text: The one on the {{worse}}, because the chips can get out ahead of the tap.
        why: Chips pack at the bottom of a blind hole and break taps. A full thread cannot reach the bottom either.
      - text: The one on the {{better}}, because the screw is held by a stronger thread.
        why: >-
          That is the better design, but not for this reason. The first few turns carry nearly all the load, so more
          length adds little.
      - text: The one on the {{worse}}, because the screw is held by a stronger thread.
        why: The thread is the same in both. The blind hole traps chips, and is harder to tap.
