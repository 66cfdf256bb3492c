format: 1
title: Torque of a drum brake with unequal efforts
topic: Drum brakes
level: exam

given:
  R: { label: Drum radius, unit: mm, from: 120, to: 200, step: 5 }
  s: { label: Distance of the hinge from the vertical centre line, unit: mm, from: 0.16 * R, to: 0.28 * R, step: 1 }
  k: { label: Depth of the hinge below the centre, unit: mm, from: 0.7 * R, to: 0.78 * R, step: 2 }
  e: { label: Height of the effort above the centre, unit: mm, from: 0.7 * R, to: 0.8 * R, step: 2 }
  alpha: { label: Angle from straight down to the lining, unit: deg, from: 30, to: 45, step: 1 }
  beta: { label: Angle from straight up to the lining, unit: deg, from: 30, to: 50, step: 1 }
  w: { label: Width of the lining, unit: mm, from: 0.26 * R, to: 0.36 * R, step: 2 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.38, step: 0.01 }
  P_R: { label: Effort on the right shoe, unit: N, from: 0.04 MPa * R^2, to: 0.11 MPa * R^2, step: 50 }
  P_L: { label: Effort on the left shoe, unit: N, from: 0.04 MPa * R^2, to: 0.11 MPa * R^2, step: 50 }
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
  K_0:
    label: Load intensity at a trial pressure
    is: 1 MPa * R * w
    unit: N
    why: Every force on a lining is in proportion to its highest pressure. So work with 1 MPa, and scale afterward.
  M_N:
    label: Moment of the normal forces at that pressure
    is: shoe.normalMoment(K_0, h, theta1, theta2)
    unit: N*m
    why: Each strip of lining is pressed by $K_0 \sin\phi\,d\phi$, with the arm $h \sin\phi$ about the hinge.
    derivation: $$M_N = K_0 h \int_{\theta_1}^{\theta_2} \sin^2\phi\,d\phi$$
  M_f:
    label: Moment of the friction forces at that pressure
    is: shoe.frictionMoment(K_0, mu, R, h, theta1, theta2)
    unit: N*m
    why: The friction on each strip is $\mu$ times its normal force, with the arm $R - h \cos\phi$.
    derivation: $$M_f = \mu K_0 \int_{\theta_1}^{\theta_2} \sin\phi\,(R - h\cos\phi)\,d\phi$$
  T_0:
    label: Torque of one shoe at that pressure
    is: shoe.torque(K_0, mu, R, theta1, theta2)
    unit: N*m
    why: About the drum's centre, every strip's friction has the arm $R$.
  leader:
    label: The leading shoe
    is: if(sense == "clockwise", "right", "left")
    why: >-
      Friction on a shoe follows the drum's surface, which turns {{sense}}. The leading shoe is the one along which the
      surface runs from the effort's end toward the hinge, since friction there helps the effort.
  p_L:
    label: Highest pressure on the left shoe
    is: 1 MPa * (P_L * C / if(leader == "left", M_N - M_f, M_N + M_f))
    unit: MPa
    why: Take moments about its hinge. Friction helps the effort on a leading shoe, and opposes it on a trailing one.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
        effort: P_L, side: '"left"', rotation: sense }
  p_R:
    label: Highest pressure on the right shoe
    is: 1 MPa * (P_R * C / if(leader == "right", M_N - M_f, M_N + M_f))
    unit: MPa
    why: The same balance holds for the other shoe, with friction acting the other way.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
        effort: P_R, side: '"right"', rotation: sense }
  T:
    label: Braking torque
    is: T_0 * ((p_L + p_R) / (1 MPa))
    unit: N*m
    why: Each shoe's torque is in proportion to its pressure, and both slow the same drum.
  T_rev:
    label: Braking torque with the rotation reversed
    is: T_0 * C * if(leader == "left", P_R / (M_N - M_f) + P_L / (M_N + M_f), P_L / (M_N - M_f) + P_R / (M_N + M_f))
    unit: N*m
    why: Each shoe keeps its effort, but the leading shoe now trails and the trailing one leads.

possible:
  - positive(R, s, k, e, w, mu, P_L, P_R, M_N, M_f, p_L, p_R, T, T_rev)
  - { that: 0 <= theta1 < 90 deg < theta2, say: the lining must start after the hinge and pass 90° from it }

require:
  - max(P_L, P_R) >= 1.2 * min(P_L, P_R)
  - max(P_L, P_R) <= 2 * min(P_L, P_R)
  - max(p_L, p_R) <= 1.2 MPa

figure:
  { kind: shoes-to-scale, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
    effort: P_R, leftEffort: P_L, rotation: sense }

statement: |
  A stepped wheel cylinder pushes the left shoe of a drum brake with $P_L$ = {{P_L}}, and the right shoe with
  $P_R$ = {{P_R}}. The drum has the radius $R$ = {{R}} and turns {{sense}}. The shoes are mirror images. On each, the
  hinge is $k$ = {{k}} below the centre and $s$ = {{s}} from the vertical centre line. The level effort acts $e$ = {{e}}
  above the centre. Seen from the centre, the lining starts $\alpha$ = {{alpha}} from straight down and ends
  $\beta$ = {{beta}} short of straight up. It is $w$ = {{w}} wide, with $\mu$ = {{mu}}.

  Find the highest pressure on each shoe, and the braking torque. Then find the torque with the rotation reversed. Take
  the parts as rigid, so that the pressure goes as the sine of the angle from the hinge, measured at the centre. Neglect
  springs and weights.

ask:
  p_L:
    slips:
      - id: leading-for-trailing
        is: 1 MPa * P_L * C / if(leader == "left", M_N + M_f, M_N - M_f)
        say: Did you mix up leading and trailing? See whether friction turns the shoe into the drum or away from it.
  p_R:
    slips:
      - id: leading-for-trailing
        is: 1 MPa * P_R * C / if(leader == "right", M_N + M_f, M_N - M_f)
        say: Did you mix up leading and trailing? See whether friction turns the shoe into the drum or away from it.
  T:
    slips:
      - id: equal-pressures
        is: 2 * T_0 * max(p_L, p_R) / (1 MPa)
        when: abs(p_L - p_R) > 0.05 * p_L
        say: Did you give both shoes the higher pressure? Each has its own.
  T_rev:
    slips:
      - id: rotation-ignored
        is: T
        say: Did you expect the same torque? The shoes change roles, and their efforts differ.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 150 mm, s: 24 mm, k: 110 mm, e: 110 mm, alpha: 39 deg, beta: 34 deg, w: 44 mm, mu: 0.38, P_R: 2000 N,
        P_L: 1600 N, sense: anticlockwise }
    expect: { p_L: 0.73659 MPa, p_R: 0.27862 MPa, T: 605.05 N*m, T_rev: 681.58 N*m }
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 120 mm, s: 27 mm, k: 86 mm, e: 96 mm, alpha: 39 deg, beta: 40 deg, w: 38 mm, mu: 0.28, P_R: 750 N,
        P_L: 1000 N, sense: clockwise }
    expect: { p_L: 0.2536 MPa, p_R: 0.4088 MPa, T: 149.02 N*m, T_rev: 165.41 N*m }
