format: 1
title: Rating of a bearing for a duty cycle
topic: Rolling bearings

given:
  kind: { label: Kind of bearing, pick: [ball, roller] }
  P1: { label: First load, unit: kN, from: 2, to: 10, step: 0.1 }
  P2: { label: Second load, unit: kN, from: 2, to: 10, step: 0.1 }
  P3: { label: Third load, unit: kN, from: 2, to: 10, step: 0.1 }
  n1: { label: First speed, unit: rpm, from: 300, to: 1500, step: 50 }
  n2: { label: Second speed, unit: rpm, from: 300, to: 1500, step: 50 }
  n3: { label: Third speed, unit: rpm, from: 300, to: 1500, step: 50 }
  x1: { label: First share of the time, from: 0.2, to: 0.4, step: 0.05 }
  x2: { label: Second share of the time, from: 0.2, to: 0.4, step: 0.05 }
  Lh: { label: Running time wanted, unit: h, from: 4000, to: 20000, step: 500 }
  R: { label: Reliability wanted, pick: [0.9, 0.95, 0.98, 0.99] }

steps:
  x3:
    label: Third share of the time
    is: 1 - x1 - x2
    why: The third load acts for the rest of the time.
  n_mean:
    label: Mean speed
    is: x1 * n1 + x2 * n2 + x3 * n3
    unit: rpm
    why: Each speed counts for its share of the time.
  w1:
    label: First share of the revolutions
    is: x1 * n1 / n_mean
    in: { n1: rpm, n_mean: rpm }
    why: Fatigue comes from revolutions, and not from time. A faster step has more of them.
  w2:
    label: Second share of the revolutions
    is: x2 * n2 / n_mean
    in: { n2: rpm, n_mean: rpm }
    why: Its revolutions in a minute of the cycle, over all the revolutions in that minute.
  w3:
    label: Third share of the revolutions
    is: x3 * n3 / n_mean
    in: { n3: rpm, n_mean: rpm }
    why: Its revolutions in a minute of the cycle, over all the revolutions in that minute.
  k:
    label: Exponent of the life
    is: if(kind == "ball", 3, 10 / 3)
    why: A ball touches its track at a point, and a roller along a line.
  Pe:
    label: Equivalent steady load
    is: if(kind == "ball", rolling.meanBallLoad(w1, P1, w2, P2, w3, P3), rolling.meanRollerLoad(w1, P1, w2, P2, w3, P3))
    unit: kN
    why: The damage from one revolution grows with the load to the power $k$. This steady load does the same damage in all.
    derivation: |
      Under $P_i$ alone the life is $(C/P_i)^k$. Of a life $L$, the part $w_i L$ is run at that load, and the shares of
      the life that are used up add to one:

      $$\sum \frac{w_i L}{(C/P_i)^k} = 1 = \frac{L}{(C/P_e)^k}$$
  L:
    label: Life wanted
    is: 60 * n_mean * Lh / 10^6
    in: { n_mean: rpm, Lh: h }
    unit: millionrev
    why: Multiply the revolutions made in an hour by the hours, and count them in millions.
  L10:
    label: Rating life needed
    is: rolling.ratingLife(L, R)
    unit: millionrev
    why: A catalogue's rating is for a reliability of 0.9. For a higher one, the rating life must be longer than the life wanted.
  C:
    label: Dynamic load rating needed
    is: rolling.rating(Pe, L10, k)
    unit: kN
    why: Solve $L_{10} = (C/P_e)^k$ for the rating.

possible:
  - positive(Lh, n_mean, Pe, L, L10, C)
  - { that: "min(P1, P2, P3) >= 0 and min(n1, n2, n3) >= 0", say: a load or a speed cannot be negative }
  - { that: "min(x1, x2, x3) >= 0", say: the shares of the time must add up to one }

require:
  - max(P1, P2, P3) >= 1.5 * min(P1, P2, P3)

figure:
  kind: duty-cycle
  load1: P1
  load2: P2
  load3: P3
  speed1: n1
  speed2: n2
  speed3: n3
  share1: x1
  share2: x2
  share3: x3

statement: |
  A {{kind}} bearing in a machine tool repeats a cycle of three radial loads:

  - $P_1$ = {{P1}} at $n_1$ = {{n1}}, for {{x1}} of the **time**;
  - $P_2$ = {{P2}} at $n_2$ = {{n2}}, for {{x2}} of the time;
  - $P_3$ = {{P3}} at $n_3$ = {{n3}}, for the rest.

  It must run for $L_h$ = {{Lh}} with a reliability of $R$ = {{R}}. Under a steady load $P$, 90 % of bearings reach
  $L_{10} = (C/P)^k$ million revolutions, where $k$ is 3 for balls and 10/3 for rollers. The damage from the three
  loads adds up. The life that is reached with the reliability $R$ is

  $$L = L_{10} \left(\frac{\ln R}{\ln 0.9}\right)^{1/1.17}$$

  Find the equivalent steady load, which does the same damage in the same number of revolutions. Then find the life wanted $L$ and the rating life $L_{10}$, both in millions of revolutions,
  and the dynamic load rating $C$ that the bearing needs.

ask:
  Pe:
    points: 2
    slips:
      - id: weighted-by-time
        is: if(kind == "ball", rolling.meanBallLoad(x1, P1, x2, P2, x3, P3), rolling.meanRollerLoad(x1, P1, x2, P2, x3, P3))
        say: Did you weight the loads by time alone? Weight them by their revolutions.
      - id: plain-mean
        is: w1 * P1 + w2 * P2 + w3 * P3
        say: Did you take the mean of the loads themselves? Damage grows with the load to the power $k$.
  L:
    tolerance: 2%
    slips:
      - id: hours-as-minutes
        is: L / 60
        say: Did you multiply rpm by hours? Change the hours to minutes first.
  L10:
    tolerance: 2%
    slips:
      - id: factor-multiplied
        is: L * (ln(R) / ln(0.9))^(1 / 1.17)
        when: R != 0.9
        say: Did you multiply by the reliability factor? A higher reliability needs a longer rating life.
  C:
    points: 1.5
    slips:
      - id: other-exponent
        is: rolling.rating(Pe, L10, if(kind == "ball", 10 / 3, 3))
        say: Did you use the exponent for the other kind of bearing?
      - id: reliability-left-out
        is: rolling.rating(Pe, L, k)
        when: R != 0.9
        say: Did you use the life wanted? The catalogue's rating goes with the rating life.

examples:
  - source: Jindal, Machine Design, Example 18-9
    set:
      kind: ball
      P1: 3000 N
      P2: 4000 N
      P3: 5000 N
      n1: 1440 rpm
      n2: 1080 rpm
      n3: 720 rpm
      x1: 0.25
      x2: 0.5
      Lh: 10000 h
      R: 0.9
    expect: { C: 34219 N }
