format: 1
title: Length and width of a hoist's brake shoes
topic: Block brakes
level: exam

given:
  W: { label: Weight of the load, unit: kN, from: 0.13 * mu * pv * D^2 / v, to: 0.26 * mu * pv * D^2 / v, step: 0.5 }
  v: { label: Lowering speed, unit: m/s, from: pv / (1 MPa), to: "pv / (1 MPa) + 0.8 [m/s]", step: 0.1 }
  s: { label: Stopping distance, unit: m, from: 0.5, to: 1.2, step: 0.05 }
  D_rope: { label: Rope drum diameter, unit: mm, from: 300, to: 450, step: 10 }
  D: { label: Brake drum diameter, unit: mm, from: 1.4 * D_rope, to: 1.9 * D_rope, step: 10 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  pv: { label: Limit of pressure times speed, symbol: (pv), unit: MPa*m/s, pick: [1, 2] }
  arc: { label: Angle of contact, symbol: \psi, unit: deg, from: 36, to: 45, step: 1 }

steps:
  E:
    label: Energy that the brake absorbs
    is: energy.kinetic(W / g, v) + W * s
    unit: J
    why: The load loses its speed, and also loses height while it stops.
  T:
    label: Braking torque
    is: E / s * (D_rope / 2)
    unit: N*m
    why: The rope's pull is the work over the distance, and acts at the rope drum's radius.
    diagram: { kind: free-body-hoist, weight: W, torque: T }
  N:
    label: Normal force on each shoe
    is: T / (mu * D)
    unit: N
    why: The friction forces of the two shoes make a couple, with the brake drum's diameter as its arm.
    diagram: { kind: free-body-brake-drum, normal: N, torque: T, diameter: D }
  v_rub:
    label: Rubbing speed at the start
    is: v * D / D_rope
    unit: m/s
    why: Both drums turn together, so their surface speeds go with their diameters.
  p:
    label: Pressure allowed
    is: pv / v_rub
    unit: MPa
    why: The limit must hold when the rubbing is fastest.
  L:
    label: Projected length of a shoe
    is: D * sin(arc / 2)
    unit: mm
    why: The projected length is the chord between the lining's two ends.
  w:
    label: Width of a shoe
    is: N / (p * L)
    unit: mm
    why: The pressure is reckoned on the projected area, length times width.

possible:
  - positive(W, v, s, D_rope, D, mu, pv, arc, E, T, N, p, L, w)

require:
  - 0.25 * D <= w <= 0.5 * D
  - p <= 0.7 MPa

figure: { kind: block-hoist, ropeDrum: D_rope, brakeDrum: D, load: W, speed: v, drop: s, normal: N }

statement: |
  A hoist lowers a load of $W$ = {{W}} at $v$ = {{v}} from a rope drum of diameter {{D_rope}}, and stops it uniformly in
  $s$ = {{s}}. A brake drum of diameter $D$ = {{D}} is on the same shaft. Two short shoes press on it with equal forces.
  Each touches over an angle of {{arc}}, with $\mu$ = {{mu}}. The pressure on a shoe's projected area, times the rubbing
  speed, may never exceed {{pv}}.

  Find the normal force on each shoe, a shoe's projected length, and its least width. Take a shoe's forces to act at its
  middle, and neglect rotating inertia and all other friction.

ask:
  N:
    points: 1.5
    slips:
      - id: one-shoe
        is: 2 * N
        say: Did you give one shoe the whole torque?
      - id: weight-only
        is: N * W * s / E
        when: E > 1.03 * W * s
        say: Did you only hold the load's weight? The brake must also take away its speed.
  L:
    points: 0.5
    slips:
      - id: arc-for-chord
        is: D * arc / 2
        say: Is that the length along the arc? The projected length is its chord.
  w:
    points: 1.5
    standard: 5 mm
    slips:
      - id: load-speed
        is: w * D_rope / D
        say: Did you use the load's speed? The brake drum's surface moves faster.

examples:
  - source: A made-up case, worked numerically apart from this template
    set: { mu: 0.39, pv: 2 MPa*m/s, D_rope: 360 mm, D: 610 mm, v: 2.7 m/s, W: 20 kN, s: 0.8 m, arc: 43 deg }
    expect: { N: 22161 N, L: 223.57 mm, w: 226.75 mm }
