format: 1
title: Design a centre crankshaft
topic: Design problems

tables:
  steels:
    columns:
      name: Steel
      sigma: { label: Allowed normal stress, symbol: '\sigma_{\mathrm{allowed}}', unit: MPa }
      tau: { label: Allowed shear stress, symbol: '\tau_{\mathrm{allowed}}', unit: MPa }
    rows:
      - [Mild steel, 60, 32]
      - [Medium-carbon steel, 75, 40]
      - [Alloy steel, 100, 54]

given:
  D: { label: Bore, unit: mm, from: 180, to: 480, step: 10 }
  p_max: { label: Highest gas pressure, unit: MPa, from: 1.6, to: 3.4, step: 0.1 }
  T: { label: Greatest torque, unit: kN*m, from: 0.09 * p_max * D^3, to: 0.17 * p_max * D^3, step: 0.2 }
  W: { label: Weight of the flywheel, unit: kN, from: 0.25 MPa * D^2, to: 0.38 MPa * D^2, step: 1 }
  belt: { label: Total pull of the belt, symbol: B, unit: kN, from: 0.3 * W, to: 0.5 * W, step: 0.5 }
  c: { label: Span that carries the flywheel, unit: mm, from: 1.8 * D, to: 2.3 * D, step: 20 }
  p_b: { label: Allowed bearing pressure, unit: MPa, from: 8, to: 12, step: 0.5 }
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  d_max:
    label: Largest diameter of the pin
    unit: mm
    from: 0.54 * D * cbrt(p_max / (2.6 MPa))
    to: 0.54 * D * cbrt(p_max / (2.6 MPa)) + 110 mm
    step: 5

choose:
  steel:
    label: Steel
    row: steels
    sample: Medium-carbon steel
    why: A weaker steel needs a thicker pin, which may not fit the big end.
  d_c:
    label: Diameter of the crank pin
    unit: mm
    sample: roundUp(crank.bendingDiameter(M_pin, steel.sigma), 5 mm)
    why: Bending at dead centre sets the pin's diameter.
  l_c:
    label: Length of the crank pin
    unit: mm
    sample: roundUp(P_p / (d_c * p_b), 5 mm)
    why: The projected area must carry the gas force.
  w:
    label: Width of a web
    unit: mm
    sample: roundUp(1.14 * d_c, 5 mm)
    why: The web must stand a little proud of the pin.
  t:
    label: Thickness of a web
    unit: mm
    sample: roundUp((sqrt(R1^2 + 3 * R1 * (b - l_c) * w * steel.sigma) - R1) / (w * steel.sigma), 5 mm)
    why: Setting the web's stress to what is allowed gives $\sigma w t^2 + 2 R_1 t = 3 R_1 (b - l_c)$. Take its positive root.
  d_s:
    label: Diameter of the shaft under the flywheel
    unit: mm
    sample: roundUp(crank.shearDiameter(M_fly, T, steel.tau), 5 mm)
    why: Here the worst position is that of the greatest torque.

steps:
  b: { label: Span that carries the crank, is: 2 * D, unit: mm }
  P_p: { label: Force on the pin at dead centre, is: "rod.gasForce(D, p_max)", unit: kN, why: The rod is in line with the piston. }
  R1: { label: Reaction of bearing 1, is: P_p / 2, unit: kN, why: The pin is midway in its span. }
  M_pin:
    label: Bending moment at the middle of the pin
    is: R1 * b / 2
    unit: kN*m
    diagram: { kind: free-body-span, span: b, load: P_p, reaction: R1, moment: M_pin, carries: crank }
  M_fly:
    label: Bending moment under the flywheel
    is: crank.flywheelMoment(W, belt, c)
    unit: kN*m
    why: The weight and the belt's pull are at right angles.
    diagram:
      { kind: free-body-span, span: c, load: sqrt(W^2 + belt^2), reaction: sqrt(W^2 + belt^2) / 2, moment: M_fly,
        carries: wheel }
  sigma_pin:
    label: Bending stress in the pin
    is: crank.bendingStress(M_pin, d_c)
    unit: MPa
    why: At dead centre the pin carries no torque, so it is only bent.
  p_pin: { label: Bearing pressure on the pin, is: P_p / (d_c * l_c), unit: MPa, why: The force acts on the projected area. }
  sigma_web:
    label: Stress in a web
    is: crank.webStress(R1, b, l_c, t, w)
    unit: MPa
    why: The reaction compresses the web, and bends it across its thickness.
    diagram:
      { kind: free-body-crank-web, reaction: R1, arm: (b - l_c - t) / 2, moment: R1 * (b - l_c - t) / 2, thickness: t }
  l_crank: { label: Length over the webs, is: l_c + 2 * t, unit: mm }
  tau_shaft:
    label: Shear stress under the flywheel
    is: crank.shearStress(M_fly, T, d_s)
    unit: MPa
    why: The bending moment and the torque combine into one equivalent torque.

possible:
  - positive(D, p_max, T, c, p_b, d_max, d_c, l_c, w, t, d_s)
  - { that: W >= 0 and belt >= 0, say: a weight or a belt's pull cannot be negative }

figure:
  kind: crankshaft
  crankSpan: b
  flywheelSpan: c
  load: P_p
  weight: W
  belt: belt
  pinDiameter: d_c
  pinLength: l_c
  webThickness: t
  webWidth: w
  shaftDiameter: d_s

statement: |
  Design the centre crankshaft of a vertical gas engine of bore $D$ = {{D}}. The gas pressure peaks at {{p_max}} at top dead
  centre; later in the stroke the torque peaks at $T$ = {{T}}. The crank pin is midway in the span $b$ = {{b}}. The flywheel, midway
  in the span $c$ = {{c}}, weighs $W$ = {{W}}, and its belt pulls horizontally with $B$ = {{belt}} in all. Treat each span as simply
  supported and each load as acting at a point; neglect inertia and other weights. Choose a steel, the pin ($d_c$, $l_c$), the
  webs ($w$ wide, $t$ thick along the shaft) and the shaft under the flywheel ($d_s$). Any design that meets all of these is right:

  - **Pin.** At dead centre its bending stress is within the allowed normal stress, and the pressure on its projected area is
    at most {{p_b}}.
  - **Webs.** At dead centre their direct and bending stresses together are within the allowed normal stress. Take the
    bending moment at the middle of a web's thickness.
  - **Shaft.** Under the flywheel, bending and the greatest torque give a maximum shear stress within what is allowed.
  - **Space.** $d_c$ is at most {{d_max}}, $w$ is 1.1 to 1.4 times $d_c$, and the pin and both webs take up at most $0.7\,b$.
  - **Economy.** The three stresses and the pin's pressure each reach at least 60 % of what is allowed.

  The first three are for safety. A design that fails one of them earns very little.

  {{steels}}

ask:
  P_p: {}
  sigma_pin:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    slips:
      - id: whole-force-at-bearing
        is: 2 * sigma_pin
        say: Did you put the whole force on one bearing? Each of the two takes half.
  p_pin:
    points: 0.5
    slips:
      - { id: whole-surface, is: p_pin / pi, say: Did you use the pin's whole surface? Use its projected area. }
  sigma_web:
    slips:
      - id: direct-stress-left-out
        is: sigma_web - R1 / (w * t)
        say: Is that the bending stress alone? The reaction also compresses the web.
  tau_shaft:
    slips:
      - id: bending-left-out
        is: 16 * T / (pi * d_s^3)
        say: Did you use the torque alone? The flywheel and the belt also bend the shaft.

checks:
  pin: { label: Bending stress in the pin, that: sigma_pin <= steel.sigma, points: 2.5, mustPass: true, needs: [space] }
  bearing: { label: Pressure on the pin, that: p_pin <= p_b, points: 1.5, mustPass: true, needs: [space] }
  web: { label: Stress in the webs, that: sigma_web <= steel.sigma, points: 2, mustPass: true, needs: [space] }
  shaft: { label: Shear stress under the flywheel, that: tau_shaft <= steel.tau, points: 2.5, mustPass: true }
  space: { label: Space for the crank, that: d_c <= d_max and l_crank <= 0.7 * b }
  shape: { label: Width of the webs, that: 1.1 * d_c <= w <= 1.4 * d_c }
  economy:
    label: Economy
    that: >-
      sigma_pin >= 0.6 * steel.sigma and sigma_web >= 0.6 * steel.sigma and tau_shaft >= 0.6 * steel.tau and p_pin >= 0.6 * p_b
    points: 5
    say: Could a part be smaller, or the steel weaker?

notes: >-
  Checking the pin and the webs at dead centre alone is not safe for a real crankshaft. At the greatest torque the rod also pushes the
  pin along the tangent. That force bends the pin in a second plane and twists it, and it bends the webs across their width. A full
  design checks that position too, with the radial and tangential bending moments combined, and then checks for fatigue.
