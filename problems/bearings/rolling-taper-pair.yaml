format: 1
title: A pair of tapered roller bearings
topic: Rolling bearings

given:
  leader: { label: Bearing whose own thrust is drawn to decide, pick: [A, A, B] }
  YA: { label: Axial factor of A, symbol: Y_A, from: 1.4, to: 2, step: 0.05 }
  YB: { label: Axial factor of B, symbol: Y_B, from: 1.4, to: 2, step: 0.05 }
  eA: { label: Limiting ratio of A, symbol: e_A, value: "round(0.6 / YA, 0.01)" }
  eB: { label: Limiting ratio of B, symbol: e_B, value: "round(0.6 / YB, 0.01)" }
  FrA: { label: Radial load on A, symbol: "F_{rA}", unit: kN, from: 3, to: 'if(leader == "B", 6 kN, 12 kN)', step: 0.1 }
  FrB:
    label: Radial load on B
    symbol: F_{rB}
    unit: kN
    from: if(leader == "B", YB * (1.1 * FrA / YA + 1.2 kN), 3 kN)
    to: 12
    step: 0.1
  Ka:
    label: Outside thrust
    unit: kN
    from: if(leader == "B", 0.5 kN, max(0.5 kN, 0.5 * FrB / YB - 0.47 * FrA / YA))
    to: if(leader == "B", min(3 kN, 0.5 * FrB / YB - 0.53 * FrA / YA), 3 kN)
    step: 0.05
  CA: { label: Dynamic load rating of A, symbol: C_A, unit: kN, from: 40, to: "min(90 kN, 15 * FrA)", step: 0.5 }
  CB: { label: Dynamic load rating of B, symbol: C_B, unit: kN, from: 40, to: "min(90 kN, 15 * FrB)", step: 0.5 }

steps:
  FiA:
    label: Thrust that A makes
    symbol: F_{iA}
    is: rolling.inducedThrust(FrA, YA)
    unit: kN
    why: The rollers are tilted, so a radial load tries to push the rings apart. A's axial load cannot be less than this.
  FiB:
    label: Thrust that B makes
    symbol: F_{iB}
    is: rolling.inducedThrust(FrB, YB)
    unit: kN
    why: In the same way, B's axial load cannot be less than its own thrust.
  FaA:
    label: Axial load on A
    symbol: F_{aA}
    is: max(FiA, FiB - Ka)
    unit: kN
    why: A carries its own thrust, or what is left of B's after the outside thrust has opposed it, whichever is more.
    diagram: { kind: taper-free-body, radialA: FrA, radialB: FrB, thrust: Ka, axialA: FaA, axialB: FaB }
    derivation: |
      Along the shaft, $F_{aA} + K_a = F_{aB}$. Each bearing needs at least its own thrust, so $F_{aA} \ge F_{iA}$ and
      $F_{aA} \ge F_{iB} - K_a$. With no preload, the shaft settles at the least load that meets both.
  FaB:
    label: Axial load on B
    symbol: F_{aB}
    is: FaA + Ka
    unit: kN
    why: The forces along the shaft balance. B holds it against both A and the outside thrust.
  PA:
    label: Equivalent load on A
    symbol: P_A
    is: rolling.taperLoad(FrA, FaA, eA, YA)
    unit: kN
    why: The axial load counts only if $F_{aA}/F_{rA}$ is more than $e_A$ = {{eA}}.
  PB:
    label: Equivalent load on B
    symbol: P_B
    is: rolling.taperLoad(FrB, FaB, eB, YB)
    unit: kN
    why: The axial load counts only if $F_{aB}/F_{rB}$ is more than $e_B$ = {{eB}}.
  L10A:
    label: Rating life of A
    symbol: L_{10A}
    is: rolling.life(CA, PA, 10 / 3)
    unit: millionrev
    why: Rollers touch their tracks along a line, so the exponent is 10/3. The pair lasts only as long as its weaker bearing.
  L10B:
    label: Rating life of B
    symbol: L_{10B}
    is: rolling.life(CB, PB, 10 / 3)
    unit: millionrev
    why: Rollers touch their tracks along a line, so the exponent is 10/3.

possible:
  - positive(FrA, FrB, YA, YB, eA, eB, CA, CB, FaA, FaB, PA, PB, L10A, L10B)
  - { that: Ka >= 0, say: B is the bearing that resists the outside thrust }

require:
  # Clear of the switches between formulas.
  - abs((FiB - Ka) / FiA - 1) >= 0.05
  - abs(FaA / (eA * FrA) - 1) >= 0.05
  - abs(FaB / (eB * FrB) - 1) >= 0.05

figure: { kind: taper-pair, radialA: FrA, radialB: FrB, thrust: Ka }

statement: |
  A gearbox shaft runs in two tapered roller bearings, mounted face to face with no play and no preload. An outside
  thrust of $K_a$ = {{Ka}} pushes the shaft towards B, which resists it.

  | Quantity | Bearing A | Bearing B |
  |:--|--:|--:|
  | Radial load $F_r$ | {{FrA}} | {{FrB}} |
  | Load rating $C$ | {{CA}} | {{CB}} |
  | Factor $Y$ | {{YA}} | {{YB}} |
  | Limit $e$ | {{eA}} | {{eB}} |

  - A radial load on such a bearing makes a thrust of $0.5\,F_r/Y$.
  - The equivalent load is $P = 0.4\,F_r + Y F_a$ if $F_a/F_r > e$. Otherwise it is $F_r$.
  - 90 % of bearings reach $L_{10} = (C/P)^k$ million revolutions, where $k$ is 3 for balls and 10/3 for rollers.

  Find the axial load $F_a$ and the equivalent load on each bearing, and the rating life of B in millions of revolutions.

ask:
  FaA:
    points: 1.5
    slips:
      - id: thrust-on-wrong-bearing
        is: max(FiA, FiB + Ka)
        when: FiB + Ka > 1.015 * FaA
        say: Did you put the outside thrust on A? It pushes the shaft towards B.
      - id: own-thrust-only
        is: FiA
        when: FiB - Ka > FiA
        say: Did you take A's own thrust? Check whether B's thrust is more than that and the outside thrust together.
      - id: below-own-thrust
        is: FiB - Ka
        when: FiB - Ka < FiA
        say: Did you give A less than its own thrust?
  FaB:
    slips:
      - id: outside-thrust-only
        is: Ka
        say: Did you give B only the outside thrust? A pushes the shaft towards B too.
      - id: own-thrust-added
        is: FiB + Ka
        when: abs(FiB - FaA) > 0.015 * FaB
        say: Did you add the outside thrust to B's own? Balance the forces along the shaft.
  PA:
    slips:
      - id: axial-load-counted
        is: 0.4 * FrA + YA * FaA
        when: FaA <= eA * FrA and 0.4 * FrA + YA * FaA < 0.985 * FrA
        say: Did you count the axial load? Compare $F_a/F_r$ with $e$.
      - id: ball-factor
        is: 0.56 * FrA + YA * FaA
        when: FaA > eA * FrA
        say: Did you use 0.56, as for a ball bearing? A tapered roller bearing has 0.4.
  PB:
    slips:
      - id: axial-load-left-out
        is: FrB
        when: FaB > eB * FrB
        say: Did you leave out the axial load? Compare $F_a/F_r$ with $e$.
      - id: ball-factor
        is: 0.56 * FrB + YB * FaB
        when: FaB > eB * FrB
        say: Did you use 0.56, as for a ball bearing? A tapered roller bearing has 0.4.
  L10B:
    tolerance: 2%
    slips:
      - id: ball-exponent
        is: rolling.life(CB, PB, 3)
        say: Did you use the exponent for balls? This bearing has rollers.

examples:
  - source: JTEKT (Koyo) catalogue BS004, example 4
    set: { FrA: 5200 N, FrB: 6800 N, Ka: 1600 N, YA: 1.6, YB: 1.48, eA: 0.37, eB: 0.4, CA: 68.8 kN, CB: 83.9 kN }
    expect: { FaB: 3225 N, PA: 5200 N, PB: 7493 N, L10A: 5480, L10B: 3140 }
