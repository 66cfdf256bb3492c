format: 1
title: A thread beside a shoulder
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A stud is to be threaded on a lathe. Its mating part must screw right up to the shoulder. Which design is better,
  and why?

figure: { kind: turned-designs, feature: relief, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because the threading tool has room to run out.
        right: true
        why: A groove down to the thread's root lets the tool finish the last full turn before it reaches the shoulder.
      - text: The one on the {{worse}}, because the threading tool has room to run out.
        why: >-
          The tool cannot cut a full thread up to a shoulder. The last turns are shallow, and the mating part jams on
          them.
      - text: The one on the {{better}}, because the stud is stronger in tension at the shoulder.
        why: That is the better design, but not for this reason. A groove takes metal away, and adds no strength.
      - text: The one on the {{worse}}, because the stud is stronger in tension at the shoulder.
        why: >-
          It may be slightly stronger, but it cannot be cut as drawn, so the mating part would stop short of the
          shoulder.
