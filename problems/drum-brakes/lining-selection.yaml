format: 1
title: Choosing a lining for a front drum brake
topic: Drum brakes

tables:
  sae: { use: brakeData.saeCodes }

given:
  W: { label: Weight of the car, unit: kN, from: 9, to: 17, step: 0.1 }
  split: { label: Ratio of front to rear braking effort, symbol: k, from: 1.3, to: 2.2, step: 0.1 }
  adhesion: { label: Coefficient of road adhesion, symbol: '\mu_{\mathrm{road}}', from: 0.6, to: 0.85, step: 0.05 }
  D_tyre: { label: Tyre diameter, unit: mm, from: 560, to: 700, step: 10 }
  D_drum: { label: Drum diameter, unit: mm, from: 210, to: 300, step: 2 }
  F_pedal: { label: Force on the pedal, unit: N, from: 280, to: 450, step: 10 }
  pedal_ratio: { label: Lever ratio of the pedal, symbol: 'i_{\mathrm{pedal}}', from: 1.7, to: 3, step: 0.1 }
  servo: { label: Servo factor, symbol: 'i_{\mathrm{servo}}', from: 3.6, to: 5.5, step: 0.1 }
  d_master: { label: Bore of the master cylinder, unit: mm, from: 22, to: 26, step: 1 }
  d_wheel: { label: Bore of the wheel cylinder, unit: mm, from: d_master + 2 mm, to: d_master + 6 mm, step: 1 }
  C: { label: Arm of the effort, unit: mm, from: 0.7 * D_drum, to: 0.76 * D_drum, step: 2 }
  n: { label: Arm of the normal force, unit: mm, from: 0.5 * C, to: 0.55 * C, step: 1 }
  m: { label: Arm of the friction force, unit: mm, from: 0.37 * D_drum, to: 0.41 * D_drum, step: 1 }

steps:
  N_front:
    label: Load on the front axle
    is: W * split / (split + 1)
    unit: kN
    why: For all wheels to be about to skid together, the axles share the weight as they share the braking.
  T_wheel:
    label: Braking torque at one front wheel
    is: N_front / 2 * adhesion * (D_tyre / 2)
    unit: N*m
    why: One wheel carries half the axle's load, and the road's friction acts at the tyre's radius.
    diagram:
      { kind: free-body-wheel, load: N_front / 2, friction: N_front / 2 * adhesion, torque: T_wheel, diameter: D_tyre }
  P:
    label: Effort on each shoe
    is: F_pedal * pedal_ratio * servo * (d_wheel / d_master)^2
    unit: N
    why: The pedal and servo multiply the force. The fluid's pressure is the same throughout, so force grows with area.
  BF:
    label: Brake factor needed
    is: T_wheel / (P * (D_drum / 2))
    why: The brake factor is the friction force on the drum over the effort.
  mu:
    label: Coefficient of friction of the lining
    solve: lining.leadingFactor(mu, C, n, m) + lining.trailingFactor(mu, C, n, m) = BF
    between: [0, "0.9999 * n / max(m, n / 100)"]
    why: >-
      Moments about its pivot give each shoe's friction force over the effort. Friction helps the leading shoe and
      hinders the trailing one, and their two factors must add up to the brake factor.
    also:
      every: 0.1
      why: Tabulating the brake factor at $\mu$ = 0.1, 0.2, … and interpolating linearly also earns the mark.
    diagram: { kind: free-body-shoe-pair, effortArm: C, normalArm: n, frictionArm: m, effort: P }
    derivation: |
      $$\begin{aligned} P\,C &= N_l\,n - \mu N_l\,m \\
        P\,C &= N_t\,n + \mu N_t\,m \\
        \mathrm{BF} &= \mu\,(N_l + N_t)/P \end{aligned}$$
  code:
    label: Lining code
    is: upTo(mu, sae.limit, sae.code)
    why: The code is that of the band in which $\mu$ falls.

possible:
  - positive(W, split, adhesion, D_tyre, D_drum, F_pedal, pedal_ratio, servo, d_master, d_wheel, C, n)
  - positive(N_front, T_wheel, P, BF, mu)

require:
  - 0.17 <= mu <= 0.54
  # Clear of the edges between codes, so that any answer within tolerance has the same code.
  - abs(mu - 0.05 - round(mu - 0.05, 0.1)) >= 0.008

figure:
  kind: shoe-factors
  effortArm: C
  normalArm: n
  frictionArm: m
  diameter: D_drum
  effort: P
  pedalForce: F_pedal
  pedalRatio: pedal_ratio
  servo: servo
  masterBore: d_master
  wheelBore: d_wheel

statement: |
  A car weighs $W$ = {{W}}. In a hard stop its braking effort is split front to rear as {{split}} : 1, and its weight
  is shared between the axles in the same ratio. The tyres have a diameter of {{D_tyre}} and a road adhesion of
  {{adhesion}}. The front wheels are to be about to skid when the driver pushes with {{F_pedal}}.

  The pedal multiplies that force by {{pedal_ratio}}, and the servo by a further {{servo}}. The master cylinder's bore
  is {{d_master}}. Each front wheel cylinder has a bore of {{d_wheel}}, and pushes one leading and one trailing shoe,
  each with the effort $P$, in a drum of diameter {{D_drum}}. About a shoe's pivot the effort has the arm $C$ = {{C}},
  the normal force $n$ = {{n}}, and the friction force $m$ = {{m}}. Neglect all losses.

  The brake factor is both shoes' friction force over $P$. Find the coefficient of friction that the lining needs,
  either exactly or by tabulating the brake factor at $\mu$ = 0.1, 0.2, … and interpolating, and its SAE J866 code.

  {{sae}}

ask:
  N_front:
    slips:
      - id: rear-axle
        is: W / (split + 1)
        say: Is that the rear axle's share? In a hard stop the front carries more.
  T_wheel:
    slips:
      - id: whole-axle
        is: 2 * T_wheel
        say: Is that for the whole axle, or with the tyre's diameter for its radius? One wheel's torque is asked for.
  P:
    slips:
      - id: area-ratio-inverted
        is: F_pedal * pedal_ratio * servo * (d_master / d_wheel)^2
        say: Did you let the force fall in the wider cylinder, as some notes do? Pressure is equal, so force grows with area.
      - id: force-unchanged
        is: F_pedal * pedal_ratio * servo
        when: d_wheel != d_master
        say: Did you let the pressure fall in the wider cylinder, so that the force stays the same? It is pressure that is equal.
      - id: bore-not-squared
        is: F_pedal * pedal_ratio * servo * d_wheel / d_master
        say: Did you use the ratio of the bores? Force goes with the pistons' areas.
  BF:
    slips:
      - id: both-efforts
        is: BF / 2
        say: Did you divide by both shoes' efforts, or by the drum's diameter? Use one effort, and the radius.
  mu:
    points: 2
    slips:
      - id: two-leading-shoes
        is: BF * n / (2 * C + BF * m)
        say: Did you count both shoes as leading?
      - id: no-self-energising
        is: BF * n / (2 * C)
        when: mu > 0.25
        say: Did you leave out the moment of the friction force? It helps one shoe and hinders the other.
  code: {}

plots:
  - title: Brake factor against the lining's friction
    x: { name: x, label: Coefficient of friction, from: 0.1, to: 0.6 }
    y: { label: Factor }
    curves:
      - { label: Both shoes, is: "lining.leadingFactor(x, C, n, m) + lining.trailingFactor(x, C, n, m)" }
      - { label: Leading shoe, is: "lining.leadingFactor(x, C, n, m)" }
      - { label: Trailing shoe, is: "lining.trailingFactor(x, C, n, m)" }
    mark: { at: mu, label: This brake }

notes: |
  **Where this is unsafe.** A lining loses friction when it is hot or wet, and the leading shoe magnifies the loss.
  Its code only gives a band, so a lining of this code may still have less friction than the brake needs.

examples:
  - source: The course's worked example
    set:
      W: 12.4 kN
      split: 1.7
      adhesion: 0.8
      D_tyre: 650 mm
      D_drum: 250 mm
      F_pedal: 350 N
      pedal_ratio: 1.8
      servo: 4.86
      d_master: 25 mm
      d_wheel: 30 mm
      C: 180 mm
      n: 95 mm
      m: 96 mm
    expect: { N_front: 7.8074 kN, T_wheel: 1.015 kN*m, P: 4410 N, BF: 1.842, mu: 0.404, code: F }
