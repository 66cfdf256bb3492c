format: 1
title: Back to back against face to face
topic: Concept questions

statement: |
  Two angular-contact bearings stand side by side, and must resist a large tilting moment from an overhung pulley. How
  should they be mounted, and why?

ask:
  answer:
    options:
      - text: Back to back, since their lines of contact meet the axis far apart
        right: true
        why: The lines spread outwards like an O, so the pair acts as two supports with a long span.
      - text: Face to face, since their lines of contact meet the axis far apart
        why: Those lines close inwards like an X. The short span tolerates misalignment, but resists tilting poorly.
      - text: Back to back, since their lines of contact meet the axis close together
        why: Back to back, the lines spread outwards. A short span would resist tilting poorly.
      - text: Face to face, since their lines of contact meet the axis close together
        why: They do, but on so short a span the moment needs very large forces, and the shaft tilts easily.
