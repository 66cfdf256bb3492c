format: 1
title: Strength and heating of a worm drive
topic: Gears

tables:
  lewis: { use: gear.lewisFactors }

given:
  z1: { label: Threads on the worm, pick: [1, 2, 4] }
  z2: { label: Teeth on the wheel, from: 30, to: 60, step: 1 }
  m: { label: Axial module, unit: mm, pick: [5, 6, 8, 10] }
  b: { label: Face width of the wheel, unit: mm, from: 7 * m, to: 8 * m, step: 1 }
  n: { label: Speed of the worm, unit: rpm, pick: [720, 960, 1440] }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 55, to: 85, step: 5 }
  Y: { label: Form factor of the wheel, value: "round(interpolate(z2, lewis.z, lewis.Y), 0.001)" }
  K: { label: Wear factor, unit: MPa, from: 0.4, to: 0.8, step: 0.05 }
  # More threads make a steeper lead, and so a more efficient drive.
  eta:
    label: Efficiency
    from: if(z1 == 1, 0.7, if(z1 == 2, 0.78, 0.85))
    to: if(z1 == 1, 0.8, if(z1 == 2, 0.87, 0.92))
    step: 0.01
  # The power follows what the wheel can carry, and the housing what it has to cool.
  power:
    label: Input power
    symbol: H
    unit: kW
    from: min(5 kW, max(1 kW, 0.45 * min(sigma_b * Y, K * z2) * b * m * worm.wheelVelocity(n, z1, m) / eta))
    to: min(10 kW, max(1 kW, 0.8 * min(sigma_b * Y, K * z2) * b * m * worm.wheelVelocity(n, z1, m) / eta))
    step: 0.1
  k: { label: Heat transfer coefficient, unit: W/(m^2*K), from: 12, to: 28, step: 1 }
  A:
    label: Area of the housing
    unit: m^2
    from: max(0.5 [m^2], worm.heat(eta, power) / (k * 65 [K]))
    to: min(2.5 [m^2], worm.heat(eta, power) / (k * 20 [K]))
    step: 0.05

steps:
  v:
    label: Pitch-line velocity of the wheel
    is: worm.wheelVelocity(n, z1, m)
    unit: m/s
    why: Each turn of the worm moves the wheel's rim by one lead, which is $\pi m$ for each thread. The speed is in rad/s.
  Pt:
    label: Tangential force on the wheel
    is: eta * power / v
    unit: N
    why: Only the output power reaches the wheel, and its tangential force carries that power at the wheel's own velocity.
  Cv:
    label: Velocity factor
    is: gear.hobbedVelocityFactor(v)
    why: The wheel is hobbed. Its rim moves slowly, so impacts take little of its strength.
  P_bend:
    label: Tangential force allowed in bending
    is: worm.bendingLoad(m, b, sigma_b, Y, Cv)
    unit: N
    why: A bronze tooth is weaker than the steel thread. Treat it as a cantilever, and lower its strength by the velocity factor.
    diagram: { kind: gear-tooth, teeth: z2, module: m, face: b, load: P_bend, stress: Cv * sigma_b }
    derivation: |
      Moments about the tooth's critical section give the stress $6 P h / (b t^2)$, or $P / (m b Y)$ with the form factor
      $Y = t^2 / (6 h m)$. Impacts raise it by $1 / C_v$, and it may then reach $\sigma_b$.
  Sw:
    label: Tangential force allowed in wear
    is: worm.wearLoad(K, b, m, z2)
    unit: N
    why: The area in contact grows with the wheel's face width and its pitch diameter.
  heat:
    label: Rate at which heat is generated
    symbol: H_g
    is: worm.heat(eta, power)
    unit: W
    why: The power that does not reach the output becomes heat.
  dT:
    label: Temperature of the oil above the air
    symbol: \Delta T
    is: worm.temperatureRise(heat, k, A)
    unit: K
    why: The oil warms until the housing loses heat as fast as the mesh makes it.

possible:
  - positive(z1, z2, m, b, n, sigma_b, Y, K, power, k, A, Pt, P_bend, Sw)
  - whole(z1, z2)

require:
  - 20 [K] <= dT <= 65 [K]
  - that: 1.05 * Pt <= min(P_bend, Sw)
    say: the wheel must carry its load

figure: { kind: worm-pair, starts: z1, wheelTeeth: z2, module: m, speed: n, area: A, rise: dT }

statement: |
  In a worm gearbox, a hardened steel worm takes in $H$ = {{power}} at $n$ = {{n}}. Its number of threads (starts) is $z_1$ = {{z1}},
  and its axial module is $m$ = {{m}}. It drives a bronze wheel with $z_2$ = {{z2}} teeth and the face width $b$ = {{b}}. The
  efficiency is $\eta$ = {{eta}}. The finned housing has the area $A$ = {{A}}, and passes heat from the oil to the air with the
  coefficient $k$ = {{k}}.

  Find the tangential force on the *wheel*, and the tangential forces that the wheel may carry in bending and in wear. Then find
  the rate at which heat is generated, and how much warmer than the air the oil runs. Use these rules:

  - The wheel is the weaker member. Its Lewis form factor is $Y$ = {{Y}}, which goes with the module and already holds the factor π.
  - The bending stress may reach $C_v \sigma_b$, with $\sigma_b$ = {{sigma_b}}. With the wheel's pitch-line velocity $v$ in m/s,
    $C_v = 6/(6 + v)$.
  - In wear the wheel may carry $K b d_2$, where $d_2$ is its pitch diameter and $K$ = {{K}}.
  - All the power that is lost becomes heat, and leaves through the housing.

ask:
  Pt:
    slips:
      - id: no-efficiency
        is: power / v
        say: Did you use the input power? Some of it is lost before it reaches the wheel.
      - id: worm-speed
        is: eta * power / (n * m * z2 / 2)
        say: Did you turn the wheel at the worm's speed? It is much slower.
  P_bend:
    slips:
      - id: worm-speed
        is: m * b * sigma_b * Y * gear.hobbedVelocityFactor(n * m * z2 / 2)
        say: Did you find the velocity factor with the worm's speed? It takes the wheel's own velocity.
      - id: velocity-factor-inverted
        is: m * b * sigma_b * Y / Cv
        say: Did you divide by the velocity factor? Impacts lower the force that the tooth may carry.
      - id: extra-pi
        is: pi * P_bend
        say: Did you multiply by π? The form factor $Y$ holds it already.
  Sw:
    slips:
      - id: worm-diameter
        is: K * b * m * z1
        say: Did you find the diameter from the worm's threads? This rule takes the wheel's diameter.
  heat:
    slips:
      - id: output-power
        is: eta * power
        say: Is that the output power? The heat is what is lost.
      - id: input-taken-as-output
        is: power * (1 / eta - 1)
        say: Did you take the given power as the output? It is the input.
  dT:
    slips:
      - id: whole-power
        is: power / (k * A)
        say: Did you turn all the power into heat? Most of it leaves by the output shaft.

examples:
  - source: Jindal, Example 28-6, which does not fix the power, efficiency or housing
    set:
      { z1: 1, z2: 30, m: 6 mm, b: 45 mm, n: 1200 rpm, sigma_b: 84 MPa, Y: 0.3883, K: 0.415 MPa, power: 1 kW, eta: 0.75,
        k: 15 W/(m^2*K), A: 0.5 m^2 }
    expect: { P_bend: 8286 N, Sw: 3362 N }
