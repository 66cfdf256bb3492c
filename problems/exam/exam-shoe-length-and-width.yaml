format: 1
title: Length and width of a drum brake's linings
topic: Drum brakes
level: exam

given:
  R: { label: Drum radius, unit: mm, from: 120, to: 200, step: 5 }
  s: { label: Distance of the hinge from the vertical centre line, unit: mm, from: 0.16 * R, to: 0.28 * R, step: 1 }
  k: { label: Depth of the hinge below the centre, unit: mm, from: 0.7 * R, to: 0.78 * R, step: 2 }
  e: { label: Height of the effort above the centre, unit: mm, from: 0.7 * R, to: 0.8 * R, step: 2 }
  alpha: { label: Angle from straight down to the lining, unit: deg, from: 30, to: 45, step: 1 }
  beta: { label: Angle from straight up to the lining, unit: deg, from: 30, to: 50, step: 1 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.38, step: 0.01 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.5, to: 1, step: 0.05 }
  T: { label: Torque needed, unit: N*m, from: 0.45 * mu * p_max * R^3, to: 1.05 * mu * p_max * R^3, step: 10 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  h:
    label: Distance of the hinge from the centre
    is: sqrt(s^2 + k^2)
    unit: mm
    why: The hinge's two offsets are the sides of a right-angled triangle.
  gamma:
    label: Angle of the hinge from straight down
    is: atan(s / k)
    unit: deg
    why: A shoe's angles are measured from the line through the centre and its hinge, so find that line first.
  theta1:
    label: Start of the lining, from the hinge
    is: alpha - gamma
    unit: deg
    why: The drawing measures from the vertical, and the hinge is already part of the way round.
  theta2:
    label: End of the lining, from the hinge
    is: 180 deg - beta - gamma
    unit: deg
    why: The lining stops short of the top. It passes 90° from the hinge, so that is where the pressure peaks.
  C:
    label: Arm of the effort
    is: k + e
    unit: mm
    why: The effort is level, so its arm is its height above the hinge.
  L:
    label: Length of one lining
    is: R * (theta2 - theta1)
    unit: mm
    why: An arc is its radius times its angle in radians.
  K_0:
    label: Load intensity on the leading shoe, for a trial width
    is: p_max * R * (10 mm)
    unit: N
    why: >-
      The leading shoe is pressed harder, so it reaches the allowed pressure. Every force is in proportion to the
      width, so work with 10 mm and scale afterward.
  M_N:
    label: Moment of the normal forces for that width
    is: shoe.normalMoment(K_0, h, theta1, theta2)
    unit: N*m
    why: Each strip of lining is pressed by $K_0 \sin\phi\,d\phi$, with the arm $h \sin\phi$ about the hinge.
    derivation: $$M_N = K_0 h \int_{\theta_1}^{\theta_2} \sin^2\phi\,d\phi$$
  M_f:
    label: Moment of the friction forces for that width
    is: shoe.frictionMoment(K_0, mu, R, h, theta1, theta2)
    unit: N*m
    why: The friction on each strip is $\mu$ times its normal force, with the arm $R - h \cos\phi$.
    derivation: $$M_f = \mu K_0 \int_{\theta_1}^{\theta_2} \sin\phi\,(R - h\cos\phi)\,d\phi$$
  T_lead:
    label: Torque of the leading shoe for that width
    is: shoe.torque(K_0, mu, R, theta1, theta2)
    unit: N*m
    why: About the drum's centre, every strip's friction has the arm $R$.
  p_trail:
    label: Highest pressure on the trailing shoe
    is: shoe.trailingPressure(p_max, M_N, M_f)
    unit: MPa
    why: The same effort balances the difference of the moments on the leading shoe, and their sum on the trailing one.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
        side: 'if(sense == "clockwise", "left", "right")', rotation: sense }
  T_0:
    label: Torque of both shoes for that width
    is: T_lead * (1 + p_trail / p_max)
    unit: N*m
    why: A shoe's torque is in proportion to its pressure.
  w:
    label: Width of the linings
    is: 10 mm * (T / T_0)
    unit: mm
    why: Scale the trial width up to the torque that is needed.
  P:
    label: Effort on each shoe
    is: (M_N - M_f) / C * (T / T_0)
    unit: N
    why: >-
      Take moments about the leading shoe's hinge, and scale likewise. A wider lining would lower the pressure, but need
      the same effort for this torque.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
        effort: P, side: 'if(sense == "clockwise", "right", "left")', rotation: sense }

possible:
  - positive(R, s, k, e, mu, p_max, T, L, M_N, M_f, p_trail, w, P)
  - { that: 0 <= theta1 < 90 deg < theta2, say: the lining must start after the hinge and pass 90° from it }

figure:
  { kind: shoes-to-scale, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
    effort: P, rotation: sense }

statement: |
  A drum brake of radius $R$ = {{R}} is to give $T$ = {{T}} while it turns {{sense}}. Its two shoes are mirror images,
  and are pushed by equal efforts. On each, the hinge is $k$ = {{k}} below the centre and $s$ = {{s}} from the vertical
  centre line. The level effort acts $e$ = {{e}} above the centre. Seen from the centre, the lining starts
  $\alpha$ = {{alpha}} from straight down and ends $\beta$ = {{beta}} short of straight up. It has $\mu$ = {{mu}}, and
  its pressure may nowhere exceed {{p_max}}.

  Find the length of one lining along its rubbing face, the least width that both linings can share, and the effort that
  gives exactly this torque. Take the parts as rigid, so that the pressure goes as the sine of the angle from the hinge,
  measured at the centre. Neglect springs and weights.

ask:
  L:
    points: 0.5
    slips:
      - id: chord-for-arc
        is: 2 * R * sin((theta2 - theta1) / 2)
        say: Is that the straight distance between its ends? Measure along the arc.
  w:
    points: 2
    standard: 5 mm
    slips:
      - id: equal-pressures
        is: 10 mm * T / (2 * T_lead)
        say: Did you give both shoes the allowed pressure? They share the effort, not the pressure.
  P:
    points: 1.5
    slips:
      - id: leading-for-trailing
        is: P * (M_N + M_f) / (M_N - M_f)
        say: Did you add the moments at the allowed pressure? It is the leading shoe that reaches it.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 180 mm, s: 47 mm, k: 132 mm, e: 138 mm, alpha: 42 deg, beta: 39 deg, mu: 0.3, p_max: 0.85 MPa, T: 790 N*m,
        sense: clockwise }
    expect: { L: 311.02 mm, w: 45.376 mm, P: 2856.5 N }
