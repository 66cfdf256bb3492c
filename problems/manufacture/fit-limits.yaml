format: 1
title: Limits of a hole and its shaft
topic: Design for manufacture

tables:
  grades: { use: fit.grades }
  upper: { use: fit.upperDeviations }
  lower: { use: fit.lowerDeviations }
  fits: { use: fit.common }

given:
  D: { label: Basic size, unit: mm, from: 12, to: 120, step: 0.5 }
  # The tighter fits come twice, so that the three kinds are about equally likely.
  usual:
    label: Common fit from which the grades and letter are drawn
    row: fits
    pick: [H9/d9, H8/e8, H8/f7, H7/g6, H7/h6, H7/k6, H7/k6, H7/n6, H7/n6, H7/p6, H7/p6, H7/s6, H7/s6]
  grade_hole: { label: Grade of the hole, symbol: '\mathrm{IT}_H', value: usual.hole }
  letter: { label: Letter of the shaft, value: usual.letter }
  grade_shaft: { label: Grade of the shaft, symbol: '\mathrm{IT}_S', value: usual.shaft }

steps:
  size:
    label: Row of the tables
    symbol: D_{\mathrm{row}}
    is: nextSize(D, grades.size)
    unit: mm
    why: A row holds up to and including its own size.
  IT_hole:
    label: Tolerance of the hole
    symbol: T_H
    is: lookUp(size, grade_hole, grades)
    unit: μm
    why: The grade and the size decide how wide a band is.
  IT_shaft:
    label: Tolerance of the shaft
    symbol: T_S
    is: lookUp(size, grade_shaft, grades)
    unit: μm
    why: The shaft has its own grade, in the same row.
  deviation:
    label: Fundamental deviation of the shaft
    symbol: \delta
    is: if(letter == "k" or letter == "n" or letter == "p" or letter == "s", lookUp(size, letter, lower), lookUp(size, letter, upper))
    unit: μm
    why: The letter places the edge of the band that is nearer to the zero line.
  hole_max:
    label: Largest hole
    symbol: D_{\max}
    is: D + IT_hole
    unit: mm
    why: An H hole is never smaller than the basic size. Its band runs up from there.
  shaft_max:
    label: Largest shaft
    symbol: d_{\max}
    is: if(deviation <= 0, D + deviation, D + deviation + IT_shaft)
    unit: mm
    why: The band runs away from the zero line. So it runs down from the deviation for d to h, and up for the later letters.
  shaft_min:
    label: Smallest shaft
    symbol: d_{\min}
    is: shaft_max - IT_shaft
    unit: mm
    why: The shaft's two limits are one tolerance apart.
  c_max:
    label: Largest clearance
    symbol: c_{\max}
    is: hole_max - shaft_min
    unit: mm
    why: The fit is loosest with the largest hole and the smallest shaft.
  c_min:
    label: Smallest clearance
    symbol: c_{\min}
    is: D - shaft_max
    unit: mm
    why: The fit is tightest with the smallest hole and the largest shaft.
  fit:
    label: Kind of fit
    is: if(c_min >= 0, "clearance", if(c_max <= 0, "interference", "transition"))
    why: A clearance fit is never tight, and an interference fit is never loose. A transition fit may be either.

possible:
  - { that: 10 mm < D <= 120 mm, say: the tables hold for sizes over 10 mm and up to 120 mm }
  - { that: letter != "k" or grade_shaft <= 7, say: the table's deviation for k holds only up to grade 7 }
  - positive(hole_max, shaft_max, shaft_min)

figure:
  kind: fit-bands
  size: D
  holeGrade: grade_hole
  letter: letter
  shaftGrade: grade_shaft
  holeUpper: hole_max - D
  shaftUpper: shaft_max - D
  shaftLower: shaft_min - D

statement: |
  A hole and its shaft have a basic size of $D$ = {{D}} and the fit **H{{grade_hole}}/{{letter}}{{grade_shaft}}**.
  These tables are from ISO 286. Each row holds for sizes over those of the row before, up to and **including** its own.
  The first row starts at 10 mm.

  **Tolerance grades**

  {{grades}}

  **Upper deviation** of shafts d to h

  {{upper}}

  **Lower deviation** of shafts k to s

  {{lower}}

  Find the shaft's two limits of size, and the largest and smallest clearances, all to 0.001 mm. Give an interference as a
  negative clearance. Then name the kind of fit. A fit that at its limit just touches is still a clearance fit or an
  interference fit.

ask:
  shaft_max:
    tolerance: 0.0005 mm
    unrounded: true
    slips:
      - id: band-on-wrong-side
        is: if(deviation <= 0, D + deviation + IT_shaft, D + deviation)
        say: Did you put the band on the wrong side of the deviation? It runs away from the zero line.
      - id: next-size-range
        is: if(deviation <= 0, D + lookUp(nextSize(D + 0.1 mm, grades.size), letter, upper), D + lookUp(nextSize(D + 0.1 mm, grades.size), letter, lower) + lookUp(nextSize(D + 0.1 mm, grades.size), grade_shaft, grades))
        when: D == size and D < 120 mm and letter != "h" and (D != 65 mm and D != 100 mm or letter == "s")
        say: Did you read the next row? A row includes its own size.
      - id: micrometres-as-millimetres
        is: D + 1000 * (shaft_max - D)
        when: letter != "h"
        say: Did you add micrometres to millimetres? 1 μm is 0.001 mm.
  shaft_min:
    tolerance: 0.0005 mm
    unrounded: true
    slips:
      - id: band-on-wrong-side
        is: if(deviation <= 0, D + deviation, D + deviation - IT_shaft)
        say: Did you put the band on the wrong side of the deviation? It runs away from the zero line.
      - id: grades-swapped
        is: shaft_max - IT_hole
        when: grade_hole != grade_shaft
        say: Did you use the hole's grade? The shaft's grade is the number after its letter.
  c_max:
    tolerance: 0.0005 mm
    unrounded: true
    signed: true
    slips:
      - id: grades-swapped
        is: D + IT_shaft - shaft_min
        when: grade_hole != grade_shaft
        say: Did you give the hole the shaft's grade? The hole's grade is the number after H.
      - id: largest-shaft
        is: hole_max - shaft_max
        say: Did you use the largest shaft? The fit is loosest with the smallest one.
  c_min:
    tolerance: 0.0005 mm
    unrounded: true
    signed: true
    slips:
      - id: smallest-shaft
        is: D - shaft_min
        say: Did you use the smallest shaft? The fit is tightest with the largest one.
  fit:
    options: [clearance, transition, interference]

examples:
  - source: Bhandari, Design of Machine Elements, Example 3.1
    set: { D: 20 mm, grade_hole: 6, letter: e, grade_shaft: 7 }
    expect: { hole_max: 20.013 mm, shaft_max: 19.960 mm, shaft_min: 19.939 mm, c_max: 0.074 mm, c_min: 0.040 mm }
