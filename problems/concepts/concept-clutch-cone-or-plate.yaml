format: 1
title: Cone against plate
topic: Concept questions

statement: |
  A cone clutch and a clutch with one pair of flat faces have the same mean radius, lining and spring force. Why does
  the cone carry more torque?

ask:
  answer:
    options:
      - text: Its wedge makes the normal force larger than the spring force.
        right: true
        why: The normal force is $P/\sin\alpha$, about five times $P$ for a semi-cone angle of 12°.
      - text: Its sloping face has more area over which friction can act.
        why: Area sets the pressure and the wear. The friction force is $\mu$ times the normal force, whatever the area.
      - text: Its friction has a moment that helps to press it home.
        why: That is the self-energising action of a shoe. Friction round a cone has no part along the axis.
      - text: Its faces slide more slowly, so their friction is higher.
        why: At the same mean radius and shaft speed, both slide equally fast.
