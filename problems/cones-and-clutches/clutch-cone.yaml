format: 1
title: Cone clutch that starts a load
topic: Cone brakes and clutches

given:
  D: { label: Large diameter of the lining, unit: mm, from: 150, to: 400, step: 10 }
  d: { label: Small diameter of the lining, unit: mm, from: 0.88 * D, to: 0.95 * D, step: 2 }
  alpha: { label: Semi-cone angle, unit: deg, from: 10, to: 15, step: 0.5 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.3, step: 0.01 }
  P:
    label: Axial force once engaged
    unit: N
    from: max(400 N, clutch.wornForce(0.07 MPa, D, d))
    to: min(4000 N, clutch.wornForce(0.35 MPa, D, d))
    step: 20
  n: { label: Speed of the driver, unit: rpm, pick: [720, 960, 1440] }
  I: { label: Moment of inertia of the driven side, unit: kg*m^2, from: 0.5, to: 10, step: 0.25 }

steps:
  face:
    label: Width of the face along the slant
    symbol: b
    is: coneClutch.faceWidth(D, d, alpha)
    unit: mm
    why: Along the slant, the radius grows by $\sin\alpha$ for each unit of width.
  p_max:
    label: Highest pressure
    is: clutch.wornPressure(P, D, d)
    unit: MPa
    why: >-
      Under uniform wear, pressure times radius is constant, so the small end is pressed hardest. Along the axis, the pressure
      acts on the face's projection, which is a flat ring. So the angle drops out.
    derivation: $P = \int_{d/2}^{D/2} p\,2\pi r\,dr$, with $p\,r = p_\mathrm{max}\,d/2$
  T:
    label: Torque capacity
    is: coneClutch.torque(mu, P, D, d, alpha)
    unit: N*m
    why: >-
      The axial force balances only the axial part of the normal force $N$, so the wedge makes $N$ much larger than $P$. Under uniform wear,
      the friction $\mu N$ acts at the mean radius.
    derivation: $P = N \sin\alpha$ and $T = \mu N\,(D + d)/4$
    diagram: { kind: cone-clutch-forces, large: D, small: d, angle: alpha, force: P }
  power:
    label: Power that the clutch can carry
    symbol: H
    is: T * n
    unit: kW
    why: Power is torque times speed, with the speed in rad/s.
  P_engage:
    label: Axial force that pushes the cone home
    is: coneClutch.engagingForce(mu, P, alpha)
    unit: N
    why: While the cone slides in, friction acts along the slant and resists it. The same normal force must still be reached.
    derivation: $P_\mathrm{engage} = N \sin\alpha + \mu N \cos\alpha$, with $N = P/\sin\alpha$
    diagram: { kind: cone-clutch-forces, large: D, small: d, angle: alpha, force: P_engage, state: engaging }
  t:
    label: Time to reach full speed
    is: coneClutch.slipTime(I, n, T)
    unit: s
    why: While the clutch slips, its whole torque goes to speed up the inertia, at a steady rate.
  heat:
    label: Heat made in one start
    symbol: E
    is: energy.rotational(I, n)
    unit: kJ
    why: >-
      The driver works at full speed throughout, but the load turns at half that speed on average. So half of the work
      becomes heat, which equals the kinetic energy that the load gains.
    derivation: $E = \int_0^t T\,(\omega - \omega_\mathrm{load})\,dt = \tfrac12 T \omega t = \tfrac12 I \omega^2$

possible:
  - positive(D, d, mu, P, n, I, p_max, T, P_engage, t, heat)

require:
  - 0.07 MPa <= p_max <= 0.35 MPa
  - t <= 20 s

figure: { kind: cone-clutch, large: D, small: d, angle: alpha, force: P, speed: n, inertia: I }

statement: |
  A cone clutch joins a motor to a machine. Its lining runs from the small diameter $d$ = {{d}} to the large diameter
  $D$ = {{D}}, at $\alpha$ = {{alpha}} to the axis. The coefficient of friction is $\mu$ = {{mu}}. Once the clutch is engaged, the
  axial force is $P$ = {{P}}, and friction acts wholly round the axis. Assume uniform wear.

  Find the highest pressure on the lining, and the torque capacity. Then find the axial force that pushes the cone home to
  the same pressure, if friction acts wholly along the slant while it slides in.

  The machine has the moment of inertia $I$ = {{I}} and no other load. The clutch starts it from rest, slipping at its full
  torque, while the motor stays at $n$ = {{n}}. Find how long the clutch slips, and the heat that it makes.

ask:
  p_max:
    slips:
      - id: mean-diameter
        is: 4 * P / (pi * (D^2 - d^2))
        say: Is that the pressure at the mean diameter? Under uniform wear it is highest at the small end.
      - id: axial-force-over-face
        is: P / (pi * d * face)
        say: Did you spread the axial force over the slanting face? It acts on the face's projection.
  T:
    slips:
      - id: no-wedge
        is: mu * P * (D + d) / 4
        say: Did you leave out $\sin\alpha$? That is the torque of a flat plate.
      - id: whole-cone-angle
        is: mu * P * (D + d) / (4 * sin(2 * alpha))
        say: Did you use the whole angle of the cone? The face leans at the semi-cone angle.
      - id: friction-along-slant
        is: mu * P * (D + d) / (4 * (sin(alpha) + mu * cos(alpha)))
        say: Did you let friction act along the slant? Once the clutch is engaged, it acts round the axis.
  P_engage:
    slips:
      - id: no-friction
        is: P
        say: Did you leave out the friction along the slant? It resists the cone as it slides in.
      - id: whole-cone-angle
        is: P * (1 + mu / tan(2 * alpha))
        say: Did you use the whole angle of the cone? The face leans at the semi-cone angle.
      - id: axial-for-normal
        is: P * (sin(alpha) + mu * cos(alpha))
        say: Did you take $P$ as the normal force? It is only that force's axial part.
  t: {}
  heat:
    slips:
      - id: whole-work
        is: T * n * t
        say: Is that all the work that the motor does? Part of it becomes the load's kinetic energy.

plots:
  - title: Speeds during the start
    x: { name: time, label: Time, unit: s, from: 0, to: 1.25 * t }
    y: { label: Speed, unit: rpm }
    curves:
      - { label: Motor, is: n }
      - { label: Machine, is: "min(n, T * time / I)" }
    mark: { at: t, label: Slip ends }

examples:
  - source: Bhandari, Example 11.11, worked backwards
    set: { D: 177.286843 mm, d: 159.085754 mm, alpha: 12.5 deg, mu: 0.2, P: 454.829405 N, n: 1440 rpm, I: 9.375 kg*m^2 }
    expect: { face: 42.05 mm, p_max: 0.100 MPa, t: 40.0 s, heat: 106.59 kJ }
