format: 1
title: Drum brake with two internal shoes
topic: Drum brakes

given:
  R: { label: Drum radius, unit: mm, from: 110, to: 200, step: 5 }
  w: { label: Width of the lining, unit: mm, from: 30, to: 60, step: 2 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.38, step: 0.01 }
  p_max: { label: Highest pressure allowed, unit: MPa, from: 0.5, to: 1, step: 0.05 }
  theta1: { label: Start of the lining, unit: deg, from: 10, to: 25, step: 5 }
  theta2: { label: End of the lining, unit: deg, pick: [70, 70, 75, 75, 110, 115, 120, 125, 130, 135] }
  h: { label: Distance of the hinge from the centre, unit: mm, from: 0.74 * R, to: 0.82 * R, step: 2 }
  C: { label: Arm of the effort, unit: mm, from: 1.7 * h, to: 1.85 * h, step: 2 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  peak:
    label: Where is the pressure highest?
    is: if(theta2 < 90 deg, "at the end of the lining", "at 90° from the hinge")
    why: The pressure goes as $\sin\phi$, so it peaks at 90°, or at the lining's end if that comes first.
  phi_max:
    label: Angle of the highest pressure
    is: if(peak == "at the end of the lining", theta2, 90 deg)
    unit: deg
    why: The pressure at any other angle is then $p_\mathrm{max} \sin\phi / \sin\phi_\mathrm{max}$.
  K:
    label: Load intensity on the leading shoe
    is: shoe.intensity(p_max, R, w, phi_max)
    unit: N
    why: >-
      The leading shoe is pressed harder, so it is the one that reaches the allowed pressure. $K$ gathers all that is
      the same for every strip of its lining, so that a strip is pressed by $K \sin\phi\,d\phi$.
    derivation: |
      $$\begin{aligned} dN &= p\,R w\,d\phi \\
        &= \frac{p_\mathrm{max} R w}{\sin\phi_\mathrm{max}}\,\sin\phi\,d\phi = K \sin\phi\,d\phi \end{aligned}$$
  M_N:
    label: Moment of the normal forces on the leading shoe
    is: shoe.normalMoment(K, h, theta1, theta2)
    unit: N*m
    why: Each strip of lining is pressed by $K \sin\phi\,d\phi$, with the arm $h \sin\phi$ about the hinge.
    diagram:
      kind: free-body-internal-shoe
      radius: R
      hinge: h
      start: theta1
      end: theta2
      effortArm: C
      effort: P
      friction: mu
      rotation: sense
    derivation: |
      $$\begin{aligned} M_N &= \int_{\theta_1}^{\theta_2} h \sin\phi\;K \sin\phi\,d\phi \\
        &= K h \left[\frac{\phi}{2} - \frac{\sin 2\phi}{4}\right]_{\theta_1}^{\theta_2} \end{aligned}$$
  M_f:
    label: Moment of the friction forces on the leading shoe
    is: shoe.frictionMoment(K, mu, R, h, theta1, theta2)
    unit: N*m
    why: The friction on each strip is $\mu$ times its normal force, with the arm $R - h \cos\phi$.
    derivation: |
      $$\begin{aligned} M_f &= \int_{\theta_1}^{\theta_2} (R - h \cos\phi)\,\mu K \sin\phi\,d\phi \\
        &= \mu K \left[-R \cos\phi + \frac{h \cos 2\phi}{4}\right]_{\theta_1}^{\theta_2} \end{aligned}$$
  P:
    label: Effort on each shoe
    is: (M_N - M_f) / C
    unit: N
    why: On the leading shoe friction helps the effort, so the effort supplies only the difference.
    derivation: |
      Take moments about the hinge, in the diagram of the leading shoe:
      $$P\,C + M_f - M_N = 0$$
  T_lead:
    label: Torque of the leading shoe
    is: shoe.torque(K, mu, R, theta1, theta2)
    unit: N*m
    why: About the drum's centre, every strip's friction has the arm $R$.
    derivation: |
      $$\begin{aligned} T_\mathrm{lead} &= \int_{\theta_1}^{\theta_2} R\,\mu K \sin\phi\,d\phi \\
        &= \mu K R\,\Big[-\cos\phi\Big]_{\theta_1}^{\theta_2} \end{aligned}$$
  p_trail:
    label: Highest pressure on the trailing shoe
    is: shoe.trailingPressure(p_max, M_N, M_f)
    unit: MPa
    why: >-
      On the trailing shoe friction opposes the same effort. Both moments are in proportion to the pressure, so the
      pressure falls until their sum equals $P C$.
    diagram:
      kind: free-body-internal-shoe
      radius: R
      hinge: h
      start: theta1
      end: theta2
      effortArm: C
      effort: P
      friction: mu
      rotation: sense
      shoe: trailing
    derivation: |
      $$\frac{p_\mathrm{trail}}{p_\mathrm{max}}\,(M_N + M_f) = P\,C = M_N - M_f$$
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

possible:
  - positive(R, w, mu, p_max, h, C, M_N, M_f, P, T_lead, p_trail, T_trail, T)
  - that: theta1 < theta2
    say: the lining must start before it ends
  - that: M_f < M_N
    say: the leading shoe would self-lock

require:
  - M_f <= 0.6 * M_N
  - theta1 < 90 deg

figure: { kind: internal-shoes, radius: R, hinge: h, start: theta1, end: theta2, effortArm: C, effort: P, rotation: sense }

statement: |
  A trailer's drum brake has two identical shoes, one leading and one trailing, each pushed by the same effort $P$ with the arm
  $C$ = {{C}} about its hinge. The drum turns {{sense}} and has the radius $R$ = {{R}}. Each hinge is $h$ = {{h}} from
  the centre. Each lining is $w$ = {{w}} wide and spans $\theta_1$ = {{theta1}} to $\theta_2$ = {{theta2}}, measured at
  the centre from its hinge. The coefficient of friction is $\mu$ = {{mu}}, and the pressure may nowhere exceed
  $p_\mathrm{max}$ = {{p_max}}.

  Take the shoes and drum as rigid, so that the pressure at the angle $\phi$ is in proportion to $\sin\phi$, and
  neglect the return springs. Say where the pressure is highest. With the brake applied as hard as is allowed, find the
  sizes of the moments of the leading shoe's normal and friction forces about its hinge. Then find the effort, the
  highest pressure on the trailing shoe, and the torques.

ask:
  peak: { points: 0.5, options: [at 90° from the hinge, at the end of the lining] }
  M_N:
    slips:
      - id: peak-at-90
        is: M_N * sin(theta2)
        when: theta2 < 80 deg
        say: Did you put the highest pressure at 90°? This lining ends before that.
      - id: peak-at-end
        is: M_N / sin(theta2)
        when: theta2 > 100 deg
        say: Did you put the highest pressure at the lining's end? This lining passes 90°.
  M_f:
    slips:
      - id: extra-factor-h
        is: M_f * h / (1 m)
        say: Did you multiply by $h$ before the integral, as some notes print? The units then come out as N·m².
      - id: extra-factor-h-in-mm
        is: M_f * h / (1 mm)
        say: Did you multiply by $h$ before the integral, as some notes print? The units then come out as N·mm².
  P:
    slips:
      - id: leading-for-trailing
        is: (M_N + M_f) / C
        say: Did you add the moments? That is the trailing shoe, and the leading one reaches the allowed pressure first.
  T_lead:
    slips:
      - id: radius-not-squared
        is: T_lead * (1 m) / R
        say: Did you use $R$ where $R^2$ belongs, as some notes print? One $R$ is for the area and one is the arm.
      - id: radius-not-squared-in-mm
        is: T_lead * (1 mm) / R
        say: Did you use $R$ where $R^2$ belongs, as some notes print? One $R$ is for the area and one is the arm.
  p_trail:
    slips:
      - id: leading-for-trailing
        is: p_max * (M_N + M_f) / (M_N - M_f)
        say: Did you swap the shoes? The trailing one is pressed less, not more.
      - id: equal-pressures
        is: p_max
        say: Did you give both shoes the same pressure? They share the effort, not the pressure.
  T_trail:
    slips:
      - id: equal-pressures
        is: T_lead
        say: Did you give both shoes the same torque? They share the effort, not the pressure.
  T:
    slips:
      - id: two-leading-shoes
        is: 2 * T_lead
        say: Did you count both shoes as leading?

plots:
  - title: Pressure along the linings
    x: { name: phi, label: Angle from the hinge, unit: deg, from: theta1, to: theta2 }
    y: { label: Pressure, unit: MPa }
    curves:
      - { label: Leading shoe, is: p_max * sin(phi) / sin(phi_max) }
      - { label: Trailing shoe, is: p_trail * sin(phi) / sin(phi_max) }

notes: |
  **Where this is unsafe.** Part of a real effort is spent on the return springs, so this effort gives less than this
  torque. A real shoe also bends, which can raise the pressure at its ends.

examples:
  - source: A made-up case, worked apart from this template
    set: { R: 140 mm, w: 45 mm, mu: 0.3, p_max: 0.8 MPa, theta1: 10 deg, theta2: 130 deg, h: 110 mm, C: 200 mm }
    expect:
      M_N: 764.465 N*m
      M_f: 298.237 N*m
      P: 2331.14 N
      T_lead: 344.529 N*m
      p_trail: 0.350976 MPa
      T_trail: 151.152 N*m
      T: 495.681 N*m
