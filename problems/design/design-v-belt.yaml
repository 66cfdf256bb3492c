format: 1
title: Design a V-belt drive
topic: Design problems

tables:
  sections: { use: belt.vSections }

given:
  power: { label: Power, symbol: H, unit: kW, pick: [3, 3.7, 5.5, 7.5, 11, 15, 18.5, 22] }
  Ks: { label: Service factor, pick: [1.1, 1.2, 1.3, 1.4] }
  n: { label: Speed of the driver, unit: rpm, pick: [720, 960, 1440] }
  ratio: { label: Speed ratio, symbol: i, from: 2, to: 3, step: 0.05 }
  mu: { label: Coefficient of friction, value: 0.25 }
  groove: { label: Whole angle of the groove, symbol: \beta, unit: deg, value: 38 }
  sigma: { label: Allowed stress, unit: MPa, value: 2.25 }
  # The room varies apart from the load, so that the length allowed does not tell which section to take.
  room: { label: Length allowed over that of the sample, from: 1.2, to: 1.4, step: 0.01 }
  l_max:
    label: Greatest overall length
    unit: mm
    value: >-
      roundUp(room * (2 * ratio + 0.5) * roundUp(1.6 * lookUp(firstRow(sections,
      6 * belt.capacity(sigma * sections.area, sections.mass, 0.8 * n * sections.least, belt.tensionRatio(mu, 2.69 rad, groove))
      >= Ks * power), sections.name, sections.least), 5 mm), 10 mm)

choose:
  section:
    label: Belt section
    row: sections
    sample: firstRow(sections, 6 * belt.capacity(sigma * sections.area, sections.mass, 0.8 * n * sections.least, r_trial) >= power_design)
    why: >-
      Try each section on a driver 1.6 times its least, where the belt speed is $0.8\,n\,d_\mathrm{min}$. Take the smallest section of which six belts
      would do.
  d:
    label: Pitch diameter of the driver
    unit: mm
    sample: roundUp(1.6 * section.least, 5 mm)
    why: A driver well above the least bends the belts gently, and runs them faster.
  D:
    label: Pitch diameter of the driven pulley
    unit: mm
    sample: round(ratio * d, 5 mm)
    why: Both pitch circles move with the belts, so the diameters are in the speed ratio.
  C:
    label: Centre distance
    unit: mm
    sample: round(1.5 * D, 5 mm)
    why: The groove gives so much grip that the centres can be close.
  belts:
    label: Number of belts
    symbol: z
    sample: roundUp(belts_exact, 1)
    why: Round up, because fewer belts would slip or be overloaded.

steps:
  power_design:
    label: Design power
    symbol: H_d
    is: Ks * power
    unit: kW
    why: The service factor raises the power, to cover shocks and long hours.
  r_trial:
    label: Tension ratio for a first trial
    is: belt.tensionRatio(mu, 2.69 rad, groove)
    why: The wrap is not known yet. With $C = 1.5\,D$ it is at least 154°, or 2.69 rad, for any speed ratio up to 3.
  ratio_true:
    label: Speed ratio of this drive
    symbol: i_\mathrm{true}
    is: D / d
    why: Creep is neglected, so both pitch circles have the belts' speed.
  v:
    label: Belt speed
    is: belt.speed(n, d)
    unit: m/s
    why: The belts move with the driver's pitch circle.
  wrap:
    label: Angle of wrap on the small pulley
    symbol: \theta
    is: belt.openWrap(D, d, C)
    unit: deg
    why: The strands slope, which takes wrap from the small pulley. So the belts slip there first.
  r:
    label: Tension ratio at the point of slip
    is: belt.tensionRatio(mu, wrap, groove)
    why: >-
      Centrifugal tension presses nothing on the pulley, so friction limits $r = (P_1 - P_c)/(P_2 - P_c)$. The groove multiplies the
      friction by $1/\sin(\beta/2)$.
    diagram: { kind: belt-element, groove: groove }
  P1:
    label: Greatest tension in one belt
    is: sigma * section.area
    unit: N
    why: The tight side may carry the allowed stress over its whole section.
  P_c:
    label: Centrifugal tension in one belt
    is: belt.centrifugalTension(section.mass, v)
    unit: N
    why: This much tension is needed just to keep the belt on its curved path.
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
    is: power_design / power_belt
    why: The belts share the design power equally.
  l:
    label: Overall length
    is: C + (D + d) / 2
    unit: mm
    why: The drive reaches one radius beyond each centre.

possible:
  - positive(power, Ks, n, ratio, d, D, C, belts)
  - { that: whole(belts), say: the number of belts must be whole }
  - { that: d <= D, say: the driver must be the smaller pulley }
  - { that: C > (D + d) / 2, say: the pulleys would touch }

figure: { kind: belt-drive, small: d, large: D, centres: C, wrap: wrap, speed: n, groove: groove }

statement: |
  Design an open V-belt drive for a compressor. The motor gives $H$ = {{power}} at $n$ = {{n}}, and must turn $i$ = {{ratio}} times as fast
  as the compressor. The design power is $K_s$ = {{Ks}} times $H$. The grooves have the whole angle $\beta$ = {{groove}}, and on their
  flanks $\mu$ = {{mu}}. A belt's tension may reach $\sigma$ = {{sigma}} times its area, **including** the centrifugal tension.

  {{sections}}

  One belt can carry the power at which its tight side has that tension and it is about to slip. The belts share the load equally.
  Neglect creep, and take it that a belt of any length can be had.

  Choose a section, the pitch diameters $d$ and $D$, the centre distance $C$, and the number $z$ of belts. Then give the belt speed,
  the power that one belt can carry, and the belts needed before rounding, all **for your own design**. Any design that meets all of
  these is right:

  - **Capacity.** Together, the belts can carry the design power. A design that fails this is unsafe.
  - **Safe running.** The belt speed is at most 25 m/s, and $d$ is at least the section's least pulley. A design that fails this is unsafe too.
  - **Ratio.** $D/d$ is within 3 % of $i$.
  - **Centres.** $C$ is at least $D$, and at most $3\,(D + d)$.
  - **Space.** The overall length, $C + (D + d)/2$, is at most {{l_max}}, and there are at most six belts.
  - **Economy.** One belt fewer would not carry the design power.

ask:
  v:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    points: 0.5
  power_belt:
    slips:
      - id: no-wedge
        is: (P1 - P_c) * (1 - exp(-mu * wrap)) * v
        say: Did you work it as a flat belt? The groove wedges the belt, and gives it more grip.
      - id: whole-groove-angle
        is: (P1 - P_c) * (1 - exp(-mu * wrap / sin(groove))) * v
        say: Did you take the sine of the whole groove angle? Each flank leans at half of it.
  belts_exact:
    slips:
      - id: no-service-factor
        is: power / power_belt
        say: Did you use the running power? The belts are chosen for the design power.

checks:
  carries:
    label: Capacity
    that: belts >= belts_exact
    points: 2
    mustPass: true
    needs: [speed_ratio, space]
    say: Would a larger section, or a larger driver, carry more?
  running: { label: Safe running, that: "v <= 25 [m/s] and d >= section.least", mustPass: true, needs: [speed_ratio] }
  speed_ratio: { label: Speed ratio, that: 0.97 * ratio <= ratio_true <= 1.03 * ratio, needs: [carries] }
  centres: { label: Centre distance, that: D <= C <= 3 * (D + d), points: 0.5, needs: [carries, speed_ratio] }
  space: { label: Overall length and number of belts, that: l <= l_max and belts <= 6, points: 1.5, needs: [carries, speed_ratio] }
  economy:
    label: No spare belt
    that: belts < belts_exact + 1
    points: 2
    needs: [carries, speed_ratio]
    say: Would fewer belts do?
