format: 1
title: Design a double block brake for a crane
topic: Design problems

tables:
  linings: { use: brakeData.linings, only: [Woven cotton, "Moulded, flexible", "Moulded, rigid"] }

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  T:
    label: Braking torque
    unit: N*m
    pick: [125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900,
      1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000, 4500, 5000, 5600, 6300]
  arc: { label: Angle of contact, symbol: 2\theta, unit: deg, from: 60, to: 90, step: 5 }
  hot: { label: Working temperature, symbol: \vartheta, unit: degC, from: 60, to: 220, step: 10 }
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  D_max: { label: Largest drum diameter, unit: mm, from: "340 mm * cbrt(T / (1000 [N*m]))", to: 800 mm, step: 10 }
  b:
    label: Arm of the effort
    unit: mm
    from: 450 mm * cbrt(T / (1000 [N*m]))
    to: 450 mm * cbrt(T / (1000 [N*m])) + 400 mm
    step: 10
  P_max: { label: Greatest effort, unit: N, from: 1.8 * T / b, to: 2.4 * T / b, step: 25 }

choose:
  lining:
    label: Lining
    row: linings
    sample: if(hot <= 100 degC, "Woven cotton", if(hot <= 175 degC, "Moulded, flexible", "Moulded, rigid"))
    why: Take the lining with the most friction that can stand the heat.
  D:
    label: Drum diameter
    unit: mm
    sample: roundUp(cbrt(3.7 * T / (lining.mu * lining.p_max * sin(arc / 2))), 10 mm)
    why: >-
      One shoe gives the torque $\mu\,p\,D^2 w \sin\theta / 2$. The factor 3.7 is for a width of $0.35\,D$, 85 % of the
      allowed pressure, and a leading shoe that takes 55 % of the torque.
  w:
    label: Width of the shoes
    unit: mm
    sample: roundUp(4 * N_lead / (0.9 * lining.p_max * D * (arc + sin(arc))), 5 mm)
    why: The leading shoe is pressed harder, so it sets the width. This keeps a tenth of the pressure in hand.
  a:
    label: Arm of the normal force
    unit: mm
    sample: roundUp(0.58 * D, 5 mm)
    why: Hinges just below the drum give the effort the most leverage.
  c:
    label: Arm of the friction force
    unit: mm
    sample: roundUp(0.13 * D, 5 mm)
    why: A short arm leaves room for the shoe, and keeps the brake far from locking.

steps:
  mu_eq:
    label: Equivalent coefficient of friction
    is: block.equivalentFriction(lining.mu, arc)
    why: With it, a long shoe is worked as a short one.
    derivation: |
      With the pressure $p\cos\phi$, add up the friction's torque and the force along the shoe's axis:
      $$\begin{aligned} T_\mathrm{shoe} &= \mu p w R^2 \int_{-\theta}^{\theta} \cos\phi\,d\phi \\
        N &= p w R \int_{-\theta}^{\theta} \cos^2\phi\,d\phi \end{aligned}$$
      Then $\mu_\mathrm{eq} = T_\mathrm{shoe}/(N R)$.
  N_sum:
    label: Sum of the two normal forces
    is: 2 * T / (mu_eq * D)
    unit: N
    why: The two friction forces, at the drum's radius, must give the torque.
  N_lead:
    label: Normal force on the leading shoe
    is: N_sum * (a + mu_eq * c) / (2 * a)
    unit: N
    why: >-
      Both levers get the same effort, so $N_\mathrm{lead} (a - \mu_\mathrm{eq} c) = N_\mathrm{trail} (a + \mu_\mathrm{eq} c)$.
      That shares out the sum.
    diagram:
      { kind: free-body-block-pair, normalArm: a, effortArm: b, frictionArm: c, effort: P, leading: N_lead,
        trailing: N_sum - N_lead, arc: arc }
  P:
    label: Effort needed on each lever
    is: block.leadingEffort(N_lead, mu_eq, a, b, c)
    unit: N
    why: Take moments about the leading shoe's hinge.
  p:
    label: Highest pressure, at the middle of a shoe
    is: block.peakPressure(N_lead, D / 2, w, arc)
    unit: MPa
    why: The pressure peaks at the middle of the leading shoe.

possible:
  - positive(T, D_max, b, P_max, D, w, a)
  - that: c >= 0
    say: the arm c cannot be negative

figure: { kind: block-double, diameter: D, normalArm: a, effortArm: b, frictionArm: c, effort: P, arc: arc }

statement: |
  Design a double block brake to give $T$ = {{T}} on a crane's motor shaft. Its two shoes are on upright levers that mirror
  each other, and a spring pulls the top of each inward with the same effort $P$, at the arm $b$ = {{b}} about its hinge.
  Each hinge lies $a$ below the drum's centre and $c$ further out than the drum's surface.

  Each lining touches over the whole angle $2\theta$ = {{arc}} and works at {{hot}}. Its pressure goes as the cosine of the
  angle from its middle, so it is highest there. Work each shoe as a short one, with the equivalent coefficient
  $\mu_\mathrm{eq} = 4 \mu \sin\theta / (2\theta + \sin 2\theta)$ both in the moments about the hinge and in the torque.
  The spring is set to give exactly $T$.

  Choose a lining, the drum's diameter $D$, the shoes' width $w$, and the arms $a$ and $c$. Any design that meets all of
  these is right:

  - **Capacity.** The torque needs an effort of at most {{P_max}} on each lever.
  - **No self-locking.** With a wide margin, so that the brake acts smoothly: $a \ge 3\,\mu_\mathrm{eq}\,c$.
  - **Lining.** It stands the temperature, and the highest pressure on either shoe.
  - **Width.** $w$ lies between a quarter and a half of $D$.
  - **Space.** The drum is at most {{D_max}} across. To clear it, $a$ and $b - a$ are each at least $0.55\,D$, and $c$ is at least $0.1\,D$.
  - **Economy.** The highest pressure reaches at least 60 % of what the lining allows.

  The first three are for safety. A design that fails one of them earns very little.

  {{linings}}

  The linings' figures are from *The Tribology Handbook*, table 8.10.

ask:
  mu_eq:
    label: Equivalent coefficient of friction
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    slips:
      - { id: short-shoe, is: lining.mu, say: Is that the lining's own coefficient? A long shoe acts as if it had more. }
  N_lead:
    slips:
      - id: shared-equally
        is: N_sum / 2
        say: Did you share the force equally? Friction presses the leading shoe on, and lifts the trailing one.
  P:
    slips:
      - id: friction-reversed
        is: block.trailingEffort(N_lead, mu_eq, a, b, c)
        say: Did you let friction oppose the effort? On the leading shoe it helps.
  p:
    slips:
      - id: projected-area
        is: N_lead / (D * w * sin(arc / 2))
        say: Did you spread the force evenly over the projected area? The pressure peaks at the middle of the shoe.

checks:
  capacity:
    label: Effort to give the torque
    that: P <= P_max
    points: 3
    mustPass: true
    needs: [space]
    say: Would a shorter arm $a$, or a lining with more friction, help?
  locking:
    label: Arm a against self-locking
    that: a >= 3 * mu_eq * c
    points: 2
    mustPass: true
    say: Does friction help the leading shoe too much?
  temperature: { label: Temperature that the lining stands, that: lining.temperature >= hot, mustPass: true }
  pressure:
    label: Pressure on the lining
    that: p <= lining.p_max
    points: 3
    mustPass: true
    needs: [space, width]
    say: Did you size the shoes for the leading one, and for the peak pressure rather than the mean?
  width: { label: Width of the shoes, that: D / 4 <= w <= D / 2 }
  space:
    label: Space for the drum and the levers
    that: D <= D_max and 0.55 * D <= a <= b - 0.55 * D and c >= 0.1 * D
  economy:
    label: Use made of the lining
    that: p >= 0.6 * lining.p_max
    points: 5
    say: Could the drum be smaller, or the shoes narrower?
