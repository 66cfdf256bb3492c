format: 1
title: Number of V-belts from a catalogue
topic: Belts and chains

given:
  n: { label: Speed of the driver, unit: rpm, pick: [720, 960, 1440] }
  d: { label: Pitch diameter of the driver, unit: mm, from: 140, to: 250, step: 10 }
  D: { label: Pitch diameter of the driven pulley, unit: mm, from: 2 * d, to: 3 * d, step: 10 }
  L: { label: Pitch length of the belt, unit: mm, from: 4.7 * D, to: 7 * D, step: 50 }
  P_r: { label: Rating of one belt, unit: kW, from: "300 N * belt.speed(n, d)", to: "450 N * belt.speed(n, d)", step: 0.02 }
  Fa: { label: Service factor, pick: [1.1, 1.2, 1.3, 1.4] }
  Fc: { label: Length factor, from: 0.9, to: 1.1, step: 0.01 }
  # Catalogues' factors lie close to this curve.
  Fd:
    label: Wrap factor
    value: round(1.25 * (1 - 5^(-belt.openWrap(D, d, belt.centreDistance(belt.spareLength(L, D, d), D, d)) / pi)), 0.01)
  power: { label: Power, symbol: H, unit: kW, from: "max(5 kW, 1.1 * P_r / Fa)", to: "min(30 kW, 7.6 * P_r / Fa)", step: 0.5 }

steps:
  power_design:
    label: Design power
    symbol: H_d
    is: Fa * power
    unit: kW
    why: The service factor raises the power, to cover shocks and long hours.
  v:
    label: Belt speed
    is: belt.speed(n, d)
    unit: m/s
    why: A catalogue's rating holds for one belt speed. The driver's speed must be in rad/s.
  B:
    label: Length left after half a turn round each pulley
    is: belt.spareLength(L, D, d)
    unit: mm
    why: What is left makes the two strands, and allows for their slope.
  C:
    label: Centre distance
    is: belt.centreDistance(B, D, d)
    unit: mm
    why: The belt's length is fixed, so solve the length formula for the centre distance. It is a quadratic, and the larger root is the one that fits.
    derivation: $B = 2C + \frac{(D - d)^2}{4C}$, so $8C^2 - 4BC + (D - d)^2 = 0$
  wrap:
    label: Angle of wrap on the small pulley
    symbol: \theta
    is: belt.openWrap(D, d, C)
    unit: deg
    why: Each strand is a tangent to both pulleys. Its slope to the line of centres takes that much wrap from the small pulley.
  belts_exact:
    label: Belts needed, before rounding
    symbol: z_\mathrm{exact}
    is: power_design / (P_r * Fc * Fd)
    why: The two factors correct the rating of one belt for this length and this wrap. The belts then share the design power equally.
  belts:
    label: Number of belts
    symbol: z
    is: roundUp(belts_exact, 1)
    why: Round up, because fewer belts would be overloaded.

possible:
  - positive(power, Fa, d, D, n, L, P_r, Fc, Fd, power_design, C, wrap, belts_exact, belts)

require:
  - 2 <= belts <= 8
  - 0.1 <= belts - belts_exact <= 0.9

figure: { kind: belt-drive, small: d, large: D, centres: C, wrap: wrap, speed: n, section: V }

statement: |
  A motor drives a pump with $H$ = {{power}} at $n$ = {{n}}, through an open set of V-belts. The pulleys have the pitch diameters
  $d$ = {{d}}, on the motor, and $D$ = {{D}}. Each belt has the pitch length $L$ = {{L}}, where

  $$L = 2C + \frac{\pi (D + d)}{2} + \frac{(D - d)^2}{4C}$$

  The maker's catalogue rates one belt at $P_r$ = {{P_r}} on this small pulley at this speed. It gives the service factor
  $F_a$ = {{Fa}} for the pump. It also gives two factors that multiply the rating: $F_c$ = {{Fc}} for the belt's length, and $F_d$ = {{Fd}}
  for the angle of wrap.

  Find the design power, the centre distance $C$, and the angle of wrap on the small pulley. Then find how many belts are needed, first
  before rounding and then as a whole number.

ask:
  power_design:
    points: 0.5
    slips:
      - id: no-service-factor
        is: power
        say: Did you leave out the service factor?
      - id: service-factor-inverted
        is: power / Fa
        say: Did you divide by the service factor? The drive must be sized for more than the running power.
  C:
    tolerance: 0.5%
    slips:
      - id: no-slope-term
        is: B / 2
        say: Did you leave out the last term of the length? The strands slope, so the centres are closer.
      - id: crossed-belt
        is: (B + sqrt(B^2 - 2 * (D + d)^2)) / 4
        say: Did you add the diameters in the last term? That is for a crossed belt.
  wrap:
    tolerance: 0.5%
    slips:
      - id: large-pulley
        is: 360 deg - wrap
        say: Is that the wrap on the large pulley? The small one has less than half a turn.
      - id: one-strand
        is: (180 deg + wrap) / 2
        say: Did you allow for the slope of only one strand?
  belts_exact:
    slips:
      - id: no-service-factor
        is: power / (P_r * Fc * Fd)
        say: Did you use the running power? The belts are chosen for the design power.
      - id: factors-inverted
        is: power_design * Fc * Fd / P_r
        say: Did you multiply the power by $F_c F_d$? They correct the rating of one belt.
  belts:
    whole: true
    points: 0.5
    slips:
      - id: rounded-down
        is: roundDown(belts_exact, 1)
        say: Did you round down? That many belts cannot carry the design power.

examples:
  - source: Shigley, Example 17-4
    set: { power: 10 hp, Fa: 1.3, d: 7.4 in, D: 11 in, n: 1750 rpm, L: 113.8 in, P_r: 4.693 hp, Fc: 1.05, Fd: 0.99 }
    expect: { power_design: 13.0 hp, v: 17.22 m/s, C: 42.4 in, wrap: 3.057 rad, belts_exact: 2.67, belts: 3 }
