format: 1
title: Design a cone brake
topic: Design problems

tables:
  linings: { use: brakeData.linings, only: [Woven cotton, "Moulded, flexible", "Moulded, rigid"] }

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  T:
    label: Braking torque
    unit: N*m
    pick: [50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280,
      315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600]
  hot: { label: Working temperature, symbol: \vartheta, unit: degC, from: 60, to: 220, step: 10 }
  F_max: { label: Greatest effort, unit: N, from: 250, to: 400, step: 25 }
  a: { label: Arm of the effort, unit: mm, from: 600, to: 950, step: 50 }
  b:
    label: Arm of the cone
    unit: mm
    from: a * F_max / (3900 N * cbrt(T / (400 [N*m]))^2)
    to: a * F_max / (2850 N * cbrt(T / (400 [N*m]))^2)
    step: 2
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  D_max: { label: Largest diameter of the face, unit: mm, from: "228 mm * cbrt(T / (400 [N*m]))", to: 500 mm, step: 5 }

choose:
  lining:
    label: Lining
    row: linings
    sample: if(hot <= 100 degC, "Woven cotton", if(hot <= 175 degC, "Moulded, flexible", "Moulded, rigid"))
    why: Of the linings that stand the heat, the one with the most friction needs the smallest cone.
  alpha:
    label: Semi-cone angle
    unit: deg
    sample: roundUp(atan(0.6 * lining.mu), 1 deg)
    why: >-
      A slender cone is easy to apply and hard to free. Every cone allowed here has $\tan\alpha < \mu$, so it stays wedged
      until the lever pulls it out. With $\tan\alpha$ near $0.6\,\mu$, that takes less effort than braking does.
  D:
    label: Mean diameter
    unit: mm
    sample: roundUp(cbrt(2 * T / (pi * lining.mu * 0.16 * 0.7 * lining.p_max)), 5 mm)
    why: The torque is $\mu p \pi D^2 w/2$. Aim for a face $0.16\,D$ wide, at 70 % of the allowed pressure.
  face:
    label: Width of the face along the slant
    symbol: w
    unit: mm
    sample: round(0.16 * D, 1 mm)
    why: This is the proportion that the diameter was sized for.

steps:
  F_back: { label: Greatest effort to free the cone, is: 0.6 * F_max, unit: N }
  N:
    label: Normal force on the face
    is: cone.normalForce(T, lining.mu, D)
    unit: N
    why: Friction at the mean radius supplies the torque.
  F:
    label: Effort to brake
    is: cone.axialForce(N, alpha) * b / a
    unit: N
    why: The lever supplies the axial part of the normal force.
    diagram:
      { kind: free-body-cone, angle: alpha, normal: N, axial: N * sin(alpha), effortArm: a, coneArm: b, effort: F }
  F_free:
    label: Effort to free the cone
    is: cone.releaseForce(N, lining.mu, alpha) * b / a
    unit: N
    why: At rest, friction along the slant holds the cone in, and the normal force helps to push it out.
    diagram: { kind: free-body-cone, angle: alpha, normal: N, axial: F_free * a / b, state: at rest }
  p:
    label: Average pressure
    is: cone.pressure(N, D, face)
    unit: MPa
    why: The normal force is spread over the face, whose area is its mean circumference times its width.
  D_large: { label: Large diameter, is: D + face * sin(alpha), unit: mm }
  w_axial: { label: Axial width of the face, is: face * cos(alpha), unit: mm }

possible:
  - positive(T, F_max, a, b, D_max, D, face)
  - { that: 0 < alpha < 90 deg, say: the semi-cone angle must lie between 0° and 90° }
  - { that: face * sin(alpha) <= D, say: the face runs past the tip of the cone }

figure: { kind: cone-brake, mean: D, face: face, angle: alpha, effortArm: a, coneArm: b, effort: F, normal: N }

statement: |
  Design a cone brake to give $T$ = {{T}} on a winch, with its lining at {{hot}}. About the fulcrum of its hand lever, the
  effort has the arm $a$ = {{a}} and the cone has the arm $b$ = {{b}}. Take friction as acting at the mean diameter $D$: round the
  axis while the cup turns, and along the slant, with the same $\mu$, when the cone is pulled out at rest. Choose a lining, the
  semi-cone angle $\alpha$, $D$, and the face's width $w$ along the slant. Any design that meets all of these is right:

  - **Capacity.** The torque needs an effort of at most {{F_max}}.
  - **Release.** A cone this slender stays wedged after braking, with the same normal force. The lever must pull it free with an
    effort of at most {{F_back}}.
  - **Lining.** It stands the temperature, and the average pressure at exactly $T$.
  - **Space.** The face's large diameter is at most {{D_max}}.
  - **Shape.** The face's width along the *axis* is between $0.12\,D$ and $0.22\,D$, and $\alpha$ is between 10° and 18°.
  - **Economy.** The pressure reaches at least 50 % of what the lining allows.

  The first three are for safety. A design that fails one of them earns very little.

  {{linings}}

  The linings' figures are from *The Tribology Handbook*.

ask:
  N:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    slips:
      - { id: friction-force, is: 2 * T / D, say: Is that the friction force? The normal force that causes it is larger. }
  F:
    slips:
      - id: engaging-at-rest
        is: N * (sin(alpha) + lining.mu * cos(alpha)) * b / a
        say: Did you add friction along the slant? While the cup turns, friction acts round the axis.
  F_free:
    # It is a difference of two forces, which magnifies rounding.
    tolerance: 2%
    slips:
      - id: normal-force-left-out
        is: N * lining.mu * cos(alpha) * b / a
        say: Did you count friction alone? The normal force helps to push the cone out.
  p:
    slips:
      - id: axial-for-normal
        is: p * sin(alpha)
        say: Did you spread the axial force over the face? Pressure comes from the normal force.

checks:
  capacity:
    label: Effort to brake
    that: F <= F_max
    points: 3
    mustPass: true
    needs: [space]
    say: Would a more slender cone, a larger one, or more friction help?
  release:
    label: Effort to free the cone
    that: F_free <= F_back
    points: 2
    mustPass: true
    needs: [space]
    say: Is the cone too slender for this lining?
  temperature: { label: Temperature that the lining stands, that: lining.temperature >= hot, mustPass: true }
  pressure: { label: Pressure on the lining, that: p <= lining.p_max, points: 3, mustPass: true, needs: [space] }
  space: { label: Space for the cone, that: D_large <= D_max }
  shape:
    label: Shape of the cone
    that: 0.12 * D <= w_axial <= 0.22 * D and 10 deg <= alpha <= 18 deg
  economy:
    label: Use made of the lining
    that: p >= 0.5 * lining.p_max
    points: 5
    say: Could the cone be smaller, or its face narrower?

notes: >-
  A wedged cone keeps braking after the effort is taken off. That suits a winch, whose lever can pull the cone out. A brake that
  must free itself needs $\tan\alpha > \mu$, which with these linings means a semi-cone angle of 20° or more.
