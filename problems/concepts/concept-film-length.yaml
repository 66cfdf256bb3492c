format: 1
title: Long and short bearings
topic: Concept questions

statement: |
  A journal bearing with $l/d = 1$ is changed to $l/d = 2$, with the same shaft, load and oil. What is the chief risk?

ask:
  answer:
    options:
      - text: A bent or tilted shaft rubs at the ends of the bush.
        right: true
        why: The same slope uses up twice as much of the film, so a long bearing needs a stiff, aligned shaft.
      - text: A larger share of the oil leaks out at the ends.
        why: The share falls, which is why a long bearing holds its pressure better.
      - text: The film gets thinner, even with a straight shaft.
        why: The mean pressure halves and less oil escapes, so the film gets thicker.
      - text: The lining is crushed by a higher mean pressure.
        why: The projected area doubles, so that pressure halves.
