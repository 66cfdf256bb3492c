format: 1
title: Plate clutch, new and worn
topic: Cone brakes and clutches

given:
  D: { label: Outer diameter, unit: mm, from: 160, to: 300, step: 5 }
  d: { label: Inner diameter, unit: mm, from: 0.48 * D, to: 0.62 * D, step: 5 }
  mu: { label: Coefficient of friction, from: 0.2, to: 0.35, step: 0.01 }
  p: { label: Highest pressure allowed, unit: MPa, from: 0.2, to: 0.6, step: 0.02 }
  n: { label: Shaft speed, unit: rpm, from: 600, to: 1800, step: 50 }
  pairs: { label: Number of pairs of friction faces, symbol: z, pick: [1, 2, 2, 4, 6] }

steps:
  faces:
    is: if(pairs == 1, "pair", "pairs")
  P_new:
    label: Axial force when new
    is: clutch.newForce(p, D, d)
    unit: N
    why: The allowed pressure acts on the whole ring. The plates are in series, so one force presses every pair.
    diagram: { kind: free-body-friction-face, outer: D, inner: d, force: P_new }
    derivation: |
      A thin ring has the area $dA = 2\pi r\,dr$:
      $$P_\mathrm{new} = \int_{d/2}^{D/2} p\;2\pi r\,dr$$
  T_new:
    label: Torque when new
    is: clutch.newTorque(pairs, mu, P_new, D, d)
    unit: N*m
    why: A ring of radius $r$ gives the torque $\mu p \cdot 2\pi r^2\,dr$. Add these over the face, and then over the pairs.
    derivation: |
      $$\begin{aligned} T_\mathrm{new} &= z \int_{d/2}^{D/2} \mu p\;2\pi r^2\,dr \\
        &= \frac{z \pi \mu p\,(D^3 - d^3)}{12} \end{aligned}$$
      Then put in $p = 4 P_\mathrm{new} / [\pi (D^2 - d^2)]$.
  power_new:
    label: Power when new
    symbol: 'H_{\mathrm{new}}'
    is: T_new * n
    unit: kW
    why: Power is torque times speed, with the speed in rad/s.
  P_worn:
    label: Axial force when worn
    is: clutch.wornForce(p, D, d)
    unit: N
    why: >-
      Wear goes as pressure times sliding speed, so uniform wear keeps pressure times radius constant. Only the inner
      edge now reaches the allowed pressure.
    diagram: { kind: free-body-friction-face, outer: D, inner: d, force: P_worn, theory: uniform wear }
    derivation: |
      The pressure at the radius $r$ is now $p\,d/(2r)$:
      $$P_\mathrm{worn} = \int_{d/2}^{D/2} \frac{p\,d}{2r}\;2\pi r\,dr$$
  T_worn:
    label: Torque when worn
    is: clutch.wornTorque(pairs, mu, P_worn, D, d)
    unit: N*m
    why: Rings of equal width now carry equal forces, so friction acts at the mean radius.
    derivation: |
      $$\begin{aligned} T_\mathrm{worn} &= z \int_{d/2}^{D/2} \mu\,\frac{p\,d}{2r}\;2\pi r^2\,dr \\
        &= \frac{z \pi \mu p\,d\,(D^2 - d^2)}{8} \end{aligned}$$
      Then put in $p = 2 P_\mathrm{worn} / [\pi d\,(D - d)]$.
  power_worn:
    label: Power when worn
    symbol: 'H_{\mathrm{worn}}'
    is: T_worn * n
    unit: kW
    why: Power is again torque times speed, with the speed in rad/s.

possible:
  - positive(D, mu, p, pairs, P_new, T_new)
  - whole(pairs)
  - { that: n >= 0, say: the speed cannot be negative }
  - { that: P_worn >= 0 and T_worn >= 0, say: a force or torque here cannot be negative }

require:
  - power_new <= 300 kW

figure: { kind: plate-clutch, outer: D, inner: d, pairs: pairs, speed: n }

statement: |
  A dry plate clutch drives a press at $n$ = {{n}}. It has $z$ = {{pairs}} {{faces}} of friction faces in contact, each
  face a ring of outer diameter $D$ = {{D}} and inner diameter $d$ = {{d}}. The coefficient of friction is $\mu$ = {{mu}},
  and the pressure may nowhere exceed $p$ = {{p}}.

  Find the greatest axial force $P$ that may be applied, and the torque and power that the clutch then carries:

  - when it is **new**, and the pressure is uniform;
  - when it is **worn** in, and the wear is uniform. The axial force is set afresh for this state.

  Neglect friction in the splines on which the plates slide.

ask:
  P_new:
    slips:
      - id: wear-for-pressure
        is: clutch.wornForce(p, D, d)
        say: Did you assume uniform wear? A new clutch has the same pressure all over.
      - id: force-for-each-pair
        is: pairs * P_new
        when: pairs > 1
        say: Did you multiply by the number of pairs? One force passes through all the plates.
  T_new:
    slips:
      - id: wear-for-pressure
        is: clutch.wornTorque(pairs, mu, P_new, D, d)
        say: Did you put friction at the mean radius? That belongs to uniform wear.
      - id: radius-formula
        is: 2 * T_new
        say: Did you put diameters into a formula that is written for radii?
  power_new: { points: 0.5 }
  P_worn:
    slips:
      - id: pressure-for-wear
        is: P_new
        say: Did you keep the pressure uniform? Once the faces have worn in, it falls with the radius.
      - id: peak-at-outer-edge
        is: P_worn * D / d
        say: Did you put the highest pressure at the outer edge? Where does the face slide slowest?
  T_worn:
    slips:
      - id: pressure-for-wear
        is: clutch.newTorque(pairs, mu, P_worn, D, d)
        say: Did you use the friction radius for uniform pressure? Here the wear is uniform.
      - id: force-not-reset
        is: clutch.wornTorque(pairs, mu, P_new, D, d)
        say: Did you keep the new clutch's axial force? It would overload the inner edge of a worn face.
  power_worn: { points: 0.5 }

plots:
  - title: Pressure across a friction face
    x: { name: r, label: Radius, unit: mm, from: d / 2, to: D / 2 }
    y: { label: Pressure, unit: MPa }
    curves:
      - { label: New, is: p }
      - { label: Worn, is: p * d / (2 * r) }

notes: |
  **Where this is unsafe.** The rating of a new clutch is soon lost. The worn rating is lower and it lasts, so a
  clutch is designed for uniform wear.

examples:
  - source: The course's worked example
    set: { D: 200 mm, d: 100 mm, mu: 0.2, p: 1 MPa, n: 750 rpm, pairs: 1 }
    expect:
      P_new: 23561.9 N
      T_new: 366.519 N*m
      power_new: 28.7863 kW
      P_worn: 15708 N
      T_worn: 235.619 N*m
      power_worn: 18.5055 kW
