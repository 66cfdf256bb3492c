format: 1
title: Design a crane hook
topic: Design problems

tables:
  steels:
    columns:
      name: Steel
      allowed: { label: Allowed stress, symbol: '\sigma_{\mathrm{allowed}}', unit: MPa }
    rows:
      - [Mild steel, 100]
      - [Medium-carbon steel, 130]
      - [Alloy steel, 180]

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  P:
    label: Load
    unit: kN
    pick: [10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25, 28, 31.5, 35.5, 40, 45, 50,
      56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250]
  R_min:
    label: Smallest inner radius
    unit: mm
    from: 4.5 mm * sqrt(P / (1 kN))
    to: 8.2 mm * sqrt(P / (1 kN))
    step: 1
  # The load sets only the least room in which a design fits. So the limit says little about the size.
  R_max:
    label: Largest outer radius
    unit: mm
    from: R_min + 12.7 mm * sqrt(P / (1 kN))
    to: R_min + 12.7 mm * sqrt(P / (1 kN)) + 150 mm
    step: 5

choose:
  steel:
    label: Steel
    row: steels
    sample: Medium-carbon steel
    why: A weaker steel needs a larger section, which may not fit.
  Ri:
    label: Inner radius
    unit: mm
    sample: R_min
    why: The smallest bend that takes the sling gives the load its shortest arm.
  h:
    label: Depth of the section
    unit: mm
    sample: roundUp(sqrt(14.5 * P / (0.75 * steel.allowed)), 1 mm)
    why: >-
      In a hook of the usual shape the inner stress is 11 to 14 times $P/(b_i h)$. Make a safe first guess from that, with
      $b_i = 0.75\,h$, and check it below.
  bi: { label: Width at the inner edge, symbol: b_i, unit: mm, sample: "round(0.75 * h, 1 mm)" }
  bo:
    label: Width at the outer edge
    symbol: b_o
    unit: mm
    sample: round(bi / 3, 1 mm)
    why: The outer edge is stressed far less, so it can be narrow.

steps:
  Ro: { label: Outer radius, is: Ri + h, unit: mm }
  A: { label: Area of the section, is: "hook.area(h, bi, bo)", unit: mm^2 }
  R: { label: Radius of the centroid, is: "hook.centroidRadius(Ri, h, bi, bo)", unit: mm, why: This is also the load's arm. }
  R_n:
    label: Radius of the neutral axis
    is: hook.neutralRadius(A, Ri, Ro, h, bi, bo)
    unit: mm
    why: In a curved beam the neutral axis lies inside the centroid, at $A / \int dA/r$.
  e:
    label: Shift of the neutral axis
    is: R - R_n
    unit: mm
    why: Subtract the unrounded radii, since the difference is small.
  sigma_i:
    label: Stress at the inner edge
    is: hook.stress(P, A, R, R_n, e, Ri)
    unit: MPa
    why: Bending and the direct pull both stretch this edge.
    diagram: { kind: free-body-hook, load: P, centroid: R, moment: P * R }
  sigma_o:
    label: Stress at the outer edge
    is: hook.stress(P, A, R, R_n, e, Ro)
    unit: MPa
    why: Bending squeezes this edge by more than the direct pull stretches it.
  sigma_max: { label: Greatest stress, is: "max(abs(sigma_i), abs(sigma_o))", unit: MPa }

possible:
  - positive(P, R_min, R_max, Ri, h, bi)
  - { that: bo >= 0, say: the outer width cannot be negative }

figure: { kind: crane-hook, load: P, innerRadius: Ri, depth: h, innerWidth: bi, outerWidth: bo }

statement: |
  Design the most stressed section, A–A, of a forged crane hook for $P$ = {{P}}. The load passes through the centre of curvature
  of the bend. The section is a trapezoid $h$ deep, $b_i$ wide at the inner radius $R_i$ and $b_o$ wide at the outer edge. Treat the
  hook as an elastic curved beam (Winkler's theory), and carry at least five significant figures until you have the stresses.
  Choose a steel, $R_i$, $h$ and the two widths. Any design that meets all of these is right:

  - **Strength.** At both edges, the direct and bending stresses together are within the allowed stress, in tension or compression.
  - **Space.** $R_i$ is at least {{R_min}}, to take the sling, and the outer radius is at most {{R_max}}.
  - **Shape.** For forging, $b_i$ is between $0.5\,h$ and $h$, and $b_o$ is between $0.2\,b_i$ and $0.5\,b_i$.
  - **Economy.** The greatest stress reaches at least 70 % of what is allowed.

  The first is for safety. A design that fails it earns very little.

  {{steels}}

ask:
  R_n:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    tolerance: 0.5%
    slips:
      - id: straight-beam
        is: R
        say: Did you put the neutral axis through the centroid? That holds only for a straight beam.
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
  sigma_o:
    label: Stress at the outer edge (tension is positive)
    tolerance: 2%
    slips:
      - id: direct-stress-left-out
        is: sigma_o - P / A
        say: Is that the bending stress alone? The load also pulls directly on the section.

checks:
  strength:
    label: Greatest stress
    that: sigma_max <= steel.allowed
    points: 8
    mustPass: true
    needs: [space]
    say: Did you allow for the curvature? A straight beam's formula understates the inner stress.
  space: { label: Inner and outer radii, that: Ri >= R_min and Ro <= R_max, points: 1.5 }
  shape:
    label: Inner and outer widths
    that: 0.5 * h <= bi <= h and 0.2 * bi <= bo <= 0.5 * bi
    points: 1.5
  economy:
    label: Use made of the steel
    that: sigma_max >= 0.7 * steel.allowed
    points: 5
    say: Could the section be smaller, or the steel weaker?
