format: 1
title: Block brake with a long shoe
topic: Block brakes

given:
  P: { label: Effort, unit: N, from: 300, to: 800, step: 10 }
  R: { label: Drum radius, unit: mm, from: 120, to: 220, step: 10 }
  w: { label: Width of the lining, unit: mm, from: 0.4 * R, to: 0.6 * R, step: 5 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.45, step: 0.01 }
  arc: { label: Angle of contact, symbol: 2\theta, unit: deg, from: 80, to: 130, step: 5 }
  a: { label: Arm of the normal force, unit: mm, from: 1.15 * R, to: 1.4 * R, step: 5 }
  b: { label: Arm of the effort, unit: mm, from: a + 1.5 * R, to: a + 2.1 * R, step: 10 }
  c: { label: Arm of the friction force, unit: mm, from: 0.25 * R, to: 0.45 * R, step: 5 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  mu_eq:
    label: Equivalent coefficient of friction
    is: block.equivalentFriction(mu, arc)
    why: >-
      All the friction along the arc adds to the torque, but toward the ends only part of the pressure adds to the
      resultant $N$. So $T/(N R)$ comes out greater than $\mu$. The angle must be in radians.
    diagram: { kind: free-body-long-shoe, arc: arc, rotation: sense }
    derivation: |
      A strip is pressed with $dN = p_\mathrm{max} \cos\phi\;R w\,d\phi$. Only $dN \cos\phi$ lies along the centre line:
      $$\begin{aligned} N &= \int_{-\theta}^{\theta} p_\mathrm{max} \cos^2\phi\;R w\,d\phi \\
        &= \tfrac12\,p_\mathrm{max} R w\,(2\theta + \sin 2\theta) \end{aligned}$$
      All of its friction $\mu\,dN$ has the arm $R$:
      $$\begin{aligned} T &= \int_{-\theta}^{\theta} \mu R\;p_\mathrm{max} \cos\phi\;R w\,d\phi \\
        &= 2 \mu\,p_\mathrm{max} R^2 w \sin\theta \end{aligned}$$
      Then $\mu_\mathrm{eq} = T/(N R)$.
  N:
    label: Resultant normal force
    is: block.leadingNormal(P, mu_eq, a, b, c)
    unit: N
    why: >-
      Take moments about the hinge, as for a short shoe. The drum drags the shoe toward the hinge's side, which turns
      the lever onto the drum, so friction helps the effort.
    diagram:
      kind: free-body-block-lever
      radius: R
      normalArm: a
      effortArm: b
      frictionArm: c
      normal: N
      rotation: sense
      effort: P
      arc: arc
      friction: mu_eq * N
    derivation: |
      $$N a - \mu_\mathrm{eq} N c - P b = 0$$
  T:
    label: Braking torque
    is: mu_eq * N * R
    unit: N*m
    why: The equivalent friction force acts at the drum's radius.
  p_max:
    label: Highest pressure on the lining
    is: block.peakPressure(N, R, w, arc)
    unit: MPa
    why: >-
      The resultant $N$ is the sum, over the arc, of the part of the pressure that lies along the centre line. Solve
      that sum for the highest pressure.
    derivation: |
      $$\begin{aligned} N &= \int_{-\theta}^{\theta} p_\mathrm{max} \cos^2\phi\;R w\,d\phi \\
        &= \tfrac12\,p_\mathrm{max} R w\,(2\theta + \sin 2\theta) \end{aligned}$$

possible:
  - positive(P, R, w, mu, a, b, mu_eq, N, T, p_max)

figure:
  { kind: block-lever, radius: R, normalArm: a, effortArm: b, frictionArm: c, effort: P, normal: N, arc: arc, rotation: sense }

statement: |
  A conveyor's brake drum, of radius $R$ = {{R}}, turns {{sense}}. A long shoe on a lever hinged at O touches it over the
  whole angle $2\theta$ = {{arc}}. The lining is $w$ = {{w}} wide, with $\mu$ = {{mu}}. At the angle $\phi$ from the middle
  of the lining the pressure is $p_\mathrm{max} \cos\phi$.

  The effort $P$ = {{P}} has the arm $b$ = {{b}} about O. Work the shoe as a short one: its resultant normal force $N$, with the
  arm $a$ = {{a}}, and an equivalent friction force $\mu_\mathrm{eq} N$, with the arm $c$ = {{c}}, both act on the drum's
  surface at the middle of the lining. The equivalent coefficient is the one that gives the true torque.
  The hinge lies beyond the tangent there, on the side away from the drum, and under the shoe the drum's surface moves
  toward the hinge's side. Neglect the lever's weight.

  Find the equivalent coefficient of friction, the resultant normal force, the torque and the highest pressure.

ask:
  mu_eq:
    tolerance: 0.5%
    slips:
      - id: short-shoe
        is: mu
        say: Did you keep the plain coefficient? It holds only while the arc is short.
      - id: sine-of-half-angle
        is: 4 * mu * sin(arc / 2) / (arc + sin(arc / 2))
        when: abs(arc - 120 deg) > 2 deg
        say: Did you put $\sin\theta$ below the line, as some notes print? Integrate $\cos^2\phi$ over the arc to check.
      - id: whole-angle-for-half
        is: 4 * mu * sin(arc) / (2 * arc + sin(2 * arc))
        when: abs(arc - 90 deg) > 2 deg
        say: Did you take the whole angle of contact for $\theta$? It is $2\theta$.
  N:
    slips:
      - id: leading-for-trailing
        is: P * b / (a + mu_eq * c)
        say: Did you let friction oppose the effort? Draw the friction force on the shoe, not on the drum.
      - id: friction-moment-forgotten
        is: P * b / a
        say: Did you leave out the friction force's moment about the hinge?
      - id: plain-friction-on-lever
        is: P * b / (a - mu * c)
        when: (mu_eq - mu) * c > 0.012 * (a - mu * c)
        say: Did you use the plain coefficient in the moments about the hinge? The equivalent one belongs there too.
  T:
    slips:
      - id: short-shoe
        is: mu * N * R
        say: Did you use the plain coefficient for the torque? The equivalent one belongs there.
  p_max:
    slips:
      - id: uniform-pressure
        is: N / (2 * R * w * sin(arc / 2))
        say: Is that the mean pressure on the projected area? The pressure is higher at the middle of the lining.
      - id: force-over-arc
        is: N / (R * w * arc)
        say: Did you divide by the lining's whole area? The pressure is neither uniform nor all along the line of $N$.

plots:
  - title: Pressure along the lining
    x: { name: phi, label: Angle from the middle, unit: deg, from: -arc / 2, to: arc / 2 }
    y: { label: Pressure, unit: MPa }
    curves:
      - { label: Pressure, is: p_max * cos(phi) }
      - { label: Its part along N, is: p_max * cos(phi)^2 }

notes: |
  **Where this is unsafe.** The true friction force on the shoe is $\mu N$, and its line lies outside the drum's
  surface, nearer to the hinge. So friction helps the effort less than the short-shoe model says, and the real torque
  is lower than this one, by up to about a tenth.

examples:
  - source: A made-up case, worked apart from this template
    set: { P: 600 N, R: 200 mm, w: 80 mm, mu: 0.3, arc: 100 deg, a: 250 mm, b: 600 mm, c: 40 mm }
    expect: { mu_eq: 0.336706, N: 1521.99 N, T: 102.493 N*m, p_max: 0.0696849 MPa }
