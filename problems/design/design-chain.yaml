format: 1
title: Design a roller chain drive
topic: Design problems

tables:
  chains: { use: chain.sizes, only: [08A, 10A, 12A, 16A, 20A] }
  factors: { use: chain.strandFactors }

given:
  power: { label: Power, symbol: H, unit: kW, pick: [3, 3.7, 5.5, 7.5, 11, 15, 18.5, 22, 30] }
  Ks: { label: Service factor, from: 1, to: 1.7, step: 0.1 }
  n: { label: Speed of the driver, unit: rpm, from: 200, to: 960, step: 20 }
  ratio: { label: Speed ratio, symbol: i, from: 2, to: 4, step: 0.1 }
  # The room varies apart from the load, so that the length allowed does not tell which chain to take.
  room: { label: Length allowed over that of the sample, from: 1.2, to: 1.4, step: 0.01 }
  l_max:
    label: Greatest overall length
    unit: mm
    value: >-
      roundUp(room * (40 + 21 * (1 + ratio) / (2 * pi))
      * lookUp(firstRow(chains, 1.7 * chain.rating(21, chains.pitch, n) >= Ks * power), chains.name, chains.pitch), 10 mm)

choose:
  chain:
    label: Chain
    row: chains
    sample: firstRow(chains, 1.7 * chain.plateRating(z1, chains.pitch / (25.4 mm), n_rpm) >= power_design)
    why: Take the smallest chain of which two strands would do, because a short pitch runs more quietly. At these speeds, try the plates first.
  strands:
    label: Number of strands
    sample: if(rating >= power_design, 1, 2)
    why: Take one strand if that carries the design power, and otherwise two.
  z1:
    label: Teeth on the driver
    sample: 21
    why: An odd number spreads the wear, and this many teeth run smoothly without making the sprockets large.
  z2:
    label: Teeth on the driven sprocket
    sample: round(ratio * z1, 1)
    why: A chain cannot slip, so the teeth are in the speed ratio.
  links:
    label: Number of links
    symbol: L
    sample: round(2 * 40 + (z1 + z2) / 2 + k / 40, 2)
    why: Aim for centres 40 pitches apart, and take the nearest even number of links.

steps:
  power_design:
    label: Design power
    symbol: H_d
    is: Ks * power
    unit: kW
    why: The service factor raises the power, to cover shocks and long hours.
  n_rpm:
    label: Speed of the driver, in rpm
    symbol: n_\mathrm{rpm}
    is: n
    in: { n: rpm }
    why: The rating formulas take plain numbers.
  p_inch:
    label: Pitch, in inches
    symbol: p_\mathrm{in}
    is: chain.pitch / (1 [in])
    why: The rating formulas were fitted with the pitch in inches.
  rating_plates:
    label: Rating of one strand against fatigue of the plates
    symbol: H_\mathrm{plates}
    is: chain.plateRating(z1, p_inch, n_rpm)
    unit: kW
    why: Each plate is loaded and unloaded once in every trip round the drive. This limit governs at low speeds.
  rating_rollers:
    label: Rating of one strand against impact on the rollers
    symbol: H_\mathrm{rollers}
    is: chain.rollerRating(z1, p_inch, n_rpm)
    unit: kW
    why: Each roller strikes a tooth as it seats. This limit governs at high speeds.
  rating:
    label: Rating of one strand
    symbol: H_r
    is: min(rating_plates, rating_rollers)
    unit: kW
    why: The chain fails in whichever way comes first.
  K1:
    label: Strand factor
    is: lookUp(strands, factors.count, factors.K1)
    why: Strands do not share the load equally, so the factor is less than their number.
  margin:
    label: Capacity divided by the design power
    symbol: f
    is: K1 * rating / power_design
    why: The capacity is the rating of one strand times the strand factor.
  ratio_true:
    label: Speed ratio of this drive
    symbol: i_\mathrm{true}
    is: z2 / z1
    why: Both sprockets pass the same number of links in a second.
  k:
    label: Term for the slope of the strands
    is: chain.slopeTerm(z1, z2)
    why: The strands slope because the sprockets differ in size. This is the square of the difference between their radii, in pitches.
  B:
    label: Links left after half a turn round each sprocket
    is: chain.spareLinks(links, z1, z2)
    why: What is left makes the two strands, and allows for their slope.
  a_true:
    label: Centre distance
    symbol: a
    is: chain.centreDistance(chain.pitch, B, k)
    unit: mm
    why: Solve the length formula for the centre distance. It is a quadratic, and the larger root is the one that fits.
    derivation: With $x = a/p$, $B = 2x + k/x$, so $2x^2 - Bx + k = 0$.
  D1:
    label: Pitch diameter of the driver
    is: chain.pitchDiameter(chain.pitch, z1)
    unit: mm
    why: A link is straight, so the pitch is a chord of the pitch circle.
    diagram: { kind: chain-sprocket, teeth: z1, pitch: chain.pitch, diameter: D1 }
  D2:
    label: Pitch diameter of the driven sprocket
    is: chain.pitchDiameter(chain.pitch, z2)
    unit: mm
    why: The same chords go round the large sprocket.
  l:
    label: Overall length
    is: a_true + (D1 + D2) / 2
    unit: mm
    why: The drive reaches one pitch radius beyond each centre.

possible:
  - positive(power, Ks, n, ratio, strands, z1, z2, links)
  - { that: "whole(strands, z1, z2, links)", say: "the numbers of strands, teeth and links must be whole" }
  - { that: z1 <= z2, say: the driver must be the smaller sprocket }
  - { that: strands <= 4, say: a chain has one to four strands }
  - { that: B > sqrt(8 * k), say: the chain is too short to go round the sprockets }
  - { that: a_true > (D1 + D2) / 2, say: the sprockets would touch }

figure: { kind: chain-drive, pitch: chain.pitch, smallTeeth: z1, largeTeeth: z2, centres: a_true, speed: n }

statement: |
  Design a roller chain drive for a conveyor. The driving shaft gives $H$ = {{power}} at $n$ = {{n}}, and must turn $i$ = {{ratio}} times as
  fast as the driven shaft. The design power is $K_s$ = {{Ks}} times $H$.

  {{chains}}

  The rating of one strand is the lesser of these two. They give horsepower (1 hp = 745.7 W), with the pitch $p$ in inches
  (1 in = 25.4 mm) and $n$ in rpm.

  $$H_\mathrm{plates} = 0.004\,z_1^{1.08}\,n^{0.9}\,p^{\,3 - 0.07p}$$

  $$H_\mathrm{rollers} = 17\,000\,(z_1/n)^{1.5}\,p^{0.8}$$

  The chain's capacity is that rating times the strand factor $K_1$.

  {{factors}}

  Choose a chain, one to four strands, the teeth $z_1$ and $z_2$ of the two sprockets, and the number of links. Then give the rating of one strand, the
  capacity divided by the design power, and the centre distance $a$, all **for your own design**. Allow nothing for sag. Any design that meets all
  of these is right:

  - **Capacity.** It is at least the design power. A design that fails this is unsafe.
  - **Ratio.** $z_2/z_1$ is within 3 % of $i$.
  - **Teeth.** $z_1$ is at least 17, and $z_2$ is at most 120.
  - **Length.** The number of links is even, and $a$ is 30 to 50 pitches.
  - **Space.** The overall length over the two pitch circles is at most {{l_max}}.
  - **Economy.** The capacity is at most 1.75 times the design power.

ask:
  rating:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    slips:
      - id: greater-rating
        is: max(rating_plates, rating_rollers)
        when: abs(rating_plates - rating_rollers) > 0.02 * rating
        say: Did you take the greater of the two ratings? The chain fails in whichever way comes first.
      - id: horsepower-unconverted
        is: rating * 1 kW / (1 hp)
        say: Is that in horsepower? The formulas give hp, so convert the result.
  margin:
    slips:
      - id: no-service-factor
        is: K1 * rating / power
        when: Ks > 1
        say: Did you divide by the running power? The chain is chosen for the design power.
      - id: strands-for-factor
        is: strands * rating / power_design
        when: strands > 1
        say: Did you multiply by the number of strands? They do not share the load equally, which is why $K_1$ is smaller.
  a_true: { points: 0.5 }

checks:
  carries:
    label: Capacity
    that: margin >= 1
    points: 2
    mustPass: true
    needs: [speed_ratio, space]
    say: Would a larger chain, another strand or more teeth carry more?
  speed_ratio: { label: Speed ratio, that: 0.97 * ratio <= ratio_true <= 1.03 * ratio, needs: [carries] }
  teeth: { label: Numbers of teeth, that: z1 >= 17 and z2 <= 120, needs: [carries, speed_ratio] }
  even: { label: Even number of links, that: whole(links / 2), needs: [carries, speed_ratio], say: Inner and outer links take turns. }
  centres:
    label: Centre distance
    that: 30 * chain.pitch <= a_true <= 50 * chain.pitch
    needs: [carries, speed_ratio]
  space: { label: Overall length, that: l <= l_max, needs: [carries, speed_ratio] }
  economy:
    label: Use made of the chain
    that: margin <= 1.75
    points: 2
    needs: [carries, speed_ratio]
    say: Would a smaller chain, fewer strands or fewer teeth do?
