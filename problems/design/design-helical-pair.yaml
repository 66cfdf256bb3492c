format: 1
title: Design a pair of helical gears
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
  # The centre distance of a pinion of the least module, with a 20° helix and from 20 to 24 teeth.
  a:
    label: Centre distance of the shafts
    unit: mm
    from: >-
      9.95 * (1 + ratio) / cos(20 deg) * nextSize(gear.leastModule(fos * Cs * power / n, 21.3, 14, sigma_b, 0.337,
      gear.precisionVelocityFactor(10.65 * n * gear.leastModule(fos * Cs * power / n, 21.3, 14, sigma_b, 0.337, 0.55))),
      modules.m)
    to: >-
      12 * (1 + ratio) / cos(20 deg) * nextSize(gear.leastModule(fos * Cs * power / n, 21.3, 14, sigma_b, 0.337,
      gear.precisionVelocityFactor(10.65 * n * gear.leastModule(fos * Cs * power / n, 21.3, 14, sigma_b, 0.337, 0.55))),
      modules.m)
    step: 1

choose:
  mn:
    label: Normal module
    symbol: m_n
    unit: mm
    sample: nextSize(m_least, modules.m)
    why: Take the next preferred module.
  z1:
    label: Teeth on the pinion
    sample: round(2 * a * cos(20 deg) / (mn * (1 + ratio)), 1)
    why: Take the whole number that best fills the centre distance with a helix angle of 20°.
  z2:
    label: Teeth on the gear
    sample: round(ratio * z1, 1)
    why: Take the whole number that comes nearest to the ratio.
  psi:
    label: Helix angle
    unit: deg
    sample: round(acos(mn * (z1 + z2) / (2 * a)), 0.01 deg)
    why: The numbers of teeth are now fixed, so the helix angle has to make up the centre distance.
  b:
    label: Face width
    unit: mm
    sample: roundUp(max(b_min, fos * P_eff / (mn * sigma_b * Y)), 1 mm)
    why: Make the face just wide enough, both for the teeth to overlap and in bending.
  BHN:
    label: Surface hardness, in BHN
    symbol: '\mathrm{BHN}'
    sample: roundUp(max(200, gear.hardness(fos * P_eff * cos(psi)^2 / (b * Q * d1))), 10)
    why: Harden the flanks just enough against pitting.

steps:
  T_d:
    label: Design torque
    is: fos * Cs * power / n
    unit: N*m
    why: The pinion's torque is the power over its speed in rad/s. Raise it by the service factor and the factor of safety.
  m_least:
    label: Least module in bending, for a first trial
    solve: m_least = gear.leastModule(T_d, 21.3, 14, sigma_b, 0.337, gear.precisionVelocityFactor(10.65 * m_least * n))
    between: [0.1 mm, 100 mm]
    unit: mm
    why: >-
      Try 20 teeth, a 20° helix and the widest face, 14 modules. The pinion is then 21.3 modules across, and $Y$ is 0.337.
      Set the beam strength equal to $f_s$ times the effective load, and repeat from a trial value until the module settles.
  d1:
    label: Pitch diameter of the pinion
    is: helical.pitchDiameter(mn, z1, psi)
    unit: mm
    why: The normal module is measured square to the teeth. Round the pitch circle they are further apart, by $1/\cos\psi$.
  a_pair:
    label: Centre distance of the pair
    symbol: a'
    is: gear.centreDistance(d1, helical.pitchDiameter(mn, z2, psi))
    unit: mm
    why: The pitch cylinders touch, so the axes are the two radii apart.
  b_min:
    label: Least face width for overlap
    is: helical.leastFaceWidth(mn, psi)
    unit: mm
    why: Across this width a tooth advances by one pitch, so the next tooth enters the mesh before it leaves.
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
    diagram:
      kind: helical-forces
      helix: psi
      torque: power / n
      tangential: Pt
      radial: gear.radialForce(Pt, helical.transversePressureAngle(20 deg, psi))
      axial: helical.axialForce(Pt, psi)
  Cv:
    label: Velocity factor
    is: gear.precisionVelocityFactor(v)
    why: Helical teeth enter the mesh gradually, so their impacts are as mild as those of precision spur teeth.
  P_eff:
    label: Effective load
    is: gear.effectiveLoad(Cs, Pt, Cv)
    unit: N
    why: Peaks in the torque, and impacts between the teeth, both raise the force that a tooth meets.
  z_v:
    label: Virtual number of teeth on the pinion
    is: helical.virtualTeeth(z1, psi)
    why: Cut square to its length, a tooth has the form of one on a larger spur gear.
  Y:
    label: Form factor of the pinion
    is: interpolate(z_v, lewis.z, lewis.Y)
    why: With one steel for both, the pinion is the weaker, since its teeth have thinner roots.
    also: { is: "round(interpolate(z_v, lewis.z, lewis.Y), 0.001)", why: It may be rounded as the table is. }
  Sb:
    label: Beam strength
    is: gear.beamStrength(mn, b, sigma_b, Y)
    unit: N
    why: Apply Lewis's equation to the tooth's normal section.
    diagram: { kind: gear-tooth, teeth: z_v, module: mn, face: b, load: Sb, stress: sigma_b }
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

possible:
  - positive(power, n, ratio, Cs, sigma_b, fos, mn, z1, z2, b, BHN)
  - { that: "whole(z1, z2)", say: each gear must have a whole number of teeth }
  - { that: z1 <= z2, say: the pinion must not have more teeth than the gear }
  - { that: 0 deg <= psi < 90 deg, say: the helix angle must be at least 0° and under 90° }

require:
  - { that: 15 deg <= psi <= 25 deg, say: the sample's whole numbers of teeth must leave a usable helix angle }
  - { that: b <= 14 * mn and Sb <= 2 * fos * P_eff, say: the sample's module must suit the centre distance }

figure: { kind: helical-pair, pinionTeeth: z1, gearTeeth: z2, module: mn, helix: psi, face: b, centreDistance: a, speed: n }

statement: |
  Design a pair of helical gears for a gearbox whose parallel shafts are $a$ = {{a}} apart. The pinion transmits $H$ = {{power}} at
  $n$ = {{n}}, and must turn $i$ = {{ratio}} times as fast as the gear. The teeth are 20° full depth. Both gears are of one steel, which
  allows the bending stress $\sigma_b$ = {{sigma_b}} at any hardness. The service factor is $C_s$ = {{Cs}}, and the factor of safety is
  $f_s$ = {{fos}}.

  Choose the normal module $m_n$, the numbers of teeth $z_1$ and $z_2$, the helix angle $\psi$ from the axis, the face width $b$ and the
  surface hardness. Any design that meets all of these is right:

  - **Strength.** The beam strength $S_b$ and the wear strength $S_w$ are each at least $f_s P_\mathrm{eff}$. A design that fails this is
    unsafe, and earns very little.
  - **Ratio.** $z_2/z_1$ is within 3 % of $i$.
  - **Fit.** The pair's centre distance is within 0.5 mm of $a$, so give $\psi$ to two decimal places. $\psi$ is from 15° to 25°.
  - **Teeth.** $m_n$ is 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16 or 20 mm. $z_1$ is from 18 to 50, and $b$ is from
    $\pi m_n / \sin\psi$ to $14 m_n$.
  - **Hardness and speed.** The hardness is from 200 to 400 BHN. The pitch-line velocity $v$ is under 20 m/s.
  - **Economy.** $S_b$ is at most 2 times, and $S_w$ at most 1.3 times, $f_s P_\mathrm{eff}$.

  A tangential force $P_t$ gives the effective load $P_\mathrm{eff} = C_s P_t / C_v$, where $C_v = 5.6/(5.6 + \sqrt v)$ with $v$ in m/s.
  Take $S_b = m_n b \sigma_b Y$ for the pinion, and interpolate $Y$ linearly in the table at $z_1/\cos^3\psi$ teeth, unrounded. Take
  $S_w = b Q d_1 K / \cos^2\psi$, where $d_1$ is the pinion's pitch diameter, $Q = 2 z_2/(z_1 + z_2)$ and
  $K = 0.16\,(\mathrm{BHN}/100)^2$ MPa.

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
      - id: real-teeth
        is: mn * b * sigma_b * interpolate(z1, lewis.z, lewis.Y)
        when: 15 <= z1 <= 150
        say: Did you read the form factor at the real number of teeth? It belongs to the virtual number.
  Sw:
    points: 1.5
    slips:
      - id: gear-diameter
        is: Sw * z2 / z1
        say: Did you use the gear's diameter? The wear strength takes the pinion's.
      - id: hardness-unsquared
        is: Sw * 100 / BHN
        say: Did you square the hardness term?
      - id: no-cosine-squared
        is: b * Q * d1 * K
        say: Is that a spur gear's wear strength? Helical flanks are less sharply curved.

checks:
  bending:
    label: Strength against breaking
    that: Sb >= fos * P_eff
    points: 3
    mustPass: true
    needs: [fit, face, speed]
    say: A larger module helps most, as it both thickens the teeth and lowers the force on them.
  wear:
    label: Strength against pitting
    that: Sw >= fos * P_eff
    points: 3
    mustPass: true
    needs: [fit, face, hardness]
    say: Could the flanks be harder, or the pinion larger?
  speed_ratio: { label: Speed ratio, that: 0.97 * ratio <= i_pair <= 1.03 * ratio }
  fit:
    label: Centre distance
    that: a - 0.5 mm <= a_pair <= a + 0.5 mm
    points: 2
    say: Fix the numbers of teeth first. Which helix angle then gives the centre distance?
  helix: { label: Helix angle, that: 15 deg <= psi <= 25 deg }
  module:
    label: Preferred module
    that: mn == nextSize(mn, modules.m)
    say: Take one of the modules that are listed.
  teeth: { label: Teeth on the pinion, that: 18 <= z1 <= 50, say: Too few teeth are undercut at the root. }
  face: { label: Face width, that: b_min <= b <= 14 * mn }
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
