format: 1
title: A hoist, its band brake and its lining
topic: Band brakes
level: exam

tables:
  sae: { use: brakeData.saeCodes }

given:
  D: { label: Brake drum diameter, unit: mm, from: 450, to: 700, step: 10 }
  D_rope: { label: Rope drum diameter, unit: mm, from: 0.5 * D, to: 0.7 * D, step: 10 }
  m: { label: Mass of the load, unit: kg, from: 400, to: 1200, step: 25 }
  v: { label: Lowering speed, unit: m/s, from: 1, to: 2.2, step: 0.1 }
  s: { label: Stopping distance, unit: m, from: 0.3, to: 0.8, step: 0.05 }
  I: { label: Moment of inertia, unit: kg*m^2, from: 6, to: 20, step: 0.5 }
  c: { label: Depth of the fulcrum below the centre, unit: mm, from: 0.65 * D, to: 0.9 * D, step: 10 }
  l: { label: Arm of the effort, unit: mm, from: 1.35 * D, to: 1.7 * D, step: 10 }
  w: { label: Width of the band, unit: mm, from: 0.12 * D, to: 0.18 * D, step: 5 }
  handle: { label: Side of the handle, pick: [left, right] }
  sense: { label: Rotation, pick: [clockwise, anticlockwise] }
  # The torque over the lever's length, times a factor that calls for a usual lining.
  P:
    label: Effort
    unit: N
    from: (m * g + (m + 4 * I / D_rope^2) * v^2 / (2 * s)) * D_rope / (2 * l) * if((handle == "right" and sense == "clockwise") or (handle == "left" and sense == "anticlockwise"), 0.25, 1.28)
    to: (m * g + (m + 4 * I / D_rope^2) * v^2 / (2 * s)) * D_rope / (2 * l) * if((handle == "right" and sense == "clockwise") or (handle == "left" and sense == "anticlockwise"), 0.85, 1.85)
    step: 10

steps:
  omega:
    label: Speed of the shaft
    is: v / (D_rope / 2)
    unit: rad/s
    why: The rope leaves its drum at the load's speed.
  E:
    label: Energy that the brake absorbs
    is: energy.kinetic(m, v) + energy.rotational(I, omega) + energy.potential(m, s)
    unit: J
    why: The load and the rotating parts lose their speed, and the load also loses height while it stops.
  turn:
    label: Angle turned in the stop
    symbol: \phi
    is: s / (D_rope / 2)
    unit: rad
    why: The rope drum pays out the stopping distance.
  T:
    label: Braking torque
    is: E / turn
    unit: N*m
    why: A steady torque does work in proportion to the angle turned.
    diagram: { kind: hoist, diameter: D_rope, load: m, speed: v, drop: s, inertia: I, torque: T }
  beta_A:
    label: Lean of the run to the fulcrum
    is: bandLever.leanFromCentreLine(D, c)
    unit: deg
    why: The run is a tangent, so it makes a right-angled triangle with a radius and the line from O to the centre.
  wrap:
    label: Angle of wrap
    symbol: \theta
    is: 180 deg + beta_A
    unit: deg
    why: Two vertical runs would wrap half a turn. The run to B is vertical, and the other adds its lean.
  end_B:
    label: The end at B
    is: if(handle == "right", if(sense == "clockwise", "slack", "tight"), if(sense == "clockwise", "tight", "slack"))
    why: >-
      The drum drags the band along with it. The end that holds the band back, where the drum's surface runs into the
      band, is tight. Here the drum turns {{sense}}, and B is on the {{handle}}.
  F_B:
    label: Tension at B
    is: P * l / (D / 2)
    unit: N
    why: Take moments about O. The run to B is vertical, so its arm is the drum's radius, and the other run has none.
    diagram:
      { kind: band-and-lever-forces, diameter: D, depth: c, lever: l, effort: P, handle: handle, rotation: sense,
        wrap: wrap, tight: P1, slack: P2 }
  F_t:
    label: Friction force round the drum
    is: T / (D / 2)
    unit: N
    why: The torque is the difference between the two tensions, acting at the drum's radius.
  P1:
    label: Tight-side tension
    is: if(end_B == "tight", F_B, F_B + F_t)
    unit: N
    why: The lever sets the tension at B. The tight side exceeds the slack side by the friction force.
  P2:
    label: Slack-side tension
    is: P1 - F_t
    unit: N
    why: The slack side pulls less, by the friction force.
  mu:
    label: Coefficient of friction needed
    is: bandLever.frictionNeeded(P1, P2, wrap)
    why: The band slips, so the ratio of the tensions is $e^{\mu\theta}$, with the angle in radians.
    derivation: |
      A short arc $d\phi$ of band with the tension $F$ presses on the drum with $F\,d\phi$, so friction adds
      $dF = \mu F\,d\phi$. From the slack end to the tight end,
      $$\int_{P_2}^{P_1} \frac{dF}{F} = \mu\theta, \qquad \frac{P_1}{P_2} = e^{\mu\theta}.$$
  code:
    label: Lining code
    is: upTo(mu, sae.limit, sae.code)
    why: The code is that of the band in which $\mu$ falls.
  p_max:
    label: Highest pressure on the lining
    is: band.pressure(P1, w, D)
    unit: MPa
    why: The pressure is in proportion to the tension, so it peaks at the tight end.

possible:
  - positive(D, D_rope, m, v, s, I, c, l, w, P, E, T, wrap, P1, P2, mu, p_max)

require:
  - 0.17 <= mu <= 0.44
  - p_max <= 0.8 MPa
  # Clear of the edges between codes, so that any answer within tolerance has the same code.
  - abs(mu - 0.05 - round(mu - 0.05, 0.1)) >= 0.008

figure:
  { kind: band-to-scale, diameter: D, depth: c, lever: l, effort: P, handle: handle, rotation: sense }

statement: |
  A hoist lowers a load of $m$ = {{m}} at $v$ = {{v}} from a rope drum of diameter {{D_rope}}. The load is to be stopped
  uniformly in $s$ = {{s}}. All the rotating parts are on one shaft, and have $I$ = {{I}}.

  The figure shows the band brake on that shaft. Its drum has the diameter $D$ = {{D}}, and turns {{sense}} as the load
  descends. One end of the band is anchored at the fulcrum O, $c$ = {{c}} straight below the drum's centre. The other
  hangs vertically from the drum's {{handle}} side to the pin B. A spring presses the level lever straight down with
  $P$ = {{P}}, at $l$ = {{l}} from O. The band is $w$ = {{w}} wide.

  Find the braking torque, the coefficient of friction that gives exactly this torque, that lining's SAE J866 code, and
  the highest pressure on it. Neglect all other friction, the weights of the rope and lever, and the band's thickness.

  {{sae}}

ask:
  T:
    points: 1.5
    slips:
      - id: height-left-out
        is: (E - energy.potential(m, s)) / turn
        say: Did you leave out the height that the load loses while it stops?
      - id: rotation-left-out
        is: (E - energy.rotational(I, omega)) / turn
        say: Did you leave out the energy of the rotating parts?
  mu:
    points: 2
    slips:
      - id: wrong-tight-side
        is: ln(1 + F_t / F_B) / wrap
        when: end_B == "tight"
        say: Did you take the wrong end as tight? Follow the way in which the drum drags the band.
      - id: half-turn
        is: mu * wrap / (180 deg)
        say: Did you take the wrap as half a turn? The leaning run adds to it.
  code: { points: 0.5 }
  p_max:
    slips:
      - id: slack-side-pressure
        is: p_max * P2 / P1
        say: Did you use the smaller tension? The pressure peaks at the tight end.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 630 mm, D_rope: 420 mm, m: 725 kg, v: 1.7 m/s, s: 0.7 m, I: 12 kg*m^2, c: 470 mm, l: 1010 mm, w: 80 mm,
        handle: left, sense: anticlockwise, P: 920 N }
    expect: { T: 1925.8 N*m, mu: 0.2896, code: E, p_max: 0.35966 MPa }
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 540 mm, D_rope: 280 mm, m: 1175 kg, v: 1.1 m/s, s: 0.75 m, I: 14.5 kg*m^2, c: 480 mm, l: 890 mm, w: 65 mm,
        handle: left, sense: clockwise, P: 2720 N }
    expect: { T: 1830 N*m, mu: 0.3772, code: F, p_max: 0.51088 MPa }
