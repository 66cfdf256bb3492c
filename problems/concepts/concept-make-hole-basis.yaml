format: 1
title: Two fits of one size
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A machine has one running fit and one press fit, both of 20 mm. Its holes are reamed, and its pins are turned and
  ground. Each chart shows the tolerance bands of holes and pins against the 20 mm line. Which design is better, and
  why?

figure: { kind: assembly-designs, feature: basis, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it needs fewer reamers and plug gauges.
        right: true
        why: >-
          This is the hole basis. A reamer makes one size, but a grinder can be set to any, so the holes are kept
          alike and the pins vary.
      - text: The one on the {{worse}}, because it needs fewer reamers and plug gauges.
        why: >-
          That is the shaft basis, which needs a reamer and a gauge for each fit. It pays only where several parts
          share one plain bar.
      - text: The one on the {{better}}, because it allows wider tolerances on the parts.
        why: >-
          That is the better design, but not for this reason. The bands are as wide in one as in the other, and are
          only placed differently.
      - text: The one on the {{worse}}, because it allows wider tolerances on the parts.
        why: The bands are as wide in one as in the other. Here the holes differ, so each fit needs its own reamer.
