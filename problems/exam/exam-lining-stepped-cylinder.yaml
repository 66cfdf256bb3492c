format: 1
title: Lining for a van's rear drum brakes
topic: Drum brakes
level: exam

tables:
  sae: { use: brakeData.saeCodes }

given:
  M: { label: Mass of the van, unit: kg, from: 1500, to: 2400, step: 50 }
  a: { label: Deceleration, unit: m/s^2, from: 4.5, to: 6.5, step: 0.1 }
  share: { label: Share of the braking at the rear, symbol: x, from: 0.26, to: 0.38, step: 0.01 }
  D_tyre: { label: Tyre diameter, unit: mm, from: 600, to: 720, step: 10 }
  R: { label: Drum radius, unit: mm, from: 110, to: 150, step: 5 }
  s: { label: Distance of the hinge from the vertical centre line, unit: mm, from: 0.15 * R, to: 0.26 * R, step: 1 }
  k: { label: Depth of the hinge below the centre, unit: mm, from: 0.7 * R, to: 0.78 * R, step: 2 }
  e: { label: Height of the effort above the centre, unit: mm, from: 0.7 * R, to: 0.8 * R, step: 2 }
  p: { label: Pressure of the fluid, unit: MPa, from: 5, to: 9, step: 0.1 }
  d_L: { label: Bore at the left shoe, unit: mm, from: 17, to: 26, step: 1 }
  d_R: { label: Bore at the right shoe, unit: mm, from: 17, to: 26, step: 1 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  T:
    label: Braking torque at one rear wheel
    is: M * a * share / 2 * (D_tyre / 2)
    unit: N*m
    why: The road's force slows the mass. Two wheels divide the rear axle's share, and it acts at the tyre's radius.
    diagram: { kind: free-body-wheel, torque: T, diameter: D_tyre }
  P_L:
    label: Effort on the left shoe
    is: p * pi * d_L^2 / 4
    unit: N
    why: The fluid's pressure is the same at both ends of the cylinder, so each force goes with its piston's area.
  P_R:
    label: Effort on the right shoe
    is: p * pi * d_R^2 / 4
    unit: N
    why: The same pressure acts on the other piston.
  C:
    label: Arm of the effort
    is: k + e
    unit: mm
    why: The effort is level, so its arm is its height above the hinge.
  n:
    label: Arm of the normal force
    is: k
    unit: mm
    why: The normal force at Q acts along the level centre line, so its arm is the depth of the hinge.
  m:
    label: Arm of the friction force
    is: R - s
    unit: mm
    why: Friction at Q is vertical, so its arm is the level distance from the hinge to Q.
  leader:
    label: The leading shoe
    is: if(sense == "clockwise", "right", "left")
    why: >-
      Friction on a shoe follows the drum's surface, which turns {{sense}}. The leading shoe is the one along which the
      surface runs from the effort's end toward the hinge, since friction there helps the effort.
  P_lead:
    label: Effort on the leading shoe
    is: if(leader == "right", P_R, P_L)
    unit: N
    why: Friction multiplies this effort the more.
    diagram: { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, effort: P_lead, side: leader, rotation: sense }
  P_trail:
    label: Effort on the trailing shoe
    is: if(leader == "right", P_L, P_R)
    unit: N
    why: Friction opposes this effort.
    diagram:
      { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e,
        effort: P_trail, side: 'if(leader == "right", "left", "right")', rotation: sense }
  mu:
    label: Coefficient of friction needed
    solve: P_lead * lining.leadingFactor(mu, C, n, m) + P_trail * lining.trailingFactor(mu, C, n, m) = T / R
    between: [0, "0.9999 * n / max(m, n / 100)"]
    why: >-
      Moments about its hinge give each shoe's friction force. Together they must make the torque at the drum's radius,
      which leads to a quadratic with one positive root.
    also:
      every: 0.1
      why: Tabulating the friction force at $\mu$ = 0.1, 0.2, … and interpolating linearly also earns the mark.
  code:
    label: Lining code
    is: upTo(mu, sae.limit, sae.code)
    why: The code is that of the band in which $\mu$ falls.
  T_rev:
    label: Torque of that brake in reverse
    is: R * (P_trail * lining.leadingFactor(mu, C, n, m) + P_lead * lining.trailingFactor(mu, C, n, m))
    unit: N*m
    why: In reverse each shoe keeps its effort, but the leading shoe trails and the trailing one leads.

possible:
  - positive(M, a, share, D_tyre, R, s, k, e, p, d_L, d_R, T, m, mu, T_rev)

require:
  - 3 mm <= abs(d_L - d_R) <= 7 mm
  - 0.22 <= mu <= 0.52
  # Clear of the edges between codes, so that any answer within tolerance has the same code.
  - abs(mu - 0.05 - round(mu - 0.05, 0.1)) >= 0.008

figure: { kind: shoes-to-scale, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, effort: P_R, leftEffort: P_L, rotation: sense }

statement: |
  A van of mass {{M}} is to slow at {{a}} on a level road, with the fraction {{share}} of its braking force shared by
  the two rear wheels. The tyres have a diameter of {{D_tyre}}. Neglect drag, rolling resistance and rotating inertia.

  The figure shows one rear brake, whose drum has the radius $R$ = {{R}} and turns {{sense}} as the van goes forward.
  Fluid at {{p}} acts in a stepped cylinder, with a bore of {{d_L}} at the left shoe and {{d_R}} at the right. The level
  efforts act $e$ = {{e}} above the centre. Each hinge is $k$ = {{k}} below the centre and $s$ = {{s}} from the vertical
  centre line. Take each lining's forces to act at its point Q, on the drum's surface and level with its centre, and
  neglect springs.

  Find the torque of this brake, the coefficient of friction that it needs, and that lining's SAE J866 code. Then find
  its torque with the same lining and fluid pressure when the van reverses.

  {{sae}}

ask:
  T:
    slips:
      - id: whole-axle
        is: 2 * T
        say: Is that for the whole axle, or with the tyre's diameter for its radius? One wheel's torque is asked for.
  mu:
    points: 2
    slips:
      - id: no-self-energising
        is: T * n / (R * C * (P_L + P_R))
        when: abs(T * n / (R * C * (P_L + P_R)) - mu) > 0.04 * mu
        say: Did you leave out the moment of the friction force? It helps one shoe and hinders the other.
  code: { points: 0.5 }
  T_rev:
    slips:
      - id: rotation-ignored
        is: T
        say: Did you expect the same torque? The shoes change roles, and their efforts differ.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { M: 2150 kg, a: 6.2 m/s^2, share: 0.31, D_tyre: 670 mm, R: 145 mm, s: 28 mm, k: 106 mm, e: 112 mm, p: 5.5 MPa,
        d_L: 19 mm, d_R: 23 mm, sense: clockwise }
    expect: { T: 692.16 N*m, mu: 0.42956, code: F, T_rev: 578.44 N*m }
  - source: A made-up case, worked numerically apart from this template
    set:
      { M: 1650 kg, a: 6.3 m/s^2, share: 0.3, D_tyre: 670 mm, R: 140 mm, s: 33 mm, k: 104 mm, e: 110 mm, p: 6.3 MPa,
        d_L: 25 mm, d_R: 21 mm, sense: anticlockwise }
    expect: { T: 522.35 N*m, mu: 0.29625, code: E, T_rev: 470.13 N*m }
