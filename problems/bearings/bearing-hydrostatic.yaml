format: 1
title: Hydrostatic step bearing
topic: Sliding bearings

given:
  W: { label: Thrust, unit: kN, from: 100, to: 600, step: 10 }
  Do: { label: Diameter of the shaft, unit: mm, from: 300, to: 500, step: 10 }
  Di: { label: Diameter of the recess, unit: mm, from: 0.5 * Do, to: 0.75 * Do, step: 5 }
  h0: { label: Thickness of the film, unit: mm, from: 0.1, to: 0.2, step: 0.01 }
  n: { label: Speed of the shaft, unit: rpm, from: 300, to: 900, step: 20 }
  SUS: { label: Viscosity in Saybolt seconds, from: 150, to: 300, step: 5 }
  sg: { label: Relative density of the oil, symbol: s, from: 0.86, to: 0.9, step: 0.01 }

steps:
  visc:
    label: Dynamic viscosity
    symbol: \mu
    is: hydrostatic.viscosity(SUS, sg)
    unit: cP
    why: The Saybolt time gives the kinematic viscosity. Multiplying by the density makes it dynamic.
  p_i:
    label: Pressure in the recess
    is: hydrostatic.recessPressure(W, Do, Di)
    unit: MPa
    why: The thrust is carried by the full pressure over the recess, and by a falling pressure over the land around it.
    diagram: { kind: step-free-body, outer: Do, recess: Di, load: W, pressure: p_i }
    derivation: |
      The same flow crosses every circle of the land, so the pressure there is
      $p = p_i \ln(R_o/r) / \ln(R_o/R_i)$. The forces on the shaft balance:

      $$\begin{aligned} W &= \pi R_i^2 \, p_i + \int_{R_i}^{R_o} p \, 2\pi r \, dr \\ &= \frac{\pi p_i \, (R_o^2 - R_i^2)}{2 \ln(R_o/R_i)} \end{aligned}$$
  Q:
    label: Flow of oil
    is: hydrostatic.flow(p_i, h0, visc, Do, Di)
    unit: L/min
    why: The pressure drives the oil outwards through the thin gap over the land, against its viscosity.
    derivation: |
      A ring of the land is a slot of width $2\pi r$ and height $h_0$. Integrate its laminar flow from the recess to the rim:

      $$Q = -\frac{2\pi r \, h_0^3}{12 \mu} \, \frac{dp}{dr}$$
  power_pump:
    label: Power for pumping
    symbol: H_p
    is: p_i * Q
    unit: kW
    why: The pump raises the whole flow to the pressure of the recess.
  power_friction:
    label: Power lost to friction
    symbol: H_f
    is: hydrostatic.frictionPower(n, h0, visc, Do, Di)
    unit: kW
    why: The turning shaft shears the thin film over the land. The deep oil in the recess adds almost nothing.
    derivation: |
      At the angular speed $\omega$, the shear stress at the radius $r$ is $\mu \omega r / h_0$. The power is $\omega$ times its moment:

      $$H_f = \omega \int_{R_i}^{R_o} \frac{\mu \omega r}{h_0} \, 2\pi r^2 \, dr$$

possible:
  - positive(W, Do, Di, h0, SUS, sg, visc, p_i, Q, power_pump)
  - n >= 0

require:
  - p_i <= 10 MPa

figure: { kind: step-bearing, outer: Do, recess: Di, load: W, pressure: p_i, film: h0, speed: n }

statement: |
  The upright shaft of a generator has a diameter of $D_o$ = {{Do}}, turns at $n$ = {{n}}, and carries a thrust of
  $W$ = {{W}}. Oil is pumped into a recess of diameter $D_i$ = {{Di}} under its end, and lifts it by $h_0$ = {{h0}}.

  The oil's viscosity is {{SUS}} Saybolt seconds (SUS), and its relative density is $s$ = {{sg}}. Its dynamic viscosity
  in centipoise is $\mu = s\,(0.22\,\mathrm{SUS} - 180/\mathrm{SUS})$, and 1 cP = 0.001 Pa·s.

  The pressure is uniform in the recess, and zero at the rim. The flow over the land between them is laminar. Neglect
  friction in the recess, the oil's inertia, and losses in the pump.

  Find the dynamic viscosity, the pressure in the recess, the flow, the power for pumping, and the power lost to friction.

ask:
  visc:
    points: 0.5
    slips:
      - id: density-left-out
        is: visc / sg
        say: Is that the kinematic viscosity? Multiply it by the relative density.
  p_i:
    points: 1.5
    slips:
      - id: common-logarithm
        is: p_i / ln(10)
        say: Did you take the logarithm to base 10? The natural logarithm is needed.
      - id: whole-area
        is: 4 * W / (pi * Do^2)
        say: Did you divide the thrust by the shaft's whole area? The pressure falls towards the rim.
      - id: recess-area
        is: 4 * W / (pi * Di^2)
        say: Did you divide the thrust by the recess's area? The land carries some of it too.
      - id: diameters-as-radii
        is: p_i / 4
        say: Did you put the diameters into a formula for radii?
  Q:
    slips:
      - id: common-logarithm
        is: Q * ln(10)
        say: Did you take the logarithm to base 10? The natural logarithm is needed.
  power_pump: {}
  power_friction:
    points: 1.5
    slips:
      - id: recess-included
        is: pi * visc * n^2 * Do^4 / (32 * h0)
        say: Did you count friction over the recess too? The film is thin only over the land.
      - id: diameters-as-radii
        is: 16 * power_friction
        say: Did you put the diameters into a formula for radii?

examples:
  - source: Jindal, Machine Design, Example 17-6, which does not fix the speed
    set: { W: 400 kN, Do: 400 mm, Di: 320 mm, h0: 0.1 mm, n: 720 rpm, SUS: 150, sg: 0.86 }
    expect: { p_i: 3.946 MPa }
