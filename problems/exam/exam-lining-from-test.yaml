format: 1
title: Grading a lining from a test on one shoe
topic: Drum brakes
level: exam

tables:
  sae: { use: brakeData.saeCodes }

given:
  R: { label: Drum radius, unit: mm, from: 110, to: 150, step: 5 }
  s: { label: Distance of the hinge from the vertical centre line, unit: mm, from: 0.15 * R, to: 0.26 * R, step: 1 }
  k: { label: Depth of the hinge below the centre, unit: mm, from: 0.7 * R, to: 0.78 * R, step: 2 }
  e: { label: Height of the effort above the centre, unit: mm, from: 0.7 * R, to: 0.8 * R, step: 2 }
  P: { label: Effort, unit: N, from: 600, to: 2000, step: 50 }
  side: { label: Side of the shoe, pick: [left, right] }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }
  T:
    label: Torque measured
    unit: N*m
    from: P * R * if((side == "right" and sense == "clockwise") or (side == "left" and sense == "anticlockwise"), 0.45, 0.3)
    to: P * R * if((side == "right" and sense == "clockwise") or (side == "left" and sense == "anticlockwise"), 2, 0.68)
    step: 1

steps:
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
  F:
    label: Friction force
    is: T / R
    unit: N
    why: Friction acts at the drum's radius.
  role:
    label: The shoe in the test
    is: if(side == "right", if(sense == "clockwise", "leading", "trailing"), if(sense == "clockwise", "trailing", "leading"))
    why: >-
      Friction on the shoe follows the drum's surface. If the surface runs from the effort's end toward the hinge,
      friction helps the effort and the shoe leads. Here the drum turns {{sense}}, and the shoe is on the {{side}}.
  N:
    label: Normal force
    is: if(role == "leading", P * C + F * m, P * C - F * m) / n
    unit: N
    why: Take moments about the hinge. Friction helps the effort on a leading shoe, and opposes it on a trailing one.
    diagram: { kind: hinged-shoe-forces, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, effort: P, side: side, rotation: sense }
  mu:
    label: Coefficient of friction of the lining
    is: F / N
    why: The drum slides, so friction is at its limit.
  code:
    label: Lining code
    is: upTo(mu, sae.limit, sae.code)
    why: The code is that of the band in which $\mu$ falls.
  H:
    label: Resultant force on the hinge pin
    is: sqrt((N - P)^2 + F^2)
    unit: N
    why: The pin carries what is left of the normal force after the effort, and all of the friction, at right angles.
  T_rev:
    label: Torque with the rotation reversed
    is: P * R * if(role == "leading", lining.trailingFactor(mu, C, n, m), lining.leadingFactor(mu, C, n, m))
    unit: N*m
    why: Reversing the drum reverses friction's moment about the hinge, so a leading shoe trails and a trailing one leads.

possible:
  - positive(R, s, k, e, P, T, m, N, mu, H, T_rev)

require:
  - 0.17 <= mu <= 0.53
  # Clear of the edges between codes, so that any answer within tolerance has the same code.
  - abs(mu - 0.05 - round(mu - 0.05, 0.1)) >= 0.008

figure: { kind: shoes-to-scale, radius: R, hingeAcross: s, hingeBelow: k, effortAbove: e, effort: P, only: side, rotation: sense }

statement: |
  A lining is tested on one shoe, on the {{side}} of a drum of radius $R$ = {{R}}. The hinge is $k$ = {{k}} below the
  centre and $s$ = {{s}} from the vertical centre line. A level effort $P$ = {{P}} acts $e$ = {{e}} above the centre.
  With the drum turning {{sense}}, the rig measures a torque of {{T}}.

  Take the lining's forces to act at Q, on the drum's surface and level with its centre, and neglect springs and
  weights. Find the lining's coefficient of friction, its SAE J866 code, and the size of the force on the hinge pin in
  this test. Then find the torque that the same effort gives with the rotation reversed.

  {{sae}}

ask:
  mu:
    points: 2
    slips:
      - id: leading-for-trailing
        is: F * n / if(role == "leading", P * C - F * m, P * C + F * m)
        when: F * m < 0.9 * P * C
        say: Did you mix up leading and trailing? See whether friction turns the shoe into the drum or away from it.
      - id: no-self-energising
        is: F * n / (P * C)
        say: Did you leave out the moment of the friction force about the hinge?
  code: { points: 0.5 }
  H:
    slips:
      - id: effort-left-out
        is: sqrt(N^2 + F^2)
        say: Is that the lining's force alone? The effort carries part of it.
  T_rev:
    slips:
      - id: rotation-ignored
        is: T
        say: Did you expect the same torque? Friction's moment about the hinge changes its sign.

examples:
  - source: A made-up case, worked numerically apart from this template
    set: { R: 140 mm, s: 34 mm, k: 102 mm, e: 106 mm, P: 1700 N, side: left, sense: clockwise, T: 137 N*m }
    expect: { mu: 0.39946, code: F, H: 1232.8 N, T_rev: 331.48 N*m }
  - source: A made-up case, worked numerically apart from this template
    set: { R: 130 mm, s: 26 mm, k: 100 mm, e: 100 mm, P: 1250 N, side: left, sense: anticlockwise, T: 207 N*m }
    expect: { mu: 0.38313, code: F, H: 3313.7 N, T_rev: 89.04 N*m }
