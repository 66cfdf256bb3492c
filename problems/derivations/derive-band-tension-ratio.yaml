format: 1
title: Derive the ratio of a band's tensions
topic: Band brakes

given:
  P: { label: Effort, unit: N, from: 150, to: 400, step: 10 }
  D: { label: Drum diameter, unit: mm, from: 300, to: 600, step: 10 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.4, step: 0.01 }
  theta: { label: Angle of wrap, unit: deg, from: 200, to: 260, step: 5 }
  a: { label: Arm of the slack end, unit: mm, from: 0.18 * D, to: 0.3 * D, step: 5 }
  l: { label: Arm of the effort, unit: mm, from: 1.5 * D, to: 2.2 * D, step: 25 }

steps:
  ratio:
    label: Ratio of the tensions
    symbol: P_1/P_2
    is: band.tensionRatio(mu, theta)
    why: Balance a short piece of the band, and then add up the pieces from the slack end to the tight end.
    diagram: { kind: free-body-band-strip }
    derivation: |
      A piece of the band spans $d\phi$. Its ends pull with $F$ and $F + dF$, and the drum presses on it with $dN$.
      Along the radius, each end leans inward by $d\phi/2$, so $dN = F\,d\phi$. Along the band, $dF = \mu\,dN$. So

      $$\int_{P_2}^{P_1} \frac{dF}{F} = \int_0^\theta \mu\,d\phi \quad\Rightarrow\quad \ln\frac{P_1}{P_2} = \mu\theta$$
  P2:
    label: Slack-side tension
    is: P * l / a
    unit: N
    why: Take moments about the fulcrum. The tight end is anchored there, so it has no arm.
    diagram: { kind: free-body-band-lever, wrap: theta, slack: P2, slackArm: a, lever: l, effort: P }
  P1:
    label: Tight-side tension
    is: P2 * ratio
    unit: N
    why: The lever sets the slack side, and friction raises the tension from there along the arc.
  T:
    label: Braking torque
    is: band.torque(P1, P2, D)
    unit: N*m
    why: The difference between the tensions acts at the drum's radius.

possible:
  - positive(P, D, mu, theta, a, l)

figure: { kind: band-simple, diameter: D, wrap: theta, slackArm: a, lever: l, effort: P, tight: P1, slack: P2 }

statement: |
  A thin, flexible band wraps the angle $\theta$ of a drum, and slips on it with the coefficient of friction $\mu$. Its
  tight end, with the tension $P_1$, is anchored at the fulcrum of a lever. Its slack end, with the tension $P_2$, has
  the arm $a$ about the fulcrum. The effort $P$ has the arm $l$. Neglect the weights of the band and the lever.

  Start from the balance of a short piece of the band. Derive the ratio $P_1/P_2$, and then the tension $P_1$ that the
  effort gives.

  Then find the braking torque on a drum of diameter $D$ = {{D}}, with $P$ = {{P}}, $\mu$ = {{mu}}, $\theta$ = {{theta}},
  $a$ = {{a}} and $l$ = {{l}}.

ask:
  ratio:
    formula: [mu, theta]
    points: 2
    hints:
      - Draw a piece of the band that spans $d\phi$. Balance it along the radius, and then along the band.
      - Remove the normal force from the two balances. Then separate the variables and integrate.
    slips:
      - id: sides-swapped
        is: exp(-mu * theta)
        say: Did you turn the ratio upside down? The tight side pulls harder.
      - id: tension-held
        is: 1 + mu * theta
        say: Did you keep the tension constant while you added up the friction? It grows along the arc.
      - id: one-end-leans
        is: exp(mu * theta / 2)
        say: Did you count only one end of the piece along the radius? Both ends lean inward.
      - id: logarithm-left
        is: mu * theta
        say: Is that the logarithm of the ratio? One more step is needed.
  P1:
    formula: [P, a, l, mu, theta]
    hints:
      - Moments about the fulcrum give one of the two tensions. Which end has an arm?
    slips:
      - id: sides-swapped
        is: P * l / a
        say: Is that the tension at the end on the lever? That end is the slack one.
      - id: ratio-inverted
        is: P2 / ratio
        say: Did you divide by the ratio? The tight side pulls harder than the slack side.
      - id: arms-swapped
        is: P * a / l * ratio
        say: Did you swap the two arms? A long lever multiplies the effort.
  T:
    slips:
      - id: tensions-added
        is: (P1 + P2) * D / 2
        say: Did you add the tensions? They turn the drum in opposite senses.
      - id: slack-side-forgotten
        is: P1 * D / 2
        say: Did you leave out the slack side? It pulls on the drum too.

notes: |
  The drum's size is not in the ratio. A larger drum gives a longer arc, but the band presses on it more gently.

examples:
  - source: A made-up case, integrated numerically apart from this template
    set: { P: 200 N, D: 400 mm, mu: 0.3, theta: 240 deg, a: 100 mm, l: 750 mm }
    expect: { ratio: 3.5136, P1: 5270.4 N, T: 754.08 N*m }
