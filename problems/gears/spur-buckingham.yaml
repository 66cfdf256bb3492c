format: 1
title: Dynamic load on spur teeth, by Buckingham
topic: Gears

tables:
  lewis: { use: gear.lewisFactors }

given:
  m: { label: Module, unit: mm, pick: [3, 4, 5, 6, 8] }
  z1: { label: Teeth on the pinion, from: 18, to: 30, step: 1 }
  z2: { label: Teeth on the gear, from: 2 * z1, to: 4 * z1, step: 1 }
  b: { label: Face width, unit: mm, from: 8 * m, to: 12 * m, step: 2 }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  # The power and the error follow what teeth of this size can carry.
  power:
    label: Power
    symbol: H
    unit: kW
    from: min(20 kW, max(5 kW, 2 MPa * m^2 * b * z1 * n))
    to: min(40 kW, max(6 kW, 5.5 MPa * m^2 * b * z1 * n))
    step: 0.5
  Cs: { label: Service factor, pick: [1.25, 1.5, 1.75] }
  C: { label: Deformation factor, unit: MPa, value: 11400 }
  e: { label: Sum of the two teeth's errors, unit: mm, from: 0.015 mm, to: "min(0.05 mm, max(0.017 mm, 0.0055 * m))", step: 0.001 }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 150, to: 250, step: 10 }
  Y: { label: Form factor of the pinion, value: "round(interpolate(z1, lewis.z, lewis.Y), 0.001)" }
  fos: { label: Factor of safety against pitting, symbol: f_s, pick: [1.5, 1.6, 1.75, 1.8, 2] }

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
  Pt:
    label: Tangential force
    is: power / v
    unit: N
    why: Only the tangential force does work, and it moves at the pitch-line velocity.
    diagram: { kind: spur-forces, pinionTeeth: z1, gearTeeth: z2, tangential: Pt, torque: power / n }
  X:
    label: Load in Buckingham's equation
    is: gear.errorLoad(C, e, b, Pt)
    unit: N
    why: The teeth are stiff springs. Add the force that bends them by their error to the force that they transmit.
  Pd:
    label: Dynamic load (the increment alone)
    is: gear.dynamicLoad(v, X)
    unit: N
    why: >-
      At a low velocity, the gears have time to move aside for an error. At a high one their inertia stops this, and the
      extra load rises toward $X$.
  P_eff:
    label: Effective load
    is: Cs * Pt + Pd
    unit: N
    why: The service factor covers peaks in the transmitted force. The dynamic load takes the place of a velocity factor.
  Sb:
    label: Beam strength
    is: gear.beamStrength(m, b, sigma_b, Y)
    unit: N
    why: Treat one tooth as a cantilever. With one steel for both, the pinion is the weaker, since its teeth have thinner roots.
    diagram: { kind: gear-tooth, teeth: z1, module: m, face: b, load: Sb, stress: sigma_b }
    derivation: |
      Moments about the critical section give $\sigma_b = 6 S_b h / (b t^2)$. With the form factor $Y = t^2 / (6 h m)$, this is
      $S_b = m b \sigma_b Y$.
  fos_b:
    label: Factor of safety against breaking
    symbol: f_b
    is: Sb / P_eff
    why: Compare the force that the tooth can carry with the force that it meets.
  Q:
    label: Ratio factor
    is: gear.ratioFactor(z1, z2)
    why: A larger gear has flatter flanks, which spread the contact over a wider strip.
  K:
    label: Load-stress factor needed
    is: fos * P_eff / (b * Q * d1)
    unit: MPa
    why: The wear strength $b Q d_1 K$ must be $f_s$ times the effective load.
  BHN:
    label: Surface hardness needed, in BHN
    symbol: '\mathrm{BHN}'
    is: gear.hardness(K)
    why: The load-stress factor grows with the square of the hardness, so turn that rule round.

possible:
  - positive(m, z1, z2, b, n, power, Cs, sigma_b, Y, fos, Pd, P_eff, fos_b, BHN)
  - whole(z1, z2)

require:
  - 1.1 <= fos_b <= 3
  - 200 <= BHN <= 450

figure: { kind: spur-pair, pinionTeeth: z1, gearTeeth: z2, module: m, angle: 20 deg, speed: n }

statement: |
  A spur pinion with $z_1$ = {{z1}} teeth transmits $H$ = {{power}} at $n$ = {{n}} to a gear with $z_2$ = {{z2}} teeth. The
  teeth are 20° full depth, with the module $m$ = {{m}} and the face width $b$ = {{b}}. Both gears are of one steel, which allows
  the bending stress $\sigma_b$ = {{sigma_b}}. The pinion's Lewis form factor is $Y$ = {{Y}}, which goes with the module and already
  holds the factor π. The errors of two meshing teeth add up to $e$ = {{e}}, the deformation factor is $C$ = {{C}}, and the
  service factor is $C_s$ = {{Cs}}.

  Find the dynamic load that the errors *add* to the tangential force $P_t$, the effective load, and the factor of safety against
  breaking. Then find the surface hardness, unrounded, that gives a factor of safety of $f_s$ = {{fos}} against pitting. Use these rules:

  - With $X = C e b + P_t$ in N and the pitch-line velocity $v$ in m/s, Buckingham's dynamic load in N is
    $P_d = 21 v X / (21 v + \sqrt X)$.
  - The service factor applies to $P_t$ alone, and no velocity factor is used.
  - The wear strength is $b Q d_1 K$, where $d_1$ is the pinion's pitch diameter, $Q = 2 z_2/(z_1 + z_2)$ and
    $K = 0.16\,(\mathrm{BHN}/100)^2$ MPa.

ask:
  Pd:
    points: 1.5
    slips:
      - id: error-in-micrometres
        is: gear.dynamicLoad(v, 1000 * C * e * b + Pt)
        say: Did you put the error in μm? With $C$ in MPa, both $e$ and $b$ go in as mm.
      - id: tangential-included
        is: Pd + Pt
        say: Did you include the tangential force? Only what the errors add to it is asked for.
      - id: tangential-left-out
        is: gear.dynamicLoad(v, C * e * b)
        say: Did you leave the tangential force out of $X$?
  P_eff:
    slips:
      - id: tangential-twice
        is: Cs * Pt + Pt + Pd
        say: Did you add the tangential force twice?
      - id: service-on-both
        is: Cs * (Pt + Pd)
        say: Did you apply the service factor to the dynamic load too?
      - id: velocity-factor-too
        is: Cs * Pt / gear.hobbedVelocityFactor(v) + Pd
        say: Did you use a velocity factor too? The dynamic load takes its place.
  fos_b:
    slips:
      - id: extra-pi
        is: pi * Sb / P_eff
        say: Did you multiply by π? The form factor $Y$ holds it already.
      - id: static-load
        is: Sb / (Cs * Pt)
        say: Did you leave out the dynamic load? The tooth meets the whole effective load.
  BHN:
    slips:
      - id: no-safety-factor
        is: BHN / sqrt(fos)
        say: Did you allow for the factor of safety against pitting?
      - id: gear-diameter
        is: BHN * sqrt(z1 / z2)
        say: Did you use the gear's diameter? The wear strength takes the pinion's.
      - id: hardness-unsquared
        is: 100 * K / (0.16 MPa)
        say: Did you take the square root? The hardness is squared in $K$.

examples:
  - source: Wentzell, Examples 12.7 and 12.8, which fix only the product of C and e
    set:
      { m: 0.0625 in, z1: 24, z2: 42, b: 1 in, n: 3450 rpm, power: 3 hp, Cs: 1, C: 1660000 psi, e: 0.0005 in,
        sigma_b: 47500 psi, Y: 0.337, fos: 1.2 }
    expect: { v: 6.882 m/s, Pt: 324.9 N, P_eff: 3109 N, Sb: 4450 N }
