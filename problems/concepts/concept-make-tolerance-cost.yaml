format: 1
title: Tolerances on a shaft
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  The small end of this shaft carries a ball bearing. The large part touches nothing. Two drawings of it are shown,
  with sizes in mm. Which design is better, and why?

figure: { kind: assembly-designs, feature: tolerance, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because less of it has to be ground and gauged.
        right: true
        why: >-
          Cost rises steeply as a tolerance shrinks. Only the bearing's seat needs grinding, and the rest can be left
          as turned.
      - text: The one on the {{worse}}, because less of it has to be ground and gauged.
        why: That drawing asks for a ground finish on a surface that touches nothing.
      - text: The one on the {{better}}, because it holds the bearing more accurately.
        why: That is the better design, but not for this reason. The bearing's seat has the same tolerance in both.
      - text: The one on the {{worse}}, because it holds the bearing more accurately.
        why: The bearing's seat has the same tolerance in both. The other close tolerance buys nothing.
