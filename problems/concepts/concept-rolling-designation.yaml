format: 1
title: Reading a bearing's number
topic: Concept questions

statement: |
  A shaft runs on a 6205 bearing. It is replaced by a 6305. How does the new bearing differ?

ask:
  answer:
    options:
      - text: It has the same 25 mm bore, and a larger outside.
        right: true
        why: >-
          6 means deep-groove ball, and 05 × 5 is the bore in mm. The second digit goes from the light series to the
          medium one.
      - text: It has the same 5 mm bore, and a larger outside.
        why: From 04 upwards, the last two digits are multiplied by five to give the bore in mm.
      - text: It has a 30 mm bore in place of a 20 mm one.
        why: The bore is told by the last two digits, not the middle two.
      - text: It has the same sizes, and one more row of balls.
        why: The second digit is the series of sizes. Both have one row.
