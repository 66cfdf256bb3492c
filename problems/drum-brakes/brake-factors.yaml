format: 1
title: Brake factors of five arrangements
topic: Drum brakes

given:
  mu: { label: Coefficient of friction, from: 0.22, to: 0.46, step: 0.01 }
  C: { label: Arm of the effort, unit: mm, from: 150, to: 240, step: 2 }
  n: { label: Arm of the normal force, unit: mm, from: 0.48 * C, to: 0.55 * C, step: 1 }
  m: { label: Arm of the friction force, unit: mm, from: 0.48 * C, to: 0.56 * C, step: 1 }

steps:
  S_lead:
    label: Factor of a leading shoe
    is: lining.leadingFactor(mu, C, n, m)
    why: Friction helps the effort, so moments about the pivot give $P C = N n - \mu N m$. The factor is $\mu N / P$.
    diagram: { kind: free-body-shoe-pair, effortArm: C, normalArm: n, frictionArm: m }
    derivation: |
      $$N_l = \frac{P\,C}{n - \mu m}$$
  S_trail:
    label: Factor of a trailing shoe
    is: lining.trailingFactor(mu, C, n, m)
    why: Friction now opposes the effort, so $P C = N n + \mu N m$.
    derivation: |
      $$N_t = \frac{P\,C}{n + \mu m}$$
  BF_lead_trail:
    label: Brake factor, leading and trailing
    symbol: '\mathrm{BF}_{\mathrm{LT}}'
    is: S_lead + S_trail
    why: Both shoes get the same effort, so their factors add.
  BF_two_lead:
    label: Brake factor, two leading
    symbol: '\mathrm{BF}_{\mathrm{2L}}'
    is: 2 * S_lead
    why: Both shoes lead. In reverse both would trail, and the brake would be weak.
  BF_s_cam:
    label: Brake factor, S-cam
    symbol: '\mathrm{BF}_{\mathrm{cam}}'
    is: lining.camFactor(S_lead, S_trail)
    why: >-
      Each shoe gives the same friction force $F$, so the cam pushes them with $F/S_\mathrm{lead}$ and
      $F/S_\mathrm{trail}$. The brake factor is $2F$ over the mean of those two.
  S_second:
    label: Friction on the duo-servo's secondary shoe, over the effort
    is: lining.secondaryFactor(mu, C, n, m)
    why: >-
      The link takes $N - P$ from the primary shoe, and the first bracket is that force over $P$. It drives the
      secondary as a leading shoe whose normal force has the arm $C - n$.
    diagram: { kind: free-body-shoe-pair, effortArm: C, normalArm: n, frictionArm: m, pair: duo-servo }
    derivation: |
      Balance the forces on the primary, and then the moments about the secondary's anchor:
      $$\begin{aligned} Q &= N - P = P \left(\frac{C}{n - \mu m} - 1\right) \\
        Q\,C &= N_2\,(C - n) - \mu N_2\,m \end{aligned}$$
      The factor is $\mu N_2/P$.
  BF_duo_servo:
    label: Brake factor, duo-servo
    symbol: '\mathrm{BF}_{\mathrm{duo}}'
    is: S_lead + S_second
    why: The primary is an ordinary leading shoe, and the secondary adds its friction for no further effort.
  BF_disc:
    label: Brake factor, disc
    symbol: '\mathrm{BF}_{\mathrm{disc}}'
    is: 2 * mu
    why: Each of two pads gives $\mu P$, and friction does nothing to press them.

possible:
  - positive(mu, C, n, S_lead, S_trail, BF_lead_trail, BF_two_lead, BF_s_cam, BF_duo_servo, BF_disc)

figure: { kind: shoe-arrangements, effortArm: C, normalArm: n, frictionArm: m }

statement: |
  A van maker is comparing five brakes, all lined with a material of $\mu$ = {{mu}}. The four drum brakes use the same
  shoe. Take its normal force $N$ and friction $\mu N$ as acting at one point, with $N$ parallel to the effort $P$. About
  the shoe's pivot, the effort has the arm $C$ = {{C}}, the normal force $n$ = {{n}}, and friction $m$ = {{m}}.

  A shoe's factor is its friction force over its effort. A brake's factor is its whole friction force over $P$. Find,
  to four figures, the factors of a leading and a trailing shoe, and of these brakes:

  - **Leading and trailing.** One shoe of each kind, each pushed by $P$.
  - **Two leading.** Two leading shoes, each pushed by $P$.
  - **S-cam.** One shoe of each kind. The cam moves them equally, so their normal forces are equal, and $P$ is the mean
    of its two pushes.
  - **Duo-servo.** $P$ pushes a leading shoe, the primary, which pivots on a floating link. The link's force is parallel
    to $P$, and is all that pushes the secondary shoe, which also leads. About the secondary's anchor,
    the link's force has the arm $C$, the normal force $C - n$, and friction $m$.
  - **Disc.** Two pads, each pushed by $P$.

ask:
  S_lead:
    tolerance: 0.5%
    slips:
      - id: leading-for-trailing
        is: S_trail
        say: Did you swap the shoes? On the leading one, friction helps the effort.
      - id: normal-force
        is: S_lead / mu
        say: Is that the normal force over the effort? A shoe's factor is its friction force over the effort.
  S_trail:
    tolerance: 0.5%
    slips:
      - id: misprinted-table
        is: 0.432
        when: mu == 0.3 and abs(S_trail - 0.436) < 0.0005
        say: Did you copy this from a table of brake factors? Some notes misprint that entry, so work it out afresh.
      - id: leading-for-trailing
        is: S_lead
        say: Did you swap the shoes? On the trailing one, friction opposes the effort.
      - id: normal-force
        is: S_trail / mu
        say: Is that the normal force over the effort? A shoe's factor is its friction force over the effort.
  BF_lead_trail:
    points: 0.5
    slips:
      - id: both-efforts
        is: BF_lead_trail / 2
        say: Did you divide by both shoes' efforts? The brake factor is taken over one.
  BF_two_lead:
    points: 0.5
    slips:
      - id: leading-for-trailing
        is: 2 * S_trail
        say: Did you use the trailing shoe's factor? Both of these shoes lead.
  BF_s_cam:
    slips:
      - id: equal-efforts
        is: S_lead + S_trail
        say: Did you give both shoes the same effort? A cam gives them the same travel.
      - id: both-efforts
        is: BF_s_cam / 2
        say: Did you divide by the sum of the cam's two pushes? $P$ is their mean.
  BF_duo_servo:
    points: 2
    slips:
      - id: primary-forgotten
        is: S_second
        say: Is that the secondary shoe alone? The primary brakes the drum too.
      - id: whole-normal-force
        is: S_lead + S_lead * C / (C - n - m * mu)
        say: Did you pass the primary's whole normal force to the link? The effort balances part of it.
  BF_disc:
    points: 0.5
    slips:
      - id: one-pad
        is: mu
        say: Did you count both faces of the disc?

plots:
  - title: Brake factor against the lining's friction
    x: { name: x, label: Coefficient of friction, from: 0.1, to: 0.5 }
    y: { label: Brake factor }
    curves:
      - { label: Duo-servo, is: "lining.leadingFactor(x, C, n, m) + lining.secondaryFactor(x, C, n, m)" }
      - { label: Two leading, is: "2 * lining.leadingFactor(x, C, n, m)" }
      - { label: Leading and trailing, is: "lining.leadingFactor(x, C, n, m) + lining.trailingFactor(x, C, n, m)" }
      - { label: S-cam, is: "lining.camFactor(lining.leadingFactor(x, C, n, m), lining.trailingFactor(x, C, n, m))" }
      - { label: Disc, is: 2 * x }
    mark: { at: mu, label: This lining }

notes: |
  The more a brake's curve bends upward, the more of its torque it loses when the lining fades. The S-cam and the disc
  give straight lines, so their torque changes only in proportion to $\mu$.

examples:
  - source: The course's worked example
    set: { mu: 0.4, C: 180 mm, n: 95 mm, m: 96 mm }
    expect:
      S_lead: 1.272
      S_trail: 0.540
      BF_lead_trail: 1.812
      BF_two_lead: 2.54417
      BF_s_cam: 1.51579
      BF_duo_servo: 4.64065
      BF_disc: 0.8
