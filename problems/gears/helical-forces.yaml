format: 1
title: Forces and thrust of helical gears
topic: Gears

given:
  mn: { label: Normal module, symbol: m_n, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 2 * z1, to: 4 * z1, step: 1 }
  # At 20°, a student who mixed up the two angles would still get the thrust right.
  psi: { label: Helix angle, unit: deg, pick: [15, 16, 17, 18, 19, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30] }
  alpha_n: { label: Normal pressure angle, unit: deg, value: 20 }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  # The range follows what steel teeth of this size can carry.
  power:
    label: Power
    symbol: H
    unit: kW
    from: min(18 kW, max(3 kW, 40 MPa * mn^3 * z1 * n))
    to: min(30 kW, 130 MPa * mn^3 * z1 * n + 1 kW)
    step: 0.5
  hand: { label: Hand of the pinion, pick: [right, left] }
  turning: { label: Rotation of the pinion, pick: [clockwise, anticlockwise] }

steps:
  d1:
    label: Pitch diameter of the pinion
    is: helical.pitchDiameter(mn, z1, psi)
    unit: mm
    why: The normal module is measured square to the teeth. Round the pitch circle they are further apart, by $1/\cos\psi$.
  d2:
    label: Pitch diameter of the gear
    is: helical.pitchDiameter(mn, z2, psi)
    unit: mm
    why: The gear has the same module and helix angle, but the other hand.
  a:
    label: Centre distance
    is: gear.centreDistance(d1, d2)
    unit: mm
    why: The pitch cylinders touch, so the axes are the two radii apart.
  T:
    label: Torque on the pinion
    is: power / n
    unit: N*m
    why: Power is torque times speed, with the speed in rad/s.
  Pt:
    label: Tangential force
    is: gear.tangentialForce(T, d1)
    unit: N
    why: Take moments about the pinion's axis. Only the tangential force has an arm, which is the pitch radius.
    diagram:
      { kind: helical-forces, helix: psi, hand: hand, turning: turning, torque: T, tangential: Pt, radial: Pr, axial: Pa }
  alpha_t:
    label: Pressure angle in the plane of rotation
    is: helical.transversePressureAngle(alpha_n, psi)
    unit: deg
    why: Cut square to the axis, a tooth is as high as in its normal section but wider, so its flanks lean more.
    derivation: |
      The whole force $P_n$ is square to the flank. Resolve it first by $\alpha_n$, and then by $\psi$:

      $$\begin{aligned} P_r &= P_n \sin\alpha_n \\ P_t &= P_n \cos\alpha_n \cos\psi \\ P_a &= P_n \cos\alpha_n \sin\psi \end{aligned}$$

      So $\tan\alpha_t = P_r / P_t = \tan\alpha_n / \cos\psi$.
  Pr:
    label: Radial force
    is: gear.radialForce(Pt, alpha_t)
    unit: N
    why: Seen along the axis, the forces are those of a spur gear that has the pressure angle of that plane.
  Pa:
    label: Axial force
    is: helical.axialForce(Pt, psi)
    unit: N
    why: The push is square to the tooth's length, so it leans from the tangent by the helix angle.
  b_min:
    label: Least face width for overlap
    is: helical.leastFaceWidth(mn, psi)
    unit: mm
    why: Across this width a tooth advances by one pitch, so the next tooth enters the mesh before it leaves.
  thrust:
    label: Sense of the thrust on the pinion
    is: >-
      if(hand == "right", if(turning == "clockwise", "away", "towards"),
      if(turning == "clockwise", "towards", "away"))
    why: >-
      A driving pinion tries to move like a screw in a fixed nut. A right-hand screw moves away from someone who turns it
      clockwise. Changing either the hand or the rotation reverses this.

possible:
  - positive(mn, z1, z2, power, n, d1, d2, a, T, Pt, Pr, Pa)
  - whole(z1, z2)

figure:
  kind: helical-pair
  pinionTeeth: z1
  gearTeeth: z2
  module: mn
  helix: psi
  hand: hand
  turning: turning
  thrust: thrust
  axial: Pa
  centreDistance: a
  speed: n

statement: |
  A {{hand}}-hand helical pinion with $z_1$ = {{z1}} teeth drives a gear with $z_2$ = {{z2}} teeth on a parallel shaft. It
  transmits $H$ = {{power}} at $n$ = {{n}}. A viewer who looks along its shaft, as drawn, sees it turn {{turning}}. Square to the
  teeth, the module is $m_n$ = {{mn}} and the pressure angle is $\alpha_n$ = {{alpha_n}}. The helix angle, from the axis, is
  $\psi$ = {{psi}}.

  Find the centre distance, and the sizes of the tangential, radial and axial forces on the pinion. Take them to act at the
  pitch point, with no friction. Then say which way the axial force on the pinion points.

ask:
  a:
    slips:
      - id: spur-diameters
        is: mn * (z1 + z2) / 2
        say: Did you find the diameters as for spur gears? The module is measured square to the teeth.
      - id: cosine-multiplied
        is: mn * (z1 + z2) * cos(psi) / 2
        say: Did you multiply by the cosine? The helix makes the gears larger.
  Pt:
    slips:
      - id: spur-diameter
        is: 2 * T / (mn * z1)
        say: Did you find the pinion's diameter as for a spur gear?
      - id: torque-over-diameter
        is: T / d1
        say: Did you divide the torque by the diameter? The force's arm is the radius.
  Pr:
    slips:
      - id: normal-pressure-angle
        is: Pt * tan(alpha_n)
        say: Did you use the normal pressure angle? The tangential force lies in the plane of rotation.
      - id: cosine-multiplied
        is: Pt * tan(alpha_n) * cos(psi)
        say: Did you multiply by $\cos\psi$? The pressure angle is larger in the plane of rotation.
  Pa:
    slips:
      - id: sine-for-tangent
        is: Pt * sin(psi)
        say: Did you take the sine? The tangential force is a side of the triangle, and not its hypotenuse.
      - id: angle-from-face
        is: Pt / tan(psi)
        say: Did you measure the helix angle from the gear's face? It is measured from the axis.
  thrust:
    label: Does the axial force on the pinion point away from the viewer, or towards them?
    points: 0.5
    options: [away, towards]

examples:
  - source: Jindal, Example 26-2
    set: { mn: 4 mm, z1: 25, z2: 50, psi: 20 deg, alpha_n: 20 deg, power: 5 kW, n: 1200 rpm, hand: right, turning: clockwise }
    expect: { Pt: 747.78 N, Pr: 289.64 N, Pa: 272.2 N }
