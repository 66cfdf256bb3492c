format: 1
title: Sizing a multi-plate clutch from its power
topic: Cone brakes and clutches
level: exam

given:
  power: { label: Power, symbol: H, unit: kW, from: 8, to: 90, step: 1 }
  n: { label: Speed, unit: rpm, from: 700, to: 2000, step: 20 }
  service: { label: Service factor, symbol: K_s, from: 1.2, to: 1.8, step: 0.1 }
  pairs: { label: Pairs of friction faces, symbol: i, pick: [2, 4, 6] }
  k: { label: Ratio of the inner diameter to the outer, from: 0.55, to: 0.72, step: 0.01 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.35, step: 0.01 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.2, to: 0.45, step: 0.05 }

steps:
  T:
    label: Torque to design for
    is: service * power / n
    unit: N*m
    why: Power is torque times angular speed, in radians a second. The service factor adds a margin.
  D:
    label: Outer diameter of the faces
    is: sizing.clutchDiameter(T, pairs, mu, p_max, k)
    unit: mm
    why: >-
      Under uniform wear the pressure peaks at the inner edge, and friction acts at the mean radius. With $d = kD$, the
      outer diameter is the only unknown.
    derivation: |
      Pressure times radius is constant, so $p = p_\mathrm{max}\,d/(2r)$, and
      $$T = i \int_{d/2}^{D/2} \mu p\, r \cdot 2\pi r\,dr = \frac{\pi}{8}\, i \mu p_\mathrm{max} D^3 k\,(1 - k^2).$$
  d:
    label: Inner diameter of the faces
    is: k * D
    unit: mm
    why: The stated proportion fixes it.
  P:
    label: Axial force
    is: 4 * T / (pairs * mu * (D + d))
    unit: N
    why: Every pair of faces carries the whole axial force, and its friction acts at the mean radius.
    diagram: { kind: free-body-friction-face, outer: D, inner: d, force: P, theory: uniform wear }
  p_new:
    label: Pressure on the new faces
    is: 4 * P / (pi * (D^2 - d^2))
    unit: MPa
    why: New faces are flat, so the same force is spread evenly over one ring.

possible:
  - positive(power, n, service, k, mu, p_max, T, pairs, D, d, P, p_new)
  - whole(pairs)

require:
  - 120 mm <= D <= 380 mm

figure: { kind: plate-clutch, outer: D, inner: d, pairs: pairs, force: P, speed: n }

statement: |
  A dry clutch is to carry {{power}} at {{n}}, and its torque capacity must be {{service}} times the running torque. It
  has {{pairs}} pairs of friction faces. The inner diameter of the faces is {{k}} times the outer. They have
  $\mu$ = {{mu}}. Once they have run in and wear uniformly, their pressure may nowhere exceed {{p_max}}.

  Find the least outer diameter. For your diameter, find the axial force that gives the run-in clutch exactly that
  capacity, and the uniform pressure that this force puts on the faces while they are new.

ask:
  D:
    points: 2
    standard: 5 mm
    slips:
      - id: one-pair
        is: D * cbrt(pairs)
        say: Did you give one pair of faces the whole torque?
      - id: service-factor-left-out
        is: D / cbrt(service)
        say: Did you size it for the running torque, with no margin?
  P:
    slips:
      - id: force-for-each-pair
        is: P * pairs
        say: Did you add up a force for each pair of faces? The same force passes through them all.
  p_new:
    slips:
      - id: whole-circle
        is: 4 * P / (pi * D^2)
        say: Did you use the whole circle? A face is a ring.

examples:
  - source: A made-up case, worked numerically apart from this template
    set: { power: 67 kW, n: 1800 rpm, service: 1.4, pairs: 4, k: 0.69, mu: 0.26, p_max: 0.3 MPa }
    expect: { D: 223.97 mm, P: 5056.4 N, p_new: 0.24497 MPa }
