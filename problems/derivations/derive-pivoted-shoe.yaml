format: 1
title: Derive the place of a shoe's pivot
topic: Block brakes

given:
  R: { label: Drum radius, unit: mm, from: 125, to: 300, step: 5 }
  w: { label: Width of the lining, unit: mm, from: 0.35 * R, to: 0.6 * R, step: 5 }
  mu: { label: Coefficient of friction, from: 0.22, to: 0.42, step: 0.01 }
  arc: { label: Angle of contact, symbol: 2\theta, unit: deg, from: 90, to: 135, step: 5 }
  p_max: { label: Highest pressure, unit: MPa, from: 0.35, to: 0.7, step: 0.05 }

steps:
  h:
    label: Distance of the pivot from the drum's centre
    is: block.pivotDistance(R, arc)
    unit: mm
    why: Add up the moment of the friction on each strip about the pivot, and set the sum to zero.
    diagram: { kind: free-body-long-shoe, arc: arc, pivot: h, radial: R_n }
    derivation: |
      The strip at $\phi$ carries the normal force $dN = p_\mathrm{max} \cos\phi\,R w\,d\phi$. Its friction $\mu\,dN$
      acts along the tangent, which passes the pivot at the distance $h \cos\phi - R$. So

      $$\int_{-\theta}^{\theta} (h \cos\phi - R) \cos\phi\,d\phi = 0$$

      $$h\,\frac{2\theta + \sin 2\theta}{2} = 2 R \sin\theta$$
  R_n:
    label: Radial reaction at the pivot
    is: block.normalResultant(p_max, R, w, arc)
    unit: N
    why: Resolve the forces on each strip along the shoe's centre line, and add them up.
    derivation: |
      The friction on two like strips cancels along the centre line. That leaves the pressure:

      $$R_n = \int_{-\theta}^{\theta} \cos\phi\,dN = p_\mathrm{max} R w \int_{-\theta}^{\theta} \cos^2\phi\,d\phi$$
  T:
    label: Torque of the shoe
    is: mu * R_n * h
    unit: N*m
    why: The friction has no moment about the pivot, so its resultant acts there, square to the centre line.

possible:
  - positive(R, w, mu, p_max)

figure: { kind: pivoted-shoe, radius: R, arc: arc, pivot: h, radial: R_n }

statement: |
  A long brake shoe is carried on a pivot on its centre line. Its lining has the width $w$, and touches a drum of radius
  $R$ over the whole angle $2\theta$, so $\theta$ in your formulas is half of that angle. The coefficient of friction is $\mu$. At the angle $\phi$ from the centre line,
  the pressure is $p_\mathrm{max} \cos\phi$. Neglect the shoe's weight.

  Derive the distance $h$ from the drum's centre at which the friction forces have no moment about the pivot. Derive the
  size of the pivot's reaction $R_n$ along the centre line.

  Then find the torque of this one shoe, with $R$ = {{R}}, $w$ = {{w}}, $2\theta$ = {{arc}}, $\mu$ = {{mu}} and
  $p_\mathrm{max}$ = {{p_max}}.

ask:
  h:
    formula: [R, arc]
    points: 2
    hints:
      - Friction on the strip at $\phi$ acts along the tangent. How far is that tangent from the pivot?
      - To integrate $\cos^2\phi$, write it in terms of $\cos 2\phi$.
    slips:
      - id: sine-of-half-angle
        is: 4 * R * sin(arc / 2) / (arc + sin(arc / 2))
        say: Did you put $\sin\theta$ below the line, as some notes print? Integrate $\cos^2\phi$ over the arc to check.
      - id: whole-angle-for-half
        is: 4 * R * sin(arc) / (2 * arc + sin(2 * arc))
        say: Did you take the whole angle of contact for $\theta$? It is $2\theta$.
      - id: half-angle-halved
        is: 4 * R * sin(arc / 4) / (arc / 2 + sin(arc / 2))
        say: Did you write $\theta$ for the whole angle of contact? Here it is half of that angle.
      - id: uniform-pressure
        is: R * (arc / 2) / sin(arc / 2)
        say: Did you take the pressure as uniform? It falls toward the ends of the lining.
      - id: from-the-surface
        is: h - R
        say: Did you measure from the drum's surface? The distance from its centre is asked for.
  R_n:
    formula: [p_max, R, w, arc, mu]
    hints:
      - Take two strips at $\phi$ and $-\phi$. What is left of their forces along the centre line? You may not need all of the names.
    slips:
      - id: extra-factor-mu
        is: mu * R_n
        say: Did you multiply by $\mu$, as some notes print? The radial reaction balances the pressure, not the friction.
      - id: not-resolved
        is: 2 * p_max * R * w * sin(arc / 2)
        say: Did you lose a factor $\cos\phi$? One is in the pressure, and one resolves it along the centre line.
      - id: half-the-shoe
        is: R_n / 2
        say: Did you integrate over half of the lining? It runs from $-\theta$ to $\theta$.
  T:
    slips:
      - id: short-shoe
        is: mu * R_n * R
        say: Did you put the resultant friction force at the drum's surface? That holds only for a short shoe.

notes: |
  As $\theta$ shrinks, $h$ tends to $R$: a short shoe's friction acts at the drum's surface.

examples:
  - source: A made-up case, integrated numerically apart from this template
    set: { R: 200 mm, w: 80 mm, mu: 0.3, arc: 100 deg, p_max: 0.5 MPa }
    expect: { h: 224.47 mm, R_n: 10921 N, T: 735.40 N*m }
