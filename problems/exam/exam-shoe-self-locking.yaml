format: 1
title: An internal shoe that may lock when damp
topic: Drum brakes
level: exam

given:
  R: { label: Drum radius, unit: mm, from: 120, to: 200, step: 5 }
  s: { label: Distance of the hinge from the vertical centre line, unit: mm, from: 0.14 * R, to: 0.2 * R, step: 1 }
  k: { label: Depth of the hinge below the centre, unit: mm, from: 0.42 * R, to: 0.56 * R, step: 2 }
  e: { label: Height of the effort above the centre, unit: mm, from: 0.7 * R, to: 0.8 * R, step: 2 }
  alpha: { label: Angle from straight down to the lining, unit: deg, from: 42, to: 55, step: 1 }
  beta: { label: Angle from straight up to the lining, unit: deg, from: 30, to: 38, step: 1 }
  mu: { label: Coefficient of friction when dry, from: 0.25, to: 0.34, step: 0.01 }
  mu_damp: { label: Coefficient of friction when damp, from: 0.36, to: 0.62, step: 0.01 }
  w: { label: Width of the lining, unit: mm, from: 0.26 * R, to: 0.4 * R, step: 2 }
  T: { label: Torque needed, unit: N*m, from: 45 kPa * R^3, to: 100 kPa * R^3, step: 5 }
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
    is: T / (mu * R * (cos(theta1) - cos(theta2)))
    unit: N
    why: A strip of lining is pressed by $K \sin\phi\,d\phi$, and its friction has the arm $R$. So the torque fixes $K$.
    derivation: $$T = \mu K R \int_{\theta_1}^{\theta_2} \sin\phi\,d\phi$$
  p_max:
    label: Highest pressure when dry
    is: K / (R * w)
    unit: MPa
    why: The strip at 90° from the hinge is pressed hardest, and has the area $R w\,d\phi$.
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
    label: Effort when dry
    is: if(role == "leading", M_N - M_f, M_N + M_f) / C
    unit: N
    why: Take moments about the hinge. Friction helps the effort on a leading shoe, and opposes it on a trailing one.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
        effort: P, side: side, rotation: sense }
  mu_lock:
    label: Coefficient of friction at which the shoe can self-lock
    is: shoeHinge.lockingFriction(mu, M_N, M_f)
    why: >-
      Only a leading shoe can lock. It does so when friction's moment equals that of the normal forces. At any one
      pressure, friction's moment is in proportion to the coefficient.
  P_damp:
    label: Effort when damp, in the rotation that can lock
    is: (M_N * mu / mu_damp - M_f) / C
    unit: N
    why: >-
      The same torque means the same friction forces, so their moment is unchanged. The normal forces are smaller, in
      the ratio of the two coefficients.

possible:
  - positive(R, s, k, e, mu, mu_damp, w, T, K, p_max, M_N, M_f, mu_lock)
  - { that: 0 <= theta1 < 90 deg < theta2, say: the lining must start after the hinge and pass 90° from it }

require:
  - mu <= 0.8 * mu_lock
  - abs(mu_damp - mu_lock) >= 0.05
  - p_max <= 1 MPa

figure:
  { kind: shoes-to-scale, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, lowerGap: alpha, upperGap: beta,
    effort: P, only: side, rotation: sense }

statement: |
  A reversing winch has one internal shoe, on the {{side}} of a drum of radius $R$ = {{R}}. The hinge is $k$ = {{k}}
  below the centre and $s$ = {{s}} from the vertical centre line. The level effort acts $e$ = {{e}} above the centre.
  Seen from the centre, the lining starts $\alpha$ = {{alpha}} from straight down and ends $\beta$ = {{beta}} short of
  straight up. It is $w$ = {{w}} wide. The brake is to give $T$ = {{T}}.

  1. The drum turns {{sense}}, and the dry lining has $\mu$ = {{mu}}. Find the highest pressure and the effort.
  2. Find the least coefficient of friction at which the shoe would self-lock, in whichever rotation it can.
  3. After a damp night the coefficient is {{mu_damp}}. Find the effort that balances the shoe at the same torque, in
     the rotation in which it can lock. Give it as negative if the shoe must be held back from the drum.

  Take the parts as rigid, so that the pressure goes as the sine of the angle from the hinge, measured at the centre.
  Neglect springs and weights.

ask:
  p_max:
    slips:
      - id: uniform-pressure
        is: T / (mu * R^2 * w * (theta2 - theta1))
        say: Did you spread the pressure evenly? It goes as the sine of the angle from the hinge.
  P:
    points: 1.5
    slips:
      - id: leading-for-trailing
        is: if(role == "leading", M_N + M_f, M_N - M_f) / C
        say: Did you mix up leading and trailing? See whether friction turns the shoe into the drum or away from it.
  mu_lock:
    slips:
      - id: ratio-of-moments
        is: M_f / M_N
        say: Is that the ratio of the two moments? Find the coefficient that makes them equal.
  P_damp:
    signed: true
    tolerance: 2%
    slips:
      - id: pressure-unchanged
        is: (M_N - M_f * mu_damp / mu) / C
        say: Did you keep the dry pressure? The torque is what stays the same.

notes: |
  A negative effort means that the shoe has self-locked: once it touches, friction alone pulls it harder into the drum.
  A hinge that is farther from the centre raises the coefficient at which this happens.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 180 mm, s: 35 mm, k: 86 mm, e: 138 mm, alpha: 53 deg, beta: 33 deg, mu: 0.29, mu_damp: 0.55, w: 50 mm,
        T: 350 N*m, side: right, sense: clockwise }
    expect: { p_max: 0.52099 MPa, P: 1031.1 N, mu_lock: 0.49666, P_damp: -140.31 N }
  - source: A made-up case, worked numerically apart from this template
    set:
      { R: 165 mm, s: 27 mm, k: 92 mm, e: 126 mm, alpha: 48 deg, beta: 35 deg, mu: 0.27, mu_damp: 0.4, w: 54 mm,
        T: 215 N*m, side: right, sense: anticlockwise }
    expect: { p_max: 0.36702 MPa, P: 2810.6 N, mu_lock: 0.55375, P_damp: 354.1 N }
