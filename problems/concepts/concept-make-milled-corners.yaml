format: 1
title: Milling a pocket
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A pocket is to be cut in a plate with an end mill, from above. The two designs are shown from above. Which design is
  better, and why?

figure: { kind: milled-designs, feature: corners, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because the cutter can finish it with no other process.
        right: true
        why: >-
          A round cutter leaves at least its own radius in each inside corner. A generous radius allows a large, stiff
          cutter.
      - text: The one on the {{worse}}, because the cutter can finish it with no other process.
        why: A turning cutter cannot make a sharp upright inside corner. That needs slotting or spark erosion.
      - text: The one on the {{better}}, because the cutter leaves a flatter floor in the pocket.
        why: That is the better design, but not for this reason. The end of the cutter makes the same floor in both.
      - text: The one on the {{worse}}, because the cutter leaves a flatter floor in the pocket.
        why: The floor is the same in both. A round cutter cannot reach into sharp corners.
