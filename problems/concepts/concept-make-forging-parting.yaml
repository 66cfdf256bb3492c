format: 1
title: Parting the dies of a forging
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A lever with a boss at each end is to be drop forged, and either shape would serve. Each side view shows where the
  upper and lower dies meet. Which design is better, and why?

figure: { kind: forging-designs, feature: parting, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because its dies are not pushed sideways by the blow.
        right: true
        why: >-
          Dies that meet in one plane, square to the blow, have no side thrust. They are also cheaper to cut, and the
          flash is easier to trim.
      - text: The one on the {{worse}}, because its dies are not pushed sideways by the blow.
        why: >-
          Where the dies meet on a slope, the blow pushes them sideways. They need a lock, or the two halves of the
          forging will not match.
      - text: The one on the {{better}}, because its dies need no draft on the sides of the bosses.
        why: That is the better design, but not for this reason. The bosses need draft wherever the dies part.
      - text: The one on the {{worse}}, because its dies need no draft on the sides of the bosses.
        why: The bosses need draft in both. A sloping parting line adds a side thrust on the dies.
