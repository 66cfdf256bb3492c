format: 1
title: Design a flat belt drive
topic: Design problems

given:
  power: { label: Power, symbol: H, unit: kW, pick: [3, 3.7, 5.5, 7.5, 11, 15] }
  Ks: { label: Service factor, pick: [1.1, 1.2, 1.3, 1.4] }
  n: { label: Speed of the driver, unit: rpm, pick: [720, 960, 1440] }
  ratio: { label: Speed ratio, symbol: i, from: 2, to: 4, step: 0.1 }
  sigma: { label: Allowed stress, unit: MPa, from: 2, to: 2.5, step: 0.05 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.35, step: 0.01 }
  rho: { label: Density of the belt, unit: kg/m^3, value: 1000 }
  # 1.2 times the length of the sample, which the load does not change.
  l_max:
    label: Greatest overall length
    unit: mm
    value: roundUp(1.2 * round(36 [m/s] / n, 10 mm) * (2.5 * ratio + 0.5), 50 mm)

choose:
  d:
    label: Diameter of the driver
    unit: mm
    sample: round(2 * 18 [m/s] / n, 10 mm)
    why: Aim for a belt speed of 18 m/s. A slower belt must be wider, and a faster one needs larger pulleys.
  D:
    label: Diameter of the driven pulley
    unit: mm
    sample: round(ratio * d, 10 mm)
    why: Both rims move with the belt, so the diameters are in the speed ratio.
  C:
    label: Centre distance
    unit: mm
    sample: 2 * D
    why: Twice the large diameter gives enough wrap, and keeps the drive short.
  t:
    label: Thickness of the belt
    unit: mm
    sample: 5 mm
    why: A thin belt bends easily round the small pulley.
  b:
    label: Width of the belt
    unit: mm
    sample: roundUp(belt.flatWidth(power_design, v, t, sigma, rho, r), 5 mm)
    why: Take the least width that carries the design power, and round it up.

steps:
  power_design:
    label: Design power
    symbol: H_d
    is: Ks * power
    unit: kW
    why: The service factor raises the power, to cover shocks and long hours.
  ratio_true:
    label: Speed ratio of this drive
    symbol: i_\mathrm{true}
    is: D / d
    why: Creep is neglected, so both rims have the belt's speed.
  v:
    label: Belt speed
    is: belt.speed(n, d)
    unit: m/s
    why: The belt moves with the driver's rim.
  wrap:
    label: Angle of wrap on the small pulley
    symbol: \theta
    is: belt.openWrap(D, d, C)
    unit: deg
    why: The strands slope, which takes wrap from the small pulley. So the belt slips there first.
  r:
    label: Tension ratio at the point of slip
    is: band.tensionRatio(mu, wrap)
    why: Centrifugal tension presses nothing on the pulley, so friction limits $r = (P_1 - P_c)/(P_2 - P_c)$.
    diagram: { kind: belt-element }
  P1:
    label: Tight-side tension at the allowed stress
    is: sigma * b * t
    unit: N
    why: At its capacity, the tight side carries the allowed stress over its whole section.
  P_c:
    label: Centrifugal tension
    is: belt.centrifugalTension(rho * b * t, v)
    unit: N
    why: The belt's mass per length is its density times its section.
  P2:
    label: Slack-side tension at the point of slip
    is: belt.slackTension(P1, P_c, r)
    unit: N
    why: Apply the tension ratio to what is left above the centrifugal tension, then add that tension back.
  capacity:
    label: Power that the belt can carry
    symbol: H_\mathrm{max}
    is: belt.power(P1, P2, v)
    unit: kW
    why: The difference between the two tensions turns the pulley, and it moves at the belt's speed.
    diagram: { kind: belt-pulley, diameter: d, wrap: wrap, tight: P1, slack: P2, torque: capacity / n }
  l:
    label: Overall length
    is: C + (D + d) / 2
    unit: mm
    why: The drive reaches one radius beyond each centre.

possible:
  - positive(power, Ks, n, ratio, sigma, mu, d, D, C, t, b)
  - { that: d <= D, say: the driver must be the smaller pulley }
  - { that: C > (D + d) / 2, say: the pulleys would touch }

figure: { kind: belt-drive, small: d, large: D, centres: C, wrap: wrap, speed: n, width: b, thickness: t }

statement: |
  Design an open flat belt drive for a fan. The motor gives $H$ = {{power}} at $n$ = {{n}}, and must turn $i$ = {{ratio}} times as fast as
  the fan. The design power is $K_s$ = {{Ks}} times $H$. The belting has the density $\rho$ = {{rho}} and the coefficient of friction
  $\mu$ = {{mu}}, and its tensile stress may reach $\sigma$ = {{sigma}}.

  The belt's capacity is the power that it carries when its tight side is at that stress and it is about to slip. Allow for centrifugal
  tension, and **include** it in both tensions. Neglect creep, bending stress, and the belt's thickness in the diameters.

  Choose the pulleys' diameters $d$ and $D$, the centre distance $C$, and the belt's thickness $t$ and width $b$. Then give the belt speed,
  the slack-side tension at capacity, and the capacity, all **for your own design**. Any design that meets all of these is right:

  - **Capacity.** It is at least the design power. A design that fails this is unsafe.
  - **Safe running.** The belt speed is at most 25 m/s, and $d$ is at least $30\,t$. A design that fails this is unsafe too.
  - **Ratio.** $D/d$ is within 3 % of $i$.
  - **Good practice.** The belt speed is at least 10 m/s, $t$ is 4 mm to 10 mm, and the wrap on the small pulley is at least 150°.
  - **Space.** The overall length, $C + (D + d)/2$, is at most {{l_max}}.
  - **Economy.** The capacity is at most 1.25 times the design power.

ask:
  v:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    points: 0.5
  P2:
    slips:
      - id: no-centrifugal-tension
        is: P1 / r
        say: Did you apply the ratio to the whole tensions? It holds for what is left above the centrifugal tension.
      - id: centrifugal-left-out
        is: P2 - P_c
        say: Did you take off the centrifugal tension? Here both tensions include it.
  capacity:
    slips:
      - id: tight-side-alone
        is: P1 * v
        say: Did you use the tight side alone? The slack side pulls the other way round the pulley.
      - id: no-centrifugal-tension
        is: P1 * (1 - 1 / r) * v
        say: Did you leave out the centrifugal tension? It uses up part of the allowed stress.

checks:
  carries:
    label: Capacity
    that: capacity >= power_design
    points: 2
    mustPass: true
    needs: [speed_ratio, space]
    say: Would a wider or a faster belt carry more?
  running: { label: Safe running, that: "v <= 25 [m/s] and d >= 30 * t", mustPass: true, needs: [speed_ratio] }
  speed_ratio: { label: Speed ratio, that: 0.97 * ratio <= ratio_true <= 1.03 * ratio, needs: [carries] }
  practice:
    label: Speed, thickness and wrap
    that: v >= 10 [m/s] and 4 mm <= t <= 10 mm and wrap >= 150 deg
    needs: [carries, speed_ratio]
  space: { label: Overall length, that: l <= l_max, needs: [carries, speed_ratio] }
  economy:
    label: Use made of the belt
    that: capacity <= 1.25 * power_design
    points: 2
    needs: [carries, speed_ratio]
    say: Could the belt be narrower or thinner?
