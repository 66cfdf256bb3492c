format: 1
title: Disc brake with circular pads
topic: Disc brakes

tables:
  circular: { use: brakeData.circularPad }

given:
  T: { label: Torque capacity, unit: N*m, from: 600, to: 4000, step: 50 }
  calipers: { label: Number of calipers, pick: [2, 3, 4] }
  pads: { label: Number of pads in a caliper, value: 2 }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  p: { label: Average pressure, unit: MPa, from: 1, to: 2.5, step: 0.05 }
  ratio: { label: Pad radius over its distance from the axis, symbol: (R/e), from: 0.12, to: 0.38, step: 0.01 }

steps:
  delta:
    label: Friction radius factor
    is: interpolate(ratio, circular.ratio, circular.delta)
    why: The friction force acts at $\delta e$ from the axis. Between the table's entries, $\delta$ is interpolated.
  T_pad:
    label: Torque of one pad
    is: T / (calipers * pads)
    unit: N*m
    why: All the pads share the torque equally.
    diagram:
      { kind: free-body-disc, torque: T, force: P, friction: mu * P, frictionRadius: delta * e, calipers: calipers }
  R:
    label: Radius of a pad
    is: disc.circularPadRadius(T_pad, mu, p, delta, ratio)
    unit: mm
    why: >-
      One pad gives the torque $\mu P \delta e$. Putting in $P = p \pi R^2$ and $e = R/(R/e)$ leaves $R^3$ as the
      only unknown.
    derivation: |
      $$\begin{aligned} T_\mathrm{pad} &= \mu \times p\,\pi R^2 \times \delta\,\frac{R}{(R/e)} \\
        R^3 &= \frac{T_\mathrm{pad}\,(R/e)}{\pi \mu\,p\,\delta} \end{aligned}$$
  e:
    label: Distance of a pad's centre from the axis
    is: R / ratio
    unit: mm
    why: The stated proportion fixes where the pad sits.
  P:
    label: Force on one pad
    is: p * pi * R^2
    unit: N
    why: The pressure acts over the pad's whole circle.

possible:
  - positive(T, calipers, pads, mu, p, ratio, delta, R, e, P)
  - whole(calipers, pads)

require:
  - 18 mm <= R <= 50 mm
  - 90 mm <= e <= 260 mm

figure: { kind: circular-pad, padRadius: R, offset: e, ratio: ratio, calipers: calipers, pads: pads, torque: T }

statement: |
  A conveyor's disc brake must hold a torque of $T$ = {{T}}. It has {{calipers}} calipers, each with {{pads}} circular
  pads of radius $R$, centred a distance $e$ from the axis, with $R/e$ = {{ratio}}. The coefficient of friction is
  $\mu$ = {{mu}}, and the average pressure on a pad is to be $p$ = {{p}}.

  A pad's friction force acts at the radius $\delta e$; interpolate $\delta$ linearly in this table.

  {{circular}}

  Find $\delta$ to four decimal places, the size and position of the pads, and the force that presses one pad.

ask:
  delta:
    points: 0.5
    tolerance: 0.0005
    slips:
      - id: not-interpolated
        is: interpolate(round(ratio, 0.1), circular.ratio, circular.delta)
        when: abs(ratio - round(ratio, 0.1)) > 0.015
        say: Did you take the nearest entry of the table? Interpolate between the two on either side.
  R:
    standard: 5 mm
    points: 1.5
    tolerance: 0.5%
    slips:
      - id: pads-per-caliper
        is: R * cbrt(pads)
        when: pads > 1
        say: Did you allow for the number of pads in each caliper?
      - id: delta-left-out
        is: R * cbrt(delta)
        say: Did you put the friction force at the pad's centre? It acts at $\delta e$.
  e:
    slips:
      - id: friction-radius
        is: delta * e
        say: Is that the friction radius? The distance to the pad's centre is asked for.
  P:
    slips:
      - id: friction-force
        is: mu * P
        say: Is that the friction force on a pad? The force that presses it is larger.

examples:
  - source: The course's worked example
    set: { T: 1500 N*m, calipers: 3, pads: 2, mu: 0.35, p: 2 MPa, ratio: 0.2 }
    expect: { delta: 0.9693, R: 28.63 mm, e: 143.128 mm, P: 5148.6 N }
