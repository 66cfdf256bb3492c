format: 1
title: Pivoted shoe
topic: Block brakes

given:
  R: { label: Drum radius, unit: mm, from: 125, to: 300, step: 5 }
  w: { label: Width of the lining, unit: mm, from: 0.35 * R, to: 0.6 * R, step: 5 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.42, step: 0.01 }
  # At 120° sin θ equals sin 2θ, so a common misprint would give the right answer.
  arc: { label: Angle of contact, symbol: 2\theta, unit: deg, pick: [90, 95, 100, 105, 110, 115, 125, 130, 135] }
  p_max: { label: Highest pressure, unit: MPa, from: 0.35, to: 0.7, step: 0.05 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  h:
    label: Distance of the pivot from the drum's centre
    is: block.pivotDistance(R, arc)
    unit: mm
    why: >-
      About the pivot, the friction on the strip at $\phi$ has the arm $h \cos\phi - R$. Set the integral of its moment
      from $-\theta$ to $\theta$ to zero, with the angle in radians. The shoe then has no tendency to tip.
    diagram: { kind: free-body-long-shoe, arc: arc, pivot: h, radial: R_n, tangential: R_t, rotation: sense }
    derivation: |
      A strip is pressed with $dN = p_\mathrm{max} \cos\phi\;R w\,d\phi$. The moments of its friction must add to nothing:
      $$\begin{aligned} \int_{-\theta}^{\theta} \cos\phi\,(h \cos\phi - R)\,d\phi &= 0 \\
        \tfrac12 h\,(2\theta + \sin 2\theta) - 2 R \sin\theta &= 0 \end{aligned}$$
  T:
    label: Torque of the shoe
    is: block.longShoeTorque(mu, p_max, R, w, arc)
    unit: N*m
    why: Each strip's friction is $\mu p_\mathrm{max} \cos\phi\,R w\,d\phi$, with the arm $R$ about the drum's centre.
    derivation: |
      $$\begin{aligned} T &= \int_{-\theta}^{\theta} \mu R\;p_\mathrm{max} \cos\phi\;R w\,d\phi \\
        &= 2 \mu\,p_\mathrm{max} R^2 w \sin\theta \end{aligned}$$
  R_n:
    label: Radial reaction at the pivot
    is: block.normalResultant(p_max, R, w, arc)
    unit: N
    why: Along the shoe's centre line the friction on the two halves cancels, so only the pressure is left to balance.
    derivation: |
      Each strip pushes along the centre line with $dN \cos\phi$:
      $$\begin{aligned} R_n &= \int_{-\theta}^{\theta} p_\mathrm{max} \cos^2\phi\;R w\,d\phi \\
        &= \tfrac12\,p_\mathrm{max} R w\,(2\theta + \sin 2\theta) \end{aligned}$$
  R_t:
    label: Tangential reaction at the pivot
    is: mu * R_n
    unit: N
    why: Across the centre line the pressure cancels and only the friction is left. As a check, $R_t h$ equals the torque.
    derivation: |
      $$R_t = \int_{-\theta}^{\theta} \mu \cos\phi\;dN = \mu R_n$$

possible:
  - positive(R, w, p_max, h, R_n)
  - that: mu >= 0
    say: a coefficient of friction cannot be negative
  - T >= 0 and R_t >= 0

figure: { kind: pivoted-shoe, radius: R, arc: arc, pivot: h, radial: R_n, tangential: R_t, rotation: sense }

statement: |
  A crane's brake drum, of radius $R$ = {{R}}, turns {{sense}}. Each of its shoes is carried on a pivot on the shoe's
  centre line, placed so that the friction forces have no moment about it. The lining is $w$ = {{w}} wide and touches
  the drum over the whole angle $2\theta$ = {{arc}}, with $\mu$ = {{mu}}. At the angle $\phi$ from the centre line the
  pressure is $p_\mathrm{max} \cos\phi$, where $p_\mathrm{max}$ = {{p_max}}.

  For *one* shoe, find the distance $h$ from the drum's centre to the pivot, the torque, and the sizes of the pivot's
  two reactions: $R_n$ along the centre line and $R_t$ square to it. Neglect the shoe's weight.

ask:
  h:
    tolerance: 0.5%
    slips:
      - id: sine-of-half-angle
        is: 4 * R * sin(arc / 2) / (arc + sin(arc / 2))
        say: Did you put $\sin\theta$ below the line, as some notes print? Integrate $\cos^2\phi$ over the arc to check.
      - id: whole-angle-for-half
        is: 4 * R * sin(arc) / (2 * arc + sin(2 * arc))
        say: Did you take the whole angle of contact for $\theta$? It is $2\theta$.
      - id: from-the-surface
        is: h - R
        say: Did you measure from the drum's surface? The distance from its centre is asked for.
  T:
    slips:
      - id: short-shoe
        is: mu * R_n * R
        say: Did you put the resultant friction force at the drum's surface? That holds only for a short shoe.
      - id: uniform-pressure
        is: mu * p_max * R^2 * w * arc
        say: Did you take the pressure as uniform? It falls toward the ends of the lining.
      - id: whole-angle-for-half
        is: 2 * mu * p_max * R^2 * w * sin(arc)
        say: Did you take the whole angle of contact for $\theta$? It is $2\theta$.
      - id: two-shoes
        is: 2 * T
        say: Is that for two shoes, or did you take a diameter for a radius? The torque of one shoe is asked for.
  R_n:
    slips:
      - id: extra-factor-mu
        is: mu * R_n
        say: Did you multiply by $\mu$, as some notes print? The radial reaction balances the pressure, not the friction.
      - id: uniform-pressure
        is: 2 * p_max * R * w * sin(arc / 2)
        say: Did you take the pressure as uniform? It falls toward the ends of the lining.
  R_t:
    slips:
      - id: torque-over-radius
        is: T / R
        say: Did you divide the torque by the drum's radius? The reaction acts at the pivot, further out.
      - id: friction-left-out
        is: R_n
        say: Did you swap the two reactions? The tangential one balances the friction.

plots:
  - title: Friction's moment about the pivot, which sums to zero
    x: { name: phi, label: Angle from the centre line, unit: deg, from: -arc / 2, to: arc / 2 }
    y: { label: Moment for each degree of lining, unit: N*m }
    curves:
      - { label: Moment, is: mu * p_max * cos(phi) * R * w * (h * cos(phi) - R) * (1 deg) }

examples:
  - source: A made-up case, worked apart from this template
    set: { R: 200 mm, w: 75 mm, mu: 0.25, arc: 110 deg, p_max: 0.6 MPa }
    expect: { h: 229.169 mm, T: 737.237 N*m, R_n: 12868 N, R_t: 3217 N }
