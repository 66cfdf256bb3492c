format: 1
title: Greatest power of a belt
topic: Belts and chains

given:
  held: { label: Tension that is fixed, pick: [initial, tight] }
  m_belt: { label: Mass of the belt per length, symbol: m, unit: kg/m, from: 0.2, to: 0.9, step: 0.02 }
  P_0: { label: Fixed tension, unit: N, from: 400, to: "min(1500 N, 2700 [m^2/s^2] * m_belt)", step: 10 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.3, step: 0.01 }
  groove: { label: Whole angle of the groove, symbol: \beta, unit: deg, pick: [180, 180, 38, 40] }
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 140, to: 175, step: 1 }
  d: { label: Diameter of the driver, unit: mm, from: 150, to: 400, step: 10 }

steps:
  kind: if(groove < 180 deg, "A V-belt runs in a groove", "A flat belt runs on a plain rim, which counts as a groove")
  fixed: if(held == "initial", "initial tension, which is the mean of the two,", "tight-side tension")
  v_best:
    label: Belt speed for the greatest power
    is: belt.bestSpeed(P_0, m_belt)
    unit: m/s
    why: >-
      A faster belt carries more power for the same pull, but centrifugal tension leaves less to pull with. Whichever tension is fixed, the
      power is in proportion to $(P_0 - m v^2)\,v$. Find where that peaks.
    derivation: $\frac{d}{dv}\left(P_0 v - m v^3\right) = P_0 - 3 m v^2 = 0$
  n_best:
    label: Speed of the driver for the greatest power
    is: 2 * v_best / d
    unit: rpm
    why: The rim moves with the belt. Its speed over its radius is in rad/s, so convert that to rpm.
  P_c:
    label: Centrifugal tension
    is: belt.centrifugalTension(m_belt, v_best)
    unit: N
    why: It acts all round the belt. At the best speed it is a third of the fixed tension.
  r:
    label: Tension ratio at the point of slip
    is: belt.tensionRatio(mu, wrap, groove)
    why: >-
      Centrifugal tension presses nothing on the pulley, so friction limits $r = (P_1 - P_c)/(P_2 - P_c)$. A groove wedges the belt, and
      multiplies the friction by $1/\sin(\beta/2)$. The wrap must be in radians.
    derivation: >-
      On a short piece of belt, $dN \sin(\beta/2) = (P - m v^2)\,d\phi$ and $dP = \mu\,dN$. So
      $\int_{P_2}^{P_1} \frac{dP}{P - P_c} = \frac{\mu\theta}{\sin(\beta/2)}$.
    diagram: { kind: belt-element, groove: groove }
  P1:
    label: Tight-side tension
    is: if(held == "initial", belt.tightTension(P_0, P_c, r), P_0)
    unit: N
    why: >-
      If the tight side is fixed, it is given. If the initial tension is fixed, the two sides add up to $2 P_0$, and the
      ratio $r$ shares out what is above the centrifugal tension.
  P2:
    label: Slack-side tension
    is: belt.slackTension(P1, P_c, r)
    unit: N
    why: Apply the tension ratio to what is left above the centrifugal tension, then add that tension back.
  power_max:
    label: Greatest power
    symbol: H_\mathrm{max}
    is: belt.power(P1, P2, v_best)
    unit: kW
    why: The difference between the two tensions turns the pulley, and it moves at the belt's speed.
    diagram: { kind: belt-pulley, diameter: d, wrap: wrap, tight: P1, slack: P2, torque: power_max / n_best }

possible:
  - positive(P_0, m_belt, mu, wrap, d, v_best, n_best, P1, P2, power_max)

require:
  - v_best <= 30 [m/s]

figure: { kind: belt-pulley, diameter: d, wrap: wrap, tight: P1, slack: P2, speed: n_best, groove: groove }

statement: |
  {{kind}} of the whole angle $\beta$ = {{groove}}. The belt has the mass $m$ = {{m_belt}}, and wraps $\theta$ = {{wrap}} of
  the driver. That is the smaller pulley, with the diameter $d$ = {{d}}. The coefficient of friction is $\mu$ = {{mu}}.

  The tight-side tension $P_1$ and the slack-side tension $P_2$ both **include** the centrifugal tension. At every speed, the {{fixed}} is
  held at $P_0$ = {{P_0}}. Neglect creep and the belt's thickness.

  Find the belt speed at which the belt can carry the most power, and the driver's speed then. With the belt about to slip at that
  speed, find the slack-side tension and the power.

ask:
  v_best:
    hints:
      - Write the power in terms of the belt speed alone, and set its derivative to zero.
    slips:
      - id: no-three
        is: sqrt(P_0 / m_belt)
        say: Did you leave out the 3? At that speed the centrifugal tension takes everything, and the power is zero.
  n_best: {}
  P2:
    points: 2
    slips:
      - id: no-centrifugal-tension
        is: if(held == "initial", 2 * P_0 / (r + 1), P_0 / r)
        say: Did you apply the ratio to the whole tensions? It holds for what is left above the centrifugal tension.
      - id: other-tension-held
        is: belt.slackTension(if(held == "initial", P_0, belt.tightTension(P_0, P_c, r)), P_c, r)
        say: Did you hold the wrong tension fixed? Check whether $P_0$ is the tight side's, or the mean of both sides.
      - id: centrifugal-left-out
        is: P2 - P_c
        say: Did you take off the centrifugal tension? Here both tensions include it.
  power_max:
    slips:
      - id: no-centrifugal-tension
        is: power_max * P_0 / (P_0 - P_c)
        say: Did you apply the ratio to the whole tensions? It holds for what is left above the centrifugal tension.
      - id: other-tension-held
        is: power_max * if(held == "initial", (r + 1) / (2 * r), 2 * r / (r + 1))
        say: Did you hold the wrong tension fixed? Check whether $P_0$ is the tight side's, or the mean of both sides.
      - id: tight-side-alone
        is: P1 * v_best
        say: Did you use the tight side alone? The slack side pulls the other way round the pulley.

plots:
  - title: Power against belt speed
    x: { name: v, label: Belt speed, unit: m/s, from: 0, to: sqrt(P_0 / m_belt) }
    y: { label: Power, unit: kW }
    curves:
      - { label: At the point of slip, is: (P1 - P2) * v * (P_0 - m_belt * v^2) / (P_0 - P_c) }
    mark: { at: v_best, label: Best speed }

examples:
  - source: Khurmi, Theory of Machines, Example 11.10, which leaves the diameter open
    set: { held: tight, P_0: 1200 N, m_belt: 0.6 kg/m, mu: 0.3, groove: 180 deg, wrap: 120 deg, d: 300 mm }
    expect: { v_best: 25.82 m/s, power_max: 9.64 kW }
