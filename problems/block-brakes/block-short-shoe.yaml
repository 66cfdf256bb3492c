format: 1
title: Block brake with a short shoe
topic: Block brakes

given:
  T: { label: Braking torque, unit: N*m, from: 60, to: 260, step: 5 }
  R: { label: Drum radius, unit: mm, from: 160, to: 260, step: 10 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.45, step: 0.01 }
  # This only sets the ranges of a and c. The figure draws one lever for both, or its shape would tell whether it locks.
  shape: { label: Proportions of the lever, pick: [straight, cranked] }
  a:
    label: Arm of the normal force
    unit: mm
    from: if(shape == "straight", 1.15, 0.3) * R
    to: if(shape == "straight", 1.4, 0.42) * R
    step: 5
  b: { label: Arm of the effort, unit: mm, from: a + 1.5 * R, to: a + 2.1 * R, step: 10 }
  c:
    label: Arm of the friction force
    unit: mm
    from: if(shape == "straight", 0.25, 1.15) * R
    to: if(shape == "straight", 0.45, 1.6) * R
    step: 5
  n: { label: Speed of the drum, unit: rpm, from: 60, to: 200, step: 10 }
  p: { label: Allowed pressure, unit: MPa, from: 0.6, to: 1.2, step: 0.05 }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }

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
    why: >-
      Take moments about the hinge. The drum drags the block toward the hinge's side, which turns the lever onto the
      drum, so friction helps the effort.
    diagram:
      kind: free-body-block-lever
      radius: R
      normalArm: a
      effortArm: b
      frictionArm: c
      normal: N
      rotation: sense
      arms: not to scale
      effort: P
      friction: mu * N
    derivation: |
      About the hinge, the normal force turns the lever off the drum, and the other two turn it on:
      $$N a - \mu N c - P b = 0$$
  locks:
    label: In the rotation drawn, does the brake stay on with no effort?
    is: a <= mu * c
    why: >-
      While $a > \mu c$ the brake is only partly self-energising, and needs an effort. At $a = \mu c$ it is self-locking.
      With $a < \mu c$ it grabs, and the lever has to be held back.
  R_pin:
    label: Reaction at the hinge
    is: block.hingeReaction(N, mu, P)
    unit: N
    why: The hinge balances the friction force in one direction, and what the effort leaves of the normal force in the other.
    derivation: |
      In the diagram of the lever, the forces balance in each direction:
      $$R_x = \mu N \qquad R_y = N - P$$
  P_rev:
    label: Effort with the rotation reversed
    is: block.trailingEffort(N, mu, a, b, c)
    unit: N
    why: The same torque needs the same normal force, but friction now turns the lever off the drum.
    diagram:
      kind: free-body-block-lever
      radius: R
      normalArm: a
      effortArm: b
      frictionArm: c
      normal: N
      rotation: sense
      arms: not to scale
      effort: P_rev
      friction: mu * N
      shoe: trailing
    derivation: |
      $$N a + \mu N c - P_\mathrm{rev}\,b = 0$$
  R_pin_rev:
    label: Reaction at the hinge with the rotation reversed
    symbol: R_\mathrm{pin,rev}
    is: block.hingeReaction(N, mu, P_rev)
    unit: N
    why: The friction force keeps its size, so only the effort changes.
  heat:
    label: Mean rate of heat generation
    symbol: H
    is: T * n / 2
    unit: W
    why: Power is torque times speed in rad/s, and in a uniform stop the mean speed is half the first.
  w:
    label: Width of the block
    is: sqrt(N / (2 * p))
    unit: mm
    why: The allowed pressure, over the area $2w \times w$, must carry the normal force.

possible:
  - positive(T, R, mu, a, b, p, N, P_rev, R_pin, R_pin_rev, w)
  - that: n >= 0
    say: the speed cannot be negative

require:
  - abs(P) >= 0.025 * N
  - P_rev <= 1600 N
  - that: w <= R * sin(20 deg)
    say: the block must be short beside the drum

figure:
  { kind: block-lever, radius: R, normalArm: a, effortArm: b, frictionArm: c, effort: P, normal: N, rotation: sense, arms: not to scale }

statement: |
  A winch's drum, of radius $R$ = {{R}}, turns {{sense}}. A short block, fixed to a lever hinged at O, is to
  brake it with the torque $T$ = {{T}}. The coefficient of friction is $\mu$ = {{mu}}.

  About O, the block's normal force has the arm $a$ = {{a}}, the effort $P$ has the arm $b$ = {{b}}, and the friction
  force has the arm $c$ = {{c}}. The hinge lies beyond the tangent at the block, on the side away from the drum, and
  under the block the drum's surface moves toward the hinge's side.

  Find the normal force, the effort and the size of the reaction at the hinge, and say whether the brake stays on with
  no effort. Find the effort and the reaction again for the same torque with the rotation reversed. In that reversed
  rotation, the brake stops the drum uniformly from $n$ = {{n}}. Find the *mean* rate at which heat is generated during
  this stop. Last, find the width of a block, twice as long as it is wide, that works at the pressure $p$ = {{p}}.

  Take the pressure as uniform and the forces as acting at the middle of the block. Neglect the lever's weight. The
  effort is parallel to the normal force. It is positive when it presses the block on, as drawn, and negative if the
  lever has to be held back.

ask:
  N:
    slips:
      - id: friction-for-normal
        is: T / R
        say: Is that the friction force? The normal force that causes it is asked for.
  P:
    slips:
      - id: leading-for-trailing
        is: N * (a + mu * c) / b
        say: Did you let friction oppose the effort? Draw the friction force on the block, not on the drum.
      - id: friction-moment-forgotten
        is: N * a / b
        say: Did you leave out the friction force's moment about the hinge?
  locks: { points: 0.5 }
  R_pin:
    slips:
      - id: effort-left-out
        is: sqrt((mu * N)^2 + N^2)
        say: Did you take the reaction along the normal force as $N$, as some notes print? The effort acts on the lever too.
      - id: effort-added
        is: sqrt((mu * N)^2 + (N + P)^2)
        say: Did you add the effort to the normal force? A positive effort opposes it.
      - id: friction-left-out
        is: abs(N - P)
        say: Is that only one component? The hinge also balances the friction force.
  P_rev:
    slips:
      - id: leading-for-trailing
        is: N * (a - mu * c) / b
        say: Did you reverse the friction force along with the rotation?
      - id: friction-moment-forgotten
        is: N * a / b
        say: Did you leave out the friction force's moment about the hinge?
  R_pin_rev:
    slips:
      - id: effort-left-out
        is: sqrt((mu * N)^2 + N^2)
        say: Did you take the reaction along the normal force as $N$, as some notes print? The effort acts on the lever too.
      - id: effort-added
        is: sqrt((mu * N)^2 + (N + P_rev)^2)
        say: Did you add the effort to the normal force? A positive effort opposes it.
      - id: friction-left-out
        is: abs(N - P_rev)
        say: Is that only one component? The hinge also balances the friction force.
      - id: effort-not-changed
        is: R_pin
        say: Did you keep the first effort? It changes with the rotation.
  heat:
    slips:
      - id: speed-held
        is: T * n
        say: Is that the rate at the first instant? The drum slows uniformly to rest, and the mean is asked for.
  w:
    standard: 5 mm
    slips:
      - id: square-block
        is: sqrt(N / p)
        say: Did you take the block as square? It is twice as long as it is wide.
      - id: length-for-width
        is: 2 * w
        say: Is that the block's length? Its width is asked for.

plots:
  - title: Effort for this normal force against friction
    x: { name: friction, label: Coefficient of friction, from: 0, to: "max(0.6, 1.2 * mu)" }
    y: { label: Effort, unit: N }
    curves:
      - { label: Rotation reversed, is: "block.trailingEffort(N, friction, a, b, c)" }
      - { label: Rotation as drawn, is: "block.leadingEffort(N, friction, a, b, c)" }
    mark: { at: mu, label: This lining }

notes: |
  A negative effort balances the lever, but only just: if the block presses a little harder, friction pulls it on
  harder still. Such a brake cannot be controlled, so it cannot make a smooth stop in that rotation. It suits a
  back-stop.

examples:
  - source: The course's worked example
    set: { T: 250 N*m, R: 200 mm, mu: 0.35, a: 200 mm, b: 500 mm, c: 50 mm, n: 100 rpm, p: 1 MPa }
    expect:
      N: 3571.43 N
      P: 1303.57 N
      R_pin: 2589.53 N
      P_rev: 1553.57 N
      R_pin_rev: 2373.66 N
      heat: 1309 W
      w: 42.2577 mm

confirmed:
  - "unit-or-name: P_rev <= 1600 N"
  - "sign: P" # the statement says which way is positive
