format: 1
title: Derive the effort on a short shoe
topic: Block brakes

given:
  T: { label: Braking torque, unit: N*m, from: 40, to: 160, step: 5 }
  R: { label: Drum radius, unit: mm, from: 160, to: 260, step: 10 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.45, step: 0.01 }
  a: { label: Arm of the normal force, unit: mm, from: 1.15 * R, to: 1.4 * R, step: 5 }
  b: { label: Arm of the effort, unit: mm, from: a + 1.5 * R, to: a + 2.1 * R, step: 10 }
  c: { label: Arm of the friction force, unit: mm, from: 0.25 * R, to: 0.45 * R, step: 5 }

steps:
  N:
    label: Normal force on the block
    is: T / (mu * R)
    unit: N
    why: The friction force $\mu N$, at the drum's radius, gives the torque.
  P:
    label: Effort
    is: block.leadingEffort(N, mu, a, b, c)
    unit: N
    why: Take moments about the hinge. The drum drags the block toward the hinge's side, so friction helps the effort.
    diagram:
      { kind: free-body-block-lever, radius: R, normalArm: a, effortArm: b, frictionArm: c, effort: P, normal: N, hingeY: R_y }
    derivation: |
      The effort and the friction force turn the lever onto the drum, and the normal force turns it off:

      $$P b + \mu N c - N a = 0$$
  P_rev:
    label: Effort with the rotation reversed
    is: block.trailingEffort(N, mu, a, b, c)
    unit: N
    why: The same torque needs the same normal force, but the friction force is reversed.
    derivation: |
      Friction now turns the lever off the drum, as the normal force does:

      $$P_\mathrm{rev}\,b - \mu N c - N a = 0$$
  R_y:
    label: Hinge's reaction along the normal force
    is: N - P
    unit: N
    why: Balance the forces on the lever in the direction of the normal force.
  R_pin:
    label: Size of the hinge's reaction
    is: block.hingeReaction(N, mu, P)
    unit: N
    why: The hinge also balances the friction force, which is square to the other two.

possible:
  - positive(T, R, mu, a, b, c)

figure: { kind: block-lever, radius: R, normalArm: a, effortArm: b, frictionArm: c, effort: P, normal: N }

statement: |
  A short block, fixed to a lever hinged at O, brakes a drum of radius $R$ with the torque $T$. The coefficient of
  friction is $\mu$. About O, the block's normal force $N$ has the arm $a$, the effort $P$ has the arm $b$, and the
  friction force has the arm $c$. The hinge lies beyond the tangent at the block, on the side away from the drum. Under
  the block, the drum's surface moves toward the hinge's side. The effort is parallel to the normal force. Neglect the
  lever's weight.

  Derive the effort, and the effort for the same torque with the rotation reversed. For the rotation drawn, derive the
  hinge's reaction $R_y$ along the normal force. Count it as positive in the direction of the effort.

  Then find the size of the hinge's whole reaction in the rotation drawn, with $T$ = {{T}}, $R$ = {{R}}, $\mu$ = {{mu}},
  $a$ = {{a}}, $b$ = {{b}} and $c$ = {{c}}.

ask:
  P:
    formula: [T, R, mu, a, b, c]
    points: 2
    hints:
      - The torque fixes the friction force, and so the normal force.
      - Draw the lever alone, with the forces that the drum puts on the block. Take moments about O.
    slips:
      - id: leading-for-trailing
        is: P_rev
        say: Did you let friction oppose the effort? Draw the friction force on the block, not on the drum.
      - id: friction-moment-forgotten
        is: N * a / b
        say: Did you leave out the friction force's moment about the hinge?
      - id: friction-for-normal
        is: mu * P
        say: Did you take $T/R$ as the normal force? That is the friction force.
  P_rev:
    formula: [T, R, mu, a, b, c]
    hints:
      - Only one force on the lever changes its direction.
    slips:
      - id: leading-for-trailing
        is: P
        say: Did you reverse the friction force along with the rotation?
      - id: friction-moment-forgotten
        is: N * a / b
        say: Did you leave out the friction force's moment about the hinge?
      - id: friction-for-normal
        is: mu * P_rev
        say: Did you take $T/R$ as the normal force? That is the friction force.
  R_y:
    formula: [N, P, mu]
    hints:
      - List every force on the lever that is parallel to the normal force. You may not need all of the names.
    slips:
      - id: effort-left-out
        is: N
        say: Did you take the reaction as $N$, as some notes print? The effort acts on the lever too.
      - id: effort-added
        is: N + P
        say: Did you add the effort to the normal force? The two oppose each other.
      - id: other-component
        is: mu * N
        say: Is that the reaction along the friction force?
  R_pin:
    slips:
      - id: effort-left-out
        is: sqrt((mu * N)^2 + N^2)
        say: Did you take the reaction along the normal force as $N$, as some notes print? The effort acts on the lever too.
      - id: friction-left-out
        is: R_y
        say: Is that only one component? The hinge also balances the friction force.

notes: |
  The effort falls to zero at $\mu = a/c$, where the brake self-locks. With the rotation reversed it never does.

examples:
  - source: The course's worked example
    set: { T: 250 N*m, R: 200 mm, mu: 0.35, a: 200 mm, b: 500 mm, c: 50 mm }
    expect: { N: 3571.43 N, P: 1303.57 N, P_rev: 1553.57 N, R_pin: 2589.53 N }
