format: 1
title: Brake with two long external shoes
topic: Block brakes

given:
  R: { label: Drum radius, unit: mm, from: 100, to: 250, step: 5 }
  w: { label: Width of the lining, unit: mm, from: 30, to: 80, step: 5 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.4, step: 0.01 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.3, to: 0.7, step: 0.05 }
  theta1: { label: Start of the lining, unit: deg, from: 5, to: 25, step: 5 }
  theta2: { label: End of the lining, unit: deg, pick: [80, 80, 80, 85, 85, 100, 105, 110, 115, 120, 125, 130] }
  h: { label: Distance of the hinge from the centre, unit: mm, from: 1.2 * R, to: 1.6 * R, step: 5 }
  C: { label: Arm of the effort, unit: mm, from: 1.7 * h, to: 2.1 * h, step: 10 }
  n: { label: Drum speed, unit: rpm, from: 100, to: 400, step: 10 }

steps:
  phi_max:
    label: Angle of the highest pressure
    is: shoe.peakAngle(theta2)
    unit: deg
    why: The pressure goes as $\sin\phi$, so it peaks at 90°, or at the lining's end if that comes first.
  K:
    label: Load intensity on the leading shoe
    is: shoe.intensity(p_max, R, w, phi_max)
    unit: N
    why: >-
      The leading shoe is pressed harder, so it is the one that reaches the allowed pressure. A strip of its lining then
      carries $dN = K \sin\phi\,d\phi$.
  M_N:
    label: Moment of the normal forces on the leading shoe
    is: shoe.normalMoment(K, h, theta1, theta2)
    unit: N*m
    why: Each strip's normal force points away from the centre, and has the arm $h \sin\phi$ about the hinge.
    derivation: $M_N = \int_{\theta_1}^{\theta_2} h \sin\phi\,dN = K h \int_{\theta_1}^{\theta_2} \sin^2\phi\,d\phi$
    diagram: { kind: external-shoe-forces, radius: R, hinge: h, start: theta1, end: theta2, effortArm: C, effort: P }
  M_f:
    label: Moment of the friction forces on the leading shoe
    is: externalShoe.frictionMoment(K, mu, R, h, theta1, theta2)
    unit: N*m
    why: >-
      The friction on each strip is $\mu\,dN$, with the arm $R - h \cos\phi$. Near the hinge that arm is negative, so the
      first strips work against the rest.
    derivation: $M_f = \mu K \int_{\theta_1}^{\theta_2} (R - h \cos\phi) \sin\phi\,d\phi$
  P:
    label: Effort on each shoe
    is: (M_N - M_f) / C
    unit: N
    why: >-
      Take moments about the leading shoe's hinge. The drum moves from its hinge to its free end and wraps it on, so friction
      helps the effort. Inside a drum, the same motion would make a trailing shoe.
  T_lead:
    label: Torque of the leading shoe
    is: shoe.torque(K, mu, R, theta1, theta2)
    unit: N*m
    why: About the drum's centre, every strip's friction has the arm $R$.
    derivation: $T_\mathrm{lead} = \int \mu R\,dN = \mu K R \int_{\theta_1}^{\theta_2} \sin\phi\,d\phi$
  p_trail:
    label: Highest pressure on the trailing shoe
    is: shoe.trailingPressure(p_max, M_N, M_f)
    unit: MPa
    why: >-
      On the trailing shoe friction opposes the same effort. Both moments are in proportion to the pressure, so the
      pressure falls until their sum equals $P C$.
  T_trail:
    label: Torque of the trailing shoe
    is: T_lead * (p_trail / p_max)
    unit: N*m
    why: A shoe's torque is in proportion to its pressure.
  T:
    label: Torque of the brake
    is: T_lead + T_trail
    unit: N*m
    why: Both shoes slow the same drum.
  power:
    label: Power absorbed
    symbol: H
    is: T * n
    unit: kW
    why: Power is torque times speed, with the speed in rad/s.

possible:
  - positive(R, w, mu, p_max, h, C, n, M_N, P, T_lead, p_trail, T_trail, T, power)
  - that: theta1 < 90 deg
    say: the lining must start before 90°
  - that: M_f > 0
    say: with the hinge so far out, friction would not help the leading shoe

require:
  - 0.03 * M_N < M_f < 0.7 * M_N

figure: { kind: external-shoes, radius: R, hinge: h, start: theta1, end: theta2, effortArm: C, effort: P, speed: n }

statement: |
  Two identical long shoes close on the outside of a winch's drum, which has the radius $R$ = {{R}} and turns clockwise at
  $n$ = {{n}}. Each shoe is pushed by the same effort $P$, with the arm $C$ = {{C}} about its hinge. Each hinge is $h$ = {{h}}
  from the centre. Each lining is $w$ = {{w}} wide and spans $\theta_1$ = {{theta1}} to $\theta_2$ = {{theta2}}, measured at
  the centre from its hinge. The coefficient of friction is $\mu$ = {{mu}}, and the pressure may nowhere exceed
  $p_\mathrm{max}$ = {{p_max}}.

  Take the shoes and drum as rigid, so that the pressure at the angle $\phi$ from the hinge is in proportion to $\sin\phi$.
  Neglect the shoes' weight. With the brake applied as hard as is allowed, find the sizes of the moments of the leading
  shoe's normal and friction forces about its hinge. Then find the effort, the torque of the whole brake, and the power that it absorbs.

ask:
  M_N:
    slips:
      - id: peak-at-90
        is: M_N * sin(theta2)
        when: theta2 < 81 deg
        say: Did you put the highest pressure at 90°? This lining ends before that.
      - id: peak-at-end
        is: M_N / sin(theta2)
        when: theta2 > 99 deg
        say: Did you put the highest pressure at the lining's end? This lining passes 90°.
  M_f:
    hints:
      - Part of the lining has a negative arm. Keep the signs, and integrate over the whole lining at once.
    slips:
      - id: peak-at-end
        is: M_f / sin(theta2)
        when: theta2 > 99 deg
        say: Did you put the highest pressure at the lining's end? This lining passes 90°.
      - id: arm-is-radius
        is: T_lead
        say: Did you give the friction the arm $R$? That is its arm about the centre, not about the hinge.
  P:
    slips:
      - id: leading-for-trailing
        is: (M_N + M_f) / C
        say: Did you add the moments? That is the trailing shoe, and the leading one reaches the allowed pressure first.
      - id: friction-moment-forgotten
        is: M_N / C
        say: Did you leave out the moment of the friction forces?
  T:
    points: 2
    slips:
      - id: two-leading-shoes
        is: 2 * T_lead
        say: Did you give both shoes the same torque? They share the effort, not the pressure.
      - id: one-shoe
        is: T_lead
        say: Did you count only the leading shoe?
      - id: shoes-swapped
        is: T_lead * 2 * M_N / (M_N - M_f)
        say: Did you press the second shoe harder than the first? The trailing one is pressed less.
  power: {}

plots:
  - title: Pressure along the linings
    x: { name: phi, label: Angle from the hinge, unit: deg, from: theta1, to: theta2 }
    y: { label: Pressure, unit: MPa }
    curves:
      - { label: Leading shoe, is: p_max * sin(phi) / sin(phi_max) }
      - { label: Trailing shoe, is: p_trail * sin(phi) / sin(phi_max) }

examples:
  - source: Juvinall, Sample Problem 18.3
    set: { R: 150 mm, w: 50 mm, mu: 0.3, p_max: 0.446 MPa, theta1: 8.13 deg, theta2: 98.13 deg, h: 250 mm, C: 500 mm, n: 300 rpm }
    expect: { P: 1448 N, p_trail: 0.392 MPa, T: 320 N*m, power: 10.1 kW }
