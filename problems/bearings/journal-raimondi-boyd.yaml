format: 1
title: Journal bearing by Raimondi and Boyd's table
topic: Sliding bearings

tables:
  full: { use: journal.fullLength }
  half: { use: journal.halfLength }

given:
  d: { label: Diameter of the journal, unit: mm, from: 50, to: 120, step: 5 }
  shape: { label: Proportion from which the length is drawn, symbol: (l/d), pick: [1, 0.5] }
  l: { label: Length of the bush, unit: mm, value: shape * d }
  c: { label: Radial clearance, unit: mm, from: 0.0004 * d, to: 0.00075 * d, step: 0.002 }
  n: { label: Speed of the journal, unit: rpm, pick: [720, 960, 1440] }
  W: { label: Radial load, unit: kN, from: 0.7 MPa * l * d, to: 2.5 MPa * l * d, step: 0.1 }
  visc: { label: Viscosity of the oil, symbol: \mu, unit: cP, from: 10, to: 60, step: 1 }

steps:
  r:
    label: Radius of the journal
    is: d / 2
    unit: mm
    why: The table's variables use the radius, with the radial clearance.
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
    why: The bush's length over its diameter decides which table to read.
  CFV:
    label: Friction variable
    is: if(l == d, interpolate(S, full.S, full.CFV), interpolate(S, half.S, half.CFV))
    why: Read it at the bearing's Sommerfeld number, in the table for the bearing's shape.
  FV:
    label: Flow variable
    is: if(l == d, interpolate(S, full.S, full.FV), interpolate(S, half.S, half.FV))
    why: Read it at the bearing's Sommerfeld number, in the table for the bearing's shape.
  h0:
    label: Thinnest film
    is: film * c
    unit: mm
    why: The table gives the film as a share of the radial clearance.
  f:
    label: Coefficient of friction
    is: CFV * (c / r)
    why: The friction variable is $(r/c)\,f$.
  Q:
    label: Flow of oil
    is: journal.flow(FV, r, c, n, l)
    unit: mm^3/s
    why: The flow variable is $Q/(r\,c\,N\,l)$, where $N$ is the angular speed over $2\pi$.
  heat:
    label: Heat made by friction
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
    derivation: |
      The heat is $H = f W r \, 2\pi N$, with $W = 2 r l p$, and the flow is $Q = \mathrm{FV} \, r c N l$. For an oil with
      $\rho$ = 860 kg/m³ and $c_p$ = 1760 J/(kg·K), $4\pi/(\rho c_p)$ is 8.3 K/MPa:

      $$\Delta T = \frac{H}{\rho c_p Q} = \frac{4\pi}{\rho c_p} \, p \, \frac{\mathrm{CFV}}{\mathrm{FV}}$$

possible:
  - positive(d, l, c, n, W, visc, r, p, S, h0, f, Q, heat, dT)
  - { that: l == d or 2 * l == d, say: the tables are only for a bush as long as its diameter or half as long }

require:
  # Clear of the ends of the table.
  - 0.11 <= film <= 0.88
  - dT <= 40 K

figure: { kind: journal-film, diameter: d, length: l, clearance: c, load: W, speed: n, film: h0 }

statement: |
  A full journal bearing has a diameter of $d$ = {{d}}, a length of $l$ = {{l}} and a **radial** clearance of
  $c$ = {{c}}. It carries $W$ = {{W}} at $n$ = {{n}}. At its mean temperature the oil has a viscosity of
  $\mu$ = {{visc}} (1 cP = 0.001 Pa·s).

  In Raimondi and Boyd's tables, $S = (r/c)^2 \mu N / p$ is the Sommerfeld number, $\mathrm{CFV} = (r/c)\,f$ and
  $\mathrm{FV} = Q/(r\,c\,N\,l)$. Here $r$ is the journal's radius, $N$ its revolutions a second, and $p$ the bearing
  pressure. Interpolate **linearly in** $S$.

  For $l/d = 1$:

  {{full}}

  For $l/d = 1/2$:

  {{half}}

  Assume that the whole flow $Q$ carries all the heat away, with no allowance for side leakage. The oil then warms by
  $\Delta T = 8.3\,p\,\mathrm{CFV}/\mathrm{FV}$, in K with $p$ in MPa.

  Find the Sommerfeld number, the thinnest film $h_0$, the coefficient of friction $f$, the flow, the heat made, and
  the oil's temperature rise.

ask:
  S:
    points: 1.5
    slips:
      - id: diametral-clearance
        is: S / 4
        say: Did you double the clearance? The Sommerfeld number takes the radius over the radial clearance.
      - id: clearance-halved
        is: 4 * S
        say: Did you halve the clearance, or divide the diameter by it? The clearance given is radial already.
      - id: angular-speed
        is: 2 * pi * S
        say: Did you put in the speed in radians a second? The Sommerfeld number takes revolutions a second.
      - id: speed-in-rpm
        is: 60 * S
        say: Did you put in the speed in rpm? The Sommerfeld number takes revolutions a second.
      - id: curved-area
        is: pi * S
        say: Did you spread the load over the curved surface? The pressure is on the projected area, $l\,d$.
  h0:
    slips:
      - id: nearest-row
        is: c * if(film < 0.15, 0.1, if(film > 0.85, 0.9, round(film, 0.2)))
        when: abs(film - round(film, 0.2)) > 0.015 * film
        say: Did you take the nearest row? Interpolate between the two on either side.
      - id: other-table
        is: c * if(l == d, interpolate(S, half.S, half.film), interpolate(S, full.S, full.film))
        say: Did you read the table for the other shape? Compare the length with the diameter.
      - id: eccentricity
        is: c - h0
        when: abs(film - 0.5) > 0.01
        say: Is that the distance between the two centres? The film is what is left of the clearance.
  f:
    slips:
      - id: petroff
        is: journal.petroffFriction(r, c, visc, n, p)
        when: CFV > 1.015 * 2 * pi^2 * S
        say: Did you use Petroff's equation? This journal is off centre, so use the table.
      - id: friction-variable
        is: CFV
        say: Is that the friction variable? It is $r/c$ times the coefficient of friction.
  Q:
    slips:
      - id: angular-speed
        is: 2 * pi * Q
        say: Did you put in the speed in radians a second? The flow variable takes revolutions a second.
  heat:
    slips:
      - id: diameter-as-arm
        is: 2 * heat
        say: Did you take the diameter as the arm of the friction force? It acts at the radius.
  dT:
    slips:
      - id: mean-rise
        is: dT / 2
        say: Is that the rise to the oil's mean temperature? The whole rise, from inlet to outlet, is asked for.

examples:
  - source: Jindal, Machine Design, Example 17-4
    set: { d: 60 mm, shape: 1, l: 60 mm, c: 0.06 mm, n: 1440 rpm, W: 3000 N, visc: 30 cP }
    expect: { f: 0.00985, h0: 0.032 mm, Q: 10633 mm^3/s, dT: 8.3 K, heat: 133.7 W }
