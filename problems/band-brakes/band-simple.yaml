format: 1
title: Simple band brake
topic: Band brakes

given:
  D: { label: Drum diameter, unit: mm, from: 300, to: 600, step: 10 }
  w: { label: Width of the band, unit: mm, from: 0.1 * D, to: 0.18 * D, step: 5 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.4, step: 0.01 }
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 210, to: 270, step: 5 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.35, to: 0.7, step: 0.05 }
  a: { label: Arm of the end on the lever, unit: mm, from: 0.18 * D, to: 0.3 * D, step: 5 }
  l: { label: Arm of the effort, unit: mm, from: 1.5 * D, to: 2.2 * D, step: 25 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  P1:
    label: Tight-side tension
    is: band.tensionAtPressure(p_max, w, D)
    unit: N
    why: >-
      A short arc of band presses on the drum with its tension over the radius, for each unit of its length. So the
      pressure peaks at the tight end, and the allowed pressure fixes the tension there.
    diagram: { kind: free-body-band-strip, rotation: sense }
    derivation: |
      A short piece of band, with the tension $F$, bends through $d\phi$. The drum holds it out with $dN$:
      $$\begin{aligned} dN &= 2 F \sin\frac{d\phi}{2} = F\,d\phi \\
        p &= \frac{dN}{w\,(D/2)\,d\phi} = \frac{2F}{w D} \end{aligned}$$
  P2:
    label: Slack-side tension
    is: band.slackTension(P1, mu, wrap)
    unit: N
    why: Friction lowers the tension along the arc by the factor $e^{\mu\theta}$, with $\theta$ in radians.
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
    is: P2 * a / l
    unit: N
    why: Take moments about the fulcrum. The tight end is anchored there and has no arm, so only the slack end counts.
    diagram:
      { kind: free-body-band-lever, wrap: wrap, tight: P1, slack: P2, rotation: sense, slackArm: a, lever: l, effort: P }
    derivation: |
      $$P\,l - P_2\,a = 0$$
  P_rev:
    label: Effort with the rotation reversed
    is: P1 * a / l
    unit: N
    why: The same torque needs the same two tensions, but they change ends, so the lever now pulls the tight one.
    diagram:
      kind: free-body-band-lever
      wrap: wrap
      tight: P1
      slack: P2
      rotation: sense
      slackArm: a
      lever: l
      effort: P_rev
      drum: reversed

possible:
  - positive(D, w, mu, wrap, p_max, a, l, P1, P2, T, P, P_rev)

require:
  - 60 N <= P <= 450 N

figure:
  { kind: band-simple, diameter: D, wrap: wrap, slackArm: a, lever: l, effort: P, tight: P1, slack: P2, rotation: sense }

statement: |
  A boat winch has a simple band brake on a drum of diameter $D$ = {{D}}, which turns {{sense}}. The lined band is
  $w$ = {{w}} wide and wraps $\theta$ = {{wrap}} of the drum with $\mu$ = {{mu}}. The pressure on its lining may nowhere
  exceed $p_\mathrm{max}$ = {{p_max}}. The tight end is anchored at the lever's fulcrum. About the fulcrum, the slack end
  has the arm $a$ = {{a}} and the effort $P$ has the arm $l$ = {{l}}.

  With the lining at its allowed pressure, find the two tensions, the torque and the effort. Then find the effort for
  the same torque when the drum turns the other way.

  Neglect the lever's weight, and the band's thickness beside the drum's radius.

ask:
  P1:
    slips:
      - id: sides-swapped
        is: P1 * exp(mu * wrap)
        say: Did you put the highest pressure at the slack end? The pressure is greatest where the tension is.
      - id: pressure-over-arc
        is: P1 * wrap
        say: Did you multiply the pressure by the lining's whole area? Balance a short arc of the band instead.
  P2:
    slips:
      - id: sides-swapped
        is: P1 * exp(mu * wrap)
        say: Did you turn the ratio of the tensions upside down? The slack side pulls less.
  T:
    slips:
      - id: tensions-added
        is: (P1 + P2) * D / 2
        say: Did you add the tensions? They turn the drum in opposite senses.
      - id: slack-side-forgotten
        is: P1 * D / 2
        say: Did you leave out the slack side? It pulls on the drum too.
  P:
    slips:
      - id: sides-swapped
        is: P1 * a / l
        say: Did you swap the tight and slack sides? In this rotation the tight end is at the fulcrum.
      - id: difference-on-lever
        is: (P1 - P2) * a / l
        say: Did you put the difference of the tensions on the lever? Only one end has an arm about the fulcrum.
  P_rev:
    slips:
      - id: sides-not-swapped
        is: P
        say: Did you swap the tight and slack sides when the rotation reversed?

plots:
  - title: Pressure along the band
    x: { name: phi, label: Angle from the slack end, unit: deg, from: 0 deg, to: wrap }
    y: { label: Pressure, unit: MPa }
    curves:
      - { label: Pressure on the lining, is: "band.pressure(P2 * exp(mu * phi), w, D)" }

notes: |
  Reversing the drum multiplies the effort by $e^{\mu\theta}$. That is why the lever is given the slack end in the
  rotation that is braked most.

examples:
  - source: A made-up case, worked apart from this template
    set: { D: 500 mm, w: 60 mm, mu: 0.25, wrap: 270 deg, p_max: 0.7 MPa, a: 100 mm, l: 750 mm }
    expect: { P1: 10500 N, P2: 3232.57 N, T: 1816.86 N*m, P: 431.01 N, P_rev: 1400 N }
