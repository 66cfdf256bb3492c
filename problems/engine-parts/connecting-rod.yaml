format: 1
title: Shank of a connecting rod
topic: Engine parts and the hook

given:
  D: { label: Bore, unit: mm, from: 80, to: 140, step: 2 }
  stroke: { label: Stroke, symbol: s, unit: mm, from: 1.1 * D, to: 1.45 * D, step: 2 }
  l: { label: Length of the rod, unit: mm, from: 2 * stroke, to: 2.4 * stroke, step: 5 }
  W_r:
    label: Weight of the reciprocating parts
    unit: N
    from: 15 N * (D / (100 mm))^3
    to: 21 N * (D / (100 mm))^3
    step: 0.2
  n_max:
    label: Highest speed
    unit: rpm
    from: 1900 rpm * (140 mm) / stroke
    to: 2550 rpm * (140 mm) / stroke
    step: 50
  p_max: { label: Highest gas pressure, unit: MPa, from: 2.3, to: 4, step: 0.05 }
  fos: { label: Factor of safety, symbol: f, from: 5, to: 6.6, step: 0.2 }
  sigma_c: { label: Crushing strength, unit: MPa, from: 310, to: 350, step: 10 }
  rho: { label: Density, unit: kg/m^3, pick: [7800, 7850] }

steps:
  F_gas:
    label: Greatest gas force
    is: rod.gasForce(D, p_max)
    unit: N
    why: The peak pressure comes near top dead centre, where the rod is in line with the piston and takes its whole force.
  r:
    label: Crank radius
    is: stroke / 2
    unit: mm
    why: The piston travels one diameter of the crank circle.
  F_inertia:
    label: Greatest inertia force
    is: rod.peakInertiaForce(W_r, n_max, r, l)
    unit: N
    why: >-
      The piston's acceleration is $\omega^2 r\,(\cos\phi + \tfrac{r}{l}\cos 2\phi)$. Both terms peak at top dead
      centre, where this force stretches the rod and its cap bolts.
  P_cr:
    label: Buckling load to design for
    is: fos * F_gas
    unit: kN
    why: Inertia relieves the rod at firing but vanishes at low speed, so the gas force is taken alone.
  t:
    label: Thickness of the flanges and web
    solve: P_cr == rod.bucklingLoad(sigma_c, t, l)
    between: [sqrt(P_cr / (22 * sigma_c)), sqrt(P_cr / sigma_c) + l]
    unit: mm
    why: >-
      Put $A = 11t^2$ and $k_{xx}^2 = I_{xx}/A = \tfrac{419}{132}t^2$ into Rankine's formula. It becomes a quadratic in
      $t^2$, with one positive root.
  A:
    label: Area of the shank
    is: rod.area(t)
    unit: mm^2
    why: The section is two flanges, each $4t$ by $t$, and a web that is $3t$ by $t$.
  M_whip:
    label: Greatest whipping moment
    is: rod.whippingMoment(rho, A, n_max, r, l)
    unit: N*m
    why: >-
      The load on each unit of length rises to $\rho A \omega^2 r$ at the crank pin. Under this triangular load the moment
      peaks at $l/\sqrt3$ from the small end.
    diagram: { kind: free-body-whipping-rod, length: l, intensity: rho * A * n_max^2 * r, moment: M_whip }
    derivation: |
      The load at the big end is $q = \rho A \omega^2 r$. At the distance $x$ from the small end:
      $$M = \frac{q\,l}{6}\,x - \frac{q\,x^3}{6\,l}$$
      Its slope is zero at $x = l/\sqrt3$, where $M = q\,l^2/(9\sqrt3)$.
  sigma_whip:
    label: Whipping stress
    is: M_whip * 2.5 * t / rod.secondMoment(t)
    unit: MPa
    why: The rod bends in the plane of motion, and its outer fibres lie half the depth from the axis $x$–$x$.

possible:
  - positive(D, stroke, l, p_max, fos, sigma_c, rho, F_gas, P_cr, t)
  - { that: W_r >= 0 and n_max >= 0, say: a weight or speed cannot be negative }
  - { that: M_whip >= 0, say: the whipping moment is a magnitude }

require:
  - F_inertia < F_gas

figure: { kind: connecting-rod, bore: D, stroke: stroke, length: l, thickness: t, pressure: p_max, speed: n_max }

statement: |
  A stationary petrol engine has the bore $D$ = {{D}} and the stroke $s$ = {{stroke}}, and its connecting rod is $l$ = {{l}}
  between centres. The reciprocating parts weigh $W_r$ = {{W_r}}, the speed may reach $n_\mathrm{max}$ = {{n_max}}, and the
  gas pressure peaks at $p_\mathrm{max}$ = {{p_max}}. The shank is an I-section $4t$ wide and $5t$ deep, with flanges and web
  $t$ thick, so that $A = 11t^2$ and $I_{xx} = 419t^4/12$. Its steel has the crushing strength $\sigma_c$ = {{sigma_c}} and
  the density $\rho$ = {{rho}}. Take $g$ = 9.81 m/s².

  1. Find the greatest gas force, and the greatest inertia force of the reciprocating parts, allowing for the rod's obliquity.
  2. The shank must carry the gas force alone with a factor of safety of $f$ = {{fos}} against buckling about $x$–$x$, in the
     plane of motion. Find the buckling load and $t$, by Rankine's formula for pinned ends with the constant 1/7500.
  3. With your $t$, find the greatest bending moment and bending stress from the rod's own inertia (whipping) at the
     highest speed. Take the rod as a uniform, simply supported beam, square to the crank, whose sideways acceleration
     grows evenly from nothing at the small end to that of the crank pin.

ask:
  F_gas: {}
  F_inertia:
    slips:
      - id: obliquity-left-out
        is: W_r / g * n_max^2 * r
        say: Did you treat the piston's motion as simple harmonic? The rod's obliquity adds a second term.
      - id: bottom-dead-centre
        is: W_r / g * n_max^2 * r * (1 - r / l)
        say: Is that the force at bottom dead centre? At the other end of the stroke the two terms add.
      - id: weight-for-mass
        is: F_inertia * g / (1 [m/s^2])
        say: Did you use the weight as a mass?
      - id: stroke-for-radius
        is: rod.peakInertiaForce(W_r, n_max, stroke, l)
        say: Did you use the stroke as the crank radius?
  P_cr:
    points: 0.5
    slips:
      - id: inertia-subtracted
        is: fos * (F_gas - F_inertia)
        say: Did you take off the inertia force? At low speed it gives no relief.
      - id: divided-by-factor
        is: F_gas / fos
        say: Did you divide by the factor of safety? The rod must buckle at more than its working load.
  t:
    standard: 1 mm
    points: 2
    slips:
      - id: crushing-only
        is: sqrt(P_cr / (11 * sigma_c))
        say: Did you size the shank for crushing alone? Rankine's formula also allows for its slenderness.
      - id: safety-left-out
        is: rod.thickness(F_gas, sigma_c, l)
        say: Did you size the shank for the gas force, without the factor of safety?
      - id: weak-axis
        is: rod.thickness(P_cr, sigma_c, l * sqrt(419 / 131))
        say: Did you use the radius of gyration about $y$–$y$? In the plane of motion the rod bends about $x$–$x$.
  M_whip:
    tolerance: 2%
    slips:
      - id: uniform-load
        is: rho * A * n_max^2 * r * l^2 / 8
        say: Did you load the whole rod as heavily as its big end? The load falls to nothing at the small end.
      - id: stroke-for-radius
        is: 2 * M_whip
        say: Did you use the stroke as the crank radius?
  sigma_whip:
    tolerance: 2%
    slips:
      - id: whole-depth
        is: 2 * sigma_whip
        say: Did you take the whole depth as the distance to the outer fibre?
      - id: half-width
        is: 0.8 * sigma_whip
        say: Did you take half the width as the distance to the outer fibre? The rod bends across its depth.

plots:
  - title: Inertia force over one turn, at the highest speed
    x: { name: phi, label: Crank angle from top dead centre, unit: deg, from: 0, to: 360 }
    y: { label: Force away from the crank, unit: kN }
    curves:
      - { label: With obliquity, is: "rod.inertiaForce(W_r, n_max, r, l, phi)" }
      - { label: Simple harmonic, is: W_r / g * n_max^2 * r * cos(phi) }
  - title: Whipping moment along the rod
    x: { name: x, label: Distance from the small end, unit: mm, from: 0, to: l }
    y: { label: Bending moment, unit: N*m }
    curves:
      - { label: Moment, is: rho * A * n_max^2 * r * x * (l^2 - x^2) / (6 * l) }
    mark: { at: l / sqrt(3), label: Greatest }

notes: |
  **Where this is unsafe.** The rod is checked for one load at a time. In the engine, the whipping stress adds to the
  direct stress, and both reverse at every turn, so a real rod must also be checked for fatigue.

examples:
  - source: The course's worked example, with assumed values of fos, sigma_c, rho
    set:
      D: 100 mm
      stroke: 140 mm
      l: 315 mm
      W_r: 18.2 N
      n_max: 2500 rpm
      p_max: 2.45 MPa
      fos: 6
      sigma_c: 330 MPa
      rho: 7800 kg/m^3
    expect:
      F_gas: 19242.3 N
      F_inertia: 10879 N
      P_cr: 115.454 kN
      t: 5.96119 mm
      M_whip: 93.1121 N*m
      sigma_whip: 31.4713 MPa
