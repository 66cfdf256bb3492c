format: 1
title: Forging a ribbed section
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A ribbed link is to be drop forged between two dies, which close from above and below. The two designs are shown in
  section. Which design is better, and why?

figure: { kind: forging-designs, feature: draft, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it comes out of the dies more easily.
        right: true
        why: Hot metal shrinks onto the die and wedges in its recesses. Ribs with about 7° of draft free themselves.
      - text: The one on the {{worse}}, because it comes out of the dies more easily.
        why: Ribs with parallel sides stick in the dies, and wear them quickly.
      - text: The one on the {{better}}, because it leaves no flash to trim off.
        why: >-
          That is the better design, but not for this reason. Spare metal is squeezed out as flash from both, and is
          trimmed off.
      - text: The one on the {{worse}}, because it leaves no flash to trim off.
        why: Both have flash. Ribs with parallel sides also stick in the dies.
