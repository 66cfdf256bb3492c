format: 1
title: Number of V-belts from their tensions
topic: Belts and chains

given:
  n: { label: Speed of the driver, unit: rpm, pick: [720, 960, 1440] }
  # The masses of sections A, B and C.
  m_belt: { label: Mass of one belt per length, symbol: m, unit: kg/m, pick: [0.11, 0.19, 0.32] }
  d:
    label: Pitch diameter of the driver
    unit: mm
    from: max(if(m_belt > 0.3 [kg/m], 180 mm, 125 mm), 16 [m/s] / n)
    to: 315
    step: 5
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 140, to: 175, step: 1 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.3, step: 0.01 }
  groove: { label: Whole angle of the groove, symbol: \beta, unit: deg, pick: [34, 36, 38] }
  P1:
    label: Greatest tension in one belt
    unit: N
    from: "1500 [m^2/s^2] * m_belt"
    to: "2500 [m^2/s^2] * m_belt"
    step: 5
  # One belt carries about 0.4 P1 n d, so this asks for two to eight.
  power: { label: Power, symbol: H, unit: kW, from: "max(5 kW, 0.45 * P1 * n * d)", to: "min(40 kW, 3.2 * P1 * n * d)", step: 0.5 }

steps:
  v:
    label: Belt speed
    is: belt.speed(n, d)
    unit: m/s
    why: The belt moves with the driver's pitch circle. The driver's speed must be in rad/s.
  P_c:
    label: Centrifugal tension in one belt
    is: belt.centrifugalTension(m_belt, v)
    unit: N
    why: This much tension is needed just to keep the belt on its curved path. It is the same all round the belt.
  r:
    label: Tension ratio at the point of slip
    is: belt.tensionRatio(mu, wrap, groove)
    why: >-
      Centrifugal tension presses nothing on the pulley, so friction limits $r = (P_1 - P_c)/(P_2 - P_c)$. The groove wedges the belt, and
      multiplies the friction by $1/\sin(\beta/2)$. The wrap must be in radians.
    derivation: >-
      On a short piece of belt, $dN \sin(\beta/2) = (P - m v^2)\,d\phi$ and $dP = \mu\,dN$. So
      $\int_{P_2}^{P_1} \frac{dP}{P - P_c} = \frac{\mu\theta}{\sin(\beta/2)}$.
    diagram: { kind: belt-element, groove: groove }
  P2:
    label: Slack-side tension in one belt
    is: belt.slackTension(P1, P_c, r)
    unit: N
    why: Apply the tension ratio to what is left above the centrifugal tension, then add that tension back.
  power_belt:
    label: Power that one belt can carry
    symbol: H_\mathrm{belt}
    is: belt.power(P1, P2, v)
    unit: kW
    why: The difference between the two tensions turns the pulley, and it moves at the belt's speed.
    diagram: { kind: belt-pulley, diameter: d, wrap: wrap, tight: P1, slack: P2, torque: power_belt / n }
  belts_exact:
    label: Belts needed, before rounding
    symbol: z_\mathrm{exact}
    is: power / power_belt
    why: The belts share the power equally.
  belts:
    label: Number of belts
    symbol: z
    is: roundUp(belts_exact, 1)
    why: Round up, because fewer belts would slip or be overloaded.

possible:
  - positive(power, d, n, wrap, mu, P1, P2, power_belt, belts)

require:
  - 8 [m/s] <= v <= 25 [m/s]
  - 2 <= belts <= 8
  - 0.1 <= belts - belts_exact <= 0.9

figure: { kind: belt-pulley, diameter: d, wrap: wrap, tight: P1, slack: P2, speed: n, groove: groove }

statement: |
  A set of V-belts must carry $H$ = {{power}} to a compressor. The driver is the smaller pulley. It has the pitch diameter $d$ = {{d}} and turns at
  $n$ = {{n}}. The belts wrap $\theta$ = {{wrap}} of it, in grooves of the whole angle $\beta$ = {{groove}}. The coefficient of
  friction on the flanks is $\mu$ = {{mu}}. Each belt has the mass $m$ = {{m_belt}}, and its tension may reach $P_1$ = {{P1}}.

  The tight-side tension $P_1$ and the slack-side tension $P_2$ both **include** the centrifugal tension. Neglect creep.
  For one belt that is at its greatest tension and about to slip, find the centrifugal tension, the slack-side tension and the power.
  Then find the least number of belts, if they share the load equally.

ask:
  P_c:
    slips:
      - id: speed-not-squared
        is: m_belt * v * 1 [m/s]
        say: Did you forget to square the belt speed?
  P2:
    points: 2
    slips:
      - id: no-wedge
        is: P_c + (P1 - P_c) / exp(mu * wrap)
        say: Did you work it as a flat belt? The groove wedges the belt, and gives it more grip.
      - id: whole-groove-angle
        is: P_c + (P1 - P_c) / exp(mu * wrap / sin(groove))
        say: Did you take the sine of the whole groove angle? Each flank leans at half of it.
      - id: no-centrifugal-tension
        is: P1 / r
        say: Did you apply the ratio to the whole tensions? It holds for what is left above the centrifugal tension.
      - id: centrifugal-left-out
        is: P2 - P_c
        say: Did you take off the centrifugal tension? Here both tensions include it.
  power_belt:
    slips:
      - id: tight-side-alone
        is: P1 * v
        say: Did you use the tight side alone? The slack side pulls the other way round the pulley.
      - id: no-centrifugal-tension
        is: P1 * (1 - 1 / r) * v
        say: Did you leave out the centrifugal tension? It uses up part of what the belt may carry.
  belts:
    whole: true
    slips:
      - id: rounded-down
        is: roundDown(belts_exact, 1)
        say: Did you round down? That many belts cannot carry the whole power.

examples:
  - source: Jindal, Example 21-3
    set: { power: 22 kW, d: 250 mm, n: 1000 rpm, wrap: 158.386 deg, mu: 0.28, groove: 38 deg, m_belt: 0.35 kg/m, P1: 520.7 N }
    expect: { P_c: 59.97 N, P2: 102.7 N }
