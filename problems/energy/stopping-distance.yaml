format: 1
title: Stopping distance on a slope
topic: Energy and distance

given:
  W: { label: Weight of the car, unit: kN, from: 10, to: 18, step: 0.2 }
  v: { label: Speed, unit: km/h, from: 80, to: 130, step: 5 }
  C_ae: { label: Drag constant, unit: kg/m, from: 0.4, to: 0.7, step: 0.01 }
  eta: { label: Braking efficiency, from: 0.7, to: 0.95, step: 0.05 }
  mu: { label: Coefficient of road adhesion, from: 0.5, to: 0.85, step: 0.05 }
  f_r: { label: Coefficient of rolling resistance, from: 0.012, to: 0.02, step: 0.001 }
  slope:
    label: Slope of the road
    symbol: \theta
    unit: deg
    pick: [-8, -7, -6, -5, -4, -3, -2, 2, 3, 4, 5, 6, 7, 8]
  t_r: { label: Reaction time, unit: s, from: 0.7, to: 1.8, step: 0.1 }

steps:
  gravity:
    label: Does the weight's pull along the road help the brakes or oppose them?
    is: if(slope > 0, "helps", if(slope < 0, "opposes", "neither"))
    why: The part $W \sin\theta$ of the weight points down the slope, so it holds back a car that climbs and drives one that descends.
  F:
    label: Net retarding force apart from drag
    is: energy.retardingForce(W, eta, mu, f_r, slope)
    unit: N
    why: The brakes, the rolling resistance and the weight's pull do not change with speed. Downhill, $\sin\theta$ is negative.
    diagram:
      kind: free-body-vehicle
      slope: slope
      weight: W
      braking: eta * mu * W
      rolling: f_r * W * cos(slope)
      drag: C_ae * v^2
  s_brake:
    label: Braking distance
    is: energy.brakingDistance(W, v, C_ae, F)
    unit: m
    why: >-
      Drag dies away as the car slows, so the deceleration is not uniform. Write Newton's law at any speed, and
      integrate it from $v$, in m/s, to rest.
    derivation: |
      At the speed $u$, the acceleration is $u\,du/ds$:
      $$\begin{aligned} \frac{W}{g}\,u\,\frac{du}{ds} &= -(F + C_\mathrm{ae} u^2) \\
        s_\mathrm{brake} &= \frac{W}{g} \int_0^v \frac{u\,du}{F + C_\mathrm{ae} u^2} \end{aligned}$$
  s_r:
    label: Reaction distance
    is: v * t_r
    unit: m
    why: Until the brakes act, the car keeps its speed.
  s_total:
    label: Total stopping distance
    is: s_r + s_brake
    unit: m
    why: The two stretches follow one another.

possible:
  - positive(W)
  - that: t_r >= 0
    say: a reaction time cannot be negative
  - s_brake >= 0

require:
  - s_brake <= 180 m

figure:
  { kind: stopping-distance, weight: W, speed: v, slope: slope, reaction: s_r, braking: s_brake, total: s_total }

statement: |
  A car of weight $W$ = {{W}} travels at $v$ = {{v}} on a road of slope $\theta$ = {{slope}}, where uphill counts as
  positive. The driver sees an obstacle. The car keeps its speed for the reaction time $t_r$ = {{t_r}}, covering $s_r$, and then the
  brakes act fully at once. Besides its weight, these forces act on it:

  - the braking force $\eta \mu W$, whatever the slope, with the braking efficiency $\eta$ = {{eta}} and the road
    adhesion $\mu$ = {{mu}};
  - rolling resistance, which is $f_r$ = {{f_r}} times the part of the weight square to the road;
  - drag, which is $C_\mathrm{ae}$ = {{C_ae}} times the square of the speed at that moment.

  Say what the weight's pull along the road does. Find the net retarding force apart from drag, the distance covered
  while the brakes act, and the total distance from the moment the driver sees the obstacle.

  Neglect the inertia of rotating parts, and take $g$ = 9.81 m/s². Carry four figures, since drag changes the distance
  only a little.

ask:
  gravity: { points: 0.5, options: [helps, opposes, neither] }
  F:
    tolerance: 0.5%
    slips:
      - id: slope-reversed
        is: W * (eta * mu + f_r * cos(slope) - sin(slope))
        say: Did you give the slope the wrong sign? Is this car climbing or descending?
      - id: slope-forgotten
        is: W * (eta * mu + f_r * cos(slope))
        say: Did you leave out the weight's pull along the road?
      - id: efficiency-forgotten
        is: W * (mu + f_r * cos(slope) + sin(slope))
        say: Did you leave out the braking efficiency?
      - id: rolling-forgotten
        is: W * (eta * mu + sin(slope))
        say: Did you leave out the rolling resistance?
  s_brake:
    points: 2
    tolerance: 0.5%
    slips:
      - id: slope-reversed
        is: energy.brakingDistance(W, v, C_ae, F - 2 * W * sin(slope))
        say: Did you give the slope the wrong sign? Is this car climbing or descending?
      - id: drag-forgotten
        is: W * v^2 / (2 * g * F)
        say: Did you leave out the drag?
      - id: drag-held
        is: W * v^2 / (2 * g * (F + C_ae * v^2))
        say: Did you keep the drag at its first value? It dies away as the car slows.
      - id: common-logarithm
        is: s_brake / ln(10)
        say: Did you use the logarithm to base 10? The integral gives the natural one.
      - id: weight-for-mass
        is: s_brake * g / (1 [m/s^2])
        say: Did you use the weight where the mass belongs?
      - id: speed-unconverted
        is: energy.brakingDistance(W, 3.6 * v, C_ae, F)
        say: Did you convert the speed from km/h to m/s?
  s_total:
    tolerance: 0.5%
    slips:
      - id: reaction-forgotten
        is: s_brake
        say: Did you forget the distance covered before the brakes act?
      - id: slowing-while-reacting
        is: s_brake + s_r / 2
        say: Did you let the car slow during the reaction time? It keeps its speed until the brakes act.
      - id: speed-unconverted
        is: s_brake + 3.6 * s_r
        say: Did you convert the speed from km/h to m/s for the reaction distance?

plots:
  - title: Distance to stop against speed, on this slope
    x: { name: u, label: Speed, unit: km/h, from: 0, to: 1.25 * v }
    y: { label: Distance, unit: m }
    curves:
      - { label: Total, is: "u * t_r + energy.brakingDistance(W, u, C_ae, F)" }
      - { label: Braking, is: "energy.brakingDistance(W, u, C_ae, F)" }
      - { label: Reaction, is: u * t_r }
    mark: { at: v, label: This car }

examples:
  - source: A made-up case, worked apart from this template
    set: { W: 12.4 kN, v: 90 km/h, C_ae: 0.45 kg/m, eta: 0.85, mu: 0.8, f_r: 0.015, slope: -4 deg, t_r: 1.2 s }
    expect: { s_brake: 50.0491 m, s_total: 80.0491 m }
