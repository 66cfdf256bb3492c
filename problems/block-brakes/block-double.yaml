format: 1
title: Double block brake
topic: Block brakes

given:
  P: { label: Effort on each lever, unit: N, from: 300, to: 1200, step: 20 }
  R: { label: Drum radius, unit: mm, from: 120, to: 250, step: 10 }
  mu: { label: Coefficient of friction, from: 0.28, to: 0.45, step: 0.01 }
  a: { label: Arm of the normal force, unit: mm, from: 1.15 * R, to: 1.5 * R, step: 5 }
  b: { label: Arm of the effort, unit: mm, from: a + 1.3 * R, to: a + 1.8 * R, step: 10 }
  c: { label: Arm of the friction force, unit: mm, from: 0.3 * R, to: 0.5 * R, step: 5 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

steps:
  side: { is: 'if(sense == "clockwise", "right", "left")' }
  N_lead:
    label: Normal force on the leading shoe
    is: block.leadingNormal(P, mu, a, b, c)
    unit: N
    why: >-
      Take moments about the hinge. On the {{side}} the drum drags the shoe down, inside its hinge, which turns the lever
      onto the drum. Friction helps the effort, so this is the leading shoe.
    diagram:
      kind: free-body-block-pair
      normalArm: a
      effortArm: b
      frictionArm: c
      effort: P
      leading: N_lead
      trailing: N_trail
      rotation: sense
    derivation: |
      $$N_\mathrm{lead}\,a - \mu N_\mathrm{lead}\,c - P b = 0$$
  N_trail:
    label: Normal force on the trailing shoe
    is: block.trailingNormal(P, mu, a, b, c)
    unit: N
    why: The drum drags the other shoe up, which turns its lever off the drum, against the effort.
    derivation: |
      $$N_\mathrm{trail}\,a + \mu N_\mathrm{trail}\,c - P b = 0$$
  T:
    label: Braking torque
    is: mu * R * (N_lead + N_trail)
    unit: N*m
    why: Both friction forces slow the drum, each at its radius. Reversing it only swaps the shoes, so the torque stays the same.

possible:
  - positive(P, R, mu, a, b, N_lead, N_trail, T)

figure:
  { kind: block-double, radius: R, normalArm: a, effortArm: b, frictionArm: c, effort: P, leading: N_lead, trailing: N_trail, rotation: sense }

statement: |
  A lift's brake has two short shoes, fixed to upright levers that mirror each other on either side of a drum of radius
  $R$ = {{R}}. The drum turns {{sense}}, and $\mu$ = {{mu}}. A spring pulls the top of each lever inward with $P$ = {{P}}.

  Each lever is hinged at its foot, further out than the face of its shoe. About that hinge, the shoe's normal force has
  the arm $a$ = {{a}}, the effort has the arm $b$ = {{b}}, and the friction force has the arm $c$ = {{c}}. Take the forces as
  acting at the middle of each shoe, and neglect the levers' weight.

  The *leading* shoe is the one that the rotation energises, and the other is the *trailing* shoe. Find the normal force
  on each, and the braking torque.

ask:
  N_lead:
    slips:
      - id: leading-for-trailing
        is: P * b / (a + mu * c)
        say: Did you swap the shoes? On the leading one, friction helps the effort.
      - id: friction-moment-forgotten
        is: P * b / a
        say: Did you leave out the friction force's moment about the hinge?
  N_trail:
    slips:
      - id: leading-for-trailing
        is: P * b / (a - mu * c)
        say: Did you take this shoe as leading? The levers mirror each other, but the friction forces do not.
      - id: friction-moment-forgotten
        is: P * b / a
        say: Did you leave out the friction force's moment about the hinge?
  T:
    slips:
      - id: two-leading-shoes
        is: 2 * mu * R * N_lead
        say: Did you count both shoes as leading?
      - id: two-trailing-shoes
        is: 2 * mu * R * N_trail
        say: Did you count both shoes as trailing?
      - id: one-shoe
        is: mu * R * N_lead
        say: Did you count only the leading shoe?
      - id: torques-subtracted
        is: mu * R * (N_lead - N_trail)
        say: Did you subtract the friction forces? They point opposite ways, but on opposite sides of the drum.

plots:
  - title: Normal forces against friction, for this effort
    x: { name: friction, label: Coefficient of friction, from: 0, to: "max(0.6, 1.2 * mu)" }
    y: { label: Normal force, unit: N }
    curves:
      - { label: Leading shoe, is: "block.leadingNormal(P, friction, a, b, c)" }
      - { label: Trailing shoe, is: "block.trailingNormal(P, friction, a, b, c)" }
    mark: { at: mu, label: This lining }

examples:
  - source: The course's worked example, with assumed values of R, a, b, c
    set: { P: 500 N, R: 150 mm, mu: 0.35, a: 200 mm, b: 450 mm, c: 50 mm }
    expect: { N_lead: 1232.88 N, N_trail: 1034.48 N, T: 119.036 N*m }
