format: 1
title: Fabricating a channel
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A channel of 4 mm steel plate is to stand on a base, in a shop that has a press brake. The welds are the filled
  triangles. Which design is better, and why?

figure: { kind: weld-designs, feature: pieces, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it takes less cutting, fitting and welding.
        right: true
        why: A bend is quicker than a weld, needs no jig, and adds no heat to distort the part.
      - text: The one on the {{worse}}, because it takes less cutting, fitting and welding.
        why: That one has three pieces to cut and hold square, and two more seams, which distort it.
      - text: The one on the {{better}}, because it takes much less steel plate to make.
        why: That is the better design, but not for this reason. Both use nearly the same amount of plate.
      - text: The one on the {{worse}}, because it takes much less steel plate to make.
        why: Both use nearly the same amount of plate. This one has more pieces and more welds.
