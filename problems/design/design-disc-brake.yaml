format: 1
title: Design a caliper disc brake for a conveyor
topic: Design problems

tables:
  linings: { use: brakeData.linings, only: [Resin pad, Sintered pad, Cermet pad] }

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  T:
    label: Torque needed
    unit: N*m
    pick: [315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400,
      1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000, 4500, 5000, 5600, 6300]
  hot: { label: Working temperature, symbol: \vartheta, unit: degC, from: 200, to: 380, step: 10 }
  p_oil: { label: Pressure of the oil, unit: MPa, from: 7, to: 12, step: 0.5 }
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  # Above 300 °C only the weakest pad will do, and it needs a larger disc.
  R_max:
    label: Largest outer radius
    unit: mm
    from: if(hot > 300 degC, 180 mm, 152 mm) * cbrt(T / (1000 [N*m]))
    to: 400 mm
    step: 5
  R_min: { label: Least inner radius, unit: mm, from: 35 mm, to: "80 mm * cbrt(T / (1000 [N*m]))", step: 5 }

choose:
  lining:
    label: Lining
    row: linings
    sample: if(hot <= 300 degC, "Resin pad", "Cermet pad")
    why: Resin pads will do if they can stand the heat.
  Ro:
    label: Outer radius of the pad
    unit: mm
    sample: roundUp(cbrt(1.5 * T / (lining.mu * lining.p_max)), 5 mm)
    why: With $R_i = 0.6\,R_o$ and an angle near 75°, two pads give about $\tfrac23\,\mu p R_o^3$.
  Ri:
    label: Inner radius of the pad
    unit: mm
    sample: roundUp(0.6 * Ro, 2 mm)
    why: A deep pad has room for the piston, and has its area within a small angle.
  d:
    label: Bore of the piston
    unit: mm
    sample: roundUp(sqrt(2 * T / (pi * lining.mu * Rf * p_oil)), 1 mm)
    why: Each of the two pads must be pressed with $T/(2 \mu R_f)$, and the oil's pressure turns that into an area.
  theta:
    label: Angle of the pad
    unit: deg
    sample: roundUp(disc.padAngle(P / lining.p_max, Ro, Ri), 5 deg)
    why: The pad needs just enough area to carry the piston's force.

steps:
  Rf:
    label: Friction radius
    is: disc.frictionRadius(Ro, Ri)
    unit: mm
    why: With uniform pressure, the friction force acts a little beyond the mean radius.
    diagram: { kind: free-body-friction-face, outer: Ro, inner: Ri, angle: theta, force: P }
    derivation: |
      A thin arc of the pad has the area $\theta\,r\,dr$. The friction radius is the mean of $r$ over that area:
      $$R_f = \int_{R_i}^{R_o} r^2\,dr \bigg/ \int_{R_i}^{R_o} r\,dr$$
  P:
    label: Force on one pad
    is: p_oil * pi * d^2 / 4
    unit: N
    why: The oil acts on the piston's whole area.
  T_brake:
    label: Torque of the brake
    is: 2 * lining.mu * P * Rf
    unit: N*m
    why: Each of the two pads gives a friction force $\mu P$ at the friction radius.
    diagram: { kind: free-body-disc, torque: T_brake, force: P, friction: lining.mu * P, frictionRadius: Rf }
  A:
    label: Area of one pad
    is: disc.padArea(theta, Ro, Ri)
    unit: mm^2
    why: The pad is a sector of a ring, with $\theta$ in radians.
  p:
    label: Pressure on a pad
    is: P / A
    unit: MPa
    why: The piston's force is spread evenly over the pad.

possible:
  - positive(T, p_oil, R_max, Ro, Ri, d, theta)
  - that: Ri < Ro
    say: the inner radius must be less than the outer
  - { that: theta <= 360 deg, say: a pad cannot cover more than a whole turn }

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, torque: T, force: P, pads: 2 }

statement: |
  Design the disc brake of a downhill conveyor, which needs a torque of $T$ = {{T}}. One caliper presses a pad on each
  face of the disc. Behind each pad is one piston of bore $d$, fed with oil at {{p_oil}}. The pads work at {{hot}}. Each is
  a sector of a ring, from $R_i$ to $R_o$ over the angle $\theta$; take the pressure on it as uniform, and neglect the
  seals' friction. Choose a lining, the pad's radii and angle, and the piston's bore. Any design that meets all of these
  is right:

  - **Capacity.** The brake gives at least the torque needed.
  - **Lining.** It stands the temperature and the pressure.
  - **Space.** $R_o$ is at most {{R_max}}, and $R_i$ is at least {{R_min}} to clear the hub.
  - **Shape.** $\theta$ lies between 30° and 90°, and the piston fits behind the pad: $d \le R_o - R_i$.
  - **Economy.** The torque is at most 25 % more than is needed, and the pads' pressure is at least 60 % of what is allowed.

  The first two are for safety. A design that fails one of them earns very little.

  {{linings}}

  The linings' figures are from *The Tribology Handbook*.

ask:
  P:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
  T_brake:
    points: 1.5
    slips:
      - { id: one-pad, is: T_brake / 2, say: Did you allow for both pads? }
  p:
    points: 1.5
    slips:
      - { id: both-pads-area, is: p / 2, say: Did you spread the force over both pads? Each has its own piston. }

checks:
  capacity:
    label: Torque of the brake
    that: T_brake >= T
    points: 4
    mustPass: true
    needs: [space, shape]
    say: Could the piston be larger, or the pads further out?
  temperature: { label: Temperature that the lining stands, that: lining.temperature >= hot, mustPass: true }
  pressure:
    label: Pressure on the pads
    that: p <= lining.p_max
    points: 3
    mustPass: true
    needs: [space, shape]
    say: Do the pads have enough area for the piston's force?
  space: { label: Space for the pads, that: Ro <= R_max and Ri >= R_min }
  shape:
    label: Angle of the pad and fit of the piston
    that: 30 deg <= theta <= 90 deg and d <= Ro - Ri
  economy:
    label: Use made of the brake and its pads
    that: T_brake <= 1.25 * T and p >= 0.6 * lining.p_max
    points: 6
    say: Could the piston or the pads be smaller?
