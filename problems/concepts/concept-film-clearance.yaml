format: 1
title: Clearance in a journal bearing
topic: Concept questions

statement: |
  A journal bearing runs too hot, though its film is thick enough. Its clearance is made somewhat larger. Why does
  this help?

ask:
  answer:
    options:
      - text: More oil flows through it, and carries the heat away.
        right: true
        why: The flow grows with the clearance. Too much clearance, however, thins the film under the load.
      - text: The load is spread over a longer arc of the bush.
        why: A looser journal bears on a shorter arc, at a higher peak pressure.
      - text: The journal runs nearer to the centre of the bush.
        why: The Sommerfeld number falls, so the journal runs further off centre.
      - text: The mean pressure on the projected area is lower.
        why: That pressure is $W/(l\,d)$, in which the clearance has no part.
