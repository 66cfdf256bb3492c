format: 1
title: Forces and contact ratio of spur gears
topic: Gears

given:
  m: { label: Module, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 2 * z1, to: 4 * z1, step: 1 }
  alpha: { label: Pressure angle, unit: deg, pick: [20, 25] }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  # The range follows what steel teeth of this size can carry.
  power:
    label: Power
    symbol: H
    unit: kW
    from: min(18 kW, max(3 kW, 25 MPa * m^3 * z1 * n))
    to: min(30 kW, max(5 kW, 80 MPa * m^3 * z1 * n))
    step: 0.5

steps:
  d1:
    label: Pitch diameter of the pinion
    is: gear.pitchDiameter(m, z1)
    unit: mm
    why: The module is the pitch diameter for each tooth.
  d2:
    label: Pitch diameter of the gear
    is: gear.pitchDiameter(m, z2)
    unit: mm
    why: Gears mesh only if they have the same module.
  a:
    label: Centre distance
    is: gear.centreDistance(d1, d2)
    unit: mm
    why: The pitch circles touch, so the centres are the two radii apart.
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
      { kind: spur-forces, pinionTeeth: z1, gearTeeth: z2, angle: alpha, torque: T, tangential: Pt, radial: Pr, normal: Pn }
  Pr:
    label: Radial force
    is: gear.radialForce(Pt, alpha)
    unit: N
    why: The teeth push along the line of action, which leans at the pressure angle to the common tangent.
  Pn:
    label: Whole force between the teeth
    is: gear.normalForce(Pt, alpha)
    unit: N
    why: It is the hypotenuse of the triangle of forces, and each shaft's bearings must carry it.
  l1:
    label: Reach of the pinion's tips along the line of action
    is: gear.tipReach(m, z1, alpha)
    unit: mm
    why: >-
      The line of action is a tangent to the base circle, whose radius is the pitch radius times $\cos\alpha$. Pythagoras
      gives its length from there to the tip circle. In modules, the pitch radius is $z/2$ and the tip radius is one more.
  l2:
    label: Reach of the gear's tips along the line of action
    is: gear.tipReach(m, z2, alpha)
    unit: mm
    why: The same triangle holds for the gear, from the other end of the line.
  contact:
    label: Contact ratio
    symbol: \varepsilon
    is: gear.contactRatio(l1, l2, a, m, alpha)
    why: >-
      Teeth touch only where the two reaches overlap. Divide that length by the spacing of the teeth along the line of
      action, which is the base pitch.
    derivation: |
      Between the two base circles, the line of action is $a \sin\alpha$ long. The reaches start at its opposite ends, so
      they overlap by $l_1 + l_2 - a \sin\alpha$. The line unwinds from a base circle, so the teeth on it are
      $\pi d \cos\alpha / z = \pi m \cos\alpha$ apart.

possible:
  - positive(m, z1, z2, power, n, d1, d2, a, T, Pt, Pr, Pn, contact)
  - whole(z1, z2)

figure:
  { kind: spur-pair, pinionTeeth: z1, gearTeeth: z2, module: m, angle: alpha, centreDistance: a, speed: n, normal: Pn }

statement: |
  In a conveyor's drive, a spur pinion with $z_1$ = {{z1}} teeth transmits $H$ = {{power}} at $n$ = {{n}} to a gear with
  $z_2$ = {{z2}} teeth. The teeth are involute, with the module $m$ = {{m}} and the pressure angle $\alpha$ = {{alpha}}. They
  are of full depth, so their tips stand one module above the pitch circle.

  Find the centre distance. Find the tangential force, the radial force and the whole force between the teeth, taking them
  to act at the pitch point with no friction. Then find the contact ratio, which is the mean number of pairs of teeth in contact.

ask:
  a:
    slips:
      - id: diameters-added
        is: d1 + d2
        say: Did you add the diameters? The centres are two radii apart.
      - id: tip-circles
        is: (d1 + d2) / 2 + 2 * m
        say: Did you use the tip circles? It is the pitch circles that touch.
  Pt:
    slips:
      - id: torque-over-diameter
        is: T / d1
        say: Did you divide the torque by the diameter? The force's arm is the radius.
      - id: gear-diameter
        is: 2 * T / d2
        say: Did you use the gear's diameter with the pinion's torque?
  Pr:
    slips:
      - id: sine-for-tangent
        is: Pt * sin(alpha)
        say: Did you take the sine? The tangential force is a side of the triangle, and not its hypotenuse.
      - id: angle-from-centres
        is: Pt / tan(alpha)
        say: Did you measure the pressure angle from the line of centres? It is measured from the common tangent.
  Pn:
    slips:
      - id: cosine-multiplied
        is: Pt * cos(alpha)
        say: Did you multiply by the cosine? The whole force is larger than either of its parts.
      - id: parts-added
        is: Pt + Pr
        say: Did you add the two parts as numbers? They are at right angles.
  contact:
    slips:
      - id: circular-pitch
        is: (l1 + l2 - a * sin(alpha)) / (pi * m)
        say: Did you divide by the circular pitch? Along the line of action, the teeth are one base pitch apart.

examples:
  - source: NTN, Ball and Roller Bearings, load calculation example 4, which fixes only the pinion's pitch diameter
    set: { m: 6 mm, z1: 25, z2: 50, alpha: 20 deg, power: 150 kW, n: 2000 rpm }
    expect: { Pt: 9.55 kN, Pr: 3.48 kN, Pn: 10.16 kN }
