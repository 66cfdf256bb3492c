format: 1
title: Differential band brake
topic: Band brakes

given:
  D: { label: Drum diameter, unit: mm, from: 350, to: 700, step: 25 }
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 200, to: 240, step: 5 }
  t: { label: Thickness of the band, unit: mm, from: 1.5, to: 3, step: 0.5 }
  w: { label: Width of the band, unit: mm, from: 50, to: 100, step: 5 }
  sigma: { label: Allowed tensile stress, unit: MPa, from: 40, to: 60, step: 2 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.4, step: 0.01 }
  a: { label: Arm of the slack end, unit: mm, from: 0.25 * D, to: 0.4 * D, step: 5 }
  b: { label: Arm of the tight end, unit: mm, from: 0.15 * a, to: 0.45 * a, step: 5 }
  l: { label: Arm of the effort, unit: mm, from: 1.4 * D, to: 2 * D, step: 50 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  P1:
    label: Tight-side tension
    is: sigma * t * w
    unit: N
    why: At full capacity the tight side carries the allowed stress over the band's section.
  P2:
    label: Slack-side tension
    is: band.slackTension(P1, mu, wrap)
    unit: N
    why: Friction lowers the tension along the arc by the factor $e^{\mu\theta}$, with $\theta$ in radians.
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
  locks:
    label: In the rotation drawn, is the brake self-locking?
    is: P <= 0
    why: >-
      The brake self-locks when it needs no effort, that is when $a \le b\,e^{\mu\theta}$: the tight end alone
      then pulls the lever on.
  P_rev:
    label: Effort with the rotation reversed
    is: band.differentialEffort(P1, a, P2, b, l)
    unit: N
    why: The same torque needs the same two tensions, but they change ends, so the tight one now opposes the effort.
    diagram:
      kind: free-body-band-lever
      wrap: wrap
      tight: P1
      slack: P2
      rotation: sense
      slackArm: a
      tightArm: b
      lever: l
      effort: P_rev
      drum: reversed

possible:
  - positive(D, wrap, t, w, sigma, mu, a, l, P1, P2, T)

require:
  - 40 N <= abs(P) <= 450 N
  - P_rev <= 2500 N

figure:
  { kind: band-differential, diameter: D, wrap: wrap, slackArm: a, tightArm: b, lever: l, effort: P, tight: P1, slack: P2, rotation: sense }

statement: |
  A hoist has a differential band brake on a drum of diameter $D$ = {{D}}, which turns {{sense}}. The steel band is
  $t$ = {{t}} thick and $w$ = {{w}} wide, may be stressed to $\sigma$ = {{sigma}}, and wraps $\theta$ = {{wrap}}
  of the drum with $\mu$ = {{mu}}. About the lever's fulcrum, the slack end has the arm $a$ = {{a}}, the tight end
  has the arm $b$ = {{b}} on the other side, and the effort $P$ has the arm $l$ = {{l}}.

  With the band at its allowed stress, find the two tensions, the torque and the effort, and say whether the brake is
  self-locking. Then find the effort for the same torque when the drum turns the other way.

  Neglect the lever's weight, and the band's thickness beside the drum's radius. The effort is positive in the
  direction drawn, and negative if the lever has to be held back.

ask:
  P1: {}
  P2:
    slips:
      - id: sides-swapped
        is: P1 * exp(mu * wrap)
        say: Did you take the allowed tension for the slack side? The tight side carries the greater stress.
  T:
    slips:
      - id: tensions-added
        is: (P1 + P2) * D / 2
        say: Did you add the tensions? They turn the drum in opposite senses.
      - id: slack-side-forgotten
        is: P1 * D / 2
        say: Did you leave out the slack side? It pulls on the drum too.
  P:
    tolerance: 2%
    slips:
      - id: sides-swapped
        is: (P1 * a - P2 * b) / l
        say: Did you swap the tight and slack sides? In this rotation the tight end is at the arm $b$.
      - id: moments-added
        is: (P2 * a + P1 * b) / l
        say: Did you add both moments? The ends lie on opposite sides of the fulcrum, so one helps the effort.
  locks: { points: 0.5 }
  P_rev:
    slips:
      - id: sides-not-swapped
        is: P
        say: Did you swap the tight and slack sides when the rotation reversed?
      - id: moments-added
        is: (P1 * a + P2 * b) / l
        say: Did you add both moments? The ends lie on opposite sides of the fulcrum, so one helps the effort.

plots:
  - title: Effort at the allowed stress, against the lining's friction
    x: { name: x, label: Coefficient of friction, from: 0.1, to: 0.5 }
    y: { label: Effort, unit: N }
    curves:
      - { label: Rotation as drawn, is: "band.differentialEffort(band.slackTension(P1, x, wrap), a, P1, b, l)" }
      - { label: Reversed, is: "band.differentialEffort(P1, a, band.slackTension(P1, x, wrap), b, l)" }
    mark: { at: mu, label: This brake }

notes: |
  The brake self-locks wherever its effort falls to zero or below. The reversed effort is so much larger that a
  differential brake suits a drum that is braked in one sense only.

  **Where this is unsafe.** The stress is taken on the band's whole section, in tension alone. Rivet holes, and
  bending round the drum, both raise it, so the allowed stress must leave room for them.

examples:
  - source: The course's worked example, with assumed values of a, b, l
    set: { D: 600 mm, wrap: 240 deg, t: 5 mm, w: 100 mm, sigma: 50 MPa, mu: 0.3, a: 200 mm, b: 40 mm, l: 900 mm }
    expect: { P1: 25000 N, P2: 7115.24 N, T: 5365.43 N*m, P: 470.053 N, P_rev: 5239.32 N }

confirmed:
  - "sign: P" # the statement says which way is positive
