format: 1
title: Stresses in a crane hook
topic: Engine parts and the hook

# These ranges keep R under 100 mm, so that even four figures of R and R_n fix their difference to 0.01 mm.
given:
  Ri: { label: Inner radius, unit: mm, from: 30, to: 55, step: 1 }
  h: { label: Depth of the section, unit: mm, from: 1.45 * Ri, to: 1.85 * Ri, step: 2 }
  bi: { label: Width at the inner edge, symbol: b_i, unit: mm, from: 0.6 * h, to: 0.9 * h, step: 1 }
  bo: { label: Width at the outer edge, symbol: b_o, unit: mm, from: 0.25 * bi, to: 0.45 * bi, step: 1 }
  P: { label: Load, unit: kN, from: 5.5 MPa * bi * h, to: 10.5 MPa * bi * h, step: 0.5 }

steps:
  Ro:
    label: Outer radius
    is: Ri + h
    unit: mm
    why: The outer edge lies one depth of the section beyond the inner edge.
  A:
    label: Area of the section
    is: hook.area(h, bi, bo)
    unit: mm^2
    why: A trapezoid's area is its depth times its mean width.
  R:
    label: Radius of the centroid
    is: hook.centroidRadius(Ri, h, bi, bo)
    unit: mm
    why: The centroid lies nearer the wide edge. The load passes through the centre of curvature, so $R$ is also its arm.
  R_n:
    label: Radius of the neutral axis
    is: hook.neutralRadius(A, Ri, Ro, h, bi, bo)
    unit: mm
    why: >-
      The inner fibres are shorter, so the same turn of the section strains them more. The bending stresses add to no
      force only if $R_n = A / \int dA/r$.
    derivation: |
      At the radius $r$ the width is $b = b_i - (b_i - b_o)(r - R_i)/h$, so:
      $$\begin{aligned} \int_{R_i}^{R_o} \frac{b\,dr}{r} &= \frac{b_i R_o - b_o R_i}{h}\,\ln\frac{R_o}{R_i} \\
        &\quad - (b_i - b_o) \end{aligned}$$
  e:
    label: Shift of the neutral axis
    is: R - R_n
    unit: mm
    why: >-
      The neutral axis lies a little inside the centroid. The bending stresses are divided by this small difference, so
      a slight error in either radius is magnified.
  sigma_i:
    label: Stress at the inner edge
    is: hook.stress(P, A, R, R_n, e, Ri)
    unit: MPa
    why: The moment $P R$ tries to straighten the hook. It stretches the inner edge, where it adds to the direct tension.
    diagram: { kind: free-body-hook, load: P, centroid: R, moment: P * R }
  sigma_o:
    label: Stress at the outer edge
    is: hook.stress(P, A, R, R_n, e, Ro)
    unit: MPa
    why: Here bending compresses, and the direct tension takes some of that away. Less stress needs less width.

possible:
  - positive(P, Ri, h, A, R, R_n)

figure:
  { kind: crane-hook, load: P, innerRadius: Ri, depth: h, innerWidth: bi, outerWidth: bo, centroid: R, neutral: R_n }

statement: |
  The forged hook of a workshop crane carries $P$ = {{P}}, on a line through the centre of curvature of its bend. The most
  stressed section, A–A, is a trapezoid $h$ = {{h}} deep. It is $b_i$ = {{bi}} wide at the inner radius $R_i$ = {{Ri}}, and
  $b_o$ = {{bo}} wide at the outer edge.

  Treat the hook as an elastic curved beam (Winkler's theory). Find the section's area, the radius $R$ of its centroid, and the
  radius $R_n$ of its neutral axis for bending alone. Then find the stresses at the inner and outer edges, direct and bending
  together, with tension positive.

  The stresses depend on the small difference between $R$ and $R_n$. Carry at least **five significant figures** in both, and
  in all that leads to them, the logarithm included.

ask:
  A: { points: 0.5 }
  R:
    tolerance: 0.5%
    slips:
      - id: mid-depth
        is: Ri + h / 2
        say: Did you put the centroid at half the depth? A trapezoid's lies nearer its wide edge.
      - id: widths-swapped
        is: hook.centroidRadius(Ri, h, bo, bi)
        say: Did you swap the two widths? The wide edge is the inner one.
      - id: from-inner-edge
        is: R - Ri
        say: Is that measured from the inner edge? A radius runs from the centre of curvature.
  R_n:
    tolerance: 0.5%
    slips:
      - id: straight-beam
        is: R
        say: Did you put the neutral axis through the centroid? That holds only for a straight beam.
      - id: rectangle-formula
        is: h / ln(Ro / Ri)
        say: Did you use the formula for a rectangle? This section's width changes with the radius.
      - id: common-logarithm
        is: A / ((bi * Ro - bo * Ri) / h * log10(Ro / Ri) - (bi - bo))
        say: Did you take the logarithm to base ten? It must be the natural one.
  sigma_i:
    points: 2
    tolerance: 2%
    slips:
      - id: straight-beam
        is: hook.straightStress(P, A, R, h, bi, bo, Ri)
        say: Did you treat the hook as a straight beam? Curvature crowds the stress toward the inner edge.
      - id: direct-stress-left-out
        is: sigma_i - P / A
        say: Is that the bending stress alone? The load also pulls directly on the section.
      - id: arm-to-inner-edge
        is: P / A + (sigma_i - P / A) * Ri / R
        say: Did you take the load's arm to the inner edge? The moment is taken about the centroid.
  sigma_o:
    points: 2
    tolerance: 2%
    slips:
      - id: straight-beam
        is: hook.straightStress(P, A, R, h, bi, bo, Ro)
        say: Did you treat the hook as a straight beam? Curvature eases the stress at the outer edge.
      - id: direct-stress-left-out
        is: sigma_o - P / A
        say: Is that the bending stress alone? The load also pulls directly on the section.
      - id: direct-stress-as-compression
        is: sigma_o - 2 * P / A
        say: Did you add the sizes of the two stresses? At the outer edge they have opposite signs.

plots:
  - title: Stress across the section
    x: { name: r, label: Radius, unit: mm, from: Ri, to: Ro }
    y: { label: Stress, unit: MPa }
    curves:
      - { label: Curved beam, is: "hook.stress(P, A, R, R_n, e, r)" }
      - { label: If it were straight, is: "hook.straightStress(P, A, R, h, bi, bo, r)" }
    mark: { at: R, label: Centroid }

examples:
  - source: A made-up case, worked apart from this template
    set: { P: 60 kN, Ri: 55 mm, h: 100 mm, bi: 75 mm, bo: 25 mm }
    expect: { A: 5000 mm^2, R: 96.6667 mm, R_n: 88.9689 mm, sigma_i: 105.07 MPa, sigma_o: -52.1962 MPa }
