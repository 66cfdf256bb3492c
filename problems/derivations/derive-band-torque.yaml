format: 1
title: Derive the torque of a band brake
topic: Band brakes

given:
  P1: { label: Tight-side tension, unit: N, from: 3000, to: 7000, step: 100 }
  R: { label: Drum radius, unit: mm, from: 150, to: 300, step: 5 }
  D: { label: Drum diameter, symbol: 2R, unit: mm, value: 2 * R }
  w: { label: Width of the band, unit: mm, from: 0.25 * R, to: 0.4 * R, step: 5 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.4, step: 0.01 }
  theta: { label: Angle of wrap, unit: deg, from: 200, to: 260, step: 5 }
  a: { label: Arm of the slack end, unit: mm, from: 0.36 * R, to: 0.6 * R, step: 5 }
  l: { label: Arm of the effort, unit: mm, from: 3 * R, to: 4.4 * R, step: 25 }
  n: { label: Speed of the drum, unit: rpm, from: 60, to: 200, step: 10 }

steps:
  P2:
    label: Slack-side tension
    is: band.slackTension(P1, mu, theta)
    unit: N
    why: Friction lowers the tension along the arc, by the same share in each equal step of angle.
  T:
    label: Braking torque
    is: (P1 - P2) * R
    unit: N*m
    why: Cut through both runs of the band, and take moments about the drum's centre.
    diagram: { kind: free-body-band-drum, wrap: theta, tight: P1, slack: P2, torque: T }
    derivation: |
      The friction between band and drum is inside this free body. Only the two tensions have a moment, each with the
      arm $R$. Adding up the friction gives the same, since at the angle $\phi$ from the tight end the tension is
      $F = P_1 e^{-\mu\phi}$:

      $$T = \int_0^\theta \mu F R\,d\phi = \mu P_1 R \int_0^\theta e^{-\mu\phi}\,d\phi$$
  p_max:
    label: Highest pressure on the lining
    is: P1 / (w * R)
    unit: MPa
    why: Balance a short piece of the band along the radius, at the end where the tension is greatest.
    diagram: { kind: free-body-band-strip }
    derivation: |
      A piece that spans $d\phi$ has the area $w R\,d\phi$. Each of its ends leans inward by $d\phi/2$, so

      $$p\,w R\,d\phi = 2 F\,\frac{d\phi}{2}$$
  power:
    label: Power absorbed
    symbol: H
    is: T * n
    unit: kW
    why: Power is torque times speed, with the speed in rad/s.
  P:
    label: Effort
    is: P2 * a / l
    unit: N
    why: Take moments about the fulcrum. The tight end is anchored there, so it has no arm.
    diagram: { kind: free-body-band-lever, wrap: theta, tight: P1, slack: P2, slackArm: a, lever: l, effort: P }

possible:
  - positive(P1, R, w, mu, theta, a, l, n)

require:
  - p_max <= 0.7 MPa

figure: { kind: band-simple, diameter: D, wrap: theta, slackArm: a, lever: l, effort: P, tight: P1, slack: P2 }

statement: |
  A thin, flexible band of width $w$ wraps the angle $\theta$ of a drum of radius $R$. It slips on the drum with the
  coefficient of friction $\mu$. The tension in its tight side is $P_1$. You may use the ratio of the tensions,
  $P_1/P_2 = e^{\mu\theta}$.

  Derive the braking torque, and the highest pressure on the lining.

  Then find the power that the brake absorbs while it lowers a load at the steady speed $n$ = {{n}}, with
  $P_1$ = {{P1}}, $R$ = {{R}}, $\mu$ = {{mu}} and $\theta$ = {{theta}}. Find the effort too. The tight end is anchored at the
  fulcrum of a light lever, about which the slack end has the arm $a$ = {{a}} and the effort has the arm $l$ = {{l}}.

ask:
  T:
    formula: [P1, R, mu, theta]
    answer: P1 * R * (1 - exp(-mu * theta))
    points: 2
    hints:
      - Take the drum and the band on it as one free body. Which forces have a moment about the centre?
    slips:
      - id: sides-swapped
        is: P1 * R * (exp(mu * theta) - 1)
        say: Did you take $P_1$ as the slack side? It is the greater of the two tensions.
      - id: tensions-added
        is: (P1 + P2) * R
        say: Did you add the tensions? They turn the drum in opposite senses.
      - id: slack-side-forgotten
        is: P1 * R
        say: Did you leave out the slack side? It pulls on the drum too.
      - id: tension-held
        is: mu * P1 * R * theta
        say: Did you keep the tension constant while you added up the friction? It falls along the arc.
      - id: radius-halved
        is: T / 2
        say: Did you halve $R$? It is the radius already.
  p_max:
    formula: [P1, R, w, mu, theta]
    hints:
      - Balance a piece that spans $d\phi$ along the radius. You may not need all of the names.
    slips:
      - id: slack-end
        is: P2 / (w * R)
        say: Is that the pressure at the slack end? The pressure is greatest where the tension is.
      - id: pressure-over-arc
        is: P1 / (w * R * theta)
        say: Did you divide by the lining's whole area? Balance a short piece of the band instead.
      - id: radius-for-diameter
        is: 2 * p_max
        say: Did you put $R$ into a formula that is written for the diameter?
  power:
    slips:
      - id: slack-side-forgotten
        is: P1 * R * n
        say: Did you leave out the slack side? It pulls on the drum too.
  P:
    slips:
      - id: sides-swapped
        is: P1 * a / l
        say: Did you put the tight side on the lever? It is anchored at the fulcrum.

notes: |
  However far the band wraps, the torque stays below $P_1 R$. So the band's strength limits the brake.

examples:
  - source: A made-up case, integrated numerically apart from this template
    set: { P1: 5000 N, R: 250 mm, w: 80 mm, mu: 0.25, theta: 225 deg, a: 100 mm, l: 800 mm, n: 120 rpm }
    expect: { T: 781.68 N*m, p_max: 0.25 MPa, power: 9.8229 kW, P: 234.16 N }
