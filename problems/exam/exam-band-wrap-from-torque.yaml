format: 1
title: Wrap of a band brake from its torque
topic: Band brakes
level: exam

given:
  D: { label: Drum diameter, unit: mm, from: 300, to: 600, step: 10 }
  l: { label: Arm of the effort, unit: mm, from: 1.35 * D, to: 1.7 * D, step: 10 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.36, step: 0.01 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.25, to: 0.5, step: 0.05 }
  handle: { label: Side of the handle, pick: [left, right] }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }
  # The effort suits a band between about 0.07 D and 0.2 D wide, and the torque needs between 205° and 234° of wrap.
  P:
    label: Effort
    unit: N
    from: 0.012 * p_max * D^2 / if((handle == "right" and sense == "clockwise") or (handle == "left" and sense == "anticlockwise"), exp(mu * 220 deg), 1)
    to: 0.032 * p_max * D^2 / if((handle == "right" and sense == "clockwise") or (handle == "left" and sense == "anticlockwise"), exp(mu * 220 deg), 1)
    step: 10
  T:
    label: Torque needed
    unit: N*m
    from: P * l * if((handle == "right" and sense == "clockwise") or (handle == "left" and sense == "anticlockwise"), exp(mu * 205 deg) - 1, 1 - exp(-mu * 205 deg))
    to: P * l * if((handle == "right" and sense == "clockwise") or (handle == "left" and sense == "anticlockwise"), exp(mu * 234 deg) - 1, 1 - exp(-mu * 234 deg))
    step: 2

steps:
  end_B:
    label: The end at B
    is: if(handle == "right", if(sense == "clockwise", "slack", "tight"), if(sense == "clockwise", "tight", "slack"))
    why: >-
      The drum drags the band along with it. The end that holds the band back, where the drum's surface runs into the
      band, is tight. Here the drum turns {{sense}}, and B is on the {{handle}}.
  F_B:
    label: Tension at B
    is: P * l / (D / 2)
    unit: N
    why: Take moments about O. The run to B is vertical, so its arm is the drum's radius, and the other run has none.
    diagram:
      { kind: band-and-lever-forces, diameter: D, depth: c, lever: l, effort: P, handle: handle, rotation: sense,
        wrap: wrap, tight: P1, slack: P2 }
  F_t:
    label: Friction force round the drum
    is: T / (D / 2)
    unit: N
    why: The torque is the difference between the two tensions, acting at the drum's radius.
  P1:
    label: Tight-side tension
    is: if(end_B == "tight", F_B, F_B + F_t)
    unit: N
    why: The lever sets the tension at B. The tight side exceeds the slack side by the friction force.
  P2:
    label: Slack-side tension
    is: P1 - F_t
    unit: N
    why: The slack side pulls less, by the friction force.
  wrap:
    label: Angle of wrap
    symbol: \theta
    is: bandLever.wrapNeeded(P1, P2, mu)
    unit: deg
    why: The band slips, so the ratio of the tensions is $e^{\mu\theta}$. Its logarithm gives the angle in radians.
    derivation: |
      A short arc $d\phi$ of band with the tension $F$ presses on the drum with $F\,d\phi$, so friction adds
      $dF = \mu F\,d\phi$. From the slack end to the tight end,
      $$\int_{P_2}^{P_1} \frac{dF}{F} = \mu\theta, \qquad \frac{P_1}{P_2} = e^{\mu\theta}.$$
  beta_A:
    label: Lean of the run to the fulcrum
    is: wrap - 180 deg
    unit: deg
    why: The run to B is vertical, so all the wrap beyond half a turn comes from the lean of the other run.
  c:
    label: Depth of the fulcrum below the drum's centre
    is: D / (2 * sin(beta_A))
    unit: mm
    why: The run is a tangent, so it makes a right-angled triangle with a radius and the line from O to the centre.
  w:
    label: Width of the band
    is: bandLever.widthNeeded(P1, p_max, D)
    unit: mm
    why: The pressure is in proportion to the tension, so the tight end sets the width.
  F_A:
    label: Tension at the fulcrum
    is: if(end_B == "tight", P2, P1)
    unit: N
    why: The end at O is tight when the end at B is slack, and slack when it is tight.
  R_O:
    label: Force on the frame at O
    is: sqrt((F_A * sin(beta_A))^2 + (F_A * cos(beta_A) + F_B - P)^2)
    unit: N
    why: The frame balances both tensions and the effort. Only the leaning run has a level component.

possible:
  - positive(D, l, mu, p_max, P, T, P1, P2, wrap, w, R_O)

require:
  - 204 deg <= wrap <= 235 deg

figure:
  { kind: band-to-scale, diameter: D, depth: c, lever: l, effort: P, handle: handle, rotation: sense }

statement: |
  A band brake is to give a torque of $T$ = {{T}} on a drum of diameter $D$ = {{D}}, which turns {{sense}}. One end of
  the band is anchored at the lever's fulcrum O, straight below the drum's centre. The other hangs vertically from the
  drum's {{handle}} side to the pin B on the level lever. A spring presses the lever straight down with $P$ = {{P}}, at
  $l$ = {{l}} from O. The lining has $\mu$ = {{mu}}, and its pressure may nowhere exceed {{p_max}}.

  The depth $c$ of O is set so that the brake gives exactly this torque. Find the angle of wrap, the least width of the
  band, and the size of the whole force on the frame at O, from the band and the lever together. Neglect the lever's
  weight, and the band's thickness beside the drum's radius.

ask:
  wrap:
    points: 2
    tolerance: 0.5%
    slips:
      - id: wrong-tight-side
        is: ln(1 + F_t / F_B) / mu
        when: end_B == "tight"
        say: Did you take the wrong end as tight? Follow the way in which the drum drags the band.
      - id: common-logarithm
        is: log10(P1 / P2) / mu
        say: Did you take the logarithm to base 10? The ratio of the tensions is a power of $e$.
  w:
    standard: 5 mm
    slips:
      - id: slack-side-pressure
        is: w * P2 / P1
        say: Did you size the band for the smaller tension? The pressure peaks at the tight end.
  R_O:
    slips:
      - id: band-alone
        is: F_A
        say: Is that the pull of the anchored end alone? The lever also bears on O.

examples:
  - source: A made-up case, worked numerically apart from this template
    set: { D: 520 mm, l: 860 mm, mu: 0.27, p_max: 0.4 MPa, handle: right, sense: clockwise, P: 790 N, T: 1296 N*m }
    expect: { wrap: 226.49 deg, w: 73.055 mm, R_O: 8951 N }
  - source: A made-up case, worked numerically apart from this template
    set: { D: 410 mm, l: 570 mm, mu: 0.36, p_max: 0.25 MPa, handle: right, sense: anticlockwise, P: 1280 N, T: 558 N*m }
    expect: { wrap: 230.35 deg, w: 69.444 mm, R_O: 2886 N }
