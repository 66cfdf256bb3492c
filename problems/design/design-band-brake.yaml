format: 1
title: Design a band brake for a winch
topic: Design problems

tables:
  linings: { use: brakeData.linings, only: [Woven cotton, "Moulded, flexible"] }

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  T:
    label: Torque to be held
    unit: N*m
    pick: [140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630,
      710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800]
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 200, to: 240, step: 5 }
  hot: { label: Working temperature, symbol: \vartheta, unit: degC, from: 60, to: 160, step: 10 }
  sigma: { label: Allowed stress in the band, unit: MPa, from: 45, to: 70, step: 5 }
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  D_max: { label: Largest drum diameter, unit: mm, from: "360 mm * cbrt(T / (1000 [N*m]))", to: 750 mm, step: 10 }
  l: { label: Arm of the effort, unit: mm, from: "550 mm * cbrt(T / (1000 [N*m]))", to: 1000 mm, step: 50 }
  P_max: { label: Greatest effort, unit: N, from: 0.07 * T / l, to: 0.1 * T / l + 40 N, step: 5 }

choose:
  lining:
    label: Lining
    row: linings
    sample: if(hot <= 100 degC, "Woven cotton", "Moulded, flexible")
    why: Take the lining with the most friction that can stand the heat.
  D:
    label: Drum diameter
    unit: mm
    sample: roundUp(cbrt(20 * T * ratio / ((ratio - 1) * lining.p_max)), 10 mm)
    why: The highest pressure is $4 T r / ((r - 1)\,w D^2)$. Aim for a band $0.2\,D$ wide, at the allowed pressure.
  w:
    label: Width of the band
    unit: mm
    sample: roundUp(2 * P1 / (lining.p_max * D), 5 mm)
    why: The pressure peaks at the tight end, and that sets the width.
  t:
    label: Thickness of the band
    unit: mm
    sample: roundUp(P1 / (sigma * w), 0.25 mm)
    why: The tight side must not be overstressed.
  a:
    label: Arm of the slack end
    unit: mm
    sample: roundUp(0.25 * D, 5 mm)
    why: A short arm keeps the effort low.
  b:
    label: Arm of the tight end
    unit: mm
    sample: roundDown(a / (1.3 * ratio), 0.5 mm)
    why: The tight end helps the effort, but is kept a little further from locking than the margin asks.

steps:
  ratio:
    label: Ratio of the tensions
    symbol: r
    is: band.tensionRatio(lining.mu, wrap)
    why: Friction raises the tension along the arc, with $\theta$ in radians.
    diagram: { kind: free-body-band-strip }
    derivation: |
      On a short piece of band with the tension $F$, friction adds $dF = \mu F\,d\phi$. Over the whole wrap:
      $$\int_{P_2}^{P_1} \frac{dF}{F} = \mu\theta$$
  P2:
    label: Slack-side tension
    is: 2 * T / (D * (ratio - 1))
    unit: N
    why: The difference between the tensions, at the drum's radius, must hold the torque.
    diagram: { kind: free-body-band-drum, wrap: wrap, tight: P1, slack: P2, diameter: D, torque: T }
  P1:
    label: Tight-side tension
    is: ratio * P2
    unit: N
    why: The band is about to slip, so the tensions stand in their full ratio.
  p:
    label: Highest pressure on the lining
    is: band.pressure(P1, w, D)
    unit: MPa
    why: The pressure follows the tension, so it peaks at the tight end.
  stress:
    label: Stress in the band
    symbol: '\sigma_{\mathrm{band}}'
    is: P1 / (w * t)
    unit: MPa
    why: The tight side's tension is spread over the band's section.
  P:
    label: Effort needed
    is: band.differentialEffort(P2, a, P1, b, l)
    unit: N
    why: Take moments about the fulcrum.
    diagram:
      { kind: free-body-band-lever, wrap: wrap, tight: P1, slack: P2, slackArm: a, tightArm: b, lever: l, effort: P }
    derivation: |
      $$P\,l + P_1 b - P_2\,a = 0$$

possible:
  - positive(T, wrap, sigma, P_max, D_max, l, D, w, t, a)
  - that: b >= 0
    say: the arm b cannot be negative

figure: { kind: band-differential, diameter: D, wrap: wrap, slackArm: a, tightArm: b, lever: l, effort: P, tight: P1, slack: P2 }

statement: |
  Design a differential band brake to hold $T$ = {{T}} on a winch that turns one way only. The band wraps
  $\theta$ = {{wrap}} of the drum, and its lining works at {{hot}}. The effort has the arm $l$ = {{l}}. The slack
  end opposes it at the arm $a$, and the tight end helps it at the arm $b$. Take the band as about to slip under
  exactly $T$. Neglect the lever's weight, and the band's thickness beside the drum's radius. Choose a lining, the drum's
  diameter $D$, the band's width and thickness, and the two arms. Any design that meets all of these is right:

  - **Capacity.** The torque is held with an effort of at most {{P_max}}.
  - **No self-locking.** With a margin: $a \ge 1.2\,b\,e^{\mu\theta}$. The arm $b$ may be zero.
  - **Lining.** It stands the temperature and its highest pressure.
  - **Band.** Its tensile stress is at most {{sigma}}.
  - **Space.** The drum is at most {{D_max}} across, the band at most $0.3\,D$ wide, and $a$ lies between $0.2\,D$ and $0.5\,D$.
  - **Economy.** The lining's pressure and the band's stress each reach at least 60 % of what is allowed.

  The first four are for safety. A design that fails one of them earns very little.

  {{linings}}

  The linings' figures are from *The Tribology Handbook*.

ask:
  P1:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    slips:
      - id: slack-side-left-out
        is: 2 * T / D
        say: Did you let the tight side hold the torque alone? The slack side pulls the other way.
  p:
    slips:
      - id: mean-pressure
        is: (P1 + P2) / (w * D)
        say: Did you use the mean of the tensions? The pressure peaks at the tight end.
  stress:
    slips:
      - { id: slack-side, is: P2 / (w * t), say: Did you use the slack side's tension? The tight side is stressed more. }
  P:
    # It is a difference of two moments, which magnifies rounding.
    tolerance: 2%
    slips:
      - id: moments-added
        is: (P2 * a + P1 * b) / l
        say: Did you add the two moments? The tight end helps the effort.

checks:
  capacity:
    label: Effort to hold the torque
    that: P <= P_max
    points: 2
    mustPass: true
    needs: [space]
    say: Could the tight end help more, or the slack end have a shorter arm?
  locking:
    label: Arm a against self-locking
    that: a >= 1.2 * b * ratio
    points: 2
    mustPass: true
    say: Does the tight end help too much?
  temperature: { label: Temperature that the lining stands, that: lining.temperature >= hot, mustPass: true }
  pressure: { label: Pressure on the lining, that: p <= lining.p_max, points: 2, mustPass: true, needs: [space] }
  strength: { label: Stress in the band, that: stress <= sigma, points: 2, mustPass: true, needs: [space] }
  space:
    label: Space for the drum, the band and the arm a
    that: D <= D_max and w <= 0.3 * D and 0.2 * D <= a <= 0.5 * D
    points: 2
  economy:
    label: Use made of the lining and the band
    that: p >= 0.6 * lining.p_max and stress >= 0.6 * sigma
    points: 5
    say: Could the band be narrower or thinner?
