format: 1
title: Width of a flat belt
topic: Belts and chains

given:
  layout: { label: Layout, pick: [open, crossed] }
  n: { label: Speed of the driver, unit: rpm, pick: [720, 960, 1440] }
  d: { label: Diameter of the driver, unit: mm, from: "max(200 mm, 20 [m/s] / n)", to: "min(400 mm, 50 [m/s] / n)", step: 10 }
  D: { label: Diameter of the driven pulley, unit: mm, from: 2 * d, to: 3 * d, step: 20 }
  C: { label: Centre distance, unit: m, from: 2 * D, to: 4 * D, step: 0.05 }
  power: { label: Power, symbol: H, unit: kW, from: 4, to: 20, step: 0.5 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.35, step: 0.01 }
  t: { label: Thickness of the belt, unit: mm, from: 5, to: 8, step: 0.5 }
  rho: { label: Density of the belt, unit: kg/m^3, from: 950, to: 1100, step: 10 }
  sigma: { label: Allowed stress, unit: MPa, from: 1.75, to: 2.5, step: 0.05 }

steps:
  v:
    label: Belt speed
    is: belt.speed(n, d)
    unit: m/s
    why: The belt moves with the driver's rim. The driver's speed must be in rad/s.
  wrap:
    label: Angle of wrap on the small pulley
    symbol: \theta
    is: if(layout == "open", belt.openWrap(D, d, C), belt.crossedWrap(D, d, C))
    unit: deg
    why: >-
      Each strand is a tangent to both pulleys, and slopes to the line of centres. In an open drive that slope takes wrap from the
      small pulley, so the belt slips there first. In a crossed drive it adds wrap to both.
  L:
    label: Length of the belt
    is: if(layout == "open", belt.openLength(D, d, C), belt.crossedLength(D, d, C))
    unit: m
    why: Add two centre distances, half a turn round each pulley, and a small term for the slope of the strands.
  r:
    label: Tension ratio at the point of slip
    is: band.tensionRatio(mu, wrap)
    why: >-
      The centrifugal tension $P_c$ only keeps the belt on its curved path, and presses nothing on the pulley. So friction
      limits $r = (P_1 - P_c)/(P_2 - P_c)$. The wrap must be in radians.
    derivation: >-
      On a short piece of belt, of mass $m$ per length, $dN = (P - m v^2)\,d\phi$ and $dP = \mu\,dN$. So
      $\int_{P_2}^{P_1} \frac{dP}{P - P_c} = \mu\theta$, where $P_c = m v^2$.
    diagram: { kind: belt-element }
  b:
    label: Least width of the belt
    is: belt.flatWidth(power, v, t, sigma, rho, r)
    unit: mm
    why: >-
      Of the allowed stress, $\rho v^2$ goes to centrifugal tension. The share $1 - 1/r$ of the rest drives the pulley, and that pull times
      the speed must equal the power.
    derivation: $H = (P_1 - P_2)\,v = (P_1 - P_c)(1 - 1/r)\,v$, with $P_1 = \sigma b t$ and $P_c = \rho b t v^2$
  P1:
    label: Tight-side tension
    is: sigma * b * t
    unit: N
    why: The tight side carries the allowed stress over its whole section.
  P_c:
    label: Centrifugal tension
    is: belt.centrifugalTension(rho * b * t, v)
    unit: N
    why: The belt's mass per length is its density times its section.
  P2:
    label: Slack-side tension
    is: belt.slackTension(P1, P_c, r)
    unit: N
    why: Apply the tension ratio to what is left above the centrifugal tension, then add that tension back.
    also: { is: P1 - power / v, why: The difference between the two tensions carries the power. }
    diagram: { kind: belt-pulley, diameter: d, wrap: wrap, tight: P1, slack: P2, torque: power / n }

possible:
  - positive(n, d, D, C, power, mu, t, sigma, wrap, L, b, P1, P2)

require:
  - 10 [m/s] <= v <= 25 [m/s]
  - 40 mm <= b <= 250 mm

figure: { kind: belt-drive, layout: layout, small: d, large: D, centres: C, wrap: wrap, speed: n, width: b, thickness: t }

statement: |
  A flat belt carries $H$ = {{power}} from a pulley of diameter $d$ = {{d}}, which turns at $n$ = {{n}}, to one of diameter
  $D$ = {{D}}. The drive is {{layout}}, and the centres are $C$ = {{C}} apart. The belt is $t$ = {{t}} thick and has the density
  $\rho$ = {{rho}}. Its tensile stress may reach $\sigma$ = {{sigma}}. On both pulleys the coefficient of friction is $\mu$ = {{mu}}.

  Allow for centrifugal tension. Neglect creep, bending stress, and the belt's thickness in the diameters. Find the angle of
  wrap on the small pulley, the belt's length, and the least width $b$ that carries the power.

  Then find the tensions $P_1$ and $P_2$ in that belt, when its tight side is at the allowed stress and it is about to slip. Both
  **include** the centrifugal tension.

ask:
  wrap:
    slips:
      - id: large-pulley
        is: 360 deg - wrap
        when: layout == "open"
        say: Is that the wrap on the large pulley? In an open drive the small one has less than half a turn.
      - id: other-layout
        is: if(layout == "open", belt.crossedWrap(D, d, C), belt.openWrap(D, d, C))
        say: Did you use the formula for the other layout? This drive is {{layout}}.
      - id: one-strand
        is: (180 deg + wrap) / 2
        say: Did you allow for the slope of only one strand?
  L:
    tolerance: 0.5%
    slips:
      - id: other-layout
        is: if(layout == "open", belt.crossedLength(D, d, C), belt.openLength(D, d, C))
        say: Did you use the formula for the other layout? This drive is {{layout}}.
      - id: whole-turns
        is: L + pi * (D + d) / 2
        say: Did you take diameters for radii? The belt makes about half a turn round each pulley.
  b:
    points: 2
    standard: 5 mm
    hints:
      - Write both tensions in terms of the unknown width. The power then gives one equation for it.
    slips:
      - id: no-centrifugal-tension
        is: belt.flatWidth(power, v, t, sigma, 0 [kg/m^3], r)
        when: rho > 0
        say: Did you leave out the centrifugal tension? It uses up part of the allowed stress.
      - id: large-pulley
        is: belt.flatWidth(power, v, t, sigma, rho, exp(mu * (360 deg - wrap)))
        when: layout == "open"
        say: Did you use the large pulley's wrap? The belt slips first where the wrap is less.
      - id: net-pull-for-tight-side
        is: power / (v * t * sigma)
        say: Did you take power over speed as the tight-side tension? It is the difference between the two tensions.
  P1:
    slips:
      - id: net-pull-for-tight-side
        is: power / v
        say: Is that power over speed? It is the difference between the two tensions.
      - id: centrifugal-left-out
        is: P1 - P_c
        when: rho > 0
        say: Did you take off the centrifugal tension? Here both tensions include it.
  P2:
    slips:
      - id: no-centrifugal-tension
        is: P1 / r
        when: rho > 0
        say: Did you apply the ratio to the whole tensions? It holds for what is left above the centrifugal tension.
      - id: centrifugal-left-out
        is: P2 - P_c
        when: rho > 0
        say: Did you take off the centrifugal tension? Here both tensions include it.

examples:
  - source: Khurmi, Theory of Machines, Example 11.15, with 10 N for each mm of width and the belt's mass neglected
    set: { layout: open, d: 240 mm, D: 600 mm, C: 3 m, n: 300 rpm, power: 4 kW, mu: 0.3, t: 5 mm, rho: 0 kg/m^3, sigma: 2 MPa }
    expect: { b: 178 mm, L: 7.33 m }
