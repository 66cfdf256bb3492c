format: 1
title: Design a drum brake for a trailer
topic: Design problems

tables:
  linings: { use: brakeData.linings, only: [Woven cotton, "Moulded, flexible", "Moulded, rigid"] }

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  T:
    label: Torque needed
    unit: N*m
    pick: [125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710,
      800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000]
  hot: { label: Working temperature, symbol: \vartheta, unit: degC, from: 80, to: 220, step: 10 }
  theta1: { label: Start of the lining, unit: deg, from: 10, to: 25, step: 5 }
  k: { label: Greatest ratio of the friction moment to the normal moment, from: 0.44, to: 0.54, step: 0.02 }
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  R_max: { label: Largest drum radius, unit: mm, from: "190 mm * cbrt(T / (1000 [N*m]))", to: 380 mm, step: 5 }

choose:
  lining:
    label: Lining
    row: linings
    sample: if(hot <= 175 degC, "Moulded, flexible", "Moulded, rigid")
    why: Take a moulded lining that stands the heat. Woven cotton has so much friction that a long shoe would grab.
  R:
    label: Drum radius
    unit: mm
    sample: roundUp(cbrt(1.5 * T / (lining.mu * lining.p_max)), 5 mm)
    why: With linings of the usual length and $0.4\,R$ wide, the two shoes give about $\tfrac23\,\mu p R^3$.
  theta2:
    label: End of the lining
    unit: deg
    sample: 110 deg
    why: A longer lining gives more torque, but brings the leading shoe nearer to locking.
  w:
    label: Width of the lining
    unit: mm
    sample: roundUp(T / (1.3 * lining.mu * lining.p_max * R^2 * (cos(theta1) - cos(theta2))), 2 mm)
    why: As a cautious first guess, the trailing shoe adds 30 % to the leading shoe's torque.
  P:
    label: Effort on each shoe
    unit: N
    sample: roundUp(P_full * T / T_full, 20 N)
    why: Torque is in proportion to the effort, so scale the full effort down to the torque needed.

steps:
  h:
    label: Distance of the hinge from the centre
    is: 0.8 * R
    unit: mm
    why: The stated proportions fix the hinge.
  C:
    label: Arm of the effort
    is: 1.5 * R
    unit: mm
    why: They also fix where the shoe is pushed.
  K:
    label: Load intensity at the allowed pressure
    is: shoe.intensity(lining.p_max, R, w, shoe.peakAngle(theta2))
    unit: N
    why: Work the brake out first at full load, with the leading shoe at the lining's allowed pressure.
  M_N:
    label: Moment of the leading shoe's normal forces at full load
    is: shoe.normalMoment(K, h, theta1, theta2)
    unit: N*m
    why: Each strip of lining is pressed by $K \sin\phi\,d\phi$, with the arm $h \sin\phi$ about the hinge.
    diagram:
      { kind: free-body-internal-shoe, radius: R, hinge: h, start: theta1, end: theta2, effortArm: C, effort: P_full,
        friction: lining.mu }
    derivation: |
      $$M_N = K h \int_{\theta_1}^{\theta_2} \sin^2\phi\,d\phi$$
  M_f:
    label: Moment of its friction forces at full load
    is: shoe.frictionMoment(K, lining.mu, R, h, theta1, theta2)
    unit: N*m
    why: The friction on each strip is $\mu$ times its normal force, with the arm $R - h \cos\phi$.
    derivation: |
      $$M_f = \mu K \int_{\theta_1}^{\theta_2} (R - h\cos\phi) \sin\phi\,d\phi$$
  energising:
    label: Friction moment over normal moment
    symbol: s
    is: M_f / M_N
    why: This ratio is the same at any load. The shoe would self-lock if it reached 1.
  P_full:
    label: Effort at full load
    is: M_N * (1 - energising) / C
    unit: N
    why: On the leading shoe friction helps the effort, so the effort supplies only the difference.
  T_lead:
    label: Torque of the leading shoe at full load
    is: shoe.torque(K, lining.mu, R, theta1, theta2)
    unit: N*m
    why: About the drum's centre, every strip's friction has the arm $R$.
    derivation: |
      $$T_\mathrm{lead} = \mu K R \int_{\theta_1}^{\theta_2} \sin\phi\,d\phi$$
  T_full:
    label: Torque of the brake at full load
    is: T_lead * (1 + (1 - energising) / (1 + energising))
    unit: N*m
    why: Friction opposes the same effort on the trailing shoe, so its pressure and torque are less in this ratio.
    diagram:
      { kind: free-body-internal-shoe, radius: R, hinge: h, start: theta1, end: theta2, effortArm: C, effort: P_full,
        friction: lining.mu, shoe: trailing }
  T_brake:
    label: Torque of the brake
    is: T_full * (P / P_full)
    unit: N*m
    why: Torque is in proportion to the effort.
  p:
    label: Highest pressure on the leading shoe
    is: lining.p_max * (P / P_full)
    unit: MPa
    why: So is the pressure.

possible:
  - positive(T, k, R_max, R, w, P)
  - that: theta1 < theta2 <= 180 deg
    say: the lining must end after it starts, and within 180° of its hinge

figure: { kind: internal-shoes, radius: R, hinge: h, start: theta1, end: theta2, effortArm: C, effort: P }

statement: |
  Design a drum brake to give $T$ = {{T}} at a trailer's wheel. It has two identical shoes, one leading and one
  trailing, each pushed by the same effort $P$. In a drum of radius $R$, each hinge is $h = 0.8\,R$ from the centre and the
  effort has the arm $C = 1.5\,R$. Each lining runs from $\theta_1$ = {{theta1}} to $\theta_2$, measured at the centre from
  its hinge, and works at {{hot}}. Take the pressure at the angle $\phi$ as in proportion to $\sin\phi$, and neglect the
  return springs. Choose a lining, its end and its width, the drum's radius and the effort. Any design that meets all
  of these is right:

  - **Capacity.** The brake gives at least the torque needed.
  - **No self-locking.** With a margin: about the leading shoe's hinge, the moment of the friction forces is at most
    {{k}} times that of the normal forces.
  - **Lining.** It stands the temperature and its highest pressure.
  - **Space.** $R$ is at most {{R_max}}, the lining is at most $0.5\,R$ wide, and $\theta_2$ lies between 80° and 140°.
  - **Economy.** The torque is at most 25 % more than is needed, and the highest pressure is at least 60 % of what is allowed.

  The first three are for safety. A design that fails one of them earns very little.

  {{linings}}

  The linings' figures are from *The Tribology Handbook*.

ask:
  energising:
    label: Friction moment over normal moment, on the leading shoe
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
  T_brake:
    points: 1.5
    slips:
      - id: leading-shoe-only
        is: T_lead * P / P_full
        say: Is that the leading shoe's torque alone? Add the trailing shoe's.
      - id: both-leading
        is: 2 * T_lead * P / P_full
        say: Did you double the leading shoe's torque? The trailing shoe gives less for the same effort.
  p:
    points: 1.5
    slips:
      - id: trailing-shoe
        is: p * (1 - energising) / (1 + energising)
        say: Is that the trailing shoe's pressure? On the leading shoe, friction helps the effort.

checks:
  capacity:
    label: Torque of the brake
    that: T_brake >= T
    points: 3
    mustPass: true
    needs: [space]
    say: Did you allow for the trailing shoe giving less torque than the leading one?
  locking:
    label: Friction moment over normal moment
    that: energising <= k
    points: 2
    mustPass: true
    say: Would a shorter lining, or one with less friction, help?
  temperature: { label: Temperature that the lining stands, that: lining.temperature >= hot, mustPass: true }
  pressure:
    label: Pressure on the leading shoe
    that: p <= lining.p_max
    points: 3
    mustPass: true
    needs: [space]
    say: Could the lining be wider, or the drum larger?
  space:
    label: Space for the drum and the lining
    that: R <= R_max and w <= 0.5 * R and 80 deg <= theta2 <= 140 deg
  economy:
    label: Use made of the brake and its lining
    that: T_brake <= 1.25 * T and p >= 0.6 * lining.p_max
    points: 6
    say: Could the effort be less, or the lining narrower?
