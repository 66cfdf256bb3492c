format: 1
title: Grain in a flanged shaft
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A flanged shaft carries a repeated bending load. It can be made in two ways from the same steel, to the same size.
  The thin lines show the grain of the metal. Which design is better, and why?

figure: { kind: forging-designs, feature: grain, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it resists fatigue better at the shoulder.
        right: true
        why: Forging bends the grain round the shoulder, along the stress. Steel is toughest along its grain.
      - text: The one on the {{worse}}, because it resists fatigue better at the shoulder.
        why: That one is cut from thick bar. Its grain ends at the shoulder, just where the stress is highest.
      - text: The one on the {{better}}, because it deflects less under the load.
        why: >-
          That is the better design, but not for this reason. Grain hardly changes the modulus, so both are equally
          stiff.
      - text: The one on the {{worse}}, because it deflects less under the load.
        why: Both are equally stiff. Grain that is cut through at the shoulder lets a crack start sooner.
