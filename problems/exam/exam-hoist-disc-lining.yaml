format: 1
title: A geared hoist, its disc brake and its pads
topic: Disc brakes
level: exam

tables:
  linings: { use: brakeData.linings, only: [Resin pad, Sintered pad, Cermet pad] }

given:
  m: { label: Mass of the load, unit: kg, from: 2000, to: 4000, step: 50 }
  v: { label: Lowering speed, unit: m/s, from: 0.8, to: 1.6, step: 0.1 }
  t: { label: Time to stop, unit: s, from: 0.6, to: 1.5, step: 0.1 }
  D_rope: { label: Rope drum diameter, unit: mm, from: 400, to: 600, step: 20 }
  i: { label: Gear ratio, from: 14, to: 26, step: 1 }
  I: { label: Moment of inertia at the brake's shaft, unit: kg*m^2, from: 0.4, to: 1.2, step: 0.1 }
  Ro: { label: Outer radius of a pad, unit: mm, from: 110, to: 170, step: 5 }
  Ri: { label: Inner radius of a pad, unit: mm, from: 0.6 * Ro, to: 0.72 * Ro, step: 2 }
  theta: { label: Angle of a pad, unit: deg, from: 40, to: 70, step: 2 }
  m_disc: { label: Mass of the disc, unit: kg, from: "380 [kg/m^2] * Ro^2", to: "520 [kg/m^2] * Ro^2", step: 0.1 }
  c: { label: Specific heat, unit: J/(kg*K), pick: [460, 480, 500] }
  cold: { label: Temperature at the start, symbol: \vartheta_0, unit: degC, from: 20, to: 45, step: 5 }
  # A descent that heats the disc by between 150 K and 350 K.
  H: { label: Height of the descent, unit: m, from: 150 K * m_disc * c / (m * g), to: 350 K * m_disc * c / (m * g), step: 1 }

steps:
  omega:
    label: Speed of the brake's shaft
    is: i * v / (D_rope / 2)
    unit: rad/s
    why: The rope leaves its drum at the load's speed, and the gears turn the brake faster.
  E_stop:
    label: Energy absorbed in the stop
    is: energy.kinetic(m, v) + energy.rotational(I, omega) + energy.potential(m, v * t / 2)
    unit: kJ
    why: The load and the rotating parts lose their speed. Meanwhile the load descends at half its speed, on average.
  T:
    label: Braking torque in the stop
    is: E_stop / (omega * t / 2)
    unit: N*m
    why: A steady torque does work in proportion to the angle that its own shaft turns.
  hot:
    label: Final temperature of the disc
    symbol: \vartheta
    is: cold + energy.temperatureRise(energy.potential(m, H) + E_stop, m_disc, c)
    unit: degC
    why: At a steady speed, the brake absorbs all the height that the load loses. The stop then adds its own energy.
  Rf:
    label: Friction radius
    is: disc.frictionRadius(Ro, Ri)
    unit: mm
    why: Under uniform pressure, the outer part of a pad has both more area and a longer arm.
    derivation: $$R_f = \frac{\int_{R_i}^{R_o} r \cdot r\,dr}{\int_{R_i}^{R_o} r\,dr}$$
  F:
    label: Friction force on one pad
    is: T / (2 * Rf)
    unit: N
    why: The two pads share the torque, each at the friction radius.
  A:
    label: Area of one pad
    is: disc.padArea(theta, Ro, Ri)
    unit: mm^2
    why: A pad is a sector of a ring. Its angle is in radians here.
  lining:
    label: Lining
    is: firstRow(linings, hot <= linings.temperature and F / (linings.mu * A) <= linings.p_max)
    why: Each lining needs its own pressure to give that friction force. It must stand both this pressure and the temperature.
  P:
    label: Force on one pad in the stop
    is: F / lining.mu
    unit: N
    why: The disc slides, so friction is the chosen lining's coefficient times the force.
    diagram: { kind: free-body-disc, torque: T, force: P, friction: F, frictionRadius: Rf }

possible:
  - positive(m, v, t, D_rope, i, I, Ro, Ri, theta, m_disc, c, H, T, Rf, F, A, P)

require:
  - H <= 60 m
  # Clear of every limit in the table, so that any working within tolerance picks the same lining.
  - abs(hot - 300 degC) >= 8 K and hot <= 392 degC
  - abs(F / (0.32 * A) - 1.75 MPa) >= 0.05 MPa
  - P / A <= 0.97 * lining.p_max

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, pads: 2, torque: T, force: P }

statement: |
  A hoist lowers a load of {{m}} through {{H}} at a steady {{v}}, held by its brake alone. The brake then stops it
  uniformly in a further {{t}}. The rope drum has a diameter of {{D_rope}}, and the brake's shaft turns {{i}} times as
  fast. All the rotating parts, referred to the brake's shaft, have $I$ = {{I}}.

  The brake has one disc and two pads. A pad is a sector of $\theta$ = {{theta}} between the radii $R_i$ = {{Ri}} and
  $R_o$ = {{Ro}}, under uniform pressure. The disc starts at {{cold}}, has a mass of {{m_disc}} and a specific heat of
  {{c}}, and keeps all the heat.

  Find the braking torque in the stop and the disc's final temperature. Choose the first lining in the table that stands
  this duty, and find the force on one such pad in the stop. Neglect all other friction and the rope's weight.

  {{linings}}

ask:
  T:
    points: 1.5
    slips:
      - id: at-the-rope-drum
        is: T * i
        say: Is that the torque at the rope drum? The brake is on the faster shaft.
      - id: height-left-out
        is: T - m * g * v / omega
        say: Did you leave out the height that the load loses while it stops?
  hot:
    slips:
      - id: descent-left-out
        is: cold + energy.temperatureRise(E_stop, m_disc, c)
        say: Did you count only the stop? The brake also holds the load all the way down.
  lining: {}
  P:
    slips:
      - id: one-pad
        is: 2 * P
        say: Did you give one pad the whole torque?

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { m: 3450 kg, v: 1.5 m/s, t: 0.9 s, D_rope: 520 mm, i: 24, I: 0.7 kg*m^2, Ro: 135 mm, Ri: 92 mm, theta: 44 deg,
        m_disc: 7.6 kg, c: 480 J/(kg*K), cold: 30 degC, H: 17 m }
    expect: { T: 536.63 N*m, hot: 196.88 degC, lining: Sintered pad, P: 7786.9 N }
