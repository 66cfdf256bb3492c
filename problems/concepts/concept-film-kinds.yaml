format: 1
title: Three kinds of film
topic: Concept questions

statement: |
  A heavy telescope turns once a day on a sliding bearing. Its surfaces must not touch, even when it starts from rest.
  Which kind of lubrication does it need?

ask:
  answer:
    options:
      - text: Hydrostatic, with oil pumped in under the load
        right: true
        why: The pump makes the pressure, so there is a full film at any speed, and at rest.
      - text: Hydrodynamic, with oil drawn into a narrowing gap
        why: That pressure comes from the sliding speed, and here there is almost none.
      - text: Boundary, with additives that cling to the metal
        why: Such layers are a few molecules thick. The high spots still rub.
      - text: Squeeze-film, with oil trapped between the faces
        why: A squeeze film resists a brief or changing load. A steady one presses it out.
