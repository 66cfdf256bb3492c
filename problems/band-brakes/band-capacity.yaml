format: 1
title: Power absorbed by a band brake
topic: Band brakes

given:
  D: { label: Drum diameter, unit: mm, from: 350, to: 600, step: 10 }
  n: { label: Speed of the drum, unit: rpm, from: 60, to: 200, step: 5 }
  w: { label: Width of the band, unit: mm, from: 0.15 * D, to: 0.25 * D, step: 5 }
  P1: { label: Tension allowed in the band, unit: kN, from: 0.2 MPa * w * D, to: 0.4 MPa * w * D, step: 0.2 }
  mu: { label: Coefficient of friction, from: 0.16, to: 0.3, step: 0.01 }
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 200, to: 240, step: 5 }
  a: { label: Arm of the slack end, unit: mm, from: 0.24 * D, to: 0.34 * D, step: 5 }
  b: { label: Arm of the tight end, unit: mm, from: 0.55 * a / exp(mu * wrap), to: 0.85 * a / exp(mu * wrap), step: 1 }
  l: { label: Arm of the effort, unit: mm, from: 1.8 * D, to: 2.4 * D, step: 50 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  P2:
    label: Slack-side tension
    is: band.slackTension(P1, mu, wrap)
    unit: kN
    why: >-
      The allowed tension is reached on the tight side. Friction lowers it along the arc by the factor $e^{\mu\theta}$,
      with $\theta$ in radians.
    diagram: { kind: free-body-band-strip, rotation: sense }
    derivation: |
      Along the piece, friction makes the tension grow. Across it, $dN = F\,d\phi$. So:
      $$\begin{aligned} dF &= \mu\,dN = \mu F\,d\phi \\
        \int_{P_2}^{P_1} \frac{dF}{F} &= \int_0^{\theta} \mu\,d\phi \\
        \ln\frac{P_1}{P_2} &= \mu\theta \end{aligned}$$
  T:
    label: Torque capacity
    is: band.torque(P1, P2, D)
    unit: N*m
    why: The difference between the tensions acts at the drum's radius.
    diagram: { kind: free-body-band-drum, wrap: wrap, tight: P1, slack: P2, rotation: sense, diameter: D, torque: T }
  power:
    label: Power absorbed
    symbol: H
    is: T * n
    unit: kW
    why: Power is torque times speed, with the speed in radians a second.
  P:
    label: Effort
    is: band.differentialEffort(P2, a, P1, b, l)
    unit: N
    why: Take moments about the fulcrum. The slack end opposes the effort, and the tight end helps it.
    diagram:
      kind: free-body-band-lever
      wrap: wrap
      tight: P1
      slack: P2
      rotation: sense
      slackArm: a
      tightArm: b
      lever: l
      effort: P
    derivation: |
      $$P\,l + P_1 b - P_2\,a = 0$$
  p_max:
    label: Highest pressure on the lining
    is: band.pressure(P1, w, D)
    unit: MPa
    why: The pressure at any point is the tension there over the width and the radius, so it peaks at the tight end.
    derivation: |
      A short piece of band, with the tension $F$, bends through $d\phi$. The drum holds it out with $dN$:
      $$\begin{aligned} dN &= 2 F \sin\frac{d\phi}{2} = F\,d\phi \\
        p &= \frac{dN}{w\,(D/2)\,d\phi} = \frac{2F}{w D} \end{aligned}$$
  p_avg:
    label: Average pressure on the lining
    is: band.meanEndPressure(P1, P2, w, D)
    unit: MPa
    why: Each end presses on the lining with its own tension over the width and the radius. Take the mean of the two.

possible:
  - positive(D, P1, mu, wrap, w, a, l, P2, T, p_max, p_avg)
  - that: n >= 0 and power >= 0
    say: the speed cannot be negative

require:
  - 60 N <= P <= 450 N
  - power <= 50 kW

figure:
  kind: band-differential
  diameter: D
  wrap: wrap
  slackArm: a
  tightArm: b
  lever: l
  effort: P
  tight: P1
  slack: P2
  rotation: sense
  speed: n

statement: |
  A differential band brake holds a hoist's drum to a steady $n$ = {{n}}, {{sense}}, while a load is lowered. The drum
  has the diameter $D$ = {{D}}. The band is $w$ = {{w}} wide, wraps $\theta$ = {{wrap}} with $\mu$ = {{mu}}, and may carry
  a tension of at most {{P1}}. About the lever's fulcrum, the slack end has the arm $a$ = {{a}}, the tight end has the arm
  $b$ = {{b}} on the other side, and the effort $P$ has the arm $l$ = {{l}}.

  With the band at its allowed tension, find the slack-side tension, the power absorbed, the effort, and the highest and
  average pressures on the lining.

  Take the average pressure as the mean of those at the band's two ends. Neglect the lever's weight, and the band's
  thickness beside the drum's radius. The effort is positive in the direction drawn, and is a small difference of
  large moments, so carry four figures.

ask:
  P2:
    slips:
      - id: sides-swapped
        is: P1 * exp(mu * wrap)
        say: Did you take the allowed tension for the slack side? The tight side reaches it first.
  power:
    slips:
      - id: tensions-added
        is: (P1 + P2) * D / 2 * n
        say: Did you add the tensions for the torque? They turn the drum in opposite senses.
      - id: mean-over-a-stop
        is: power / 2
        say: Did you halve the power, as for a stop? Here the speed is steady.
  P:
    tolerance: 2%
    slips:
      - id: sides-swapped
        is: (P1 * a - P2 * b) / l
        say: Did you swap the tight and slack sides? In this rotation the tight end is at the arm $b$.
      - id: moments-added
        is: (P2 * a + P1 * b) / l
        say: Did you add both moments? The ends lie on opposite sides of the fulcrum, so one helps the effort.
  p_max:
    slips:
      - id: sides-swapped
        is: 2 * P2 / (w * D)
        say: Did you use the slack side? The pressure is greatest where the tension is.
  p_avg:
    slips:
      - id: average-along-arc
        is: 2 * (P1 - P2) / (mu * wrap * w * D)
        say: Did you average along the whole arc? That is sound, but the mean of the two ends is asked for here.
      - id: tensions-subtracted
        is: (P1 - P2) / (w * D)
        say: Did you take the difference of the tensions? That gives the torque, but both ends press on the drum.

plots:
  - title: Pressure along the band
    x: { name: phi, label: Angle from the slack end, unit: deg, from: 0 deg, to: wrap }
    y: { label: Pressure, unit: MPa }
    curves:
      - { label: Pressure on the lining, is: "band.pressure(P2 * exp(mu * phi), w, D)" }
      - { label: Mean of the two ends, is: p_avg }

examples:
  - source: The course's worked example, with assumed values of mu, wrap, w
    set: { D: 450 mm, n: 125 rpm, P1: 18 kN, mu: 0.18, wrap: 230 deg, w: 100 mm, a: 125 mm, b: 50 mm, l: 1.05 m }
    expect: { P2: 8739.08 N, power: 27.2756 kW, P: 183.224 N, p_max: 0.8 MPa, p_avg: 0.594202 MPa }
