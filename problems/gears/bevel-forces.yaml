format: 1
title: Forces on a bevel pinion
topic: Gears

given:
  m: { label: Module at the large end, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 1.5 * z1, to: 3 * z1, step: 1 }
  b: { label: Face width, unit: mm, from: 6 * m, to: "min(10 * m, bevel.coneDistance(m, z1, z2) / 3)", step: 1 }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  alpha: { label: Pressure angle, unit: deg, value: 20 }
  # The range follows what steel teeth of this size can carry.
  power:
    label: Power
    symbol: H
    unit: kW
    from: min(5 kW, max(2 kW, 1 MPa * m^2 * b * z1 * n))
    to: min(20 kW, max(3 kW, 8 MPa * m^2 * b * z1 * n))
    step: 0.1

steps:
  gamma:
    label: Pitch angle of the pinion
    is: bevel.pitchAngle(z1, z2)
    unit: deg
    why: The two pitch radii are the sides of a right-angled triangle, and are in the ratio of the numbers of teeth.
  A0:
    label: Cone distance
    is: bevel.coneDistance(m, z1, z2)
    unit: mm
    why: It runs from the apex to the large end, and is the hypotenuse of the triangle of the two pitch radii.
  r_m:
    label: Mean radius of the pinion
    is: bevel.meanRadius(m, z1, b, gamma)
    unit: mm
    why: From the large end, go half the face width down the cone. The radius shrinks by that distance times $\sin\gamma$.
  T:
    label: Torque on the pinion
    is: power / n
    unit: N*m
    why: Power is torque times speed, with the speed in rad/s.
  Pt:
    label: Tangential force
    is: T / r_m
    unit: N
    why: Take moments about the pinion's axis. Only the tangential force has an arm, which is the mean radius.
    diagram:
      { kind: bevel-forces, pinionTeeth: z1, gearTeeth: z2, meanRadius: r_m, torque: T, tangential: Pt, radial: Pr, axial: Pa }
  Pr:
    label: Radial force on the pinion
    is: bevel.radialForce(Pt, alpha, gamma)
    unit: N
    why: >-
      As in a spur gear, a force $P_t \tan\alpha$ pushes the teeth apart. Here it is square to the pitch cone, so it leans
      from the radius by the pitch angle.
  Pa:
    label: Axial force on the pinion
    is: bevel.axialForce(Pt, alpha, gamma)
    unit: N
    why: The other part of the same force pushes the pinion away from the apex. On the gear, the two parts change places.

possible:
  - positive(m, z1, z2, b, power, n, r_m, T, Pt, Pr, Pa)
  - whole(z1, z2)
  - { that: b < A0, say: the face must end before the apex }

figure:
  kind: bevel-pair
  pinionTeeth: z1
  gearTeeth: z2
  module: m
  face: b
  angle: gamma
  coneDistance: A0
  meanRadius: r_m
  axial: Pa
  speed: n

statement: |
  Straight bevel gears join two shafts at 90°. The pinion has $z_1$ = {{z1}} teeth, and transmits $H$ = {{power}} at $n$ = {{n}} to a
  gear with $z_2$ = {{z2}} teeth. The module at the large end is $m$ = {{m}}, the face width along the pitch cone is $b$ = {{b}},
  and the pressure angle is $\alpha$ = {{alpha}}.

  Find the pinion's pitch angle $\gamma$, between its axis and the side of its pitch cone, and its pitch radius $r_m$ at the
  middle of the face. Then find the sizes of the tangential, radial and axial forces on the pinion. Take them to act at the middle
  of the face, with no friction.

ask:
  gamma:
    tolerance: 0.5%
    slips:
      - id: gear-angle
        is: atan(z2 / z1)
        say: Is that the gear's pitch angle? The pinion has the more slender cone.
  r_m:
    tolerance: 0.5%
    slips:
      - id: large-end-radius
        is: m * z1 / 2
        say: Is that the radius at the large end? The middle of the face is nearer the apex.
  Pt:
    slips:
      - id: large-end-radius
        is: 2 * T / (m * z1)
        say: Did you use the radius at the large end? The force acts at the middle of the face.
  Pr:
    slips:
      - id: radial-and-axial-swapped
        is: Pt * tan(alpha) * sin(gamma)
        say: Did you swap the radial and axial forces, or use the gear's pitch angle?
      - id: as-for-spur
        is: Pt * tan(alpha)
        say: Is that the whole force that parts the teeth? Only a part of it is radial.
  Pa:
    slips:
      - id: radial-and-axial-swapped
        is: Pt * tan(alpha) * cos(gamma)
        say: Did you swap the radial and axial forces, or use the gear's pitch angle?
      - id: no-pressure-angle
        is: Pt * sin(gamma)
        say: Did you resolve the tangential force itself? The thrust is a part of the force that pushes the teeth apart.

examples:
  - source: Jindal, Example 27-1, which fixes only the pitch diameters
    set: { m: 10 mm, z1: 40, z2: 80, b: 89.443 mm, alpha: 20 deg, power: 8 kW, n: 400 rpm }
    expect: { Pt: 1061 N, Pr: 345.41 N, Pa: 172.71 N }
