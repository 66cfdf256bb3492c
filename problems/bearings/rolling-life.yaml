format: 1
title: Life of a ball bearing under radial and axial loads
topic: Rolling bearings

tables:
  bearings: { use: rolling.deepGroove }
  factors: { use: rolling.thrustFactors }

given:
  size: { label: Bearing from which the ratings are drawn, row: bearings }
  thrust: { label: Range from which the axial load is drawn, pick: [light, heavy, heavy, heavy] }
  C: { label: Dynamic load rating, unit: kN, value: size.C }
  C0: { label: Static load rating, unit: kN, value: size.C0 }
  V: { label: Rotation factor, pick: [1, 1, 1.2] }
  Fr: { label: Radial load, unit: N, from: 'if(thrust == "light", 0.09, 0.05) * C', to: 0.15 * C, step: 50 }
  Fa:
    label: Axial load
    unit: N
    from: if(thrust == "light", 0.025 * C0, max(0.025 * C0, 0.28 * V * Fr))
    to: if(thrust == "light", 0.225 * V * Fr, 0.2 * C0)
    step: 10
  e:
    label: Limiting ratio of the loads
    value: round(interpolate(min(max(Fa / C0, 0.025), 0.5), factors.ratio, factors.e), 0.001)
  Y:
    label: Axial factor
    value: round(interpolate(min(max(Fa / C0, 0.025), 0.5), factors.ratio, factors.Y), 0.01)
  n: { label: Speed, unit: rpm, pick: [720, 960, 1440] }

steps:
  ring: { is: 'if(V > 1, "outer", "inner")' }
  ratio:
    label: Ratio of the loads
    symbol: q
    is: Fa / (V * Fr)
    why: This ratio decides whether the axial load counts.
  P:
    label: Equivalent load
    is: rolling.ballLoad(Fr, Fa, V, e, Y)
    unit: N
    why: >-
      This radial load alone would give the same life. The axial load counts only if $F_a/(V F_r)$ is more than
      $e$ = {{e}}. Below that, it only spreads the load over more balls.
    diagram:
      { kind: equivalent-load, radial: Fr, axial: Fa, equivalent: P, limit: e, radialFactor: 0.56, axialFactor: Y,
        rotationFactor: V }
  L10:
    label: Rating life
    is: rolling.life(C, P, 3)
    unit: millionrev
    why: Under the load $C$ the life is a million revolutions. A ball bearing's life falls with the cube of its load.
  Lh:
    label: Rating life in hours
    is: 10^6 * L10 / (60 * n)
    in: { L10: millionrev, n: rpm }
    unit: h
    why: Divide all the revolutions by those made in an hour.
  P0:
    label: Equivalent static load
    is: rolling.staticLoad(Fr, Fa)
    unit: N
    why: At rest the danger is a dent in the track. The load that counts is never less than the radial load.
  s0:
    label: Static factor of safety
    is: C0 / P0
    why: The static rating is the most that the bearing may carry at rest.

possible:
  - positive(C, C0, Fr, V, e, Y, n, P, L10, Lh, P0, s0)
  - Fa >= 0

require:
  - 2000 h <= Lh <= 60000 h
  # Clear of the switches between formulas.
  - abs(ratio / e - 1) >= 0.05
  - abs(Fa / (0.8 * Fr) - 1) >= 0.05

figure: { kind: ball-bearing, radial: Fr, axial: Fa, speed: n, turning: ring }

statement: |
  A deep-groove ball bearing has a dynamic load rating of $C$ = {{C}} and a static rating of $C_0$ = {{C0}}. It carries
  a radial load of $F_r$ = {{Fr}} and an axial load of $F_a$ = {{Fa}}. Its {{ring}} ring turns at $n$ = {{n}}, so the
  rotation factor is $V$ = {{V}}. For this axial load, the catalogue gives $e$ = {{e}} and $Y$ = {{Y}}.

  - The equivalent load is $P = 0.56\,V F_r + Y F_a$ if $F_a/(V F_r) > e$. Otherwise it is $V F_r$.
  - 90 % of bearings reach $L_{10} = (C/P)^k$ million revolutions, where $k$ is 3 for balls and 10/3 for rollers.
  - At rest, the equivalent load $P_0$ is the larger of $F_r$ and $0.6\,F_r + 0.5\,F_a$.

  Find the equivalent load, the rating life in millions of revolutions and in hours, and the static factor of safety.

ask:
  P:
    points: 1.5
    slips:
      - id: axial-load-left-out
        is: V * Fr
        when: ratio > e and P > 1.015 * V * Fr
        say: Did you leave out the axial load? Compare $F_a/(V F_r)$ with $e$.
      - id: axial-load-counted
        is: 0.56 * V * Fr + Y * Fa
        when: ratio <= e
        say: Did you count the axial load? Compare $F_a/(V F_r)$ with $e$.
      - id: loads-added
        is: Fr + Fa
        when: abs((Fr + Fa) / P - 1) > 0.015
        say: Did you add the two loads? Each has its own factor.
      - id: rotation-factor-left-out
        is: rolling.ballLoad(Fr, Fa, 1, e, Y)
        when: V > 1
        say: Did you leave out the rotation factor?
  L10:
    tolerance: 2%
    slips:
      - id: roller-exponent
        is: rolling.life(C, P, 10 / 3)
        say: Did you use the exponent for rollers? This bearing has balls.
      - id: static-rating
        is: rolling.life(C0, P, 3)
        say: Did you use the static rating? Life comes from the dynamic rating.
  Lh:
    tolerance: 2%
    slips:
      - id: minutes
        is: 60 * Lh
        say: Is that in minutes? The speed is in revolutions a minute.
  s0:
    slips:
      - id: below-radial-load
        is: C0 / (0.6 * Fr + 0.5 * Fa)
        when: Fa < 0.8 * Fr
        say: Did you take a static load that is less than the radial load? Use the larger of the two.
      - id: dynamic-rating
        is: C / P0
        say: Did you use the dynamic rating? At rest the static rating is the limit.

examples:
  - source: Shigley's Mechanical Engineering Design, Example 11-4
    set: { C: 7900 lbf, C0: 4450 lbf, Fr: 500 lbf, Fa: 400 lbf, V: 1, e: 0.285, Y: 1.527, n: 720 rpm }
    expect: { P: 890.8 lbf, Lh: 16150 h }
