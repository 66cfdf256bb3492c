format: 1
title: Derive the friction radius of a pad
topic: Disc brakes

given:
  Ro: { label: Outer radius of the pad, unit: mm, from: 120, to: 180, step: 2 }
  Ri: { label: Inner radius of the pad, unit: mm, from: 0.5 * Ro, to: 0.7 * Ro, step: 2 }
  theta: { label: Angle of the pad, unit: deg, from: 40, to: 90, step: 5 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  p: { label: Pressure, unit: MPa, from: 1.2, to: 2.5, step: 0.05 }

steps:
  P:
    label: Force on one pad
    is: p * disc.padArea(theta, Ro, Ri)
    unit: N
    why: Cut the pad into thin arcs, and add up the pressure on them.
    diagram: { kind: free-body-friction-face, outer: Ro, inner: Ri, angle: theta, force: P }
    derivation: |
      The arc at the radius $r$ has the area $\theta r\,dr$, so

      $$P = \int_{R_i}^{R_o} p\,\theta r\,dr$$
  Rf:
    label: Friction radius
    is: disc.frictionRadius(Ro, Ri)
    unit: mm
    why: Add up the torque of the same arcs. Then ask at which radius the whole friction force would give that torque.
    derivation: |
      Each arc's friction has the arm $r$, so one pad gives the torque

      $$\mu P R_f = \int_{R_i}^{R_o} \mu p\,\theta r^2\,dr = \mu p\,\theta\,\frac{R_o^3 - R_i^3}{3}$$

      Divide by $\mu P$. The pressure, the friction and the angle all cancel.
  T:
    label: Torque of the brake
    is: 2 * mu * P * Rf
    unit: N*m
    why: Each of the two pads gives its friction force at the friction radius.
    diagram: { kind: free-body-disc, torque: T, force: P, frictionRadius: Rf }

possible:
  - positive(mu, p)

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, frictionRadius: Rf, torque: T, force: P, pads: 2 }

statement: |
  A caliper presses two pads against the faces of a disc. Each pad is a sector of a ring. It spans the angle $\theta$,
  from the radius $R_i$ to $R_o$. The pressure $p$ on it is uniform, and the coefficient of friction is $\mu$.

  Derive the force $P$ that presses one pad. Then derive the friction radius $R_f$, which is defined so that one pad
  gives the torque $\mu P R_f$.

  Then find the torque of the whole brake, with $R_i$ = {{Ri}}, $R_o$ = {{Ro}}, $\theta$ = {{theta}}, $p$ = {{p}} and
  $\mu$ = {{mu}}.

ask:
  P:
    formula: [p, theta, Ro, Ri]
    answer: p * theta * (Ro^2 - Ri^2) / 2
    hints:
      - What is the area of a thin arc of the pad, at the radius $r$?
    slips:
      - id: half-left-out
        is: 2 * P
        say: Did you lose a half, or count both pads? Try your formula on a whole ring, where $\theta = 2\pi$.
      - id: whole-ring
        is: pi * p * (Ro^2 - Ri^2)
        say: Is that for a whole ring? The pad spans only the angle $\theta$.
      - id: difference-squared
        is: p * theta * (Ro - Ri)^2 / 2
        say: Did you square the difference of the radii? Put each limit into the integral separately.
  Rf:
    formula: [Ro, Ri, theta]
    points: 2
    hints:
      - Integrate the torque of the thin arcs, and divide it by $\mu P$. You may not need all of the names.
    slips:
      - id: mean-radius
        is: (Ro + Ri) / 2
        say: Did you take the mean radius? That belongs to uniform wear, and here the pressure is uniform.
      - id: diameter-formula
        is: Rf / 2
        say: Did you put radii into a formula that is written for diameters?
      - id: centroid
        is: Rf * sin(theta / 2) / (theta / 2)
        say: Is that the pad's centroid? Friction acts along each arc, so its arm is the arc's own radius.
  T:
    slips:
      - id: one-pad
        is: T / 2
        say: Is that for one pad? The disc has one on each face.

notes: |
  The outer arcs are longer, so the friction radius lies a little beyond the mean radius. The two draw together as the
  pad narrows.

examples:
  - source: A made-up case, integrated numerically apart from this template
    set: { Ro: 150 mm, Ri: 100 mm, theta: 60 deg, mu: 0.35, p: 2 MPa }
    expect: { P: 13090 N, Rf: 126.67 mm, T: 1160.6 N*m }
