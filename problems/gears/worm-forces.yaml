format: 1
title: Forces and efficiency of a worm drive
topic: Gears

given:
  # Only a slender worm with one thread can lock. These weights make about a quarter of the variants do so.
  z1: { label: Threads on the worm, pick: [1, 1, 1, 2, 2, 4] }
  q: { label: Diametral quotient, pick: [8, 10, 12] }
  mu: { label: Coefficient of friction, from: "if(z1 == 1 and q > 8, 0.85 / q, 0.02)", to: 0.12, step: 0.005 }
  z2: { label: Teeth on the wheel, from: 30, to: 60, step: 1 }
  m: { label: Axial module, unit: mm, pick: [4, 5, 6, 8, 10] }
  alpha: { label: Normal pressure angle, unit: deg, value: 20 }
  n: { label: Speed of the worm, unit: rpm, pick: [720, 960, 1440] }
  # The range follows what a bronze wheel of this size can carry.
  power:
    label: Input power
    symbol: H
    unit: kW
    from: min(5 kW, max(1 kW, 60 MPa * m^3 * z1 * n))
    to: min(10 kW, max(1.5 kW, 180 MPa * m^3 * z1 * n))
    step: 0.1

steps:
  d1:
    label: Pitch diameter of the worm
    is: q * m
    unit: mm
    why: A worm's diameter does not depend on its number of threads. The diametral quotient gives it in modules.
  d2:
    label: Pitch diameter of the wheel
    is: gear.pitchDiameter(m, z2)
    unit: mm
    why: The worm's axial module is the wheel's pitch diameter for each tooth.
  a:
    label: Centre distance
    is: gear.centreDistance(d1, d2)
    unit: mm
    why: The pitch surfaces touch, so the axes are the two radii apart.
  gamma:
    label: Lead angle
    is: worm.leadAngle(z1, q)
    unit: deg
    why: Unroll one turn of a thread. It advances by the lead $\pi m z_1$ while it goes $\pi m q$ round the worm.
  v_s:
    label: Sliding velocity
    is: worm.slidingVelocity(n, d1, gamma)
    unit: m/s
    why: The thread slides along its own length, so a little faster than the worm's surface moves. This is why friction matters here.
  T:
    label: Torque on the worm
    is: power / n
    unit: N*m
    why: Power is torque times speed, with the speed in rad/s.
  Pt:
    label: Tangential force on the worm
    is: gear.tangentialForce(T, d1)
    unit: N
    why: Take moments about the worm's axis. Only the tangential force has an arm, which is the pitch radius.
    diagram: { kind: worm-forces, torque: T, tangential: Pt, axial: Pa, radial: Pr }
  Pn:
    label: Normal force on the thread
    is: worm.normalForce(Pt, alpha, gamma, mu)
    unit: N
    why: The tangential force has to overcome a part of the normal force and most of the friction.
    derivation: |
      The normal force $P_n$ is square to the flank, and the friction $\mu P_n$ acts along the thread, against the sliding.
      Resolve both round the worm, along its axis, and along its radius:

      $$\begin{aligned} P_t &= P_n (\cos\alpha \sin\gamma + \mu \cos\gamma) \\ P_a &= P_n (\cos\alpha \cos\gamma - \mu \sin\gamma) \\ P_r &= P_n \sin\alpha \end{aligned}$$
  Pa:
    label: Axial force on the worm
    is: worm.axialForce(Pn, alpha, gamma, mu)
    unit: N
    why: Most of the normal force is axial, and friction takes a little away. The opposite of this force turns the wheel.
  Pr:
    label: Radial force
    is: worm.radialForce(Pn, alpha)
    unit: N
    why: The flank leans at the pressure angle, so the normal force pushes the shafts apart. Friction has no radial part.
  eta:
    label: Efficiency, as a fraction
    is: worm.efficiency(alpha, gamma, mu)
    why: Divide the work done on the wheel by the work put into the worm.
    derivation: |
      In one turn, $P_t$ moves through $\pi d_1$ and $P_a$ through the lead $\pi d_1 \tan\gamma$. So
      $\eta = P_a \tan\gamma / P_t$, in which $P_n$ cancels.
  locks:
    label: Is the drive self-locking?
    is: mu >= worm.lockingFriction(alpha, gamma)
    why: >-
      When the wheel tries to drive, friction reverses. The force that turns the worm is then
      $P_n (\cos\alpha \sin\gamma - \mu \cos\gamma)$, and the drive locks if this is not positive.

possible:
  - positive(z1, z2, q, m, power, n, d1, d2, a, T, Pt, Pn, Pa, Pr, eta)
  - whole(z1, z2)

require:
  - that: abs(mu / worm.lockingFriction(alpha, gamma) - 1) >= 0.05
    say: the drive must clearly lock, or clearly not

figure:
  { kind: worm-pair, starts: z1, wheelTeeth: z2, quotient: q, module: m, leadAngle: gamma, centreDistance: a, speed: n }

statement: |
  A worm takes in $H$ = {{power}} at $n$ = {{n}}, and drives a wheel with $z_2$ = {{z2}} teeth. Their shafts cross at 90°. The worm's
  number of threads (starts) is $z_1$ = {{z1}}, its axial module is $m$ = {{m}}, and its pitch diameter is $q$ = {{q}} modules. The
  normal pressure angle is $\alpha$ = {{alpha}}. The coefficient of friction is $\mu$ = {{mu}}, sliding or at rest.

  Find the centre distance and the lead angle. Find the sizes of the tangential, axial and radial forces on the *worm*, and the
  efficiency. Then say whether the drive is self-locking, so that the wheel cannot turn the worm.

  Take the forces to act at the pitch point. Allow for both friction and the pressure angle in every force, in the efficiency
  and in the test for locking. Neglect losses in the bearings and the oil.

ask:
  a:
    slips:
      - id: threads-for-quotient
        is: m * (z1 + z2) / 2
        say: Did you find the worm's diameter from its threads? It is $q$ modules.
  gamma:
    slips:
      - id: angle-from-axis
        is: atan(q / z1)
        say: Is that the helix angle? The lead angle is measured from the plane square to the axis.
      - id: pitch-for-lead
        is: atan(1 / q)
        when: z1 > 1
        say: Did you use the pitch? In one turn, each thread advances by as many pitches as there are threads.
  Pt:
    slips:
      - id: threads-for-quotient
        is: 2 * T / (m * z1)
        say: Did you find the worm's diameter from its threads? It is $q$ modules.
      - id: torque-over-diameter
        is: T / d1
        say: Did you divide the torque by the diameter? The force's arm is the radius.
  Pa:
    slips:
      - id: no-friction
        is: Pt / tan(gamma)
        say: Did you leave out friction? It takes a large share of the tangential force.
  Pr:
    slips:
      - id: lead-angle-for-pressure-angle
        is: Pn * sin(gamma)
        say: Did you take the sine of the lead angle? It is the pressure angle that pushes the shafts apart.
      - id: no-friction
        is: Pt * tan(alpha) / sin(gamma)
        say: Did you leave out friction? It lowers the normal force that this torque can make.
      - id: as-for-spur
        is: Pt * tan(alpha)
        say: Did you use the rule for spur gears? On a worm, the tangential force is a small part of the whole.
  eta:
    slips:
      - id: no-pressure-angle
        is: tan(gamma) / tan(gamma + atan(mu))
        when: tan(gamma) / tan(gamma + atan(mu)) > 1.012 * eta
        say: Did you use the formula for a square thread? The leaning flank raises the friction.
  locks: { points: 0.5 }

plots:
  - title: Efficiency with this friction
    x: { name: lead, label: Lead angle, unit: deg, from: 2, to: 30 }
    y: { label: Efficiency }
    curves:
      - { label: Worm driving, is: "worm.efficiency(alpha, lead, mu)" }
    mark: { at: gamma, label: This worm }

examples:
  - source: Jindal, Example 28-3
    set: { z1: 2, z2: 60, q: 10, m: 5 mm, alpha: 20 deg, mu: 0.08, power: 6 kW, n: 1440 rpm }
    expect: { Pt: 1591.5 N, Pa: 5487 N }
