format: 1
title: Torque of a band brake from its effort
topic: Band brakes
level: exam

given:
  D: { label: Drum diameter, unit: mm, from: 300, to: 520, step: 10 }
  c: { label: Depth of the fulcrum below the centre, unit: mm, from: 0.7 * D, to: 0.9 * D, step: 5 }
  a: { label: Distance from O to B, unit: mm, from: 0.22 * D, to: 0.33 * D, step: 5 }
  l: { label: Arm of the effort, unit: mm, from: 1.35 * D, to: 1.7 * D, step: 10 }
  P: { label: Effort, unit: N, from: 150, to: 400, step: 10 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.36, step: 0.01 }
  w: { label: Width of the band, unit: mm, from: 0.11 * D, to: 0.18 * D, step: 5 }
  t: { label: Thickness of the steel, unit: mm, pick: [1.2, 1.6, 2, 2.5] }
  handle: { label: Side of the handle, pick: [left, right] }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  beta_A:
    label: Lean of the run to the fulcrum
    is: bandLever.leanFromCentreLine(D, c)
    unit: deg
    why: The run is a tangent, so it makes a right-angled triangle with a radius and the line from O to the centre.
  beta_B:
    label: Lean of the run to B
    is: bandLever.lean(D, c, a)
    unit: deg
    why: >-
      Join B to the centre. The tangent from B makes an angle with that line, and the line itself leans inward from
      the vertical. The run's lean is the difference.
  wrap:
    label: Angle of wrap
    symbol: \theta
    is: 180 deg + beta_A + beta_B
    unit: deg
    why: Two vertical runs would wrap half a turn, and each run's lean adds to that.
  a_B:
    label: Arm of the tension at B
    is: a * cos(beta_B)
    unit: mm
    why: An arm is measured square to its force, and this run is not square to the lever.
  end_B:
    label: The end at B
    is: if(handle == "right", if(sense == "clockwise", "slack", "tight"), if(sense == "clockwise", "tight", "slack"))
    why: >-
      The drum drags the band along with it. The end that holds the band back, where the drum's surface runs into the
      band, is tight. Here the drum turns {{sense}}, and B is on the {{handle}}.
  F_B:
    label: Tension at B
    is: P * l / a_B
    unit: N
    why: Take moments about O. The end that is anchored there has no arm.
    diagram:
      { kind: band-and-lever-forces, diameter: D, depth: c, pinB: a, lever: l, effort: P, handle: handle, rotation: sense,
        wrap: wrap, tight: P1, slack: P2 }
  ratio:
    label: Ratio of the tensions
    symbol: k
    is: band.tensionRatio(mu, wrap)
    why: The band slips over its whole arc. The angle is in radians here.
    derivation: |
      A short arc $d\phi$ of band with the tension $F$ presses on the drum with $F\,d\phi$, so friction adds
      $dF = \mu F\,d\phi$. From the slack end to the tight end,
      $$\int_{P_2}^{P_1} \frac{dF}{F} = \mu\theta, \qquad \frac{P_1}{P_2} = e^{\mu\theta}.$$
  P1:
    label: Tight-side tension
    is: if(end_B == "tight", F_B, F_B * ratio)
    unit: N
    why: The lever sets the tension at B. If that end is slack, friction builds the tension up toward the other.
  P2:
    label: Slack-side tension
    is: P1 / ratio
    unit: N
    why: Friction lowers the tension along the arc.
  T:
    label: Braking torque
    is: band.torque(P1, P2, D)
    unit: N*m
    why: The difference between the tensions acts at the drum's radius.
  p_max:
    label: Highest pressure on the lining
    is: band.pressure(P1, w, D)
    unit: MPa
    why: The pressure is in proportion to the tension, so it peaks at the tight end.
  sigma:
    label: Highest tensile stress in the band
    is: P1 / (w * t)
    unit: MPa
    why: The steel's whole section carries the greater tension.

possible:
  - positive(D, c, a, l, P, mu, w, t, wrap, a_B, P1, P2, T, p_max, sigma)

require:
  - p_max <= 0.9 MPa
  - sigma <= 100 MPa

figure:
  { kind: band-to-scale, diameter: D, depth: c, pinB: a, lever: l, effort: P, handle: handle, rotation: sense }

statement: |
  The band brake of a capstan has a drum of diameter $D$ = {{D}}, which turns {{sense}}. One end of the band is anchored
  at the lever's fulcrum O, which is $c$ = {{c}} straight below the drum's centre. The other is pinned to the level
  lever at B, $a$ = {{a}} to the {{handle}} of O. A vertical effort $P$ = {{P}} acts $l$ = {{l}} from O. The steel band
  is $w$ = {{w}} wide and $t$ = {{t}} thick, and is lined over its whole width, with $\mu$ = {{mu}}.

  Find the braking torque, the highest pressure on the lining, and the highest direct stress in the steel. Neglect the
  lever's weight, and the band's thickness beside the drum's radius.

ask:
  T:
    points: 2
    slips:
      - id: wrong-tight-side
        is: if(end_B == "tight", T * ratio, T / ratio)
        say: Did you take the wrong end as tight? Follow the way in which the drum drags the band.
      - id: arm-along-lever
        is: T * cos(beta_B)
        say: Did you take $a$ as the arm of the tension at B? Measure the arm square to the run.
  p_max:
    slips:
      - id: wrong-tight-side
        is: if(end_B == "tight", p_max * ratio, p_max / ratio)
        say: Did you use the wrong end's tension? Decide which end is tight, since the pressure peaks there.
  sigma:
    slips:
      - id: wrong-tight-side
        is: if(end_B == "tight", sigma * ratio, sigma / ratio)
        say: Did you use the wrong end's tension? Decide which end is tight, since the stress peaks there.

notes: |
  With the same effort, the torque is $e^{\mu\theta}$ times greater when the lever pulls the slack end than when it
  pulls the tight one.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 460 mm, c: 400 mm, a: 120 mm, l: 720 mm, P: 350 N, mu: 0.28, w: 65 mm, t: 2 mm, handle: left,
        sense: clockwise }
    expect: { T: 341.88 N*m, p_max: 0.14667 MPa, sigma: 16.867 MPa }
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 330 mm, c: 255 mm, a: 75 mm, l: 540 mm, P: 190 N, mu: 0.3, w: 45 mm, t: 1.6 mm, handle: left,
        sense: anticlockwise }
    expect: { T: 622.22 N*m, p_max: 0.70657 MPa, sigma: 72.865 MPa }
