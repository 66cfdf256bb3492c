format: 1
title: Design a journal bearing for a blower
topic: Design problems

tables:
  full: { use: journal.fullLength }
  half: { use: journal.halfLength }
  shapes:
    label: Shapes of bush
    columns: { name: Shape, ratio: { label: $l/d$, symbol: (l/d) } }
    rows: [["1", 1], ["0.5", 0.5]]

given:
  W: { label: Radial load, unit: kN, from: 3, to: 20, step: 0.1 }
  n: { label: Speed of the journal, unit: rpm, pick: [720, 960, 1440] }
  p_max: { label: Highest bearing pressure, unit: MPa, from: 1, to: 2, step: 0.05 }
  # A quarter more than the sample design loses. Its coefficient of friction is at most 0.00328.
  heat_max:
    label: Most power that may be lost
    symbol: H_{\max}
    unit: W
    value: roundUp(1.25 * journal.heat(0.00328, W, roundUp(sqrt(W / p_max), 5 mm) / 2, n), 1 W)

choose:
  shape:
    label: Length over diameter
    row: shapes
    sample: "1"
    why: The longer bush needs a thinner journal, so its friction has a shorter arm.
  d:
    label: Diameter of the journal
    unit: mm
    sample: roundUp(sqrt(W / p_max), 5 mm)
    why: With $l = d$, the projected area $d^2$ must carry the load at the highest pressure.
  c:
    label: Radial clearance
    unit: mm
    sample: r / 1000
    why: A thousandth of the radius is the usual clearance to start from.
  visc:
    label: Viscosity of the oil
    symbol: \mu
    unit: cP
    sample: roundUp(0.121 * (W / (l * d)) * (c / r)^2 * (2 * pi / n), 0.1 cP)
    why: At $S$ = 0.121 the film is 0.4 of the clearance, which is safe, and friction is still low. Solve $S$ for the viscosity.

steps:
  r:
    label: Radius of the journal
    is: d / 2
    unit: mm
    why: The table's variables use the radius, with the radial clearance.
  l:
    label: Length of the bush
    is: shape.ratio * d
    unit: mm
    why: The shape fixes the length.
  p:
    label: Bearing pressure
    is: journal.pressure(W, l, d)
    unit: MPa
    why: The load is spread over the projected area, which is length times diameter.
  S:
    label: Sommerfeld number
    is: journal.sommerfeld(r, c, visc, n, p)
    why: >-
      This one number decides how a bearing of a given shape runs. It takes the speed in revolutions a second, which is
      the angular speed over $2\pi$.
  film:
    label: Thinnest film over the clearance
    symbol: (h_0/c)
    is: if(l == d, interpolate(S, full.S, full.film), interpolate(S, half.S, half.film))
    why: The bush's shape decides which table to read.
  CFV:
    label: Friction variable
    is: if(l == d, interpolate(S, full.S, full.CFV), interpolate(S, half.S, half.CFV))
    why: Read it at the same Sommerfeld number.
  FV:
    label: Flow variable
    is: if(l == d, interpolate(S, full.S, full.FV), interpolate(S, half.S, half.FV))
    why: Read it at the same Sommerfeld number.
  h0:
    label: Thinnest film
    is: film * c
    unit: mm
    why: The table gives the film as a share of the radial clearance.
  h_min:
    label: Thinnest film that is safe
    is: journal.leastFilm(d)
    unit: mm
    why: The film must be thicker than the roughness of the surfaces, and than the dirt in the oil.
  f:
    label: Coefficient of friction
    is: CFV * (c / r)
    why: The friction variable is $(r/c)\,f$.
  heat:
    label: Power lost to friction
    symbol: H
    is: journal.heat(f, W, r, n)
    unit: W
    why: The oil drags on the surface with the force $f W$. The torque that balances it is $f W r$, and all its work becomes heat.
    diagram: { kind: journal-free-body, load: W, radius: r, friction: f * W }
  dT:
    label: Temperature rise of the oil
    symbol: \Delta T
    is: journal.oilRise(p, CFV, FV)
    unit: K
    why: The flow of oil carries all the heat away, so more friction or less flow makes it hotter.

possible:
  - positive(W, n, p_max, d, c, visc)
  - { that: c < r, say: the clearance must be smaller than the journal }

require:
  - visc >= 4 cP

figure: { kind: journal-film, diameter: d, length: l, clearance: c, load: W, speed: n, film: h0 }

statement: |
  Design a full journal bearing for a blower. It carries $W$ = {{W}} at $n$ = {{n}}. Choose the shape $l/d$, which is 1
  or 0.5, the journal's diameter $d = 2r$, the **radial** clearance $c$, and the oil's viscosity $\mu$ at its mean
  temperature (1 cP = 0.001 Pa·s). Any design that meets all of these is right:

  - **Pressure.** The bearing pressure $p$ is at most {{p_max}}.
  - **Film.** The thinnest film $h_0$ is at least $0.005\ \mathrm{mm} + 0.00004\,d$ (Trumpler's rule).
  - **Temperature.** The oil warms by at most 20 K.
  - **Range.** $S$ lies inside the table for your shape.
  - **Proportions.** $c$ lies between $0.0008\,r$ and $0.002\,r$, and $\mu$ between 4 cP and 60 cP.
  - **Economy.** $p$ is at least 70 % of what is allowed, and friction takes at most {{heat_max}}.

  The first three are for safety, and cannot be shown outside the table. A design that fails one of them earns very little.

  In Raimondi and Boyd's tables, $S = (r/c)^2 \mu N / p$, with $N$ in revolutions a second, and
  $\mathrm{CFV} = (r/c)\,f$, where $f$ is the coefficient of friction. Interpolate **linearly in** $S$. Assume that the
  whole flow carries all the heat away. The oil then warms by $\Delta T = 8.3\,p\,\mathrm{CFV}/\mathrm{FV}$, in K with $p$ in MPa.

  For $l/d = 1$:

  {{full}}

  For $l/d = 0.5$:

  {{half}}

ask:
  p:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    points: 0.5
    slips:
      - id: curved-area
        is: p / pi
        say: Did you spread the load over the curved surface? The pressure is on the projected area, $l\,d$.
  S:
    slips:
      - id: diametral-clearance
        is: S / 4
        say: Did you double the clearance? The Sommerfeld number takes the radius over the radial clearance.
      - id: angular-speed
        is: 2 * pi * S
        say: Did you put in the speed in radians a second? The Sommerfeld number takes revolutions a second.
  h0:
    slips:
      - id: eccentricity
        is: c - h0
        say: Is that the distance between the two centres? The film is what is left of the clearance.
  heat: {}
  dT: {}

checks:
  pressure:
    label: Pressure on the bush
    that: p <= p_max
    points: 2
    mustPass: true
    say: Could the journal be larger?
  thickness:
    label: Thickness of the film
    that: h0 >= h_min
    points: 3
    mustPass: true
    needs: [clearance, oil]
    say: Would a thicker oil lift the journal further?
  temperature:
    label: Temperature rise of the oil
    that: dT <= 20 K
    points: 2
    mustPass: true
    needs: [clearance, oil]
    say: Would a thinner oil or a wider clearance run cooler?
  range:
    label: Sommerfeld number inside the table
    that: if(l == d, 0.0188, 0.0313) <= S <= if(l == d, 1.33, 4.31)
    points: 0.5
  clearance: { label: Clearance for the journal's size, that: 0.0008 * r <= c <= 0.002 * r, points: 0.5 }
  oil: { label: Viscosity of an oil that can be had, that: 4 cP <= visc <= 60 cP, points: 0.5 }
  economy:
    label: Use made of the bush
    that: p >= 0.7 * p_max
    points: 2
    needs: [pressure]
    say: Could the journal be smaller?
  loss:
    label: Power lost to friction
    that: heat <= heat_max
    points: 3
    needs: [thickness]
    say: Would a thinner oil or a smaller journal lose less?
