format: 1
title: Welding two webs to a plate
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  Two tall webs, close together, are to be welded to a plate by hand, with one fillet each. The welds are the filled
  triangles. Which design is better, and why?

figure: { kind: weld-designs, feature: access, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because the electrode can be held at the proper angle.
        right: true
        why: >-
          A fillet needs the electrode at about 45° to both plates, with the welder able to see it. There is room for
          that outside the webs.
      - text: The one on the {{worse}}, because the electrode can be held at the proper angle.
        why: The other web is in the way, so the weld cannot be laid properly, or inspected.
      - text: The one on the {{better}}, because the welds have a larger throat.
        why: That is the better design, but not for this reason. The welds are the same size in both.
      - text: The one on the {{worse}}, because the welds have a larger throat.
        why: The welds are the same size in both. Those in the narrow gap cannot be reached.
