format: 1
title: Milling a slot
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A slot for a cable is to be milled in ten blocks. The blocks carry no load, and the slot's exact shape does not
  matter. The two designs are shown from the end. Which design is better, and why?

figure: { kind: milled-designs, feature: cutters, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because a cutter from stock makes it in one pass.
        right: true
        why: A plain slot of a standard width matches an ordinary end mill or side-and-face cutter.
      - text: The one on the {{worse}}, because a cutter from stock makes it in one pass.
        why: That outline needs a form cutter, ground specially, or many passes. Ten parts cannot pay for either.
      - text: The one on the {{better}}, because it concentrates less stress at its floor.
        why: >-
          That is the better design, but not for this reason. Its square corners concentrate stress more than a curve
          would.
      - text: The one on the {{worse}}, because it concentrates less stress at its floor.
        why: Its floor is smoother, but the slot only holds a cable. That outline needs a special cutter.
