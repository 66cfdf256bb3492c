format: 1
title: Butt welding thick plate
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  Two thick plates are to be butt welded, and must end up flat. Both sides can be reached. The weld metal is filled
  in. Which design is better, and why?

figure: { kind: weld-designs, feature: balance, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it pulls the plates less out of line as it cools.
        right: true
        why: >-
          Welds on both sides of the middle shrink against each other. The double V also takes about half as much weld
          metal.
      - text: The one on the {{worse}}, because it pulls the plates less out of line as it cools.
        why: Most of that weld lies near one face. It shrinks more there, and folds the plates towards that side.
      - text: The one on the {{better}}, because it lets the whole joint be welded in fewer set-ups.
        why: >-
          That is the better design, but not for this reason. A double V has to be turned over, and a single V does
          not.
      - text: The one on the {{worse}}, because it lets the whole joint be welded in fewer set-ups.
        why: It does save turning the work over, but the plates must end up flat, and a one-sided weld folds them.
