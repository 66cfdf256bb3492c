format: 1
title: Power rating of helical gears
topic: Gears

tables:
  lewis: { use: gear.lewisFactors }

given:
  mn: { label: Normal module, symbol: m_n, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 2 * z1, to: 4 * z1, step: 1 }
  psi: { label: Helix angle, unit: deg, from: 15, to: 30, step: 1 }
  b: { label: Face width, unit: mm, from: "max(9 * mn, helical.leastFaceWidth(mn, psi))", to: 14 * mn, step: 2 }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 150, to: 250, step: 10 }
  Y:
    label: Form factor of the pinion
    value: round(interpolate(helical.virtualTeeth(z1, psi), lewis.z, lewis.Y), 0.001)
  BHN: { label: Surface hardness, symbol: '\mathrm{BHN}', from: 200, to: 400, step: 10 }
  Cs: { label: Service factor, pick: [1.25, 1.5, 1.75] }
  fos: { label: Factor of safety, symbol: f_s, pick: [1.5, 1.6, 1.75, 1.8, 2] }

steps:
  z_v:
    label: Virtual number of teeth on the pinion, unrounded
    is: helical.virtualTeeth(z1, psi)
    why: >-
      Cut square to a tooth, the pitch cylinder is an ellipse. The tooth has the form of one on a spur gear that is as
      gently curved as that ellipse.
    derivation: |
      The ellipse has the half-axes $d_1 / (2\cos\psi)$ and $d_1 / 2$. At the tooth, its radius of curvature is the square of
      the first over the second, $d_1 / (2\cos^2\psi)$. A spur gear of that radius and the module $m_n$ has
      $d_1 / (m_n \cos^2\psi)$ teeth, and $d_1 = z_1 m_n / \cos\psi$.
  d1:
    label: Pitch diameter of the pinion
    is: helical.pitchDiameter(mn, z1, psi)
    unit: mm
    why: The normal module is measured square to the teeth. Round the pitch circle they are further apart, by $1/\cos\psi$.
  v:
    label: Pitch-line velocity
    is: gear.pitchVelocity(n, d1)
    unit: m/s
    why: It is the pinion's speed in rad/s times its pitch radius.
  Cv:
    label: Velocity factor
    is: gear.precisionVelocityFactor(v)
    why: Helical teeth enter the mesh gradually, so their impacts are as mild as those of precision spur teeth.
  Sb:
    label: Beam strength
    is: gear.beamStrength(mn, b, sigma_b, Y)
    unit: N
    why: Apply Lewis's equation to the tooth's normal section. With one steel for both, the pinion is the weaker.
    diagram: { kind: gear-tooth, teeth: z_v, module: mn, face: b, load: Sb, stress: sigma_b }
    derivation: |
      The tooth is $b / \cos\psi$ long, so square to its length it carries $m_n (b / \cos\psi)\, \sigma_b Y$. The tangential part of
      that force is $\cos\psi$ times as large. The cosines cancel, so the tooth acts like the spur tooth that is drawn.
  Q:
    label: Ratio factor
    is: gear.ratioFactor(z1, z2)
    why: A larger gear has flatter flanks, which spread the contact over a wider strip.
  K:
    label: Load-stress factor
    is: gear.loadStressFactor(BHN)
    unit: MPa
    why: The contact stress that steel can stand grows with its hardness, and the load grows with the square of that stress.
  Sw:
    label: Wear strength
    is: helical.wearStrength(b, Q, d1, K, psi)
    unit: N
    why: The flanks are curved like those of the virtual pinion, whose diameter is $d_1 / \cos^2\psi$.
  power:
    label: Rated power
    symbol: H
    is: gear.ratedPower(Sb, Sw, Cv, v, Cs, fos)
    unit: kW
    why: >-
      The smaller strength governs. It must be $f_s$ times the effective load $C_s P_t / C_v$, which fixes the tangential
      force $P_t$. Power is that force times the pitch-line velocity.

possible:
  - positive(mn, z1, z2, b, n, sigma_b, Y, BHN, Cs, fos, z_v, Sb, Sw, power)
  - whole(z1, z2)

require:
  - that: max(Sb, Sw) >= 1.05 * min(Sb, Sw)
    say: one strength must clearly govern

figure: { kind: helical-pair, pinionTeeth: z1, gearTeeth: z2, module: mn, helix: psi, face: b, speed: n }

statement: |
  A helical pinion with $z_1$ = {{z1}} teeth runs at $n$ = {{n}}, and drives a gear with $z_2$ = {{z2}} teeth on a parallel shaft.
  The teeth are 20° full depth, with the normal module $m_n$ = {{mn}}. The helix angle, from the axis, is $\psi$ = {{psi}}, and the
  face width along the axis is $b$ = {{b}}. Both gears are of one steel, which allows the bending stress $\sigma_b$ = {{sigma_b}} and
  has a surface hardness of {{BHN}} BHN. The service factor is $C_s$ = {{Cs}}, and the factor of safety is $f_s$ = {{fos}} against both
  breaking and pitting.

  Find the pinion's virtual number of teeth, the beam strength, the wear strength, and the power that the pair may transmit.
  Both strengths are tangential forces. Use these rules:

  - For the pinion's virtual number of teeth, the Lewis form factor is $Y$ = {{Y}}. It goes with the normal module, and already
    holds the factor π.
  - With the pitch-line velocity $v$ in m/s, $C_v = 5.6/(5.6 + \sqrt v)$. A tangential force $P_t$ gives the effective load $C_s P_t / C_v$.
  - The wear strength is $b Q d_1 K / \cos^2\psi$, where $d_1$ is the pinion's pitch diameter, $Q = 2 z_2/(z_1 + z_2)$ and
    $K = 0.16\,(\mathrm{BHN}/100)^2$ MPa.

ask:
  z_v:
    slips:
      - id: cosine-once
        is: z1 / cos(psi)
        say: Did you divide by the cosine only once? That is the rule for a bevel gear.
      - id: cosine-squared
        is: z1 / cos(psi)^2
        say: Did you square the cosine? The pitch diameter holds one more.
  Sb:
    slips:
      - id: extra-pi
        is: pi * Sb
        say: Did you multiply by π? The form factor $Y$ holds it already.
      - id: transverse-module
        is: Sb / cos(psi)
        say: Did you use the module in the plane of rotation? The tooth bends in its normal section.
  Sw:
    slips:
      - id: no-cosine-squared
        is: b * Q * d1 * K
        say: Is that a spur gear's wear strength? Helical flanks are less sharply curved.
      - id: spur-diameter
        is: Sw * cos(psi)
        say: Did you find the pinion's diameter as for a spur gear, or leave the cosine unsquared?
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
  - source: Jindal, Example 26-3
    set:
      { mn: 5 mm, z1: 24, z2: 72, psi: 24 deg, b: 50 mm, n: 720 rpm, sigma_b: 200 MPa, Y: 0.36244, BHN: 360, Cs: 1.4, fos: 2 }
    expect: { power: 22.936 kW }
