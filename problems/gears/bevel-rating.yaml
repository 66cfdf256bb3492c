format: 1
title: Power rating of bevel gears
topic: Gears

tables:
  lewis: { use: gear.lewisFactors }

given:
  m: { label: Module at the large end, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 1.5 * z1, to: 3 * z1, step: 1 }
  b: { label: Face width, unit: mm, from: 6 * m, to: "min(10 * m, bevel.coneDistance(m, z1, z2) / 3)", step: 1 }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 150, to: 250, step: 10 }
  Y:
    label: Form factor of the pinion
    value: round(interpolate(bevel.virtualTeeth(z1, bevel.pitchAngle(z1, z2)), lewis.z, lewis.Y), 0.001)
  BHN: { label: Surface hardness, symbol: '\mathrm{BHN}', from: 200, to: 400, step: 10 }
  Cs: { label: Service factor, pick: [1.25, 1.5, 1.75] }
  fos: { label: Factor of safety, symbol: f_s, pick: [1.5, 1.6, 1.75, 1.8, 2] }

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
  z_v:
    label: Virtual number of teeth on the pinion, unrounded
    is: bevel.virtualTeeth(z1, gamma)
    why: >-
      At the large end the teeth stand on the back cone, square to the pitch cone. Unrolled, it is part of a spur gear whose
      radius is the pitch radius over $\cos\gamma$.
  Sb:
    label: Beam strength
    is: bevel.beamStrength(m, b, sigma_b, Y, A0)
    unit: N
    why: >-
      Apply Lewis's equation at the large end, and allow for the tooth getting smaller toward the apex. With one steel for
      both, the pinion is the weaker.
    diagram: { kind: gear-tooth, teeth: z_v, module: m, face: b, load: Sb, stress: sigma_b }
    derivation: |
      At a distance $x$ from the apex, both the module and the radius are $x / A_0$ of those at the large end. Add up the
      torque of each slice, and divide by the radius at the large end:

      $$S_b = m \sigma_b Y \int_{A_0 - b}^{A_0} \frac{x^2}{A_0^2}\, dx$$

      The integral is $b\,(1 - b/A_0 + b^2 / 3A_0^2)$. Its last term is small, and leaving it out is on the safe side.
  d1:
    label: Pitch diameter of the pinion at the large end
    is: gear.pitchDiameter(m, z1)
    unit: mm
    why: The module is the pitch diameter for each tooth.
  Q:
    label: Ratio factor
    is: bevel.ratioFactor(z1, z2, gamma)
    why: It is the ratio factor of spur gears, worked with the virtual numbers of teeth of both members.
  K:
    label: Load-stress factor
    is: gear.loadStressFactor(BHN)
    unit: MPa
    why: The contact stress that steel can stand grows with its hardness, and the load grows with the square of that stress.
  Sw:
    label: Wear strength
    is: bevel.wearStrength(b, Q, d1, K, gamma)
    unit: N
    why: The virtual pinion has the diameter $d_1 / \cos\gamma$. The shafts bend, so only three quarters of the face is counted.
  v:
    label: Pitch-line velocity at the large end
    is: gear.pitchVelocity(n, d1)
    unit: m/s
    why: Both strengths are forces at the large end, so the velocity is taken there too.
  Cv:
    label: Velocity factor
    is: gear.precisionVelocityFactor(v)
    why: Generated teeth are accurate, so their impacts grow only slowly with the velocity.
  power:
    label: Rated power
    symbol: H
    is: gear.ratedPower(Sb, Sw, Cv, v, Cs, fos)
    unit: kW
    why: >-
      The smaller strength governs. It must be $f_s$ times the effective load $C_s P_t / C_v$, which fixes the tangential
      force $P_t$. Power is that force times the pitch-line velocity.

possible:
  - positive(m, z1, z2, b, n, sigma_b, Y, BHN, Cs, fos, z_v, Sb, Sw, power)
  - whole(z1, z2)

require:
  - that: max(Sb, Sw) >= 1.05 * min(Sb, Sw)
    say: one strength must clearly govern

figure: { kind: bevel-pair, pinionTeeth: z1, gearTeeth: z2, module: m, face: b, angle: gamma, coneDistance: A0, speed: n }

statement: |
  Straight bevel gears join two shafts at 90°. The pinion has $z_1$ = {{z1}} teeth and runs at $n$ = {{n}}, and the gear has
  $z_2$ = {{z2}} teeth. The teeth are generated, 20° full depth, with the module $m$ = {{m}} at the large end and the face width
  $b$ = {{b}}. Both gears are of one steel, which allows the bending stress $\sigma_b$ = {{sigma_b}} and has a surface hardness of
  {{BHN}} BHN. The service factor is $C_s$ = {{Cs}}, and the factor of safety is $f_s$ = {{fos}} against both breaking and pitting.

  Find the pinion's virtual number of teeth, the beam strength, the wear strength, and the power that the pair may transmit.
  Take every diameter, force and velocity at the *large* end, and use these rules:

  - For the pinion's virtual number of teeth, the Lewis form factor is $Y$ = {{Y}}. It goes with the module, and already holds the
    factor π. The taper multiplies the beam strength by $1 - b/A_0$, where $A_0$ is the cone distance.
  - With the pitch-line velocity $v$ in m/s, $C_v = 5.6/(5.6 + \sqrt v)$. A tangential force $P_t$ gives the effective load $C_s P_t / C_v$.
  - The wear strength is $0.75\, b Q d_1 K / \cos\gamma$, where $d_1$ and $\gamma$ are the pinion's pitch diameter and pitch angle,
    $Q = 2 z_2/(z_2 + z_1 \tan\gamma)$ and $K = 0.16\,(\mathrm{BHN}/100)^2$ MPa.

ask:
  z_v:
    slips:
      - id: cosine-cubed
        is: z1 / cos(gamma)^3
        say: Did you cube the cosine? That is the rule for a helical gear.
      - id: gear-angle
        is: z1 / sin(gamma)
        say: Did you use the gear's pitch angle? The pinion has the more slender cone.
  Sb:
    slips:
      - id: no-bevel-factor
        is: m * b * sigma_b * Y
        say: Is that a spur tooth's strength? A bevel tooth gets smaller toward the apex.
      - id: extra-pi
        is: pi * Sb
        say: Did you multiply by π? The form factor $Y$ holds it already.
  Sw:
    slips:
      - id: spur-ratio-factor
        is: Sw * gear.ratioFactor(z1, z2) / Q
        say: Did you use the ratio factor of spur gears?
      - id: whole-face
        is: Sw / 0.75
        say: Did you count the whole face? Only three quarters of it carries the load.
      - id: gear-diameter
        is: Sw * z2 / z1
        say: Did you use the gear's diameter? The wear strength takes the pinion's.
      - id: hardness-unsquared
        is: Sw * 100 / BHN
        say: Did you square the hardness term?
  power:
    points: 1.5
    slips:
      - id: larger-strength
        is: max(Sb, Sw) * Cv * v / (Cs * fos)
        say: Did you take the larger strength? The teeth fail in whichever way comes first.
      - id: velocity-factor-inverted
        is: min(Sb, Sw) * v / (Cv * Cs * fos)
        say: Did you divide by the velocity factor? Impacts lower the power that the teeth may carry.
      - id: service-factor-inverted
        is: min(Sb, Sw) * Cv * v * Cs / fos
        say: Did you multiply by the service factor? Rough service lowers the rating.

examples:
  - source: Jindal, Example 27-5
    set: { m: 4 mm, z1: 20, z2: 36, b: 25 mm, n: 750 rpm, sigma_b: 200 MPa, Y: 0.33258, BHN: 360, Cs: 1.5, fos: 1.75 }
    expect: { Sb: 4633 N, Sw: 5438 N }
