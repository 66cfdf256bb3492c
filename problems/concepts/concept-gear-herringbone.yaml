format: 1
title: Herringbone teeth
topic: Concept questions

statement: |
  What does a herringbone gear offer that a single helical gear does not?

ask:
  answer:
    options:
      - text: It puts no net thrust on its bearings.
        right: true
        why: Its halves have opposite hands, so their axial forces cancel. This allows a large helix angle.
      - text: It puts no net radial load on its bearings.
        why: The radial forces of the two halves point the same way, and add.
      - text: It brings each tooth into mesh gradually.
        why: Any helical gear does that.
      - text: It can join shafts that are not parallel.
        why: It needs parallel shafts. It is single helical gears that can be crossed.
