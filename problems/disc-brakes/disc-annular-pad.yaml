format: 1
title: Caliper brake with annular pads
topic: Disc brakes

given:
  T: { label: Torque capacity, unit: N*m, from: 600, to: 2400, step: 50 }
  Ro: { label: Outer radius of the pad, unit: mm, from: 120, to: 180, step: 2 }
  Ri: { label: Inner radius of the pad, unit: mm, from: 0.5 * Ro, to: 0.7 * Ro, step: 2 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  p: { label: Average pressure, unit: MPa, from: 1.2, to: 2.5, step: 0.05 }
  pads: { label: Number of pads, value: 2 }

steps:
  Rf:
    label: Friction radius
    is: disc.frictionRadius(Ro, Ri)
    unit: mm
    why: >-
      With uniform pressure the outer part of the pad has more area, so the friction force acts a little
      beyond the mean radius.
    diagram: { kind: free-body-friction-face, outer: Ro, inner: Ri, angle: theta, force: P }
    derivation: |
      A thin arc of the pad has the area $\theta\,r\,dr$. Add the forces, and then the torques, over all the arcs:
      $$\begin{aligned} P &= \int_{R_i}^{R_o} p\,\theta\,r\,dr = \tfrac12\,p\,\theta\,(R_o^2 - R_i^2) \\
        T_\mathrm{pad} &= \int_{R_i}^{R_o} \mu p\,\theta\,r^2\,dr = \tfrac13 \mu p\,\theta\,(R_o^3 - R_i^3) \end{aligned}$$
      The friction radius is $T_\mathrm{pad}/(\mu P)$.
  P:
    label: Force on one pad
    is: T / (pads * mu * Rf)
    unit: N
    why: The pads share the torque equally, and each gives a friction force $\mu P$ at the friction radius.
    diagram: { kind: free-body-disc, torque: T, force: P, friction: mu * P, frictionRadius: Rf }
  A:
    label: Area of one pad
    is: P / p
    unit: mm^2
    why: The pad must be large enough to carry its force at the stated pressure.
  theta:
    label: Angle of the pad
    is: disc.padAngle(A, Ro, Ri)
    unit: deg
    why: A sector of a ring has the area $\theta (R_o^2 - R_i^2)/2$, with $\theta$ in radians.

possible:
  - positive(T, Ro, mu, p, pads, Rf, P, A)
  - whole(pads)

require:
  - theta >= 30 deg and theta <= 110 deg

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, frictionRadius: Rf, torque: T, force: P, pads: pads }

statement: |
  The disc brake of a winch must hold a torque of $T$ = {{T}}. Its caliper presses {{pads}} identical pads against
  the faces of the disc. Each pad is a sector of a ring, from $R_i$ = {{Ri}} to $R_o$ = {{Ro}}. The coefficient of
  friction is $\mu$ = {{mu}}, and the average pressure on a pad is to be $p$ = {{p}}.

  The pads are small, so take the pressure on them as uniform. Find the friction radius, the force that presses one
  pad, and the area and angle of one pad.

ask:
  Rf:
    tolerance: 0.5%
    slips:
      - id: mean-radius
        is: (Ro + Ri) / 2
        say: Did you take the mean radius? That belongs to uniform wear, and here the pressure is uniform.
  P:
    slips:
      - id: friction-force
        is: T / (pads * Rf)
        say: Is that the friction force on a pad? The force that presses it is larger.
      - id: friction-multiplied
        is: mu * T / (pads * Rf)
        say: Did you multiply by $\mu$? The friction force is $\mu$ times the force that presses the pad.
  A:
    slips:
      - id: all-pads
        is: pads * A
        when: pads > 1
        say: Did you allow for the number of pads? The area of one is asked for.
  theta:
    standard: 5 deg
    slips:
      - id: half-left-out
        is: A / (Ro^2 - Ri^2)
        say: Did you lose a half in the sector's area? Try your formula on a whole ring, where $\theta = 2\pi$.

notes: |
  **Where this is unsafe.** As a pad wears in, its pressure moves inward. The friction radius then falls to the mean
  radius, so the same force gives a little less torque, and the inner edge is pressed harder than the average.

examples:
  - source: The course's worked example
    set: { T: 1500 N*m, Ro: 150 mm, Ri: 100 mm, mu: 0.35, p: 2 MPa, pads: 2 }
    expect: { Rf: 126.67 mm, P: 16916.85 N, A: 8458.42 mm^2, theta: 77.54 deg }
