format: 1
title: Derive the torque of a new clutch
topic: Cone brakes and clutches

given:
  D: { label: Outer diameter, unit: mm, from: 160, to: 300, step: 5 }
  d: { label: Inner diameter, unit: mm, from: 0.48 * D, to: 0.62 * D, step: 5 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.35, step: 0.01 }
  P: { label: Axial force, unit: N, from: 3000, to: 8000, step: 100 }
  z: { label: Number of pairs of friction faces, pick: [2, 4] }
  n: { label: Shaft speed, unit: rpm, from: 600, to: 1500, step: 50 }

steps:
  p:
    label: Pressure on a face
    is: 4 * P / (pi * (D^2 - d^2))
    unit: MPa
    why: The plates are in series, so each face carries the whole axial force over its ring.
    diagram: { kind: free-body-friction-face, outer: D, inner: d, force: P }
    derivation: |
      A thin ring at the radius $r$ has the area $2\pi r\,dr$, so

      $$P = \int_{d/2}^{D/2} p\,2\pi r\,dr$$
  T:
    label: Torque capacity
    is: clutch.newTorque(z, mu, P, D, d)
    unit: N*m
    why: Add up the torque of the thin rings over one face, and then over the pairs of faces.
    derivation: |
      The friction on a ring is $\mu p\,2\pi r\,dr$, and its arm is $r$. For $z$ pairs,

      $$T = z \int_{d/2}^{D/2} \mu p\,2\pi r^2\,dr = \frac{\pi z \mu p\,(D^3 - d^3)}{12}$$

      Then put in the pressure.
  power:
    label: Power
    symbol: H
    is: T * n
    unit: kW
    why: Power is torque times speed, with the speed in rad/s.

possible:
  - positive(D, mu, P, z, n)
  - whole(z)

require:
  - p <= 0.5 MPa

figure: { kind: plate-clutch, outer: D, inner: d, pairs: z, force: P, speed: n }

statement: |
  A plate clutch has $z$ pairs of friction faces in contact. Each face is a ring of outer diameter $D$ and inner diameter
  $d$, with the coefficient of friction $\mu$. The axial force $P$ presses the plates together. The clutch is **new**,
  so the pressure on its faces is uniform. Neglect friction in the splines.

  Derive the pressure, and the torque that the clutch can carry.

  Then find the power that it can carry at $n$ = {{n}}, with $z$ = {{z}}, $D$ = {{D}}, $d$ = {{d}}, $\mu$ = {{mu}} and
  $P$ = {{P}}.

ask:
  p:
    formula: [P, D, d, z]
    hints:
      - Draw one plate alone. Which axial force passes through it? You may not need all of the names.
    slips:
      - id: force-shared
        is: p / z
        say: Did you share the force among the pairs? One force passes through all the plates.
      - id: radius-formula
        is: p / 4
        say: Did you put diameters into a formula that is written for radii?
      - id: wear-for-pressure
        is: clutch.wornPressure(P, D, d)
        say: Did you assume uniform wear? A new clutch has the same pressure all over.
  T:
    formula: [z, mu, P, D, d]
    points: 2
    hints:
      - Find the torque of a thin ring at the radius $r$, and integrate it from $d/2$ to $D/2$.
    slips:
      - id: wear-for-pressure
        is: clutch.wornTorque(z, mu, P, D, d)
        say: Did you put friction at the mean radius? That belongs to uniform wear.
      - id: radius-formula
        is: 2 * T
        say: Did you put diameters into a formula that is written for radii?
      - id: one-pair
        is: T / z
        say: Is that for one pair of faces? Each pair adds its own torque.
  power:
    slips:
      - id: one-pair
        is: power / z
        say: Is that for one pair of faces? Each pair adds its own torque.

notes: |
  The outer rings slide fastest, so they wear first. The pressure then shifts inward, and the torque falls a little.

examples:
  - source: The course's worked example
    set: { D: 200 mm, d: 100 mm, mu: 0.2, P: 23561.9 N, z: 1, n: 750 rpm }
    expect: { p: 1 MPa, T: 366.519 N*m, power: 28.7863 kW }
