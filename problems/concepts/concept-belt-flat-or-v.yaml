format: 1
title: Flat belt against V-belt
topic: Concept questions

statement: |
  A V-belt and a flat belt have the same material, wrap and greatest tension. Why can the V-belt pull more before it
  slips?

ask:
  answer:
    options:
      - text: The groove's flanks press on it with a larger normal force.
        right: true
        why: >-
          The wedge multiplies the normal force by one over the sine of half the groove angle: about three times.
      - text: It grips on the floor of the groove as well as on both flanks.
        why: It must stay clear of the floor. A worn belt that touches it loses its wedge action and slips.
      - text: Its deeper section is stiffer, so it springs onto the pulley.
        why: Stiffness in bending wastes power and tires the belt. It adds no grip.
      - text: Its two flanks give it twice the area in contact with metal.
        why: Friction depends on the normal force, not on the area.
