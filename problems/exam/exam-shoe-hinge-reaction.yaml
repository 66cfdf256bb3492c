format: 1
title: Reaction at the hinge of an internal shoe
topic: Drum brakes
level: exam

given:
  R: { label: Drum radius, unit: mm, from: 120, to: 200, step: 5 }
  s: { label: Distance of the hinge from the vertical centre line, unit: mm, from: 0.16 * R, to: 0.28 * R, step: 1 }
  k: { label: Depth of the hinge below the centre, unit: mm, from: 0.7 * R, to: 0.78 * R, step: 2 }
  e: { label: Height of the effort above the centre, unit: mm, from: 0.7 * R, to: 0.8 * R, step: 2 }
  alpha: { label: Angle from straight down to the lining, unit: deg, from: 30, to: 45, step: 1 }
  beta: { label: Angle from straight up to the lining, unit: deg, from: 30, to: 50, step: 1 }
  w: { label: Width of the lining, unit: mm, from: 0.24 * R, to: 0.36 * R, step: 2 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.38, step: 0.01 }
  p_max: { label: Highest pressure, unit: MPa, from: 0.45, to: 1, step: 0.05 }
  side: { label: Side of the shoe, pick: [left, right] }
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
  K:
    label: Load intensity
    is: p_max * R * w
    unit: N
    why: A strip of lining at the angle $\phi$ from the hinge has the area $R w\,d\phi$ and the pressure $p_\mathrm{max}\sin\phi$.
  M_N:
    label: Moment of the normal forces
    is: shoe.normalMoment(K, h, theta1, theta2)
    unit: N*m
    why: Each strip of lining is pressed by $K \sin\phi\,d\phi$, with the arm $h \sin\phi$ about the hinge.
    derivation: $$M_N = K h \int_{\theta_1}^{\theta_2} \sin^2\phi\,d\phi$$
  M_f:
    label: Moment of the friction forces
    is: shoe.frictionMoment(K, mu, R, h, theta1, theta2)
    unit: N*m
    why: The friction on each strip is $\mu$ times its normal force, with the arm $R - h \cos\phi$.
    derivation: $$M_f = \mu K \int_{\theta_1}^{\theta_2} \sin\phi\,(R - h\cos\phi)\,d\phi$$
  role:
    label: The shoe
    is: if(side == "right", if(sense == "clockwise", "leading", "trailing"), if(sense == "clockwise", "trailing", "leading"))
    why: >-
      Friction on the shoe follows the drum's surface. If the surface runs from the effort's end toward the hinge,
      friction helps the effort and the shoe leads. Here the drum turns {{sense}}, and the shoe is on the {{side}}.
  P:
    label: Effort
    is: if(role == "leading", M_N - M_f, M_N + M_f) / C
    unit: N
    why: Take moments about the hinge. Friction helps the effort on a leading shoe, and opposes it on a trailing one.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
        effort: P, side: side, rotation: sense }
  T:
    label: Braking torque
    is: shoe.torque(K, mu, R, theta1, theta2)
    unit: N*m
    why: About the drum's centre, every strip's friction has the arm $R$.
  N_x:
    label: Normal forces, summed along the hinge's line
    is: shoeHinge.normalAlong(K, theta1, theta2)
    unit: N
    why: Take $x$ from the centre through the hinge, and $y$ square to it, toward the lining. Each strip is pushed toward the centre.
    derivation: $$N_x = K \int_{\theta_1}^{\theta_2} \sin\phi\cos\phi\,d\phi$$
  N_y:
    label: Normal forces, summed square to that line
    is: shoeHinge.normalAcross(K, theta1, theta2)
    unit: N
    why: Friction is $\mu$ times each normal force, turned through a right angle. So these two sums give its components too.
    derivation: $$N_y = K \int_{\theta_1}^{\theta_2} \sin^2\phi\,d\phi$$
  H_x:
    label: Reaction along the hinge's line
    is: if(role == "leading", shoeHinge.leadingAlong(N_x, N_y, mu, P, gamma), shoeHinge.trailingAlong(N_x, N_y, mu, P, gamma))
    unit: N
    why: Balance the forces along $x$. The level effort is turned from $y$ by the same angle as the hinge is from the vertical.
  H_y:
    label: Reaction square to that line
    is: if(role == "leading", shoeHinge.leadingAcross(N_x, N_y, mu, P, gamma), shoeHinge.trailingAcross(N_x, N_y, mu, P, gamma))
    unit: N
    why: Balance the forces along $y$.
  H:
    label: Resultant force on the hinge pin
    is: sqrt(H_x^2 + H_y^2)
    unit: N
    why: The two components are at right angles.

possible:
  - positive(R, s, k, e, w, mu, p_max, M_N, M_f, P, T, H)
  - { that: 0 <= theta1 < 90 deg < theta2, say: the lining must start after the hinge and pass 90° from it }

figure:
  { kind: shoes-to-scale, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
    effort: P, only: side, rotation: sense }

statement: |
  A machine's brake has one internal shoe, on the {{side}} of a drum of radius $R$ = {{R}} that turns {{sense}}. The
  hinge is $k$ = {{k}} below the centre and $s$ = {{s}} from the vertical centre line. The level effort acts $e$ = {{e}}
  above the centre. Seen from the centre, the lining starts $\alpha$ = {{alpha}} from straight down and ends
  $\beta$ = {{beta}} short of straight up. It is $w$ = {{w}} wide, with $\mu$ = {{mu}}.

  The shoe is applied until the highest pressure on its lining is {{p_max}}. Find the effort, the braking torque, and
  the size of the resultant force on the hinge pin. Take the parts as rigid, so that the pressure goes as the sine of
  the angle from the hinge, measured at the centre. Neglect springs and weights.

ask:
  P:
    points: 1.5
    slips:
      - id: leading-for-trailing
        is: if(role == "leading", M_N + M_f, M_N - M_f) / C
        say: Did you mix up leading and trailing? See whether friction turns the shoe into the drum or away from it.
      - id: arm-from-centre
        is: P * C / e
        say: Did you measure the effort's arm from the drum's centre? Moments are taken about the hinge.
  T:
    slips:
      - id: angles-from-vertical
        is: shoe.torque(K, mu, R, alpha, 180 deg - beta)
        when: abs(shoe.torque(K, mu, R, alpha, 180 deg - beta) - T) > 0.02 * T
        say: Did you measure the lining's angles from the vertical? They start at the line through the hinge.
  H:
    points: 2
    slips:
      - id: effort-left-out
        is: sqrt((1 + mu^2) * (N_x^2 + N_y^2))
        say: Is that the lining's force alone? The effort carries part of it.
      - id: one-component
        is: abs(H_y)
        when: abs(H_x) > 0.25 * H
        say: Is that one component? The resultant is asked for.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 180 mm, s: 47 mm, k: 132 mm, e: 138 mm, alpha: 42 deg, beta: 39 deg, w: 52 mm, mu: 0.35, p_max: 0.5 MPa,
        side: left, sense: anticlockwise }
    expect: { P: 1735.5 N, T: 426.21 N*m, H: 4921.8 N }
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 150 mm, s: 25 mm, k: 116 mm, e: 108 mm, alpha: 44 deg, beta: 42 deg, w: 54 mm, mu: 0.37, p_max: 0.5 MPa,
        side: left, sense: clockwise }
    expect: { P: 4039.5 N, T: 322.56 N*m, H: 2071.8 N }
