format: 1
title: Force in a connecting rod, with ring friction
topic: Engine parts and the hook
level: exam

given:
  D: { label: Bore, unit: mm, from: 100, to: 160, step: 5 }
  stroke: { label: Stroke, symbol: s, unit: mm, from: 1.1 * D, to: 1.4 * D, step: 2 }
  l: { label: Length of the rod, unit: mm, from: 1.9 * stroke, to: 2.3 * stroke, step: 5 }
  W_r:
    label: Weight of the reciprocating parts
    unit: N
    from: 15 N * (D / (100 mm))^3
    to: 21 N * (D / (100 mm))^3
    step: 0.5
  n: { label: Speed, unit: rpm, from: 500, to: 900, step: 20 }
  angle: { label: Crank angle, symbol: \theta, unit: deg, from: 30, to: 55, step: 1 }
  p: { label: Gas pressure, unit: MPa, from: 0.8, to: 1.8, step: 0.05 }
  z: { label: Number of rings, pick: [3, 4, 5] }
  h: { label: Axial width of a ring, unit: mm, from: 3, to: 5, step: 0.5 }
  p_r: { label: Pressure of a ring on the wall, unit: MPa, from: 0.1, to: 0.2, step: 0.01 }
  mu: { label: Coefficient of friction, from: 0.08, to: 0.12, step: 0.01 }

steps:
  r:
    label: Crank radius
    is: stroke / 2
    unit: mm
    why: The piston travels one diameter of the crank circle.
  F_gas:
    label: Gas force
    is: rod.gasForce(D, p)
    unit: N
    why: The pressure acts on the piston's crown.
  F_i:
    label: Inertia force
    is: rod.inertiaForce(W_r, n, r, l, angle)
    unit: N
    why: The piston is gaining speed toward the crank, so its inertia acts away from the crank.
  F_r:
    label: Friction of the rings
    is: rod.ringFriction(h, D, z, p_r, mu)
    unit: N
    why: Each ring presses on a strip of the wall. Friction opposes the motion, so it too acts away from the crank.
  phi:
    label: Angle of the rod to the line of stroke
    is: crank.rodAngle(angle, l / r)
    unit: deg
    why: The crank and the rod reach the same height at the crank pin.
  Q:
    label: Thrust in the rod on the power stroke
    is: (F_gas - F_i - F_r) / cos(phi)
    unit: N
    why: Balance the piston along its line of stroke. Only a part of the rod's force acts along that line.
    diagram: { kind: piston-forces, rodAngle: phi, gas: F_gas, inertia: F_i, friction: F_r, thrust: Q }
  Q_in:
    label: Tension in the rod on the induction stroke
    is: (F_i + F_r) / cos(phi)
    unit: N
    why: The motion is the same, but no gas pushes. So the rod must pull the piston against both inertia and friction.
  power:
    label: Mean power lost at the rings
    symbol: H
    is: F_r * 2 * stroke * n / (360 deg)
    unit: W
    why: The rings' friction always opposes the motion, and the piston makes two strokes in each turn.

possible:
  - positive(D, stroke, l, W_r, n, p, z, h, p_r, mu, F_r, Q, Q_in, power)
  - whole(z)

require:
  - F_r >= 0.04 * F_i

figure: { kind: piston-and-crank, bore: D, stroke: stroke, length: l, angle: angle, pressure: p, speed: n }

statement: |
  A horizontal four-stroke engine has the bore $D$ = {{D}}, the stroke {{stroke}} and a rod $l$ = {{l}} long, and runs
  steadily at $n$ = {{n}}. Its reciprocating parts weigh {{W_r}}. The piston has {{z}} rings, each {{h}} wide along the
  stroke, which press on the wall with {{p_r}} and have $\mu$ = {{mu}}.

  The crank is $\theta$ = {{angle}} past top dead centre. Find the thrust in the rod on the power stroke, when the gas
  is at $p$ = {{p}} above the atmosphere. Find its tension at the same angle on the induction stroke, when the gas is at
  atmospheric pressure. Then find the mean power lost at the rings.

  With $r$ the crank radius, take the piston's acceleration as $\omega^2 r\,(\cos\theta + \tfrac{r}{l}\cos 2\theta)$.
  Neglect the rod's own mass and all other friction.

ask:
  Q:
    slips:
      - id: inertia-added
        is: (F_gas + F_i - F_r) / cos(phi)
        say: Did you add the inertia force to the gas force? Part of the gas force goes to accelerate the piston.
  Q_in:
    points: 1.5
    slips:
      - id: friction-reversed
        is: (F_i - F_r) / cos(phi)
        say: Did you let the rings' friction help the rod? It opposes the piston's motion.
      - id: friction-left-out
        is: F_i / cos(phi)
        say: Did you leave out the rings' friction?
  power:
    slips:
      - id: one-stroke-a-turn
        is: power / 2
        say: Did you count one stroke in each turn? The rings rub both ways.

examples:
  - source: A made-up case, worked numerically apart from this template
    set:
      { D: 125 mm, stroke: 138 mm, l: 285 mm, W_r: 32.5 N, n: 740 rpm, angle: 35 deg, p: 1.15 MPa, z: 5, h: 4.5 mm,
        p_r: 0.14 MPa, mu: 0.12 }
    expect: { Q: 12851 N, Q_in: 1400.1 N, power: 505.29 W }
