format: 1
title: Cone brake with a hand lever
topic: Cone brakes and clutches

given:
  n: { label: Shaft speed, unit: rpm, from: 150, to: 450, step: 25 }
  d: { label: Small diameter of the cone, unit: mm, from: 180, to: 320, step: 5 }
  power:
    label: Power absorbed
    symbol: H
    unit: kW
    from: "110 [N*m] * (d / (225 mm))^2 * n"
    to: "200 [N*m] * (d / (225 mm))^2 * n"
    step: 0.25
  face: { label: Width of the face along the slant, symbol: w, unit: mm, from: 0.14 * d, to: 0.225 * d, step: 2 }
  alpha: { label: Semi-cone angle, unit: deg, from: 10, to: 18, step: 0.5 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.34, step: 0.01 }
  a: { label: Arm of the effort, unit: mm, from: 550, to: 850, step: 25 }
  b: { label: Arm of the cone, unit: mm, from: 0.12 * a, to: 0.21 * a, step: 5 }

steps:
  T:
    label: Braking torque
    is: power / n
    unit: N*m
    why: Power is torque times speed, with the speed in rad/s.
  D:
    label: Mean diameter
    is: cone.meanDiameter(d, face, alpha)
    unit: mm
    why: Half way up the slant the radius has grown by $\tfrac12 w \sin\alpha$, so the diameter by twice that.
  N:
    label: Normal force on the face
    is: cone.normalForce(T, mu, D)
    unit: N
    why: The friction force $\mu N$ acts at the mean radius, and must supply the torque.
    derivation: |
      Every piece of the face has its friction $\mu\,dN$ at about the mean radius:
      $$T = \int \frac{D}{2}\,\mu\,dN = \mu N\,\frac{D}{2}$$
  F_a:
    label: Axial force
    is: cone.axialForce(N, alpha)
    unit: N
    why: >-
      Round the cone the radial parts of the normal force cancel, and only the axial parts have to be supplied. This
      wedge action is why a cone needs less force than a flat plate.
    diagram: { kind: free-body-cone, angle: alpha, normal: N, axial: F_a, effortArm: a, coneArm: b, effort: F }
    derivation: |
      $$F_a = \int \sin\alpha\;dN = N \sin\alpha$$
  F:
    label: Effort
    is: F_a * b / a
    unit: N
    derivation: |
      In the diagram of the lever:
      $$F a - F_a\,b = 0$$
    why: Take moments about the lever's fulcrum. The cone pushes back on the lever with the axial force.
  p:
    label: Average pressure
    is: cone.pressure(N, D, face)
    unit: MPa
    why: The normal force is spread over a band as long as the mean circumference and as wide as the slant.
  sticks:
    label: At rest, does the cone stay wedged?
    is: tan(alpha) <= mu
    why: >-
      At rest, friction can act along the slant. The cone is pushed out by $N \sin\alpha$ and held in by up to
      $\mu N \cos\alpha$, so it sticks when $\tan\alpha \le \mu$, and must then be pulled free.
    diagram: { kind: free-body-cone, angle: alpha, normal: N, state: at rest }

possible:
  - positive(power, n, face, mu, a, b, T, D, N, F_a, F, p)

require:
  - 80 N <= F <= 450 N
  - abs(tan(alpha) - mu) >= 0.003

figure:
  { kind: cone-brake, small: d, mean: D, face: face, angle: alpha, effortArm: a, coneArm: b, effort: F, axial: F_a, normal: N, speed: n }

statement: |
  A cone brake on a winch absorbs $H$ = {{power}} at a steady $n$ = {{n}}. The cup turns with the shaft; the lined cone
  slides along the axis and cannot turn. Its face has the small diameter $d$ = {{d}}, the width $w$ = {{face}} measured
  along the slant, and the semi-cone angle $\alpha$ = {{alpha}}. The coefficient of friction is $\mu$ = {{mu}}, sliding or
  at rest. About the lever's fulcrum, the effort $F$ has the arm $a$ = {{a}} and the cone has the arm $b$ = {{b}}.

  Take friction as acting at the mean diameter, and wholly round the axis while the cup turns. Find the torque, the mean
  diameter, the normal force on the whole face, the axial force, the effort and the average pressure. Then say whether
  the cone stays wedged in the cup if the shaft is at rest and the effort is taken off.

ask:
  T: {}
  D:
    tolerance: 0.5%
    slips:
      - id: large-diameter
        is: d + 2 * face * sin(alpha)
        say: Is that the large diameter? The mean lies half way along the face.
      - id: radius-growth-only
        is: d + face * sin(alpha) / 2
        say: Did you add the growth on one side only? A diameter grows on both sides of the axis.
      - id: cosine-for-sine
        is: d + face * cos(alpha)
        say: Did you take the cosine? The angle is measured from the axis.
  N:
    slips:
      - id: friction-force
        is: 2 * T / D
        say: Is that the friction force? The normal force that causes it is larger.
      - id: small-diameter
        is: 2 * T / (mu * d)
        say: Did you use the small diameter? Friction acts at the mean one.
  F_a:
    slips:
      - id: engaging-at-rest
        is: N * (sin(alpha) + mu * cos(alpha))
        say: Did you add friction along the slant? While the cup turns, friction acts round the axis.
      - id: cosine-for-sine
        is: N * cos(alpha)
        say: Did you resolve the wrong way? On a slender cone the normal force is nearly radial.
      - id: whole-cone-angle
        is: N * sin(2 * alpha)
        say: Did you use the whole angle of the cone? The face leans at the semi-cone angle.
      - id: angle-halved
        is: N * sin(alpha / 2)
        say: Did you halve the angle? It is already the semi-cone angle.
  F:
    slips:
      - id: arms-swapped
        is: F_a * a / b
        say: Did you swap the arms? The effort has the longer one, so it is the smaller force.
      - id: arm-from-cone
        is: F_a * b / (a - b)
        say: Did you measure the effort's arm from the cone? Both arms run from the fulcrum.
  p:
    slips:
      - id: axial-for-normal
        is: F_a / (pi * D * face)
        say: Did you spread the axial force over the face? Pressure comes from the normal force.
  sticks: { points: 0.5 }

plots:
  - title: Axial forces for this torque and mean diameter
    x: { name: slope, label: Semi-cone angle, unit: deg, from: 5, to: 25 }
    y: { label: Axial force, unit: N }
    curves:
      - { label: To hold the brake on, is: "cone.axialForce(N, slope)" }
      - { label: To pull it free at rest, is: "max(0 N, cone.releaseForce(N, mu, slope))" }
    mark: { at: alpha, label: This cone }

notes: |
  **Where this is unsafe.** This axial force is enough only while the cup turns. To press the cone in as hard when the
  shaft is at rest, friction along the slant must be overcome too, which takes $N (\sin\alpha + \mu \cos\alpha)$.

examples:
  - source: The course's worked example
    set: { power: 4.5 kW, n: 225 rpm, d: 225 mm, face: 50 mm, alpha: 15 deg, mu: 0.33, a: 0.6 m, b: 125 mm }
    expect: { T: 190.986 N*m, D: 237.941 mm, N: 4864.61 N, F_a: 1259.05 N, F: 262.303 N, p: 0.130154 MPa }

confirmed:
  - "unit-or-name: 80 N <= F <= 450 N"
