format: 1
title: Design a plate clutch
topic: Design problems

tables:
  linings: { use: brakeData.linings }

given:
  # Preferred numbers spread the sizes evenly by ratio, so that one design seldom suits two students.
  power:
    label: Power
    symbol: H
    unit: kW
    pick: [10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25, 28, 31.5, 35.5, 40, 45, 50,
      56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250]
  n: { label: Shaft speed, unit: rpm, from: 700, to: 1500, step: 50 }
  k: { label: Service factor, pick: [1.25, 1.5, 1.75] }
  hot: { label: Working temperature, symbol: \vartheta, unit: degC, from: 80, to: 280, step: 10 }
  # The load sets only the tightest limits within which a design fits. So they say little about the size.
  D_max: { label: Largest outer diameter, unit: mm, from: "175 mm * cbrt(k * power / n / (800 [N*m]))", to: 450 mm, step: 10 }
  d_min: { label: Smallest inner diameter, unit: mm, from: 25 mm, to: "85 mm * cbrt(k * power / n / (800 [N*m]))", step: 5 }
  P_max:
    label: Greatest axial force
    unit: kN
    from: 8.2 kN * cbrt(k * power / n / (800 [N*m]))^2
    to: 8.2 kN * cbrt(k * power / n / (800 [N*m]))^2 + 10 kN
    step: 0.2

choose:
  lining:
    label: Lining
    row: linings
    sample: >-
      if(hot <= 100 degC, "Woven cotton", if(hot <= 175 degC, "Moulded, flexible",
      if(hot <= 225 degC, "Moulded, rigid", "Cermet pad")))
    why: Take a lining that stands the heat, with as much friction as can be had.
  pairs:
    label: Number of pairs of friction faces
    symbol: z
    sample: roundUp(T_d / (0.15 * lining.mu * 0.65 MPa * D_fit^3), 2)
    why: >-
      With $d = 0.6\,D$, near the best proportion, one worn pair gives about $0.15\,\mu p D^3$. Aim for $p$ = 0.65 MPa, and
      line both sides of each driven plate.
  D:
    label: Outer diameter
    unit: mm
    sample: roundUp(cbrt(T_d / (0.15 * pairs * lining.mu * 0.65 MPa)), 5 mm)
    why: Shrink the plates until that many pairs just carry the torque.
  d:
    label: Inner diameter
    unit: mm
    sample: round(0.6 * D, 1 mm)
    why: For a given highest pressure, a worn face carries the most torque when $d = D/\sqrt3$.
  P:
    label: Axial force
    unit: kN
    sample: roundUp(4 * T_d / (pairs * lining.mu * (D + d)), 0.05 kN)
    why: Press just hard enough for the design torque.

steps:
  T_d:
    label: Design torque
    is: k * power / n
    unit: N*m
    why: The service factor covers starting and shocks. The speed is in rad/s.
  D_fit:
    label: Largest plates that fit and that the cylinder can press
    symbol: 'D_{\mathrm{fit}}'
    is: min(D_max, sqrt(P_max / (0.26 MPa)))
    unit: mm
    why: With $d = 0.6\,D$ and $p$ = 0.65 MPa, the axial force is a little under 0.26 MPa times $D^2$.
  T:
    label: Torque capacity
    is: clutch.wornTorque(pairs, lining.mu, P, D, d)
    unit: N*m
    why: Under uniform wear, friction acts at the mean radius of every pair.
    diagram: { kind: free-body-friction-face, outer: D, inner: d, force: P, theory: uniform wear }
    derivation: |
      Under uniform wear the pressure at the radius $r$ is $p\,d/(2r)$. Add up the thin rings:
      $$\begin{aligned} P &= \int_{d/2}^{D/2} \pi p\,d\;dr \\
        T &= z \int_{d/2}^{D/2} \mu\,\pi p\,d\;r\,dr \end{aligned}$$
      Dividing one by the other removes $p$.
  p:
    label: Highest pressure
    is: clutch.wornPressure(P, D, d)
    unit: MPa
    why: Pressure times radius is constant, so the inner edge is pressed hardest.

possible:
  - positive(power, n, k, D_max, d_min, P_max, pairs, D, d, P)
  - whole(pairs)
  - { that: d < D, say: the inner diameter must be less than the outer }

figure: { kind: plate-clutch, outer: D, inner: d, pairs: pairs, force: P, speed: n }

statement: |
  Design a dry plate clutch for a crusher that takes $H$ = {{power}} at $n$ = {{n}}. The design torque is $k$ = {{k}} times the
  running torque, and the linings work at {{hot}}. Each face is a full ring. Assume uniform wear, and neglect friction in the
  splines. Choose a lining, the number $z$ of pairs of friction faces, their diameters $D$ and $d$, and the axial force $P$.
  Any design that meets all of these is right:

  - **Capacity.** The clutch carries the design torque.
  - **Force.** $P$ is at most {{P_max}}, which is all that the air cylinder gives.
  - **Lining.** It stands the temperature and the highest pressure.
  - **Space.** $D$ is at most {{D_max}}; $d$ is at least {{d_min}}, to clear the hub, and at most $0.8\,D$; $z$ is at most 6.
  - **Economy.** The capacity is at most 1.3 times the design torque, and the highest pressure reaches at least 50 % of what the
    lining allows.

  The first three are for safety. A design that fails one of them earns very little.

  {{linings}}

  The linings' figures are from *The Tribology Handbook*.

ask:
  T_d:
    slips:
      - { id: service-factor-left-out, is: power / n, say: Is that the running torque? Allow for the service factor. }
  T:
    before: >-
      Now work out these figures for **your own** design. The checks earn their full points only if your figures are right.
    points: 1.5
    slips:
      - id: one-pair
        is: T / pairs
        when: pairs > 1
        say: Is that the torque of one pair of faces? Every pair carries the whole axial force.
  p:
    points: 1.5
    slips:
      - id: mean-pressure
        is: 4 * P / (pi * (D^2 - d^2))
        say: Is that the mean pressure? Under uniform wear the inner edge is pressed hardest.

checks:
  capacity: { label: Torque capacity, that: T >= T_d, points: 3, mustPass: true, needs: [space] }
  force:
    label: Axial force
    that: P <= P_max
    mustPass: true
    say: Would more pairs, or larger plates, need less force?
  temperature: { label: Temperature that the lining stands, that: lining.temperature >= hot, mustPass: true }
  pressure: { label: Pressure on the lining, that: p <= lining.p_max, points: 3, mustPass: true, needs: [space] }
  space:
    label: Space for the plates
    that: D <= D_max and d_min <= d <= 0.8 * D and pairs <= 6
    points: 2
  economy:
    label: Use made of the clutch and its lining
    that: T <= 1.3 * T_d and p >= 0.5 * lining.p_max
    points: 6
    say: Could the plates be smaller or fewer, or the lining a humbler one?
