format: 1
title: Which external shoe leads
topic: Concept questions

statement: |
  Two long shoes close on the outside of a drum. Each is hinged at one end, on a pin well outside the drum, and is
  pressed on at its free end. Which shoe is self-energising?

ask:
  answer:
    options:
      - text: The one under which the drum moves from hinge to free end
        right: true
        why: >-
          Friction then drags the shoe away from its hinge and wraps it onto the drum. This is the opposite of an
          internal shoe.
      - text: The one under which the drum moves from free end to hinge
        why: That is the rule for an internal shoe. With the hinge outside the drum, this friction lifts the shoe off.
      - text: Both, since friction acts the same way round the drum on each
        why: The shoes are mirror images, so one drag turns one shoe towards the drum and the other away.
      - text: Neither, since a shoe must be inside the drum to be drawn on
        why: Any shoe is self-energising if the moment of friction about its hinge presses it on.
