format: 1
title: Differential band brake that absorbs a power
topic: Band brakes
level: exam

given:
  D: { label: Drum diameter, unit: mm, from: 320, to: 560, step: 10 }
  n: { label: Speed of the drum, unit: rpm, from: 120, to: 300, step: 10 }
  power: { label: Power absorbed, symbol: H, unit: kW, from: 5 kPa * D^3 * n, to: 11 kPa * D^3 * n, step: 0.1 }
  c: { label: Depth of the fulcrum below the centre, unit: mm, from: 0.65 * D, to: 0.9 * D, step: 5 }
  b: { label: Distance from O to A, unit: mm, from: 0.09 * D, to: 0.17 * D, step: 2 }
  l: { label: Arm of the effort, unit: mm, from: 1.35 * D, to: 1.65 * D, step: 10 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.32, step: 0.01 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.35, to: 0.6, step: 0.05 }
  handle: { label: Side of the handle, pick: [left, right] }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  T:
    label: Braking torque
    is: power / n
    unit: N*m
    why: Power is torque times angular speed, in radians a second.
  beta_A:
    label: Lean of the run to A
    is: bandLever.lean(D, c, b)
    unit: deg
    why: >-
      Join A to the centre. The tangent from A makes an angle with that line, and the line itself leans inward from
      the vertical. The run's lean is the difference.
  wrap:
    label: Angle of wrap
    symbol: \theta
    is: 180 deg + beta_A
    unit: deg
    why: Two vertical runs would wrap half a turn. The run to B is vertical, and the other adds its lean.
  b_A:
    label: Arm of the tension at A
    is: b * cos(beta_A)
    unit: mm
    why: An arm is measured square to its force, and this run is not square to the lever.
  P1:
    label: Tight-side tension
    is: band.tightTension(T, D, mu, wrap)
    unit: N
    why: The tensions differ by the torque over the radius, and their ratio is $e^{\mu\theta}$.
    derivation: |
      A short arc $d\phi$ of band with the tension $F$ presses on the drum with $F\,d\phi$, so friction adds
      $dF = \mu F\,d\phi$. From the slack end to the tight end,
      $$\int_{P_2}^{P_1} \frac{dF}{F} = \mu\theta, \qquad \frac{P_1}{P_2} = e^{\mu\theta}.$$
  P2:
    label: Slack-side tension
    is: band.slackTension(P1, mu, wrap)
    unit: N
    why: Friction lowers the tension along the arc.
  end_B:
    label: The end at B
    is: if(handle == "right", if(sense == "clockwise", "slack", "tight"), if(sense == "clockwise", "tight", "slack"))
    why: >-
      The drum drags the band along with it. The end that holds the band back, where the drum's surface runs into the
      band, is tight. Here the drum turns {{sense}}, and B is on the {{handle}}.
  P:
    label: Effort
    is: if(end_B == "slack", band.differentialEffort(P2, D / 2, P1, b_A, l), band.differentialEffort(P1, D / 2, P2, b_A, l))
    unit: N
    why: Take moments about O. The tension at B opposes the effort, with the drum's radius as its arm. That at A helps it.
    diagram:
      { kind: band-and-lever-forces, diameter: D, depth: c, pinA: b, lever: l, effort: P, handle: handle, rotation: sense,
        wrap: wrap, tight: P1, slack: P2 }
  w:
    label: Width of the band
    is: bandLever.widthNeeded(P1, p_max, D)
    unit: mm
    why: The pressure is in proportion to the tension, so the tight end sets the width.
  mu_lock:
    label: Coefficient of friction at which the brake can self-lock
    is: bandLever.lockingFriction(D / 2, b_A, wrap)
    why: >-
      It can lock only when the end that helps the effort, A, is tight. The effort falls to zero when the ratio of the
      tensions equals the ratio of the arms.

possible:
  - positive(D, n, power, c, b, l, mu, p_max, T, wrap, b_A, P1, P2, w, mu_lock)

require:
  - mu <= 0.8 * mu_lock

figure:
  { kind: band-to-scale, diameter: D, depth: c, pinA: b, lever: l, effort: P, handle: handle, rotation: sense }

statement: |
  A differential band brake absorbs $H$ = {{power}} from a drum of diameter $D$ = {{D}}, which turns {{sense}} at {{n}}.
  The fulcrum O of its level lever is $c$ = {{c}} straight below the drum's centre. One end of the band hangs vertically
  from the drum's {{handle}} side to the pin B. The other is pinned at A, $b$ = {{b}} from O on the other side. The
  vertical effort acts $l$ = {{l}} from O. The lining has $\mu$ = {{mu}}, and its pressure may nowhere exceed {{p_max}}.

  Find the effort and the least width of the band. Then find the least coefficient of friction at which this brake would
  self-lock, in whichever rotation it can. Neglect the lever's weight, and the band's thickness beside the drum's
  radius.

ask:
  P:
    points: 2
    slips:
      - id: wrong-tight-side
        is: if(end_B == "tight", P2 * D / 2 - P1 * b_A, P1 * D / 2 - P2 * b_A) / l
        say: Did you take the wrong end as tight? Follow the way in which the drum drags the band.
      - id: arm-along-lever
        is: (P2 * D / 2 - P1 * b) / l
        when: end_B == "slack"
        say: Did you take $b$ as the arm of the tension at A? Measure the arm square to the run.
  w:
    standard: 5 mm
    slips:
      - id: slack-side-pressure
        is: w * P2 / P1
        say: Did you size the band for the smaller tension? The pressure peaks at the tight end.
  mu_lock:
    slips:
      - id: arm-along-lever
        is: ln(D / (2 * b)) / wrap
        say: Did you take $b$ as the arm of the tension at A? Measure the arm square to the run.
      - id: half-turn
        is: mu_lock * wrap / (180 deg)
        say: Did you take the wrap as half a turn? The leaning run adds to it.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 500 mm, n: 270 rpm, power: 26 kW, c: 400 mm, b: 76 mm, l: 740 mm, mu: 0.25, p_max: 0.55 MPa, handle: left,
        sense: clockwise }
    expect: { P: 1859.8 N, w: 44.963 mm, mu_lock: 0.36161 }
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 350 mm, n: 190 rpm, power: 4.3 kW, c: 295 mm, b: 36 mm, l: 530 mm, mu: 0.23, p_max: 0.45 MPa, handle: left,
        sense: anticlockwise }
    expect: { P: 181.06 N, w: 27.606 mm, mu_lock: 0.47027 }
