format: 1
title: Length of a roller chain
topic: Belts and chains

given:
  p: { label: Pitch of the chain, unit: mm, pick: [12.7, 15.875, 19.05, 25.4] }
  z1: { label: Teeth on the driver, from: 17, to: 25, step: 1 }
  z2: { label: Teeth on the driven sprocket, from: 2 * z1, to: 4 * z1, step: 1 }
  a: { label: Trial centre distance, unit: mm, from: 30 * p, to: 50 * p, step: 5 }
  n: { label: Speed of the driver, unit: rpm, from: 200, to: 1000, step: 10 }

steps:
  D1:
    label: Pitch diameter of the driver
    is: chain.pitchDiameter(p, z1)
    unit: mm
    why: A link is straight, so the pitch is a chord of the pitch circle and not an arc. Each link spans $360°/z_1$ at the centre.
    derivation: Half a link and a radius make a right-angled triangle, so $\sin(180°/z_1) = \frac{p/2}{D_1/2}$.
    diagram: { kind: chain-sprocket, teeth: z1, pitch: p, diameter: D1 }
  D2:
    label: Pitch diameter of the driven sprocket
    is: chain.pitchDiameter(p, z2)
    unit: mm
    why: The same chords go round the large sprocket.
  v:
    label: Mean chain speed
    is: chain.speed(z1, p, n)
    unit: m/s
    why: Each turn of the driver pulls in one link for each tooth. The speed in rad/s, over $2\pi$, is the number of turns a second.
  k:
    label: Term for the slope of the strands
    is: chain.slopeTerm(z1, z2)
    why: The strands slope because the sprockets differ in size. This is the square of the difference between their radii, in pitches.
  links_exact:
    label: Length in pitches, before rounding
    symbol: L_\mathrm{exact}
    is: chain.links(a, p, z1, z2, k)
    why: Count in pitches. Add two centre distances, half the teeth of each sprocket, and a small term for the slope of the strands.
  links:
    label: Number of links
    symbol: L
    is: round(links_exact, 2)
    why: Inner and outer links take turns, so an odd number would need a weaker, cranked link. Take the nearest even number.
  B:
    label: Links left after half a turn round each sprocket
    is: chain.spareLinks(links, z1, z2)
    why: What is left of the real chain makes the two strands, and allows for their slope.
  a_true:
    label: True centre distance
    is: chain.centreDistance(p, B, k)
    unit: mm
    why: Solve the length formula for the centre distance, with the real number of links. It is a quadratic, and the larger root is the one that fits.
    derivation: With $x = a_\mathrm{true}/p$, $B = 2x + k/x$, so $2x^2 - Bx + k = 0$.

possible:
  - positive(p, z1, z2, a, n, D1, v, links_exact, links, a_true)
  - that: whole(z1, z2)
    say: a sprocket has a whole number of teeth
  - that: a > (D1 + D2) / 2
    say: the sprockets would touch

require:
  - 0.3 <= abs(links - links_exact) <= 0.8

figure: { kind: chain-drive, pitch: p, smallTeeth: z1, largeTeeth: z2, centres: a, diameter: D1, speed: n }

statement: |
  A roller chain of pitch $p$ = {{p}} drives a conveyor. The driving sprocket has $z_1$ = {{z1}} teeth and turns at $n$ = {{n}}. The driven
  sprocket has $z_2$ = {{z2}} teeth. The centres should be about $a$ = {{a}} apart.

  Find the driver's pitch diameter, the mean speed of the chain, and the length in pitches that this centre distance needs.
  The chain is made with the **nearest even** number of links, whether that is longer or shorter. Find that number, and the
  centre distance that it gives. Allow nothing for sag.

ask:
  D1:
    tolerance: 0.1 mm
    slips:
      - id: arc-for-chord
        is: z1 * p / pi
        say: Did you lay the pitch along the circle, as for a gear? A link is a straight chord.
      - id: whole-link-angle
        is: p / sin(360 deg / z1)
        say: Did you take the sine of the angle that a whole link spans? The triangle holds half of it.
  v: {}
  links_exact:
    tolerance: "0.1"
    slips:
      - id: no-slope-term
        is: 2 * a / p + (z1 + z2) / 2
        say: Did you leave out the term for the slope of the strands?
      - id: all-teeth
        is: links_exact + (z1 + z2) / 2
        say: Did you count all the teeth? The chain makes about half a turn round each sprocket.
  links:
    whole: true
    slips:
      - id: odd-count
        is: roundDown(links_exact, 2) + 1
        say: Is your count odd? Inner and outer links take turns, so it must be even.
      - id: rounded-up
        is: roundUp(links_exact, 2)
        when: links < links_exact
        say: Did you round up? Here the chain has the nearest even number of links.
      - id: rounded-down
        is: roundDown(links_exact, 2)
        when: links > links_exact
        say: Did you round down? Here the chain has the nearest even number of links.
  a_true:
    points: 2
    tolerance: 0.5 mm
    slips:
      - id: trial-distance
        is: a
        say: Is that the trial distance? Rounding the number of links moves the centres.
      - id: no-slope-term
        is: p * B / 2
        say: Did you leave out the term for the slope of the strands?

examples:
  - source: Bhandari, Example 14.3
    set: { p: 12.7 mm, z1: 21, z2: 63, a: 500 mm, n: 1400 rpm }
    expect: { links_exact: 121.88, links: 122, a_true: 500.8 mm }
