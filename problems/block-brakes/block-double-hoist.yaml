format: 1
title: Size the shoes of a hoist's double block brake
topic: Block brakes

given:
  W: { label: Weight of the load, unit: kN, from: 10, to: 32, step: 0.5 }
  pv: { label: Limit of pressure times rubbing speed, symbol: (pv), unit: MPa*m/s, pick: [1, 2, 3] }
  v:
    label: Lowering speed
    unit: m/s
    from: 0.6 [m/s] + pv / (2 MPa)
    to: 1.3 [m/s] + pv / (2 MPa)
    step: 0.1
  s: { label: Stopping distance, unit: m, from: 1, to: 3, step: 0.1 }
  D_hoist: { label: Rope drum diameter, unit: mm, from: 500, to: 1000, step: 50 }
  D: { label: Brake drum diameter, unit: mm, from: 0.8 * D_hoist, to: 1.4 * D_hoist, step: 50 }
  mu: { label: Coefficient of friction, from: 0.28, to: 0.4, step: 0.01 }

steps:
  duty:
    is: >-
      if(pv <= 1 [MPa*m/s], "continuous duty",
      if(pv <= 2 [MPa*m/s], "intermittent duty", "continuous duty with good cooling"))
  E:
    label: Energy absorbed
    is: W * v^2 / (2 * g) + W * s
    unit: kJ
    why: The brake absorbs the load's kinetic energy, and the potential energy that it loses while it slows.
  t:
    label: Stopping time
    is: 2 * s / v
    unit: s
    why: In a uniform stop the mean speed is half the first.
  turn:
    label: Angle turned by the shaft
    symbol: \theta
    is: 2 * s / D_hoist
    unit: rad
    why: The rope drum pays out the length $s$ at its radius.
  T:
    label: Braking torque
    is: E / turn
    unit: N*m
    why: The work of the torque, which is torque times angle in radians, equals the energy absorbed.
    diagram: { kind: free-body-hoist, weight: W, rope: W * (1 + v / (g * t)), torque: T }
    derivation: |
      The two free bodies give the same torque. The rope carries the load and also slows it:
      $$\begin{aligned} S &= W + \frac{W}{g}\,\frac{v}{t} \\
        T &= S\,D_\mathrm{hoist}/2 \end{aligned}$$
  F_t:
    label: Friction force of both shoes together
    is: 2 * T / D
    unit: N
    why: Friction acts at the radius of the brake drum.
    diagram: { kind: free-body-brake-drum, normal: N, friction: mu * N, torque: T, diameter: D }
  N:
    label: Normal force on each shoe
    is: F_t / (2 * mu)
    unit: N
    why: Each of the two shoes gives half the friction force.
  v_rub:
    label: Rubbing speed
    is: v * D / D_hoist
    unit: m/s
    why: The drums turn together, so their surface speeds are as their diameters.
  p:
    label: Allowed pressure
    is: pv / v_rub
    unit: MPa
    why: The heat made on each unit of area goes as pressure times rubbing speed, so a faster drum allows less pressure.
  A:
    label: Projected area of one shoe
    is: N / p
    unit: mm^2
    why: The allowed pressure, over the projected area, must carry the normal force.

possible:
  - positive(W, v, s, D_hoist, D, mu, pv, E, t, T, F_t, N, p, A)

require:
  - p <= 1.75 MPa
  - that: A <= 0.3 * D^2
    say: the shoe must fit on the drum

figure: { kind: block-hoist, ropeDrum: D_hoist, brakeDrum: D, load: W, speed: v, drop: s, normal: N }

statement: |
  A hoist lowers a load of weight $W$ = {{W}} at $v$ = {{v}} from a rope drum of diameter $D_\mathrm{hoist}$ = {{D_hoist}}.
  A double block brake, on a drum of diameter $D$ = {{D}} on the same shaft, must stop the load uniformly in $s$ = {{s}}.
  Its two short shoes are pressed on equally, with $\mu$ = {{mu}}.

  The brake is for {{duty}}, so the pressure on a shoe's projected area, times the rubbing speed at the *start* of the
  stop, is limited to $(pv)$ = {{pv}}.

  Find the energy that the brake absorbs, the stopping time, the torque, the friction force of both shoes together and
  the normal force on each. Then find the allowed pressure and the projected area that one shoe needs.

  The motor gives no torque during the stop. Neglect the energy of rotating parts, and the rope's mass and thickness.
  Take $g$ = 9.81 m/s².

notes: |
  The usual limits of $(pv)$ are 1 MPa·m/s for continuous duty, 2 MPa·m/s for intermittent duty, and 3 MPa·m/s for
  continuous duty with good cooling, as in an oil bath.

  **Where this is unsafe.** The drums, gears and motor must be stopped too. Their energy is neglected here, so a real
  brake needs more torque, or takes a longer distance.

ask:
  E:
    slips:
      - id: potential-energy-forgotten
        is: W * v^2 / (2 * g)
        say: Did you forget the potential energy? The load goes on descending while it slows.
      - id: kinetic-energy-forgotten
        is: W * s
        say: Did you forget the load's kinetic energy?
      - id: weight-for-mass
        is: W * v^2 / (2 [m/s^2]) + W * s
        say: Did you use the weight where the mass belongs, in the kinetic energy?
  t:
    slips:
      - id: speed-held
        is: s / v
        say: Did you keep the load at full speed throughout? It slows uniformly to rest.
  T:
    slips:
      - id: drums-swapped
        is: E * D / (2 * s)
        say: Did you find the angle turned from the brake drum? The rope unwinds from the other one.
      - id: holding-torque
        is: W * D_hoist / 2
        say: Is that the torque that only holds the load? Slowing it takes more.
  F_t:
    slips:
      - id: drums-swapped
        is: 2 * T / D_hoist
        say: Did you use the rope drum's diameter? The shoes rub on the brake drum.
      - id: one-shoe
        is: T / D
        say: Is that for one shoe, or did you take the diameter for the radius? Both shoes together are asked for.
  N:
    slips:
      - id: one-shoe
        is: F_t / mu
        say: Did you give one shoe all the friction force? Two share it.
  p:
    slips:
      - id: load-speed-for-rubbing
        is: pv / v
        say: Did you use the load's speed? The limit is on the speed of the brake drum's surface.
      - id: mean-speed
        is: 2 * p
        say: Did you use the mean rubbing speed? The limit applies at the start of the stop.
  A:
    slips:
      - id: both-shoes
        is: 2 * A
        say: Is that for both shoes? The area of one is asked for.
      - id: friction-for-normal
        is: F_t / (2 * p)
        say: Did you divide the friction force by the pressure? Pressure comes from the normal force.

examples:
  - source: The course's worked example, with assumed values of D_hoist, mu, pv
    set: { W: 27 kN, v: 1.2 m/s, s: 3 m, D_hoist: 1 m, D: 800 mm, mu: 0.35, pv: 1 MPa*m/s }
    expect: { E: 82.9817 kJ, t: 5 s, T: 13830.3 N*m, F_t: 34575.7 N, N: 49393.8 N, p: 1.04167 MPa, A: 47418.1 mm^2 }
