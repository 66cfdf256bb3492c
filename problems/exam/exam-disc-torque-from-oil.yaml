format: 1
title: Stopping a rotor with a hydraulic disc brake
topic: Disc brakes
level: exam

given:
  Ro: { label: Outer radius of a pad, unit: mm, from: 110, to: 170, step: 5 }
  Ri: { label: Inner radius of a pad, unit: mm, from: 0.6 * Ro, to: 0.72 * Ro, step: 2 }
  theta: { label: Angle of a pad, unit: deg, from: 40, to: 70, step: 2 }
  calipers: { label: Number of calipers, pick: [1, 2, 3] }
  d: { label: Bore of a piston, unit: mm, from: 32, to: 54, step: 2 }
  p_oil: { label: Pressure of the oil, unit: MPa, from: 3, to: 7, step: 0.1 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  I: { label: Moment of inertia, unit: kg*m^2, from: 10, to: 45, step: 0.5 }
  n: { label: Speed, unit: rpm, from: 600, to: 1500, step: 20 }

steps:
  P:
    label: Force on one pad
    is: p_oil * pi * d^2 / 4
    unit: N
    why: The piston pushes one pad. The caliper slides, so its reaction presses the other pad with the same force.
  Rf:
    label: Friction radius
    is: disc.frictionRadius(Ro, Ri)
    unit: mm
    why: Under uniform pressure, the outer part of a pad has both more area and a longer arm.
    derivation: $$R_f = \frac{\int_{R_i}^{R_o} r \cdot r\,dr}{\int_{R_i}^{R_o} r\,dr}$$
  T:
    label: Braking torque
    is: 2 * calipers * mu * P * Rf
    unit: N*m
    why: Each caliper has two pads, and each pad's friction acts at the friction radius.
    diagram: { kind: free-body-disc, torque: T, force: P, frictionRadius: Rf, calipers: calipers }
  A:
    label: Area of one pad
    is: disc.padArea(theta, Ro, Ri)
    unit: mm^2
    why: A pad is a sector of a ring. Its angle is in radians here.
  p:
    label: Pressure on a pad
    is: P / A
    unit: MPa
    why: The force on a pad is spread evenly over its face.
  E:
    label: Energy of the rotor
    is: energy.rotational(I, n)
    unit: kJ
    why: The brake absorbs all of it. The speed is in radians a second here.
  turns:
    label: Number of turns before it stops
    symbol: z
    is: E / (2 * pi * T)
    why: A steady torque does the same work in every turn.

possible:
  - positive(Ro, Ri, theta, calipers, d, p_oil, mu, I, n, P, Rf, T, p, turns)
  - whole(calipers)

require:
  - turns >= 5
  - 0.6 MPa <= p <= 2.5 MPa

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, torque: T }

statement: |
  A centrifuge's rotor has $I$ = {{I}} and runs at {{n}}. Its disc brake has floating calipers, {{calipers}} in all.
  Each has one piston of bore {{d}} and a pad on each face of the disc. A pad is a sector of $\theta$ = {{theta}}
  between the radii $R_i$ = {{Ri}} and $R_o$ = {{Ro}}, with $\mu$ = {{mu}}. The figure shows only one caliper.

  The drive is cut, and oil at {{p_oil}} is applied at once. Find the braking torque, the pressure on a pad, and the
  number of turns, not rounded, that the rotor makes before it stops. Take the pressure on a pad as uniform, and neglect
  all other friction.

ask:
  T:
    points: 1.5
    slips:
      - id: one-pad-each
        is: T / 2
        say: Did you count one pad for each piston? A floating caliper presses both of its pads with the piston's force.
  p:
    slips:
      - id: force-shared
        is: p / 2
        say: Did you share the piston's force between two pads? Each of them carries all of it.
  turns:
    slips:
      - id: radians-for-turns
        is: E / T
        say: Is that the angle in radians? Turns are asked for.
      - id: full-speed-throughout
        is: 2 * turns
        say: Did you keep the full speed for the whole stop? The mean speed is half of it.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { Ro: 155 mm, Ri: 108 mm, theta: 52 deg, calipers: 2, d: 50 mm, p_oil: 4.7 MPa, mu: 0.35, I: 35.5 kg*m^2,
        n: 720 rpm }
    expect: { T: 1717 N*m, p: 1.6452 MPa, turns: 9.3532 }
