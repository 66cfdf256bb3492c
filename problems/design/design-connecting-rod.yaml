format: 1
title: Design a connecting rod
topic: Design problems

tables:
  steels:
    columns:
      name: Steel
      sigma_c: { label: Crushing strength, unit: MPa }
      allowed: { label: Allowed stress, symbol: '\sigma_{\mathrm{allowed}}', unit: MPa }
    rows:
      - [Mild steel, 330, 85]
      - [Medium-carbon steel, 420, 105]
      - [Alloy steel, 560, 140]

given:
  D: { label: Bore, unit: mm, from: 60, to: 180, step: 5 }
  stroke: { label: Stroke, symbol: s, unit: mm, from: 1.1 * D, to: 1.4 * D, step: 2 }
  l: { label: Length of the rod, unit: mm, from: 2 * stroke, to: 2.3 * stroke, step: 5 }
  n: { label: Highest speed, unit: rpm, from: 2000 rpm * (140 mm) / stroke, to: 2700 rpm * (140 mm) / stroke, step: 50 }
  p_max: { label: Highest gas pressure, unit: MPa, from: 2, to: 4.2, step: 0.1 }
  fos: { label: Factor of safety, symbol: f, pick: [5, 5.5, 6] }
  rho: { label: Density, unit: kg/m^3, value: 7850 }
  p_big: { label: Allowed pressure at the big end, unit: MPa, from: 8, to: 11, step: 0.5 }
  p_small: { label: Allowed pressure at the small end, unit: MPa, from: 12.5, to: 15, step: 0.5 }
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  H_max:
    label: Greatest depth of the shank
    unit: mm
    from: 0.31 * D * sqrt(p_max / (2.5 MPa))
    to: 0.33 * D * sqrt(p_max / (2.5 MPa)) + 30 mm
    step: 1

choose:
  steel:
    label: Steel
    row: steels
    sample: Medium-carbon steel
    why: A weaker steel needs a deeper shank, which may not fit.
  t:
    label: Thickness of the flanges and web
    unit: mm
    sample: roundUp(max(t_buckle, t_stress), 0.2 mm)
    why: The larger of the two needs decides.
  d_c:
    label: Diameter of the crank pin
    unit: mm
    sample: roundUp(sqrt(F / (1.25 * p_big)), 1 mm)
    why: Aim for a bearing 1.25 diameters long, with the gas force spread over its projected area.
  l_c: { label: Length of the big-end bearing, unit: mm, sample: "roundUp(F / (d_c * p_big), 1 mm)" }
  d_p:
    label: Diameter of the piston pin
    unit: mm
    sample: roundUp(sqrt(F / (1.75 * p_small)), 1 mm)
    why: The small end only rocks, so it may be pressed harder. Aim for 1.75 diameters.
  l_p: { label: Length of the small-end bearing, unit: mm, sample: "roundUp(F / (d_p * p_small), 1 mm)" }

steps:
  F: { label: Greatest gas force, is: "rod.gasForce(D, p_max)", unit: kN, why: The gas presses on the piston's whole area. }
  r: { label: Crank radius, is: stroke / 2, unit: mm }
  t_buckle:
    label: Least thickness against buckling
    is: rod.thickness(fos * F, steel.sigma_c, l)
    unit: mm
    why: With $k_{xx}^2 = \tfrac{419}{132}t^2$, Rankine's formula is a quadratic in $t^2$, and this is its root.
  K:
    label: Whipping stress times thickness
    is: 2.5 * (132 / 419) * rho * n^2 * r * l^2 / (9 * sqrt(3))
    unit: N/mm
    why: The whipping moment grows as $t^2$ and the section modulus as $t^3$, so the whipping stress is $K/t$.
  t_stress:
    label: Least thickness for the stress
    solve: F / rod.area(t_stress) + K / t_stress == steel.allowed
    between: [sqrt(F / (22 * steel.allowed)), sqrt(F / steel.allowed) + 2 * K / steel.allowed]
    unit: mm
    why: Let the direct and whipping stresses together just reach what is allowed.
  H: { label: Depth of the shank, is: 5 * t, unit: mm }
  P_cr:
    label: Buckling load
    is: rod.bucklingLoad(steel.sigma_c, t, l)
    unit: kN
    why: Rankine's formula lowers the crushing load to allow for the shank's slenderness.
  A: { label: Area of the shank, is: rod.area(t), unit: mm^2 }
  M_whip:
    label: Greatest whipping moment
    is: rod.whippingMoment(rho, A, n, r, l)
    unit: N*m
    diagram: { kind: free-body-whipping-rod, length: l, intensity: rho * A * n^2 * r, moment: M_whip }
    derivation: |
      The sideways load grows evenly to $q = \rho A n^2 r$ at the big end. At the distance $x$ from the small end:
      $$M = \frac{q\,x\,(l^2 - x^2)}{6\,l}$$
      This is greatest at $x = l/\sqrt3$.
  sigma:
    label: Direct and whipping stress
    is: F / A + M_whip * 2.5 * t / rod.secondMoment(t)
    unit: MPa
    why: The two peaks come at different crank angles, so adding them errs on the safe side.
  use:
    label: Use made of the shank
    symbol: u
    is: max(fos * F / P_cr, sigma / steel.allowed)
    unit: "%"
  p_c: { label: Pressure at the big end, is: F / (d_c * l_c), unit: MPa, why: The force acts on the projected area. }
  p_p: { label: Pressure at the small end, is: F / (d_p * l_p), unit: MPa, why: The small end carries the same force. }

possible:
  - positive(D, stroke, l, p_max, fos, rho, p_big, p_small, H_max, t, d_c, l_c, d_p, l_p)

figure:
  { kind: connecting-rod, bore: D, stroke: stroke, length: l, thickness: t, pressure: p_max, speed: n, crankPin: d_c, pistonPin: d_p }

statement: |
  Design the connecting rod, $l$ = {{l}} between centres, of an engine with the bore $D$ = {{D}} and the stroke $s$ = {{stroke}}.
  The gas pressure peaks at {{p_max}} and the speed at {{n}}. Take the greatest gas force $F$ as the load on the shank and on
  both bearings. The shank is an I-section $4t$ wide and $5t$ deep, so that $A = 11t^2$ and $I_{xx} = 419t^4/12$, and every
  steel has the density {{rho}}. Choose a steel, $t$, and the diameter and length of the big-end bearing ($d_c$, $l_c$) and of the
  small-end bearing ($d_p$, $l_p$). Any design that meets all of these is right:

  - **Buckling.** About $x$–$x$, Rankine's load (pinned ends, constant 1/7500 for every steel) is at least {{fos}} times $F$.
  - **Stress.** $F/A$ plus the greatest whipping stress is within the steel's allowed stress. For whipping, the rod is a uniform,
    simply supported beam whose sideways acceleration grows evenly from nothing at the small end to that of the crank pin.
  - **Bearings.** On the projected area, the pressure is at most {{p_big}} at the big end and {{p_small}} at the small end.
  - **Space.** The shank is at most {{H_max}} deep; $d_c \le 0.6\,D$ and $d_p \le 0.4\,D$; $l_c$ is 1 to 1.5 times $d_c$, and
    $l_p$ is 1.5 to 2 times $d_p$.
  - **Economy.** Each bearing reaches at least 70 % of its allowed pressure. The shank reaches 70 % of its allowed stress,
    or else {{fos}} times $F$ reaches 70 % of Rankine's load.

  The first three are for safety. A design that fails one of them earns very little.

  {{steels}}

ask:
  F: {}
  P_cr:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    points: 1.5
    slips:
      - id: crushing-only
        is: steel.sigma_c * A
        say: Is that the crushing load? Rankine's formula also allows for the shank's slenderness.
  sigma:
    points: 1.5
    slips:
      - { id: whipping-left-out, is: F / A, say: Is that the direct stress alone? Add the whipping stress. }
  p_c:
    points: 0.5
    slips:
      - { id: whole-surface, is: p_c / pi, say: Did you use the pin's whole surface? Use its projected area. }

checks:
  buckling: { label: Buckling load, that: P_cr >= fos * F, points: 3, mustPass: true, needs: [space] }
  stress:
    label: Stress in the shank
    that: sigma <= steel.allowed
    points: 3
    mustPass: true
    needs: [space]
    say: Did you allow for whipping?
  big_end: { label: Pressure at the big end, that: p_c <= p_big, points: 1.5, mustPass: true, needs: [pins] }
  small_end: { label: Pressure at the small end, that: p_p <= p_small, mustPass: true, needs: [pins] }
  space: { label: Space for the shank, that: H <= H_max }
  pins:
    label: Sizes of the bearings
    that: d_c <= 0.6 * D and d_c <= l_c <= 1.5 * d_c and d_p <= 0.4 * D and 1.5 * d_p <= l_p <= 2 * d_p
  economy:
    label: Economy
    that: use >= 0.7 and p_c >= 0.7 * p_big and p_p >= 0.7 * p_small
    points: 5
    say: Could the shank be thinner, the steel weaker, or a bearing smaller?

notes: >-
  The gas force is taken here as the only load on the bearings. At high speed the piston's inertia also pulls on the big end's cap and
  bolts, and a real rod must be checked for that and for fatigue.
