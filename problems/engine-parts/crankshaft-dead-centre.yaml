format: 1
title: Centre crankshaft at dead centre
topic: Engine parts and the hook

given:
  D: { label: Bore, unit: mm, from: 240, to: 450, step: 10 }
  p_max: { label: Highest gas pressure, unit: MPa, from: 2, to: 3.2, step: 0.025 }
  W: { label: Weight of the flywheel, unit: kN, from: 0.25 MPa * D^2, to: 0.38 MPa * D^2, step: 0.5 }
  belt: { label: Total pull of the belt, symbol: B, unit: kN, from: 0.32 * W, to: 0.55 * W, step: 0.25 }
  c: { label: Span that carries the flywheel, unit: mm, from: 1.8 * D, to: 2.4 * D, step: 20 }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 60, to: 85, step: 5 }
  p_b: { label: Allowed bearing pressure, unit: MPa, from: 8, to: 12, step: 0.5 }

steps:
  b:
    label: Span that carries the crank
    is: 2 * D
    unit: mm
    why: The statement makes the span between bearings 1 and 2 twice the bore.
  P_p:
    label: Force on the crank pin
    is: rod.gasForce(D, p_max)
    unit: kN
    why: At dead centre the rod is in line with the crank, so the whole gas force bends the shaft and none of it twists.
  R1:
    label: Reaction of bearing 1
    is: P_p / 2
    unit: kN
    why: The pin is midway between bearings 1 and 2.
  R2:
    label: Resultant reaction of bearing 2
    is: crank.middleReaction(P_p, W, belt)
    unit: kN
    why: This bearing takes half of each span's load. The vertical halves add, and the belt's half is square to them.
    diagram: { kind: free-body-shaft-planes, load: P_p, weight: W, belt: belt }
  M_pin:
    label: Bending moment at the middle of the pin
    is: R1 * b / 2
    unit: kN*m
    why: Cut the pin at its middle. The only force on one side is the reaction of bearing 1.
    diagram: { kind: free-body-span, span: b, load: P_p, reaction: R1, moment: M_pin, carries: crank }
  d_c:
    label: Diameter of the crank pin
    is: crank.bendingDiameter(M_pin, sigma_b)
    unit: mm
    why: The bending stress is $M y / I$, with $y = d/2$ and $I = \pi d^4/64$.
  l_c:
    label: Length of the crank pin
    is: P_p / (d_c * p_b)
    unit: mm
    why: Bearing pressure is reckoned on the projected area, diameter times length.
  t:
    label: Thickness of a web
    is: 0.7 * d_c
    unit: mm
    why: The statement gives a web's thickness in proportion to the pin's diameter.
  w:
    label: Width of a web
    is: 1.14 * d_c
    unit: mm
    why: The statement gives a web's width in proportion to the pin's diameter.
  sigma_web:
    label: Greatest compressive stress in the web
    is: crank.webStress(R1, b, l_c, t, w)
    unit: MPa
    why: >-
      The reaction runs along the web and compresses it. It also bends the web across its thickness, with an arm from the
      bearing to the web's middle. On one face the two stresses add.
    diagram:
      { kind: free-body-crank-web, reaction: R1, arm: (b - l_c - t) / 2, moment: R1 * (b - l_c - t) / 2, thickness: t }
    derivation: |
      $$\begin{aligned} x &= \frac{b}{2} - \frac{l_c}{2} - \frac{t}{2} \\
        \sigma_\mathrm{web} &= \frac{R_1}{w\,t} + \frac{R_1\,x}{w\,t^2/6} \end{aligned}$$
  M_fly:
    label: Bending moment under the flywheel
    is: crank.flywheelMoment(W, belt, c)
    unit: kN*m
    why: The weight and the belt's pull are at right angles, and their resultant acts at the middle of the span.
    diagram:
      kind: free-body-span
      span: c
      load: sqrt(W^2 + belt^2)
      reaction: sqrt(W^2 + belt^2) / 2
      moment: M_fly
      carries: wheel
    derivation: |
      The diagram is drawn in the plane of the resultant $F$:
      $$F = \sqrt{W^2 + B^2} \qquad M_\mathrm{fly} = \frac{F}{2} \times \frac{c}{2}$$
  d_s:
    label: Diameter of the shaft under the flywheel
    is: crank.bendingDiameter(M_fly, sigma_b)
    unit: mm
    why: There is no torque at dead centre, so bending alone sets this size. The position of greatest torque may ask for more.

possible:
  - positive(D, p_max, c, sigma_b, p_b, P_p, R2, d_c, l_c, sigma_web)
  - { that: W >= 0 and belt >= 0, say: a weight or a belt's pull cannot be negative }

require:
  - l_c + 2 * t <= 0.72 * b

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
  A single-cylinder vertical gas engine of bore $D$ = {{D}} has a centre crankshaft on three bearings. The crank pin is midway
  between bearings 1 and 2, which are $b = 2D$ = {{b}} apart. The flywheel is midway between bearings 2 and 3, which are
  $c$ = {{c}} apart. It weighs $W$ = {{W}}, and its belt pulls horizontally, square to the shaft, with $B$ = {{belt}} in all.
  At top dead centre the gas pressure is $p_\mathrm{max}$ = {{p_max}}, and the rod pushes straight down on the pin.

  Treat each span as simply supported and each load as acting at a point. Neglect inertia, torque and all other weights.
  The allowed bending stress is $\sigma_b$ = {{sigma_b}}, and the allowed pressure on the pin's projected area is
  $p_b$ = {{p_b}}. You may round $d_c$, $l_c$ and $d_s$ up to a multiple of 5 mm. Carry forward the sizes that you give.

  1. Find the force on the pin and the resultant reaction of bearing 2.
  2. Find the pin's diameter $d_c$ from bending, and its length $l_c$ from the bearing pressure.
  3. Each web is $t = 0.7\,d_c$ thick along the shaft and $w = 1.14\,d_c$ wide. Find the greatest compressive stress, direct
     and bending together, in the web beside bearing 1, with the moment taken at the middle of its thickness. Give it
     as a positive number.
  4. Find the diameter $d_s$ of the shaft under the flywheel, from bending.

ask:
  P_p: {}
  R2:
    slips:
      - id: added-as-numbers
        is: (P_p + W + belt) / 2
        say: Did you add the belt's pull to the vertical loads? It acts at right angles to them.
      - id: flywheel-left-out
        is: P_p / 2
        say: Did you leave out the flywheel? Bearing 2 carries a share of both spans.
      - id: weight-with-belt
        is: sqrt(P_p^2 + W^2 + belt^2) / 2
        say: Did you put the weight at right angles to the rod's push? In this engine both act downward.
  d_c:
    standard: 5 mm
    slips:
      - id: fibre-distance-left-out
        is: sqrt(sqrt(64 * M_pin * (1 mm) / (pi * sigma_b)))
        say: Did you take the stress as $M/I$, as some notes print? It is $M y/I$, with $y$ the distance to the outer fibre.
      - id: fibre-distance-left-out-metres
        is: sqrt(sqrt(64 * M_pin * (1 m) / (pi * sigma_b)))
        say: Did you take the stress as $M/I$, as some notes print? It is $M y/I$, with $y$ the distance to the outer fibre.
      - id: whole-load-on-one-bearing
        is: crank.bendingDiameter(P_p * b / 2, sigma_b)
        say: Did you give one bearing the whole load, or the whole span as its arm?
      - id: polar-modulus
        is: cbrt(16 * M_pin / (pi * sigma_b))
        say: Did you use the polar section modulus? That is for torsion, and the pin is bent.
  l_c:
    standard: 5 mm
    slips:
      - id: curved-area
        is: P_p / (pi * d_c * p_b)
        say: Did you use the pin's curved surface? Bearing pressure is reckoned on the projected area.
      - id: reaction-for-load
        is: R1 / (d_c * p_b)
        say: Did you use one bearing's reaction? The pin carries the rod's whole push.
  sigma_web:
    points: 2
    tolerance: 2%
    slips:
      - id: direct-stress-left-out
        is: sigma_web - R1 / (w * t)
        say: Is that the bending stress alone? The reaction also compresses the web directly.
      - id: bent-across-width
        is: R1 / (w * t) + 3 * R1 * (b - l_c - t) / (t * w^2)
        say: Did you swap the web's width and thickness? At dead centre it bends across its thickness.
      - id: arm-to-pin
        is: R1 / (w * t) + 3 * R1 * b / (w * t^2)
        say: Did you take the moment at the middle of the pin? The web is nearer the bearing.
  d_s:
    standard: 5 mm
    slips:
      - id: added-as-numbers
        is: crank.bendingDiameter((W + belt) * c / 4, sigma_b)
        say: Did you add the weight and the belt's pull as numbers? They act at right angles.
      - id: belt-left-out
        is: crank.bendingDiameter(W * c / 4, sigma_b)
        when: belt > 0.3 * W
        say: Did you leave out the belt's pull?

notes: |
  **Where this is unsafe.** Dead centre is only one position. With torque on it, the shaft under the flywheel usually
  needs a larger diameter than this. The fillets between pin and webs also raise the stress, and that is where a
  crankshaft cracks in fatigue.

examples:
  - source: The course's worked example, with assumed values of c, sigma_b, p_b
    set: { D: 400 mm, p_max: 2.625 MPa, W: 54.5 kN, belt: 6.75 kN, c: 800 mm, sigma_b: 75 MPa, p_b: 10 MPa }
    expect: { P_p: 329.867 kN, R2: 192.213 kN, d_c: 207.7 mm, l_c: 158.819 mm, sigma_web: 53.8051 MPa, d_s: 114.259 mm }
