format: 1
title: Drilling a sloping casting
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A hole is to be drilled from above through a casting with a sloping top. The two designs are shown in section. Which
  design is better, and why?

figure: { kind: hole-designs, feature: entry, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because the drill is less likely to wander or break.
        right: true
        why: On a face square to its axis, both lips of a drill start to cut together, and their side forces balance.
      - text: The one on the {{worse}}, because the drill is less likely to wander or break.
        why: On a slope one lip cuts first, and pushes the drill downhill.
      - text: The one on the {{better}}, because the drill has less metal to pass through.
        why: That is the better design, but not for this reason. The raised pad makes the hole a little longer.
      - text: The one on the {{worse}}, because the drill has less metal to pass through.
        why: The hole is a little shorter, but that saves almost nothing. The drill skids on the slope.
