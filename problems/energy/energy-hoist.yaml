format: 1
title: Torque to stop a hoist's load
topic: Energy and distance

given:
  m: { label: Mass of the load, unit: kg, from: 600, to: 3000, step: 50 }
  v: { label: Lowering speed, unit: m/s, from: 1, to: 2.5, step: 0.1 }
  D: { label: Rope drum diameter, unit: mm, from: 500, to: 1000, step: 50 }
  I: { label: Moment of inertia at the drum's shaft, unit: kg*m^2, from: 0.06 * m * D^2, to: 0.2 * m * D^2, step: 5 }
  t: { label: Stopping time, unit: s, from: 0.6, to: 1.6, step: 0.1 }

steps:
  E_k:
    label: Kinetic energy of the load
    is: energy.kinetic(m, v)
    unit: J
    why: The load comes to rest, so it gives up all its kinetic energy.
  omega:
    label: Angular speed of the drum
    is: 2 * v / D
    unit: rad/s
    why: The rope does not slip, so the drum's surface moves at the load's speed.
  E_r:
    label: Kinetic energy of the rotating parts
    is: energy.rotational(I, omega)
    unit: J
    why: The drum and all that turns with it must be stopped too.
  h:
    label: Height lost during the stop
    is: v * t / 2
    unit: m
    why: In a uniform stop the mean speed is half the first.
  E_p:
    label: Potential energy lost
    is: energy.potential(m, h)
    unit: J
    why: The load goes on descending while it slows, and the brake must absorb the work of its weight.
  turn:
    label: Angle turned by the drum
    symbol: \theta
    is: omega * t / 2
    unit: rad
    why: The drum too turns at half its first speed, on average.
  T:
    label: Braking torque
    is: (E_k + E_r + E_p) / turn
    unit: N*m
    why: The work of the torque, which is torque times angle in radians, equals all three energies together.
    diagram: { kind: free-body-hoist, weight: m * g, rope: m * (g + v / t), torque: T }
    derivation: |
      The two free bodies give the same torque. The rope slows the load, and the brake also slows the rotating parts:
      $$\begin{aligned} S &= m\,(g + v/t) \\
        T &= S\,D/2 + I\,\omega/t \end{aligned}$$

possible:
  - positive(v, D, t, turn, T)
  - E_k >= 0 and E_r >= 0 and E_p >= 0

figure: { kind: hoist, diameter: D, load: m, speed: v, drop: h, inertia: I, torque: T }

statement: |
  A hoist lowers a load of mass $m$ = {{m}} at $v$ = {{v}} from a rope drum of diameter $D$ = {{D}}. All its rotating
  parts together have the moment of inertia $I$ = {{I}} at the drum's shaft. A brake on that shaft stops the load
  uniformly in $t$ = {{t}}.

  Find the kinetic energies of the load and of the rotating parts before the brake acts, the potential energy lost and
  the angle turned by the drum during the stop, and the braking torque.

  The motor gives no torque during the stop. Neglect the rope's mass, stretch and thickness, and all friction but the
  brake's. Take $g$ = 9.81 m/s².

ask:
  E_k:
    slips:
      - id: half-left-out
        is: m * v^2
        say: Did you leave the half out of the kinetic energy?
  E_r:
    slips:
      - id: diameter-for-radius
        is: I * (v / D)^2 / 2
        say: Did you divide the rope's speed by the diameter? The rope leaves the drum at its radius.
      - id: half-left-out
        is: I * omega^2
        say: Did you leave the half out of the kinetic energy?
  E_p:
    slips:
      - id: speed-held
        is: m * g * v * t
        say: Did you keep the load at full speed throughout? It slows uniformly to rest.
      - id: mass-for-weight
        is: m * h * (1 [m/s^2])
        say: Did you use the mass where the weight belongs?
  turn:
    slips:
      - id: speed-held
        is: omega * t
        say: Did you keep the drum at full speed throughout? It slows uniformly to rest.
      - id: revolutions-for-radians
        is: turn / (2 * pi)
        say: Is that in revolutions? Convert it, or type its unit after it.
  T:
    points: 2
    slips:
      - id: potential-energy-forgotten
        is: (E_k + E_r) / turn
        say: Did you forget the potential energy? That torque would not even hold the load still.
      - id: rotating-energy-forgotten
        is: (E_k + E_p) / turn
        say: Did you forget the energy of the rotating parts?
      - id: holding-torque
        is: m * g * D / 2
        say: Is that the torque that only holds the load? Slowing it takes more.

plots:
  - title: Torque needed against the stopping time
    x: { name: time, label: Stopping time, unit: s, from: t / 3, to: 3 * t }
    y: { label: Torque, unit: N*m }
    curves:
      - { label: To stop the load, is: m * g * D / 2 + (E_k + E_r) / (omega * time / 2) }
      - { label: To hold it still, is: m * g * D / 2 }
    mark: { at: t, label: This stop }

examples:
  - source: A made-up case, worked apart from this template
    set: { m: 1800 kg, v: 1.6 m/s, D: 900 mm, I: 40 kg*m^2, t: 1.2 s }
    expect: { E_k: 2304 J, E_r: 252.84 J, E_p: 16951.7 J, turn: 2.13333 rad, T: 9144.62 N*m }
