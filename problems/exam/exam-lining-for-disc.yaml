format: 1
title: Lining for a car's front disc brakes
topic: Disc brakes
level: exam

tables:
  sae: { use: brakeData.saeCodes }

given:
  M: { label: Mass of the car, unit: kg, from: 1000, to: 1700, step: 25 }
  v1: { label: First speed, unit: km/h, from: 90, to: 130, step: 5 }
  v2: { label: Second speed, unit: km/h, from: 30, to: 60, step: 5 }
  s: { label: Distance, unit: m, from: "(v1^2 - v2^2) / (12 [m/s^2])", to: "(v1^2 - v2^2) / (7 [m/s^2])", step: 1 }
  share: { label: Share of the braking at the front, symbol: x, from: 0.62, to: 0.76, step: 0.01 }
  D_tyre: { label: Tyre diameter, unit: mm, from: 560, to: 680, step: 10 }
  Ro: { label: Outer radius of a pad, unit: mm, from: 120, to: 155, step: 5 }
  Ri: { label: Inner radius of a pad, unit: mm, from: 0.6 * Ro, to: 0.7 * Ro, step: 2 }
  theta: { label: Angle of a pad, unit: deg, from: 50, to: 70, step: 2 }
  d: { label: Bore of the piston, unit: mm, from: 48, to: 57, step: 1 }
  p_oil: { label: Pressure of the fluid, unit: MPa, from: 3, to: 5.5, step: 0.1 }
  m_disc: { label: Mass of a disc, unit: kg, from: 5, to: 8, step: 0.1 }
  c: { label: Specific heat, unit: J/(kg*K), pick: [460, 480, 500] }

steps:
  E:
    label: Energy that the car loses
    is: energy.kinetic(M, v1) - energy.kinetic(M, v2)
    unit: kJ
    why: The car keeps the energy of its second speed. Both speeds are in metres a second here.
  E_disc:
    label: Energy into one front brake
    is: E * share / 2
    unit: kJ
    why: Two wheels divide the front axle's share.
  T:
    label: Torque of one front brake
    is: E_disc / s * (D_tyre / 2)
    unit: N*m
    why: The road's force on that wheel is its work over the distance, and acts at the tyre's radius.
    diagram: { kind: free-body-wheel, torque: T, diameter: D_tyre }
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
  mu:
    label: Coefficient of friction needed
    is: T / (2 * P * Rf)
    why: Two pads rub, each at the friction radius. A disc has no self-energising action, so its brake factor is $2\mu$.
    diagram: { kind: free-body-disc, torque: T, force: P, frictionRadius: Rf }
  code:
    label: Lining code
    is: upTo(mu, sae.limit, sae.code)
    why: The code is that of the band in which $\mu$ falls.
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
  dT:
    label: Rise in a front disc's temperature
    symbol: \Delta\vartheta
    is: energy.temperatureRise(E_disc, m_disc, c)
    unit: K
    why: All of that brake's heat stays in its disc.

possible:
  - positive(M, v1, v2, s, share, D_tyre, Ro, Ri, theta, d, p_oil, m_disc, c, E, T, P, Rf, mu, p, dT)

require:
  - 0.2 <= mu <= 0.53
  - p <= 3 MPa
  # Clear of the edges between codes, so that any answer within tolerance has the same code.
  - abs(mu - 0.05 - round(mu - 0.05, 0.1)) >= 0.008

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, pads: 2 }

statement: |
  A car of mass {{M}} is to slow uniformly from {{v1}} to {{v2}} in {{s}} of level road, with the brake fluid at
  {{p_oil}}. The two front wheels share the fraction {{share}} of the braking. The tyres have a diameter of {{D_tyre}}.

  Each front brake has a floating caliper, with one piston of bore {{d}} and two pads. A pad is a sector of
  $\theta$ = {{theta}} between the radii $R_i$ = {{Ri}} and $R_o$ = {{Ro}}, under uniform pressure. The disc has a mass
  of {{m_disc}} and a specific heat of {{c}}, and keeps all of that brake's heat.

  Find the coefficient of friction that the pads need, their SAE J866 code, the pressure on them, and the rise in a
  front disc's temperature. Neglect drag, rolling resistance, tyre slip and rotating inertia.

  {{sae}}

ask:
  mu:
    points: 2
    slips:
      - id: one-pad
        is: 2 * mu
        say: Did you count one pad, or give one wheel the whole axle's braking?
      - id: difference-squared
        is: mu * (v1 - v2) / (v1 + v2)
        say: Did you square the difference of the speeds? Take the difference of their squares.
  code: { points: 0.5 }
  p:
    slips:
      - id: force-shared
        is: p / 2
        say: Did you share the piston's force between two pads? Each of them carries all of it.
  dT:
    slips:
      - id: difference-squared
        is: dT * (v1 - v2) / (v1 + v2)
        say: Did you square the difference of the speeds? Take the difference of their squares.
      - id: whole-axle
        is: 2 * dT
        say: Did you put the whole axle's heat into one disc?

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { M: 1300 kg, v1: 100 km/h, v2: 50 km/h, s: 56 m, share: 0.67, D_tyre: 680 mm, Ro: 145 mm, Ri: 94 mm,
        theta: 68 deg, d: 56 mm, p_oil: 4.5 MPa, m_disc: 6.3 kg, c: 500 J/(kg*K) }
    expect: { mu: 0.2845, code: E, p: 1.5323 MPa, dT: 40.004 K }
