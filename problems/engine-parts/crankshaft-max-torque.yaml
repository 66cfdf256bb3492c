format: 1
title: Centre crankshaft at the greatest torque
topic: Engine parts and the hook

given:
  D: { label: Bore, unit: mm, from: 240, to: 450, step: 10 }
  stroke: { label: Stroke, symbol: s, unit: mm, from: 1.2 * D, to: 1.6 * D, step: 10 }
  p: { label: Gas pressure at this angle, unit: MPa, from: 0.8, to: 1.3, step: 0.025 }
  angle: { label: Crank angle, symbol: \theta, unit: deg, from: 25, to: 40, step: 1 }
  rod_ratio: { label: Ratio of the rod's length to the crank's, symbol: q, from: 4, to: 5, step: 0.1 }
  W: { label: Weight of the flywheel, unit: kN, from: 0.26 MPa * D^2, to: 0.4 MPa * D^2, step: 0.5 }
  belt: { label: Total pull of the belt, symbol: B, unit: kN, from: 0.3 * W, to: 0.55 * W, step: 0.25 }
  c: { label: Span that carries the flywheel, unit: mm, from: 1.9 * D, to: 2.4 * D, step: 20 }
  tau: { label: Allowed shear stress, unit: MPa, from: 32, to: 45, step: 1 }

steps:
  b:
    label: Span that carries the crank
    is: 2 * D
    unit: mm
    why: The statement makes the span between bearings 1 and 2 twice the bore.
  r:
    label: Crank radius
    is: stroke / 2
    unit: mm
    why: The piston travels one diameter of the crank circle.
  P_p:
    label: Gas force on the piston
    is: rod.gasForce(D, p)
    unit: kN
    why: The gas pressure at this angle acts on the piston's whole face.
  phi:
    label: Angle of the rod
    is: crank.rodAngle(angle, rod_ratio)
    unit: deg
    why: The crank pin lies off the line of stroke by $r \sin\theta$, which is also the rod's length times $\sin\phi$.
  Q:
    label: Thrust in the rod
    is: crank.rodThrust(P_p, phi)
    unit: kN
    why: The thrust's part along the line of stroke balances the gas force, and the cylinder wall takes the rest.
    diagram:
      kind: free-body-piston-and-crank
      angle: angle
      rodAngle: phi
      gas: P_p
      thrust: Q
      tangential: P_t
      radial: P_r
      torque: T
  P_t:
    label: Tangential force on the pin
    is: crank.tangentialForce(Q, angle, phi)
    unit: kN
    why: The rod meets the line of the crank at the angle $\theta + \phi$. The part square to the crank turns it.
  P_r:
    label: Radial force on the pin
    is: crank.radialForce(Q, angle, phi)
    unit: kN
    why: The part along the crank has no moment about the axis, and only bends the shaft.
  T:
    label: Torque on the shaft
    is: P_t * r
    unit: kN*m
    why: The tangential force acts at the crank radius.
  M_pin:
    label: Bending moment in the pin
    is: P_r * b / 4
    unit: kN*m
    why: Bearing 1 takes half the radial force, at half the span from the middle of the pin.
    diagram: { kind: free-body-span, span: b, load: P_r, reaction: P_r / 2, moment: M_pin, carries: crank }
  T_pin:
    label: Torque in the pin
    is: P_t * r / 2
    unit: kN*m
    why: Bearing 1 also takes half the tangential force, one crank radius from the pin's axis.
    diagram: { kind: free-body-span, span: b, load: P_t, reaction: P_t / 2, moment: P_t * b / 4 }
    derivation: |
      The diagram looks along the crank. It shows that the tangential force also *bends* the pin, with $M = P_t\,b/4$.
      The statement leaves that moment out.
  d_c:
    label: Diameter of the crank pin
    is: crank.shearDiameter(M_pin, T_pin, tau)
    unit: mm
    why: Bending and torsion together give the same greatest shear stress as a torque of $\sqrt{M^2 + T^2}$.
    derivation: |
      $$\tau = \sqrt{\left(\frac{\sigma}{2}\right)^2 + \tau_T^2} = \frac{16}{\pi d^3}\,\sqrt{M^2 + T^2}$$
      Here $\sigma = 32 M/(\pi d^3)$ comes from bending, and $\tau_T = 16\,T/(\pi d^3)$ from torsion.

      **This is unsafe as it stands.** With the tangential bending, the pin's moment is $Q\,b/4$. For engines like this
      one, the stress is then 13 % to 38 % higher, so a real pin needs a diameter 4 % to 11 % larger.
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
    is: crank.shearDiameter(M_fly, T, tau)
    unit: mm
    why: The whole torque passes along this part of the shaft to the flywheel.

possible:
  - positive(D, stroke, p, c, tau, d_c)
  - { that: W >= 0 and belt >= 0, say: a weight or a belt's pull cannot be negative }

figure:
  kind: crank-forces
  angle: angle
  rodRatio: rod_ratio
  rodAngle: phi
  stroke: stroke
  bore: D
  pressure: p
  tangential: P_t
  radial: P_r
  crankSpan: b
  flywheelSpan: c
  weight: W
  belt: belt
  pinDiameter: d_c
  shaftDiameter: d_s

statement: |
  A single-cylinder gas engine has the bore $D$ = {{D}} and the stroke $s$ = {{stroke}}, and its connecting rod is
  $q$ = {{rod_ratio}} times as long as the crank radius. The torque is greatest with the crank $\theta$ = {{angle}} past top
  (inner) dead centre, when the gas pressure is $p$ = {{p}}.

  The crank pin is midway between bearings 1 and 2, which are $b = 2D$ = {{b}} apart. The flywheel takes the whole torque, and is
  midway between bearings 2 and 3, which are $c$ = {{c}} apart. It weighs $W$ = {{W}}, and its belt pulls horizontally, square to
  the shaft, with $B$ = {{belt}} in all. Treat each span as simply supported and each load as acting at a point. Neglect
  inertia, friction and all other weights.

  1. Find the rod's angle $\phi$ to the line of stroke, the forces on the pin square to the crank ($P_t$, positive in the sense
     of rotation) and along it ($P_r$, positive toward the shaft), and the torque.
  2. By the maximum shear stress theory, with $\tau$ = {{tau}} allowed, find the diameter $d_c$ of the pin. Take its middle as
     bent by the radial force alone, and twisted by the tangential reaction of bearing 1 at the crank radius.
  3. By the same theory, find the diameter $d_s$ of the shaft under the flywheel.

ask:
  phi:
    slips:
      - id: cosine-for-sine
        is: asin(cos(angle) / rod_ratio)
        say: Did you take the cosine? The crank angle is measured from the line of stroke.
      - id: ratio-to-stroke
        is: asin(sin(angle) / (2 * rod_ratio))
        say: Did you take the ratio as the rod's length over the stroke? It is over the crank radius.
  P_t:
    slips:
      - id: obliquity-left-out
        is: P_p * sin(angle)
        say: Did you push the pin along the line of stroke? The thrust acts along the leaning rod.
      - id: angles-subtracted
        is: Q * sin(angle - phi)
        say: Did you subtract the rod's angle? Look at the angle between the rod and the line of the crank.
      - id: components-swapped
        is: P_r
        when: abs(angle + phi - 45 deg) > 0.5 deg
        say: Did you swap the tangential and radial forces?
  P_r:
    slips:
      - id: obliquity-left-out
        is: P_p * cos(angle)
        say: Did you push the pin along the line of stroke? The thrust acts along the leaning rod.
      - id: angles-subtracted
        is: Q * cos(angle - phi)
        say: Did you subtract the rod's angle? Look at the angle between the rod and the line of the crank.
      - id: components-swapped
        is: P_t
        when: abs(angle + phi - 45 deg) > 0.5 deg
        say: Did you swap the tangential and radial forces?
  T:
    slips:
      - id: stroke-for-radius
        is: P_t * stroke
        say: Did you use the stroke as the crank radius?
  d_c:
    standard: 5 mm
    points: 2
    slips:
      - id: whole-torque-in-pin
        is: crank.shearDiameter(M_pin, T, tau)
        say: Did you twist the pin with the whole torque? Only the reaction of bearing 1 twists it.
      - id: bending-left-out
        is: crank.shearDiameter(0 [N*m], T_pin, tau)
        say: Did you size the pin for torsion alone? The radial force bends it too.
      - id: torsion-left-out
        is: crank.shearDiameter(M_pin, 0 [N*m], tau)
        say: Did you size the pin for bending alone? It is twisted too.
      - id: moments-added
        is: crank.shearDiameter(0 [N*m], M_pin + T_pin, tau)
        say: Did you add the bending moment and the torque as numbers? They combine as the root of their squares.
  d_s:
    standard: 5 mm
    points: 2
    slips:
      - id: bending-left-out
        is: crank.shearDiameter(0 [N*m], T, tau)
        when: M_fly > 0.28 * T
        say: Did you size the shaft for torsion alone? The flywheel and its belt bend it too.
      - id: pin-torque-in-shaft
        is: crank.shearDiameter(M_fly, T_pin, tau)
        say: Did you use the torque in the pin? The shaft carries the engine's whole torque.
      - id: moments-added
        is: crank.shearDiameter(0 [N*m], M_fly + T, tau)
        say: Did you add the bending moment and the torque as numbers? They combine as the root of their squares.

examples:
  - source: The course's worked example, with assumed values of c, tau
    set:
      D: 400 mm
      stroke: 600 mm
      p: 0.975 MPa
      angle: 36 deg
      rod_ratio: 4.8
      W: 54.5 kN
      belt: 6.75 kN
      c: 800 mm
      tau: 40 MPa
    expect: { phi: 7.03382 deg, P_t: 84.2468 kN, P_r: 90.2368 kN, T: 25.274 kN*m, d_c: 141.033 mm, d_s: 151.955 mm }
