format: 1
title: Why a pivoted shoe
topic: Concept questions

statement: |
  A long shoe is hung on a pivot on its line of symmetry, a little outside the drum's surface. What fixes the pivot's
  distance along that line?

ask:
  answer:
    options:
      - text: So that friction has no net moment about it
        right: true
        why: The shoe then has no tendency to tip, so its pressure and wear stay symmetrical in either rotation.
      - text: So that pressure has no net moment about it
        why: By symmetry that holds anywhere on this line, so it cannot fix the distance.
      - text: So that the pressure is the same all along the lining
        why: The pressure still goes as the cosine of the angle from the middle.
      - text: So that the pivot carries no force along the tangent
        why: The pivot has to carry the whole of the resultant friction force.
