format: 1
title: Choose a ball bearing for a pump's shaft
topic: Design problems

tables:
  bearings: { use: rolling.deepGroove }
  factors: { use: rolling.thrustFactors }

given:
  # One bearing is drawn first, and then loads that give it 1.1 to 1.5 times the life. So there is always an answer.
  size: { label: Bearing for which the loads are drawn, row: bearings }
  n: { label: Speed, unit: rpm, pick: [720, 960, 1440] }
  Lh: { label: Life wanted, unit: h, from: 8000, to: 30000, step: 1000 }
  P_size:
    label: Equivalent load from which the loads are drawn
    unit: N
    from: size.C / cbrt(1.5 * n * Lh / 1 Mrev)
    to: size.C / cbrt(1.1 * n * Lh / 1 Mrev)
    step: 10
  Fa: { label: Axial load, unit: N, from: 0.15 * P_size, to: 0.42 * P_size, step: 10 }
  Fr:
    label: Radial load
    unit: N
    value: round(min(P_size, (P_size - Fa * interpolate(max(Fa / size.C0, 0.025), factors.ratio, factors.Y)) / 0.56), 10 N)
  d_min: { label: Least bore, unit: mm, from: "max(size.d - 10 mm, 15 mm)", to: size.d, step: 1 }
  # With less room than this, the strongest bearing that fits would nearly always be right.
  D_max: { label: Largest outside diameter, unit: mm, from: size.D, to: size.D + 40 mm, step: 1 }

choose:
  bearing:
    label: Bearing
    row: bearings
    sample: >-
      firstRow(bearings, bearings.d >= d_min and bearings.D <= D_max and
      abs((bearings.C / max(Fr, 0.56 * Fr + Fa * interpolate(min(max(Fa / bearings.C0, 0.025), 0.5), factors.ratio, factors.Y)))^3 / L - 1.5) <= 0.5)
    why: >-
      The factor $Y$ depends on the bearing, so the choice is by trial. Go down the bearings that fit, and work out the
      life of each, until one gives between one and two times the life wanted.

steps:
  L:
    label: Life wanted, in revolutions
    is: 60 * n * Lh / 10^6
    in: { n: rpm, Lh: h }
    unit: millionrev
    why: Multiply the revolutions made in an hour by the hours, and count them in millions.
  ratio:
    label: Axial load over the static rating
    symbol: q
    is: min(max(Fa / bearing.C0, 0.025), 0.5)
    why: This ratio finds the place in the table of factors. Outside the table, its nearer end is used.
  e:
    label: Limiting ratio of the loads
    is: interpolate(ratio, factors.ratio, factors.e)
    why: The axial load counts only if $F_a/F_r$ is more than this.
  Y:
    label: Axial factor
    is: interpolate(ratio, factors.ratio, factors.Y)
    why: A larger axial load tilts the contact further, so each newton of it does less harm.
  P:
    label: Equivalent load
    is: rolling.ballLoad(Fr, Fa, 1, e, Y)
    unit: N
    why: This radial load alone would give the same life. Compare $F_a/F_r$ with $e$, to see whether the axial load counts.
    diagram: { kind: equivalent-load, radial: Fr, axial: Fa, equivalent: P, limit: e, radialFactor: 0.56, axialFactor: Y }
  L10:
    label: Rating life of your bearing
    is: rolling.life(bearing.C, P, 3)
    unit: millionrev
    why: A ball bearing's life falls with the cube of its load.
  life:
    label: Rating life in hours
    symbol: L_{10h}
    is: 10^6 * L10 / (60 * n)
    in: { L10: millionrev, n: rpm }
    unit: h
    why: Divide all the revolutions by those made in an hour.

possible:
  - positive(Fr, n, Lh, d_min, D_max, P, L10, life)
  - Fa >= 0

require:
  - that: >-
      sum(bearings, if(bearings.d >= d_min and bearings.D <= D_max and abs(abs((bearings.C / max(Fr, 0.56 * Fr + Fa *
      interpolate(min(max(Fa / bearings.C0, 0.025), 0.5), factors.ratio, factors.Y)))^3 / L - 1.5) - 0.5) < 0.03, 1, 0)) == 0
    say: no bearing that fits may be so near a limit of life that rounding could decide

figure: { kind: ball-bearing, radial: Fr, axial: Fa, speed: n, bore: bearing.d, outside: bearing.D }

statement: |
  A pump's shaft turns at $n$ = {{n}}. One deep-groove ball bearing carries a radial load of $F_r$ = {{Fr}} and an axial
  load of $F_a$ = {{Fa}}. Choose it from the catalogue below. Any bearing that meets all of these is right:

  - **Life.** Its rating life is at least {{Lh}}.
  - **Shaft.** Its bore $d$ is at least {{d_min}}, or the shaft would be too weak.
  - **Space.** Its outside diameter $D$ is at most {{D_max}}.
  - **Economy.** Its rating life is at most twice what is needed.

  The first two are for safety. A choice that fails one of them earns very little.

  The rating life is $L_{10} = (C/P)^3$ million revolutions. The inner ring turns, so the equivalent load is
  $P = 0.56\,F_r + Y F_a$ if $F_a/F_r > e$. Otherwise it is $F_r$. Interpolate $e$ and $Y$ linearly in this table, and
  use its first or last row outside it.

  {{factors}}

  In the catalogue, $B$ is the width, $C$ the dynamic load rating and $C_0$ the static rating.

  {{bearings}}

ask:
  P:
    before: >-
      Now work out these figures for **your own** bearing. The checks earn their full points only if your figures are right.
    points: 1.5
    slips:
      - id: axial-load-left-out
        is: Fr
        when: P > 1.015 * Fr
        say: Did you leave out the axial load? Compare $F_a/F_r$ with $e$.
      - id: axial-load-counted
        is: 0.56 * Fr + Y * Fa
        when: 0.56 * Fr + Y * Fa < 0.985 * P
        say: Did you count the axial load? Compare $F_a/F_r$ with $e$.
  L10:
    tolerance: 2%
    slips:
      - id: static-rating
        is: rolling.life(bearing.C0, P, 3)
        say: Did you use the static rating? Life comes from the dynamic rating.
  life:
    tolerance: 2%
    slips:
      - { id: minutes, is: 60 * life, say: Is that in minutes? The speed is in revolutions a minute. }

checks:
  lasts:
    label: Life of the bearing
    that: life >= Lh
    points: 4
    mustPass: true
    needs: [space]
    say: Is there a bearing with a higher rating that fits?
  bore: { label: Bore for the shaft, that: bearing.d >= d_min, mustPass: true }
  space: { label: Space in the housing, that: bearing.D <= D_max }
  economy:
    label: Use made of the bearing
    that: life <= 2 * Lh
    points: 4
    needs: [lasts]
    say: Would a lighter series or a smaller bore do?
