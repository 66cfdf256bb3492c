format: 1
title: Power and safety of a roller chain
topic: Belts and chains

tables:
  seriesA: { use: chain.sizes, only: [08A, 10A, 12A, 16A] }
  seriesB: { use: chain.sizes, only: [08B, 10B, 12B, 16B] }
  strands: { use: chain.strandFactors }

given:
  p: { label: Pitch of the chain, unit: mm, pick: [12.7, 15.875, 19.05, 25.4] }
  z1: { label: Teeth on the driver, from: 17, to: 25, step: 1 }
  n: { label: Speed of the driver, unit: rpm, from: 200, to: 1000, step: 10 }
  rating:
    label: Rating of one strand on 17 teeth
    symbol: H_r
    unit: kW
    value: round(chain.rating(17, p, n), 0.01 kW)
  K1: { label: Strand factor, pick: [1, 1.7, 2.5] }
  K2: { label: Tooth factor, value: "round(chain.toothFactor(z1), 0.01)" }
  Ks: { label: Service factor, pick: [1, 1.3, 1.4] }
  # About half of the variants take each series, so that classmates seldom share a breaking load.
  Q:
    label: Breaking load of the whole chain
    unit: kN
    value: >-
      if(whole(z1 / 2), lookUp(p, seriesA.pitch, seriesA.load), lookUp(p, seriesB.pitch, seriesB.load))
      * upTo(K1, strands.K1, strands.count)

steps:
  build: if(K1 <= 1, "one strand", if(K1 <= 1.7, "two strands", if(K1 <= 2.5, "three strands", "four or more strands")))
  power:
    label: Power that the drive may carry
    symbol: H
    is: rating * K1 * K2 / Ks
    unit: kW
    why: >-
      More strands and more teeth each raise the rating. The corrected rating must cover the power times the service factor, so
      shocks lower the power that may be carried.
  v:
    label: Mean chain speed
    is: chain.speed(z1, p, n)
    unit: m/s
    why: Each turn of the driver pulls in one link for each tooth. The speed in rad/s, over $2\pi$, is the number of turns a second.
  P1:
    label: Tension in the tight side
    is: power / v
    unit: N
    why: The teeth drive the chain without friction's help, so the slack side needs no tension. The tight side alone carries the power.
    derivation: The shaft's work goes into the tight side, so $T \omega = P_1 v = H$.
    diagram: { kind: chain-sprocket, teeth: z1, pitch: p, tension: P1, torque: power / n }
  fos:
    label: Factor of safety against breaking
    symbol: f_s
    is: Q / P1
    why: Compare the whole chain's breaking load with its tension. The factor is large, because fatigue and wear set the rating long before the chain would break.

possible:
  - positive(p, z1, n, rating, K1, K2, Ks, Q, power, v, P1, fos)
  - that: whole(z1)
    say: a sprocket has a whole number of teeth

figure: { kind: chain-sprocket, teeth: z1, pitch: p, speed: n, tension: P1 }

statement: |
  A roller chain with {{build}} has the pitch $p$ = {{p}}. The whole chain breaks at $Q$ = {{Q}}. Its small sprocket has
  $z_1$ = {{z1}} teeth, and drives it at $n$ = {{n}}.

  At this speed the maker rates one strand at $H_r$ = {{rating}}, on a sprocket of 17 teeth and under a smooth load. Two factors multiply
  that rating: $K_1$ = {{K1}} for the number of strands, and $K_2$ = {{K2}} for the number of teeth. The driven machine has the
  service factor $K_s$ = {{Ks}}, so the chain must be rated for $K_s$ times the machine's power.

  Find the greatest power that the machine may take, and the mean speed of the chain. At that power, find the tension in the tight
  side and the factor of safety against breaking. Neglect centrifugal tension and sag, and do not apply the service factor to the tension.

ask:
  power:
    slips:
      - id: service-factor-inverted
        is: rating * K1 * K2 * Ks
        when: Ks > 1
        say: Did you multiply by the service factor? Shocks lower the power that a chain may carry.
      - id: no-service-factor
        is: rating * K1 * K2
        when: Ks > 1
        say: Did you leave out the service factor?
      - id: strands-for-factor
        is: rating * upTo(K1, strands.K1, strands.count) * K2 / Ks
        when: K1 > 1
        say: Did you multiply by the number of strands? They do not share the load equally, which is why $K_1$ is smaller.
  v:
    slips:
      - id: radians-for-turns
        is: z1 * p * n
        say: Did you use the speed in rad/s? One link for each tooth is pulled in at each whole turn.
  P1:
    slips:
      - id: design-power
        is: Ks * power / v
        when: Ks > 1
        say: Did you apply the service factor to the tension? Use the power that the machine takes.
  fos:
    slips:
      - id: strands-twice
        is: Q * upTo(K1, strands.K1, strands.count) / P1
        when: K1 > 1
        say: Did you multiply the breaking load by the number of strands? It is already that of the whole chain.

examples:
  - source: Bhandari, Example 14.7
    set: { p: 15.875 mm, z1: 19, n: 1400 rpm, rating: 11.67 kW, K1: 1, K2: 1.11, Ks: 1, Q: 22200 N }
    expect: { power: 12.95 kW, P1: 1840.6 N, fos: 12.06 }
