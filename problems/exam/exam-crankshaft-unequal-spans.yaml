format: 1
title: Crankshaft with unequal spans
topic: Engine parts and the hook
level: exam

given:
  D: { label: Bore, unit: mm, from: 200, to: 420, step: 10 }
  p_max: { label: Highest gas pressure, unit: MPa, from: 2, to: 3.2, step: 0.05 }
  b1: { label: Distance from bearing 1 to the pin, unit: mm, from: 0.75 * D, to: 1.3 * D, step: 10 }
  b2: { label: Distance from the pin to bearing 2, unit: mm, from: 2 * D - b1, to: 2.15 * D - b1, step: 10 }
  c1: { label: Distance from bearing 2 to the flywheel, unit: mm, from: 0.7 * D, to: 1.5 * D, step: 10 }
  c2: { label: Distance from the flywheel to bearing 3, unit: mm, from: 2.2 * D - c1, to: 2.4 * D - c1, step: 10 }
  W: { label: Weight of the flywheel, unit: kN, from: 0.25 MPa * D^2, to: 0.38 MPa * D^2, step: 0.5 }
  belt: { label: Total pull of the belt, symbol: B, unit: kN, from: 0.35 * W, to: 0.6 * W, step: 0.25 }
  sigma_b: { label: Allowed bending stress, unit: MPa, from: 60, to: 85, step: 5 }
  p_b: { label: Allowed bearing pressure, unit: MPa, from: 8, to: 12, step: 0.5 }

steps:
  P_p:
    label: Force on the crank pin
    is: rod.gasForce(D, p_max)
    unit: kN
    why: At dead centre the rod is in line with the crank, so the whole gas force bends the shaft and none of it twists.
  V_pin:
    label: Share of that force at bearing 2
    is: span.reaction(P_p, b2, b1)
    unit: kN
    why: Take moments about bearing 1. The nearer bearing takes the greater share.
  V_fly:
    label: Share of the flywheel's weight at bearing 2
    is: span.reaction(W, c1, c2)
    unit: kN
    why: Take moments about bearing 3, in the vertical plane.
  H_belt:
    label: Share of the belt's pull at bearing 2
    is: span.reaction(belt, c1, c2)
    unit: kN
    why: Take moments about bearing 3, in the horizontal plane.
  R2:
    label: Resultant reaction of bearing 2
    is: sqrt((V_pin + V_fly)^2 + H_belt^2)
    unit: kN
    why: The two vertical shares add, and the belt's is square to them.
  M_pin:
    label: Bending moment at the middle of the pin
    is: span.moment(P_p, b1, b2)
    unit: kN*m
    why: Cut the pin under the load. The moment is either bearing's share of the load times its distance.
    diagram: { kind: span-with-offset-load, load: P_p, left: b1, right: b2, moment: M_pin }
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
  F_fly:
    label: Resultant load at the flywheel
    is: sqrt(W^2 + belt^2)
    unit: kN
    why: The weight and the belt's pull act at one point, at right angles.
  M_fly:
    label: Bending moment under the flywheel
    is: span.moment(F_fly, c1, c2)
    unit: kN*m
    why: This span is simply supported too, and bends in the plane of the resultant.
    diagram: { kind: span-with-offset-load, load: F_fly, left: c1, right: c2, moment: M_fly }
  d_s:
    label: Diameter of the shaft under the flywheel
    is: crank.bendingDiameter(M_fly, sigma_b)
    unit: mm
    why: There is no torque at dead centre, so bending alone sets this size. The position of greatest torque may ask for more.

possible:
  - positive(D, p_max, b1, b2, c1, c2, W, belt, sigma_b, p_b, R2, d_c, l_c, d_s)

require:
  - max(b1, b2) >= 1.2 * min(b1, b2)
  - max(c1, c2) >= 1.3 * min(c1, c2)

figure:
  { kind: crankshaft-offset-loads, beforePin: b1, afterPin: b2, beforeFlywheel: c1, afterFlywheel: c2, load: P_p, weight: W, belt: belt }

statement: |
  A vertical single-cylinder engine of bore {{D}} has a centre crankshaft on three bearings. The middle of the crank pin
  is $b_1$ = {{b1}} from bearing 1 and $b_2$ = {{b2}} from bearing 2. The flywheel is $c_1$ = {{c1}} beyond bearing 2
  and $c_2$ = {{c2}} from bearing 3. It weighs $W$ = {{W}}, and its belt pulls horizontally, square to the shaft, with
  $B$ = {{belt}} in all. At top dead centre the gas pressure is {{p_max}}, and the rod pushes straight down on the pin.

  The allowed bending stress is {{sigma_b}}, and the allowed pressure on the pin's projected area is {{p_b}}. Find the
  resultant reaction of bearing 2, the least diameter of the pin, the least length for your diameter, and the least
  diameter of the shaft under the flywheel. Treat each span as simply supported and each load as acting at a point.
  Neglect inertia, torque and all other weights.

ask:
  R2:
    points: 1.5
    slips:
      - id: loads-at-mid-span
        is: crank.middleReaction(P_p, W, belt)
        say: Did you give this bearing half of each load? The loads are not at the middles of their spans.
      - id: shares-swapped
        is: sqrt((P_p - V_pin + W - V_fly)^2 + (belt - H_belt)^2)
        say: Did you give the greater share to the farther bearing? The nearer one takes more.
  d_c:
    standard: 5 mm
    slips:
      - id: polar-modulus
        is: cbrt(16 * M_pin / (pi * sigma_b))
        say: Did you use the polar section modulus? That is for torsion, and the pin is bent.
  l_c:
    points: 0.5
    standard: 5 mm
    slips:
      - id: curved-area
        is: l_c / pi
        say: Did you use the pin's curved surface? Bearing pressure is reckoned on the projected area.
  d_s:
    standard: 5 mm
    slips:
      - id: added-as-numbers
        is: d_s * cbrt((W + belt) / F_fly)
        say: Did you add the weight and the belt's pull as numbers? They act at right angles.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 360 mm, p_max: 3 MPa, b1: 340 mm, b2: 410 mm, c1: 480 mm, c2: 350 mm, W: 39.5 kN, belt: 21 kN,
        sigma_b: 60 MPa, p_b: 9 MPa }
    expect: { R2: 155.34 kN, d_c: 212.79 mm, l_c: 159.45 mm, d_s: 115.41 mm }
