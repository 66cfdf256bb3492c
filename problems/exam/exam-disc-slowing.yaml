format: 1
title: Slowing a flywheel from one speed to another
topic: Disc brakes
level: exam

tables:
  circular: { use: brakeData.circularPad }

given:
  I: { label: Moment of inertia, unit: kg*m^2, from: 40, to: 120, step: 2 }
  n1: { label: First speed, unit: rpm, from: 900, to: 1500, step: 20 }
  n2: { label: Second speed, unit: rpm, from: 0.25 * n1, to: 0.6 * n1, step: 10 }
  t: { label: Time to slow, unit: s, from: 3, to: 8, step: 0.5 }
  calipers: { label: Number of calipers, pick: [2, 3, 4] }
  e: { label: Distance of a pad's centre from the axis, unit: mm, from: 130, to: 200, step: 5 }
  R: { label: Radius of a pad, unit: mm, from: 0.15 * e, to: 0.26 * e, step: 1 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  m_disc: { label: Mass of the disc, unit: kg, from: "550 [kg/m^2] * e^2", to: "850 [kg/m^2] * e^2", step: 0.5 }
  c: { label: Specific heat, unit: J/(kg*K), pick: [460, 480, 500] }

steps:
  T:
    label: Braking torque
    is: I * (n1 - n2) / t
    unit: N*m
    why: Torque is inertia times angular deceleration, with the speeds in radians a second.
  delta:
    label: Friction radius factor
    is: interpolate(R / e, circular.ratio, circular.delta)
    why: A pad's friction acts at $\delta e$ from the axis. Between the table's entries, $\delta$ is interpolated.
  P:
    label: Force on one pad
    is: T / (2 * calipers * mu * delta * e)
    unit: N
    why: Each caliper has two pads, and all the pads share the torque equally.
    diagram: { kind: free-body-disc, torque: T, force: P, frictionRadius: delta * e, calipers: calipers }
  p:
    label: Average pressure on a pad
    is: P / (pi * R^2)
    unit: MPa
    why: The force acts over the pad's whole circle.
  E:
    label: Energy that the brake absorbs
    is: energy.rotational(I, n1) - energy.rotational(I, n2)
    unit: kJ
    why: The flywheel keeps the energy of its second speed, so the brake takes only the difference.
  dT:
    label: Rise in the disc's temperature
    symbol: \Delta\vartheta
    is: energy.temperatureRise(E, m_disc, c)
    unit: K
    why: All the heat stays in the disc.
  turns:
    label: Number of turns while it slows
    symbol: z
    is: E / (2 * pi * T)
    why: A steady torque does the same work in every turn. The mean speed times the time gives the same number.

possible:
  - positive(I, n1, n2, t, calipers, e, R, mu, m_disc, c, T, delta, P, p, E, dT, turns)
  - whole(calipers)

require:
  - 0.5 MPa <= p <= 2.5 MPa

figure: { kind: circular-pad, padRadius: R, offset: e, calipers: calipers, pads: 2, torque: T }

statement: |
  A disc brake slows a flywheel uniformly from {{n1}} to {{n2}} in {{t}}, with the drive cut. The rotating parts have
  $I$ = {{I}}. The brake has {{calipers}} calipers, each with two circular pads of radius $R$ = {{R}}, centred
  $e$ = {{e}} from the axis, with $\mu$ = {{mu}}. A pad's friction acts at the radius $\delta e$; interpolate $\delta$
  linearly.

  {{circular}}

  The disc has a mass of {{m_disc}} and a specific heat of {{c}}, and keeps all the heat. Find the average pressure on a
  pad, the rise in the disc's temperature, and the number of turns, not rounded, that it makes while it slows. Neglect
  all other friction.

ask:
  p:
    points: 2
    slips:
      - id: brought-to-rest
        is: p * n1 / (n1 - n2)
        say: Did you bring the flywheel to rest? It only slows to the second speed.
      - id: one-pad-each
        is: 2 * p
        say: Did you count one pad in each caliper?
  dT:
    slips:
      - id: difference-squared
        is: dT * (n1 - n2) / (n1 + n2)
        say: Did you square the difference of the speeds? Take the difference of their squares.
      - id: brought-to-rest
        is: dT * n1^2 / (n1^2 - n2^2)
        say: Did you bring the flywheel to rest? It keeps some of its energy.
  turns:
    slips:
      - id: difference-for-sum
        is: turns * (n1 - n2) / (n1 + n2)
        say: Did you take half the difference of the speeds? The mean speed is half their sum.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { I: 98 kg*m^2, n1: 1400 rpm, n2: 540 rpm, t: 6 s, calipers: 4, e: 160 mm, R: 31 mm, mu: 0.39, m_disc: 15.5 kg,
        c: 460 J/(kg*K) }
    expect: { p: 1.006 MPa, dT: 125.74 K, turns: 97 }
