format: 1
title: Band brake as a back-stop
topic: Band brakes

given:
  T: { label: Torque to be held, unit: N*m, from: 400, to: 2400, step: 20 }
  D: { label: Drum diameter, unit: mm, from: 300, to: 600, step: 10 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.35, step: 0.01 }
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 200, to: 260, step: 5 }
  a: { label: Arm of the slack end, unit: mm, from: 0.24 * D, to: 0.36 * D, step: 5 }
  sense: { label: Rotation when running back, pick: [clockwise, anticlockwise] }

steps:
  P1:
    label: Tight-side tension
    is: band.tightTension(T, D, mu, wrap)
    unit: N
    why: >-
      The torque fixes the difference between the tensions, $P_1 - P_2 = 2T/D$. On the point of slipping their ratio is
      $e^{\mu\theta}$, with $\theta$ in radians. The two equations give $P_1$.
    diagram: { kind: free-body-band-drum, wrap: wrap, tight: P1, slack: P2, rotation: sense, diameter: D, torque: T }
    derivation: |
      $$\begin{aligned} (P_1 - P_2)\,D/2 &= T \\
        P_2 &= P_1\,e^{-\mu\theta} \end{aligned}$$
  P2:
    label: Slack-side tension
    is: band.slackTension(P1, mu, wrap)
    also:
      is: P1 - 2 * T / D
      why: The difference between the tensions gives the same result.
    unit: N
    why: Friction lowers the tension along the arc by the factor $e^{\mu\theta}$.
    diagram: { kind: free-body-band-strip, rotation: sense }
    derivation: |
      Along the piece, friction makes the tension grow. Across it, $dN = F\,d\phi$. So:
      $$\begin{aligned} dF &= \mu\,dN = \mu F\,d\phi \\
        \int_{P_2}^{P_1} \frac{dF}{F} &= \int_0^{\theta} \mu\,d\phi \\
        \ln\frac{P_1}{P_2} &= \mu\theta \end{aligned}$$
  b_min:
    label: Least arm of the tight end
    is: a * P2 / P1
    also:
      is: band.lockingArm(a, mu, wrap)
      why: Only the ratio of the tensions matters, so the same arm locks under any torque.
    unit: mm
    why: >-
      With no effort, the tight end's moment about the fulcrum must at least match the slack end's: $P_1 b \ge P_2 a$.
    diagram:
      { kind: free-body-band-lever, wrap: wrap, tight: P1, slack: P2, rotation: sense, slackArm: a, tightArm: b_min }

possible:
  - positive(T, D, mu, wrap, a, P1, P2, b_min)

require:
  - 2500 N <= P1 <= 18000 N

figure:
  { kind: band-backstop, diameter: D, wrap: wrap, slackArm: a, tightArm: b_min, torque: T, tight: P1, slack: P2, rotation: sense }

statement: |
  If its motor stops, a loaded bucket elevator tries to run back, turning its head shaft {{sense}} with a torque of
  $T$ = {{T}}. A differential band brake on that shaft is to hold it with no effort on the lever, yet let it run freely
  the other way. The drum has the diameter $D$ = {{D}}, and the band wraps $\theta$ = {{wrap}} with $\mu$ = {{mu}}. While
  it holds, the slack end has the arm $a$ = {{a}} about the fulcrum, and the tight end has its arm on the other side.

  Find the two tensions when the band holds this torque on the point of slipping, and the least arm of the tight end
  that makes the brake self-locking.

  A light weight keeps the band touching the drum. Neglect it, the lever's weight, and the band's thickness beside the
  drum's radius.

ask:
  P1:
    slips:
      - id: slack-side-forgotten
        is: 2 * T / D
        say: Is that the difference between the tensions? The slack side pulls on the drum too.
      - id: sides-swapped
        is: P2
        say: Did you swap the tight and slack sides? The tight side pulls harder.
      - id: tensions-added
        is: 2 * T / (D * (1 + exp(-mu * wrap)))
        say: Did you add the tensions for the torque? They turn the drum in opposite senses.
  P2:
    slips:
      - id: sides-swapped
        is: P1
        say: Did you swap the tight and slack sides? The slack side pulls less.
  b_min:
    standard: 5 mm
    slips:
      - id: sides-swapped
        is: a * exp(mu * wrap)
        say: Did you swap the tight and slack sides on the lever? The greater tension needs the shorter arm.

plots:
  - title: Least arm that locks, against the lining's friction
    x: { name: x, label: Coefficient of friction, from: 0.1, to: 0.45 }
    y: { label: Arm of the tight end, unit: mm }
    curves:
      - { label: Least arm, is: "band.lockingArm(a, x, wrap)" }
    mark: { at: mu, label: This brake }

notes: |
  A real back-stop has a longer arm than this, so that it still locks when oil or wear has lowered the friction. The
  arm must stay well below $a\,e^{\mu\theta}$, at which the brake would lock in the running direction too.

examples:
  - source: A made-up case, worked apart from this template
    set: { T: 800 N*m, D: 400 mm, mu: 0.25, wrap: 250 deg, a: 120 mm }
    expect: { P1: 6023.53 N, P2: 2023.53 N, b_min: 40.3125 mm }
