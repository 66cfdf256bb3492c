format: 1
title: Drilling an oil passage
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  An oil passage through a block needs a small bore at its outlet only. It is to be made with ordinary twist drills.
  The two designs are shown in section. Which design is better, and why?

figure: { kind: hole-designs, feature: depth, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because its drills run straighter and clear their chips better.
        right: true
        why: >-
          Beyond about five diameters, a twist drill clogs and drifts. In a stepped hole, each drill goes only a few
          of its own diameters.
      - text: The one on the {{worse}}, because its drills run straighter and clear their chips better.
        why: >-
          That hole is some twenty diameters deep. The thin drill must be withdrawn again and again, and may drift or
          break.
      - text: The one on the {{better}}, because it needs fewer changes of tool.
        why: >-
          That is the better design, but not for this reason. A stepped hole takes two drills, and the other takes
          one.
      - text: The one on the {{worse}}, because it needs fewer changes of tool.
        why: >-
          It does take only one drill. But a tool is changed in seconds, and so deep a hole is slow and breaks drills.
