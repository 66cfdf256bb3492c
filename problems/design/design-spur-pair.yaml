format: 1
title: Design a pair of spur gears
topic: Design problems

tables:
  lewis: { use: gear.lewisFactors }
  modules: { use: gear.preferredModules }

given:
  power: { label: Power, symbol: H, unit: kW, pick: [3, 3.7, 5.5, 7.5, 11, 15, 18.5, 22, 30] }
  n: { label: Speed of the pinion, unit: rpm, pick: [720, 960, 1440] }
  ratio: { label: Speed ratio wanted, symbol: i, from: 2, to: 4, step: 0.1 }
  Cs: { label: Service factor, pick: [1.25, 1.5, 1.75] }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 150, to: 200, step: 10 }
  fos: { label: Factor of safety, symbol: f_s, pick: [1.5, 1.6, 1.75, 1.8, 2] }
  # From 1.2 to 1.5 times the centre distance of a 20-tooth pinion of the least module, so it does not tell the module.
  a_max:
    label: Largest centre distance
    unit: mm
    from: >-
      12 * (1 + ratio) * nextSize(gear.leastModule(fos * Cs * power / n, 20, 12, sigma_b, 0.32,
      gear.hobbedVelocityFactor(10 * n * gear.leastModule(fos * Cs * power / n, 20, 12, sigma_b, 0.32, 0.3))), modules.m)
    to: >-
      15 * (1 + ratio) * nextSize(gear.leastModule(fos * Cs * power / n, 20, 12, sigma_b, 0.32,
      gear.hobbedVelocityFactor(10 * n * gear.leastModule(fos * Cs * power / n, 20, 12, sigma_b, 0.32, 0.3))), modules.m)
    step: 1

choose:
  m:
    label: Module
    unit: mm
    sample: nextSize(m_least, modules.m)
    why: Take the next preferred module.
  z1:
    label: Teeth on the pinion
    sample: 20
    why: Few teeth keep the drive small, and this many are safe from undercutting.
  z2:
    label: Teeth on the gear
    sample: round(ratio * z1, 1)
    why: Take the whole number that comes nearest to the ratio.
  b:
    label: Face width
    unit: mm
    sample: roundUp(max(8 * m, fos * P_eff / (m * sigma_b * Y)), 1 mm)
    why: Make the face just wide enough in bending, but not under its least width.
  BHN:
    label: Surface hardness, in BHN
    symbol: '\mathrm{BHN}'
    sample: roundUp(max(200, gear.hardness(fos * P_eff / (b * Q * d1))), 10)
    why: Harden the flanks just enough against pitting.

steps:
  T_d:
    label: Design torque
    is: fos * Cs * power / n
    unit: N*m
    why: The pinion's torque is the power over its speed in rad/s. Raise it by the service factor and the factor of safety.
  m_least:
    label: Least module in bending
    solve: m_least = gear.leastModule(T_d, 20, 12, sigma_b, 0.32, gear.hobbedVelocityFactor(10 * m_least * n))
    between: [0.1 mm, 100 mm]
    unit: mm
    why: >-
      Try 20 teeth, for which $Y$ is 0.32, and the widest face, 12 modules. Set the beam strength equal to $f_s$ times the
      effective load. The velocity factor depends on the module, so repeat from a trial value until it settles.
  d1:
    label: Pitch diameter of the pinion
    is: gear.pitchDiameter(m, z1)
    unit: mm
    why: The module is the pitch diameter for each tooth.
  a:
    label: Centre distance
    is: gear.centreDistance(d1, gear.pitchDiameter(m, z2))
    unit: mm
    why: The pitch circles touch, so the centres are the two radii apart.
  i_pair:
    label: Speed ratio of the pair
    symbol: i'
    is: z2 / z1
    why: The gear turns more slowly, in the ratio of the numbers of teeth.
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
  Cv:
    label: Velocity factor
    is: gear.hobbedVelocityFactor(v)
    why: Errors in the teeth cause impacts, which grow with the velocity.
  P_eff:
    label: Effective load
    is: gear.effectiveLoad(Cs, Pt, Cv)
    unit: N
    why: Peaks in the torque, and impacts between the teeth, both raise the force that a tooth meets.
  Y:
    label: Form factor of the pinion
    is: interpolate(z1, lewis.z, lewis.Y)
    why: With one steel for both, the pinion is the weaker, since its teeth have thinner roots.
    also: { is: "round(interpolate(z1, lewis.z, lewis.Y), 0.001)", why: It may be rounded as the table is. }
  Sb:
    label: Beam strength
    is: gear.beamStrength(m, b, sigma_b, Y)
    unit: N
    why: Treat one tooth as a cantilever with the force at its tip.
    diagram: { kind: gear-tooth, teeth: z1, module: m, face: b, load: Sb, stress: sigma_b }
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

possible:
  - positive(power, n, ratio, Cs, sigma_b, fos, m, z1, z2, b, BHN)
  - { that: "whole(z1, z2)", say: each gear must have a whole number of teeth }
  - { that: z1 <= z2, say: the pinion must not have more teeth than the gear }

figure: { kind: spur-pair, pinionTeeth: z1, gearTeeth: z2, module: m, angle: 20 deg, centreDistance: a, speed: n }

statement: |
  Design a pair of spur gears for a mixer. The pinion transmits $H$ = {{power}} at $n$ = {{n}}, and must turn $i$ = {{ratio}} times as
  fast as the gear. The teeth are hobbed, 20° full depth. Both gears are of one steel, which allows the bending stress
  $\sigma_b$ = {{sigma_b}} at any hardness. The service factor is $C_s$ = {{Cs}}, and the factor of safety is $f_s$ = {{fos}}.

  Choose the module $m$, the numbers of teeth $z_1$ and $z_2$, the face width $b$ and the surface hardness. Any design that meets all of
  these is right:

  - **Strength.** The beam strength $S_b$ and the wear strength $S_w$ are each at least $f_s P_\mathrm{eff}$. A design that fails this is
    unsafe, and earns very little.
  - **Ratio.** $z_2/z_1$ is within 3 % of $i$.
  - **Space.** The centre distance $a$ is at most {{a_max}}.
  - **Teeth.** $m$ is 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16 or 20 mm. $z_1$ is from 18 to 50, and $b$ is from $8m$ to $12m$.
  - **Hardness and speed.** The hardness is from 200 to 400 BHN. The pitch-line velocity $v$ is under 20 m/s.
  - **Economy.** $S_b$ is at most 2 times, and $S_w$ at most 1.3 times, $f_s P_\mathrm{eff}$.

  A tangential force $P_t$ gives the effective load $P_\mathrm{eff} = C_s P_t / C_v$, where $C_v = 6/(6 + v)$ with $v$ in m/s. Take
  $S_b = m b \sigma_b Y$ for the pinion, and interpolate $Y$ linearly in the table. Take $S_w = b Q d_1 K$, where $d_1$ is the pinion's
  pitch diameter, $Q = 2 z_2/(z_1 + z_2)$ and $K = 0.16\,(\mathrm{BHN}/100)^2$ MPa.

  {{lewis}}

ask:
  P_eff:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    points: 1.5
    slips:
      - id: velocity-factor-inverted
        is: Cs * Pt * Cv
        say: Did you multiply by the velocity factor? Impacts raise the load.
      - id: service-factor-left-out
        is: Pt / Cv
        say: Did you allow for the service factor?
  Sb:
    points: 1.5
    slips:
      - id: extra-pi
        is: pi * Sb
        say: Did you multiply by π? The form factor $Y$ holds it already.
      - id: gear-form-factor
        is: m * b * sigma_b * interpolate(z2, lewis.z, lewis.Y)
        when: z2 <= 150
        say: Did you read the form factor of the gear? With one steel for both, the pinion is the weaker.
  Sw:
    points: 1.5
    slips:
      - id: gear-diameter
        is: Sw * z2 / z1
        say: Did you use the gear's diameter? The wear strength takes the pinion's.
      - id: hardness-unsquared
        is: Sw * 100 / BHN
        say: Did you square the hardness term?

checks:
  bending:
    label: Strength against breaking
    that: Sb >= fos * P_eff
    points: 3
    mustPass: true
    needs: [space, face, speed]
    say: A larger module helps most, as it both thickens the teeth and lowers the force on them.
  wear:
    label: Strength against pitting
    that: Sw >= fos * P_eff
    points: 3
    mustPass: true
    needs: [space, face, hardness]
    say: Could the flanks be harder, or the pinion larger?
  speed_ratio: { label: Speed ratio, that: 0.97 * ratio <= i_pair <= 1.03 * ratio }
  space: { label: Centre distance, that: a <= a_max, points: 2 }
  module:
    label: Preferred module
    that: m == nextSize(m, modules.m)
    say: Take one of the modules that are listed.
  teeth: { label: Teeth on the pinion, that: 18 <= z1 <= 50, say: Too few teeth are undercut at the root. }
  face: { label: Face width, that: 8 * m <= b <= 12 * m }
  hardness: { label: Surface hardness, that: 200 <= BHN <= 400 }
  speed: { label: Pitch-line velocity, that: "v < 20 [m/s]", points: 0.5 }
  bending_economy:
    label: Use made of the beam strength
    that: Sb <= 2 * fos * P_eff
    points: 3
    needs: [bending, wear, speed_ratio]
    say: Could the module be smaller, or the face narrower?
  wear_economy:
    label: Use made of the wear strength
    that: Sw <= 1.3 * fos * P_eff
    points: 3
    needs: [bending, wear, speed_ratio]
    say: Could the flanks be softer? Hard steel costs more to cut.
