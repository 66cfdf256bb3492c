format: 1
title: Derive the torque of a worn clutch
topic: Cone brakes and clutches

given:
  D: { label: Outer diameter, unit: mm, from: 160, to: 300, step: 5 }
  d: { label: Inner diameter, unit: mm, from: 0.48 * D, to: 0.62 * D, step: 5 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.35, step: 0.01 }
  p_max: { label: Highest pressure, unit: MPa, from: 0.2, to: 0.5, step: 0.02 }
  z: { label: Number of pairs of friction faces, pick: [2, 4] }
  n: { label: Shaft speed, unit: rpm, from: 600, to: 1500, step: 50 }

steps:
  P:
    label: Axial force
    is: clutch.wornForce(p_max, D, d)
    unit: N
    why: Uniform wear keeps pressure times radius constant. Find where the pressure peaks, and add it up over thin rings.
    diagram: { kind: free-body-friction-face, outer: D, inner: d, force: P, theory: uniform wear }
    derivation: |
      The pressure peaks at the inner edge, so $p r = p_\mathrm{max}\,d/2$. A thin ring has the area $2\pi r\,dr$:

      $$P = \int_{d/2}^{D/2} p\,2\pi r\,dr = \pi p_\mathrm{max}\,d \int_{d/2}^{D/2} dr$$
  T:
    label: Torque capacity
    is: clutch.wornTorque(z, mu, P, D, d)
    unit: N*m
    why: Add up the torque of the thin rings over one face, and then over the pairs of faces.
    derivation: |
      The friction on a ring has the arm $r$. For $z$ pairs,

      $$T = z \mu\,\pi p_\mathrm{max}\,d \int_{d/2}^{D/2} r\,dr = \frac{\pi z \mu\,p_\mathrm{max}\,d\,(D^2 - d^2)}{8}$$

      Since $D^2 - d^2 = (D - d)(D + d)$, the axial force is a factor of this.
  d_best:
    label: Inner diameter that gives the most torque
    is: D / sqrt(3)
    unit: mm
    why: At a given highest pressure, the torque is zero with no hole and with no face. Find the peak between them.
    derivation: |
      The torque goes as $d D^2 - d^3$. Its slope with $d$ is zero where

      $$D^2 - 3 d^2 = 0$$
  power:
    label: Power
    symbol: H
    is: T * n
    unit: kW
    why: Power is torque times speed, with the speed in rad/s.

possible:
  - positive(d, mu, p_max, z, n)
  - whole(z)

require:
  - power <= 200 kW

figure: { kind: plate-clutch, outer: D, inner: d, pairs: z, force: P, speed: n }

statement: |
  A plate clutch has $z$ pairs of friction faces in contact. Each face is a ring of outer diameter $D$ and inner diameter
  $d$, with the coefficient of friction $\mu$. The faces have **worn** in, so they now wear at the same rate all over.
  The rate of wear goes as pressure times sliding speed. Neglect friction in the splines.

  Derive the axial force $P$ at which the highest pressure is $p_\mathrm{max}$. Derive the torque that a force $P$ lets
  the clutch carry. For a given $D$ and $p_\mathrm{max}$, derive the inner diameter that gives the most torque.

  Then find the power that the clutch can carry at $n$ = {{n}}, with $z$ = {{z}}, $D$ = {{D}}, $d$ = {{d}},
  $\mu$ = {{mu}} and $p_\mathrm{max}$ = {{p_max}}.

ask:
  P:
    formula: [p_max, D, d]
    hints:
      - Sliding speed goes as the radius. How must the pressure change with the radius, and where is it highest?
    slips:
      - id: pressure-for-wear
        is: clutch.newForce(p_max, D, d)
        say: Did you keep the pressure uniform? Once the faces have worn in, it falls with the radius.
      - id: peak-at-outer-edge
        is: P * D / d
        say: Did you put the highest pressure at the outer edge? Where does the face slide slowest?
      - id: radius-formula
        is: 4 * P
        say: Did you put diameters into a formula that is written for radii?
  T:
    formula: [z, mu, P, D, d]
    points: 2
    hints:
      - Integrate the torque of thin rings. Then use the axial force to remove the pressure.
    slips:
      - id: pressure-for-wear
        is: clutch.newTorque(z, mu, P, D, d)
        say: Did you use the friction radius for uniform pressure? Here the wear is uniform.
      - id: radius-formula
        is: 2 * T
        say: Did you put diameters into a formula that is written for radii?
      - id: one-pair
        is: T / z
        say: Is that for one pair of faces? Each pair adds its own torque.
  d_best:
    formula: [D]
    hints:
      - Write the torque in terms of $p_\mathrm{max}$, and not $P$. Then differentiate it with respect to $d$.
    slips:
      - id: most-force
        is: D / 2
        say: Did you find the greatest axial force? The friction radius changes with $d$ too.
      - id: root-left-out
        is: D / 3
        say: Did you take the square root of both sides?
  power:
    slips:
      - id: pressure-for-wear
        is: clutch.newTorque(z, mu, clutch.newForce(p_max, D, d), D, d) * n
        say: Did you keep the pressure uniform? Once the faces have worn in, it falls with the radius.

notes: |
  Rings of equal width carry equal forces, which is why friction acts at the mean radius.

examples:
  - source: The course's worked example
    set: { D: 200 mm, d: 100 mm, mu: 0.2, p_max: 1 MPa, z: 1, n: 750 rpm }
    expect: { P: 15708 N, T: 235.619 N*m, power: 18.5055 kW }
