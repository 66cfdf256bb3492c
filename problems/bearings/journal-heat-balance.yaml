format: 1
title: Heat balance of a lightly loaded journal bearing
topic: Sliding bearings

given:
  d: { label: Diameter of the journal, unit: mm, from: 40, to: 100, step: 5 }
  l: { label: Length of the bush, unit: mm, from: 0.8 * d, to: 1.5 * d, step: 5 }
  c: { label: Radial clearance, unit: mm, from: d / 2000, to: d / 1000, step: 0.005 }
  # The ranges of speed and load are the two conditions under require, solved for them.
  n:
    label: Speed of the journal
    unit: rpm
    from: max(300 rpm, sqrt(2 * (45 degC - T_air) * c * U * A / (pi * visc * d^3 * l)))
    to: min(1200 rpm, sqrt(2 * (90 degC - T_air) * c * U * A / (pi * visc * d^3 * l)))
    step: 20
  W: { label: Radial load, unit: kN, from: 0.5, to: "min(3 kN, (d / c)^2 * visc * n * l * d / (4 * pi))", step: 0.05 }
  visc: { label: Viscosity of the oil, symbol: \mu, unit: cP, from: 8, to: 40, step: 1 }
  U: { label: Heat transfer coefficient, unit: W/(m^2*K), from: 12, to: 33, step: 1 }
  A: { label: Outside area of the housing, unit: m^2, value: "round(20 * l * d, 0.001 m^2)" }
  T_air: { label: Temperature of the air, unit: degC, from: 20, to: 35, step: 1 }

steps:
  r:
    label: Radius of the journal
    is: d / 2
    unit: mm
    why: The oil drags on the journal's surface, at half its diameter from the axis.
  p:
    label: Bearing pressure
    is: journal.pressure(W, l, d)
    unit: MPa
    why: The load is spread over the projected area, which is length times diameter.
  f:
    label: Coefficient of friction
    is: journal.petroffFriction(r, c, visc, n, p)
    why: >-
      A central journal shears a film of even thickness, which gives Petroff's equation. It takes the speed in
      revolutions a second, which is the angular speed over $2\pi$.
    derivation: |
      At $N$ revolutions a second the surface moves at $2\pi r N$, so the shear stress in the film is
      $\tau = \mu \, 2\pi r N / c$. It acts on the area $2\pi r l$, and the load is $W = 2 r l p$:

      $$f = \frac{\tau \, 2\pi r l}{2 r l p} = 2\pi^2 \, \frac{r}{c} \, \frac{\mu N}{p}$$
  T:
    label: Friction torque
    is: f * W * r
    unit: N*m
    why: The oil drags on the surface with the force $f W$. At a steady speed the driving torque balances its moment.
    diagram: { kind: journal-free-body, load: W, radius: r, friction: f * W, torque: T }
  heat:
    label: Heat made by friction
    symbol: H
    is: T * n
    unit: W
    why: All the work done against friction becomes heat. Power is torque times angular speed.
  dT:
    label: Temperature of the housing above the air
    symbol: \Delta T
    is: journal.housingRise(heat, U, A)
    unit: K
    why: The housing warms until it loses heat to the air as fast as friction makes it.
  T_oil:
    label: Temperature of the oil
    is: T_air + 2 * dT
    unit: degC
    why: The housing is midway between the air and the oil, so the oil is twice as far above the air.

possible:
  - positive(d, l, c, n, W, visc, U, A, r, p, f, T, heat, dT)
  - { that: c < r, say: the clearance must be smaller than the journal }

require:
  # Petroff's equation needs a light load.
  - journal.sommerfeld(r, c, visc, n, p) >= 0.5
  - 45 degC <= T_oil <= 90 degC

figure: { kind: journal-central, diameter: d, length: l, clearance: c, load: W, speed: n }

statement: |
  A fan's shaft of diameter $d$ = {{d}} turns at $n$ = {{n}} in a bush of length $l$ = {{l}}. The **radial** clearance
  is $c$ = {{c}}, and the load is $W$ = {{W}}. At its running temperature the oil has a viscosity of $\mu$ = {{visc}}
  (1 cP = 0.001 Pa·s). The load is light, so take the journal as central and use Petroff's equation.

  All the heat leaves through the housing, which has an outside area of $A$ = {{A}} and a heat transfer coefficient of
  $U$ = {{U}}. The air is at {{T_air}}. The housing's temperature is midway between those of the air and the oil.

  Find the coefficient of friction, the friction torque, the heat made, and the steady temperature of the oil.

ask:
  f:
    points: 1.5
    slips:
      - id: diametral-clearance
        is: f / 2
        say: Did you double the clearance? Petroff's equation takes the radius over the radial clearance.
      - id: clearance-halved
        is: 2 * f
        say: Did you halve the clearance, or divide the diameter by it? The clearance given is radial already.
      - id: angular-speed
        is: 2 * pi * f
        say: Did you put in the speed in radians a second? Petroff's equation takes revolutions a second.
      - id: speed-in-rpm
        is: 60 * f
        say: Did you put in the speed in rpm? Petroff's equation takes revolutions a second.
      - id: curved-area
        is: pi * f
        say: Did you spread the load over the curved surface? The pressure is on the projected area, $l\,d$.
  T:
    slips:
      - id: diameter-as-arm
        is: f * W * d
        say: Did you take the diameter as the arm? Friction acts at the radius.
  heat:
    slips:
      - id: revolutions-a-second
        is: heat / (2 * pi)
        say: Did you multiply the torque by revolutions a second? Power needs radians a second.
  T_oil:
    points: 1.5
    tolerance: 1 K
    slips:
      - id: housing-temperature
        is: T_air + dT
        say: Is that the housing's temperature? The housing is only halfway from the air to the oil.

examples:
  - source: Juvinall and Marshek, Sample Problem 13.2, which does not fix the housing or the air
    set:
      { d: 100 mm, l: 80 mm, c: 0.05 mm, n: 600 rpm, W: 5000 N, visc: 50 cP, U: 30, A: 0.3 m^2, T_air: 25 degC }
    expect: { f: 0.0158, T: 3.95 N*m, heat: 248 W }
