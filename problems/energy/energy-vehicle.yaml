format: 1
title: Energy absorbed in stopping a vehicle downhill
topic: Energy and distance

given:
  m: { label: Mass of the vehicle, unit: kg, from: 900, to: 2400, step: 50 }
  v: { label: Speed, unit: km/h, from: 54, to: 100, step: 2 }
  s: { label: Stopping distance, unit: m, from: "v^2 / (8 [m/s^2])", to: "v^2 / (4 [m/s^2])", step: 5 }
  grade: { label: Grade, symbol: G, from: 0.05, to: 0.2, step: 0.01 }
  D: { label: Tyre diameter, unit: mm, from: 560, to: 760, step: 10 }
  m_drum: { label: Mass of all the brake drums, unit: kg, from: 0.012 * m, to: 0.02 * m, step: 1 }
  c: { label: Specific heat of the drums, unit: J/(kg*K), from: 460, to: 540, step: 20 }

steps:
  E_k:
    label: Kinetic energy lost
    is: energy.kinetic(m, v)
    unit: kJ
    why: The vehicle comes to rest, so it gives up all its kinetic energy. The speed must be in m/s.
  h:
    label: Height lost during the stop
    is: s * grade
    unit: m
    why: The grade is measured along the road, as the stopping distance is.
  E_p:
    label: Potential energy lost
    is: energy.potential(m, h)
    unit: kJ
    why: Gravity goes on driving the vehicle while it slows, and the brakes must absorb that work too.
  F:
    label: Mean braking force
    is: (E_k + E_p) / s
    unit: N
    why: The work of the braking force over the stop equals all the energy lost.
    diagram: { kind: free-body-vehicle, slope: -asin(grade), weight: m * g, braking: F }
    derivation: |
      Along the road, the weight pulls the vehicle on with $m g G$. The net force does the work that stops it:
      $$(F - m g G)\,s = \tfrac12 m v^2$$
  T:
    label: Mean braking torque of all the wheels together
    is: F * D / 2
    unit: N*m
    why: The braking force acts where the tyres meet the road, at their radius.
  dT:
    label: Rise in the drums' temperature
    symbol: \Delta\vartheta
    is: energy.temperatureRise(E_k + E_p, m_drum, c)
    unit: K
    why: A stop is too short for much heat to escape. A rise is the same number in K as in °C.

possible:
  - positive(m, v, s, D, m_drum, c, E_k)
  - that: abs(grade) <= 1
    say: a road cannot drop or rise by more than its own length
  - that: E_k + E_p >= 0
    say: the climb alone would stop the vehicle in a shorter distance
  - F >= 0

figure: { kind: vehicle-on-grade, mass: m, speed: v, distance: s, grade: grade, drop: h, tyre: D }

statement: |
  A vehicle of mass $m$ = {{m}} is coming down a hill at $v$ = {{v}} when its driver brakes, and it stops in $s$ = {{s}}.
  The grade is $G$ = {{grade}}: that is the height lost for each unit of length *along the road*. The tyres have the
  diameter $D$ = {{D}}. The brake drums together have a mass of {{m_drum}} and a specific heat of $c$ = {{c}}.

  Find the kinetic and the potential energy lost, the mean braking force, the mean braking torque of all the wheels
  together, and the rise in the drums' temperature.

  The tyres do not skid. Neglect drag, rolling resistance and the energy of rotating parts. All the heat stays in the
  drums and spreads evenly through them. Take $g$ = 9.81 m/s².

ask:
  E_k:
    slips:
      - id: speed-unconverted
        is: E_k * 3.6^2
        say: Did you convert the speed from km/h to m/s?
      - id: half-left-out
        is: m * v^2
        say: Did you leave the half out of the kinetic energy?
  E_p:
    slips:
      - id: mass-for-weight
        is: m * h * (1 [m/s^2])
        say: Did you use the mass where the weight belongs?
      - id: distance-for-drop
        is: m * g * s
        say: Did you take the distance along the road for the height lost?
  F:
    slips:
      - id: potential-energy-forgotten
        is: E_k / s
        say: Did you forget the potential energy? The vehicle goes on descending while it slows.
      - id: potential-energy-subtracted
        is: (E_k - E_p) / s
        say: Did you subtract the potential energy? Going downhill, does gravity help the brakes or load them?
  T:
    slips:
      - id: potential-energy-forgotten
        is: E_k / s * D / 2
        say: Did you forget the potential energy? The vehicle goes on descending while it slows.
      - id: one-wheel
        is: T / 4
        say: Is that for one wheel of four? The torque of all the wheels together is asked for.
  dT:
    slips:
      - id: potential-energy-forgotten
        is: E_k / (m_drum * c)
        say: Did you forget the potential energy? It ends as heat in the drums too.
      - id: vehicle-mass-heated
        is: (E_k + E_p) / (m * c)
        say: Did you heat the whole vehicle? Only the drums take the heat.
      - id: rise-as-temperature
        is: dT + 273.15 K
        say: Did you add 273? A rise in temperature is the same number in K as in °C.

notes: |
  **Where this is unsafe.** The rise is a mean for all the drums. The front drums take most of the heat, and their
  rubbing faces get much hotter than their mean, so a lining can fade although this figure looks low.

examples:
  - source: The course's worked example
    set: { m: 1200 kg, v: 72 km/h, s: 50 m, grade: 0.2, D: 600 mm, m_drum: 20 kg, c: 520 J/(kg*K) }
    expect: { E_k: 240 kJ, E_p: 117.72 kJ, F: 7154.4 N, T: 2146.32 N*m, dT: 34.3962 K }
