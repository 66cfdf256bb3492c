format: 1
title: Casting a rib on a plate
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A ribbed plate is to be sand cast in steel. Both designs are strong enough, and are shown in section. Which design
  is better, and why?

figure: { kind: casting-designs, feature: walls, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it is less likely to hold a shrinkage cavity.
        right: true
        why: >-
          Walls of even thickness freeze together. A heavy junction freezes last, when no liquid metal can reach it,
          and shrinks to a hollow.
      - text: The one on the {{worse}}, because it is less likely to hold a shrinkage cavity.
        why: That one has a heavy junction, which is still liquid after the thin walls that feed it have frozen.
      - text: The one on the {{better}}, because its mould is less likely to be left partly unfilled.
        why: >-
          That is the better design, but not for this reason. Filling is limited by the thinnest wall, which is the
          same in both.
      - text: The one on the {{worse}}, because its mould is less likely to be left partly unfilled.
        why: >-
          Both have the same thinnest wall, so they fill alike. The heavy junction freezes last, and shrinks to a
          hollow.
