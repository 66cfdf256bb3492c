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
      - text: Back to back, since both then share a thrust in either direction
        why: In an opposed pair, each bearing takes the thrust in one direction.
      - text: In tandem, since their lines of contact then run side by side
        why: A tandem pair shares a heavy thrust in one direction. It needs a third bearing to oppose it.
