format: 1
title: Power rating of spur gears
topic: Gears

tables:
  lewis: { use: gear.lewisFactors }

given:
  m: { label: Module, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 2 * z1, to: 4 * z1, step: 1 }
  b: { label: Face width, unit: mm, from: 8 * m, to: 12 * m, step: 2 }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440, 2880, 2880] }
  # Faster teeth have to be cut more accurately.
  cut:
    label: Kind of teeth
    value: >-
      if(gear.pitchVelocity(n, m * z1) < 10 [m/s], "ordinary",
      if(gear.pitchVelocity(n, m * z1) < 20 [m/s], "hobbed", "precision"))
  sigma1: { label: Endurance limit of the pinion, unit: MPa, from: 250, to: 350, step: 10 }
  sigma2: { label: Endurance limit of the gear, unit: MPa, from: 180 MPa, to: sigma1, step: 10 }
  Kf: { label: Stress concentration factor at the root, from: 1.4, to: 1.7, step: 0.05 }
  Y1: { label: Form factor of the pinion, value: "round(interpolate(z1, lewis.z, lewis.Y), 0.001)" }
  Y2: { label: Form factor of the gear, value: "round(interpolate(z2, lewis.z, lewis.Y), 0.001)" }
  BHN: { label: Surface hardness, symbol: '\mathrm{BHN}', from: 200, to: 400, step: 10 }
  Cs: { label: Service factor, pick: [1.25, 1.5, 1.75] }
  fos: { label: Factor of safety, symbol: f_s, pick: [1.5, 1.6, 1.75, 1.8, 2] }

steps:
  d1:
    label: Pitch diameter of the pinion
    is: gear.pitchDiameter(m, z1)
    unit: mm
    why: The module is the pitch diameter for each tooth.
  v:
    label: Pitch-line velocity
    is: gear.pitchVelocity(n, d1)
    unit: m/s
    why: It is the pinion's speed in rad/s times its pitch radius.
  Cv:
    label: Velocity factor
    is: >-
      if(cut == "ordinary", gear.ordinaryVelocityFactor(v),
      if(cut == "hobbed", gear.hobbedVelocityFactor(v), gear.precisionVelocityFactor(v)))
    why: Errors in the teeth cause impacts, which grow with the velocity. Take the formula for {{cut}} teeth.
  weaker:
    label: Weaker member in bending
    is: if(sigma1 * Y1 <= sigma2 * Y2, "pinion", "gear")
    why: >-
      Both members have the same module, face width and stress concentration, and carry the same force. So the one with
      the smaller product $\sigma Y$ breaks first.
  Sb:
    label: Beam strength of the weaker member
    is: if(weaker == "pinion", gear.beamStrength(m, b, sigma1, Y1), gear.beamStrength(m, b, sigma2, Y2)) / Kf
    unit: N
    why: >-
      Treat one tooth as a cantilever with the force at its tip. Its beam strength is the force that brings the stress in
      the root fillet up to the endurance limit.
    diagram:
      kind: gear-tooth
      teeth: if(weaker == "pinion", z1, z2)
      module: m
      face: b
      load: Sb
      stress: if(weaker == "pinion", sigma1, sigma2)
    derivation: |
      The critical section is $t$ thick and $b$ wide, and lies $h$ below the tip. Moments about it give the stress in the fillet:

      $$\sigma = K_f \frac{S_b h}{b t^2 / 6}$$

      Both $t$ and $h$ grow with the module, so $Y = t^2 / (6 h m)$ depends only on the tooth's form. Then
      $S_b = m b \sigma Y / K_f$.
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
    is: gear.wearStrength(b, Q, d1, K)
    unit: N
    why: The flanks press on each other like two cylinders. This is the force at which they begin to pit.
  power:
    label: Rated power
    symbol: H
    is: gear.ratedPower(Sb, Sw, Cv, v, Cs, fos)
    unit: kW
    why: >-
      The smaller strength governs. It must be $f_s$ times the effective load $C_s P_t / C_v$, which fixes the tangential
      force $P_t$. Power is that force times the pitch-line velocity.

possible:
  - positive(m, z1, z2, b, n, sigma1, sigma2, Kf, Y1, Y2, BHN, Cs, fos, Cv, Sb, Sw, power)
  - whole(z1, z2)

require:
  - that: if(cut == "ordinary", v <= 9.5 [m/s], if(cut == "hobbed", v <= 19 [m/s], v >= 21 [m/s]))
    say: the velocity must suit the kind of teeth
  - that: max(sigma1 * Y1, sigma2 * Y2) >= 1.05 * min(sigma1 * Y1, sigma2 * Y2)
    say: one member must be clearly the weaker
  - that: max(Sb, Sw) >= 1.05 * min(Sb, Sw)
    say: one strength must clearly govern

figure: { kind: gear-tooth, teeth: z1, module: m, face: b }

statement: |
  A steel spur pinion with $z_1$ = {{z1}} teeth runs at $n$ = {{n}}, and drives a steel gear with $z_2$ = {{z2}} teeth. They
  have **{{cut}}** teeth of 20° full-depth form, with the module $m$ = {{m}} and the face width $b$ = {{b}}.

  | | Pinion | Gear |
  |---|---|---|
  | Endurance limit $\sigma$ | {{sigma1}} | {{sigma2}} |
  | Lewis form factor $Y$ | {{Y1}} | {{Y2}} |

  Both have the stress concentration factor $K_f$ = {{Kf}} at the root, and a surface hardness of {{BHN}} BHN. The service
  factor is $C_s$ = {{Cs}}, and the factor of safety is $f_s$ = {{fos}} against both breaking and pitting.

  Find the velocity factor, the member that is weaker in bending, its beam strength, the wear strength, and the power that
  the pair may transmit. Use these rules:

  - One tooth carries the whole tangential force $P_t$ at its tip. $Y$ goes with the module in Lewis's equation, so it already holds the factor π.
  - The beam strength is the force at which the bending stress at the root, multiplied by $K_f$, reaches the endurance limit.
  - With the pitch-line velocity $v$ in m/s, $C_v$ is $3/(3 + v)$ for ordinary teeth, $6/(6 + v)$ for hobbed teeth, and
    $5.6/(5.6 + \sqrt v)$ for precision teeth. The effective load is $C_s P_t / C_v$.
  - The wear strength is $b Q d_1 K$, where $d_1$ is the pinion's pitch diameter, $Q = 2 z_2/(z_1 + z_2)$ and
    $K = 0.16\,(\mathrm{BHN}/100)^2$ MPa.

ask:
  Cv:
    slips:
      - id: velocity-factor-inverted
        is: 1 / Cv
        say: Is that the reciprocal? This velocity factor is less than 1.
  weaker: { points: 0.5, options: [pinion, gear] }
  Sb:
    slips:
      - id: always-the-pinion
        is: m * b * sigma1 * Y1 / Kf
        when: weaker == "gear"
        say: Did you take the pinion without comparing? The member with the smaller $\sigma Y$ is the weaker.
      - id: always-the-gear
        is: m * b * sigma2 * Y2 / Kf
        when: weaker == "pinion"
        say: Did you compare the materials alone? The member with the smaller $\sigma Y$ is the weaker.
      - id: no-stress-concentration
        is: Sb * Kf
        say: Did you allow for the stress concentration at the root?
      - id: extra-pi
        is: pi * Sb
        say: Did you multiply by π? The form factor $Y$ holds it already.
  Sw:
    slips:
      - id: gear-diameter
        is: b * Q * m * z2 * K
        say: Did you use the gear's diameter? The wear strength takes the pinion's.
      - id: hardness-unsquared
        is: b * Q * d1 * 0.16 MPa * BHN / 100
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
  - source: Jindal, Example 25-3, with the gear's form factor from the table
    set:
      { cut: ordinary, m: 5 mm, z1: 30, z2: 75, b: 60 mm, n: 1000 rpm, sigma1: 150 MPa, sigma2: 150 MPa, Kf: 1, Y1: 0.358,
        Y2: 0.433, BHN: 350, Cs: 1.5, fos: 2 }
    expect: { Sb: 16110 N, Sw: 25200 N, power: 11.657 kW }
