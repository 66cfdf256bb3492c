format: 1
title: Sizing a disc brake's pads and pistons
topic: Disc brakes
level: exam

given:
  Ro: { label: Outer radius of a pad, unit: mm, from: 110, to: 240, step: 5 }
  theta: { label: Angle of a pad, unit: deg, from: 36, to: 64, step: 2 }
  calipers: { label: Number of calipers, pick: [2, 3] }
  mu: { label: Coefficient of friction, from: 0.3, to: 0.42, step: 0.01 }
  p: { label: Pressure on a pad, unit: MPa, from: 0.8, to: 1.7, step: 0.05 }
  n: { label: Speed, unit: rpm, from: 100, to: 300, step: 10 }
  # The inner radius then lies between about 0.6 and 0.8 of the outer.
  power:
    label: Power absorbed
    symbol: H
    unit: kW
    from: 0.33 * calipers * mu * p * theta * Ro^3 * n
    to: 0.52 * calipers * mu * p * theta * Ro^3 * n
    step: 0.5
  p_oil: { label: Pressure of the oil, unit: MPa, from: 4, to: 9, step: 0.5 }

steps:
  T:
    label: Braking torque
    is: power / n
    unit: N*m
    why: Power is torque times angular speed, in radians a second.
  T_pad:
    label: Torque of one pad
    is: T / (2 * calipers)
    unit: N*m
    why: Each caliper has two pads, and all the pads share the torque equally.
  Ri:
    label: Inner radius of a pad
    is: sizing.padInnerRadius(T_pad, mu, p, theta, Ro)
    unit: mm
    why: Add up the friction's moment over the pad. The inner radius is then the only unknown.
    derivation: $$T_\mathrm{pad} = \int_{R_i}^{R_o} \mu p\, r \cdot \theta r\,dr = \tfrac{1}{3} \mu p \theta\,(R_o^3 - R_i^3)$$
  A:
    label: Area of one pad
    is: disc.padArea(theta, Ro, Ri)
    unit: mm^2
    why: A pad is a sector of a ring. Its angle is in radians here.
  P:
    label: Force on one pad
    is: p * A
    unit: N
    why: The pressure acts over the pad's whole face.
    diagram: { kind: free-body-friction-face, outer: Ro, inner: Ri, angle: theta, force: P }
  d:
    label: Bore of a piston
    is: sizing.pistonBore(P, p_oil)
    unit: mm
    why: One piston gives the force on one pad.

possible:
  - positive(Ro, theta, calipers, mu, p, n, power, p_oil, T, Ri, P, d)
  - whole(calipers)

require:
  - 22 mm <= d <= 80 mm

figure: { kind: annular-pad, outer: Ro, inner: Ri, angle: theta, force: P }

statement: |
  In an emergency, a conveyor's disc brake must absorb $H$ = {{power}} at the instant when it is applied, at {{n}}. It
  has {{calipers}} fixed calipers, each with a pad and a piston on both faces of the disc. A pad is a sector of
  $\theta$ = {{theta}} with the outer radius $R_o$ = {{Ro}}. It has $\mu$ = {{mu}}, and is to work at a uniform pressure
  of {{p}}. The oil is supplied at up to {{p_oil}}.
  The figure shows only one caliper, and $R_i$ is not to scale.

  Find the inner radius of a pad, the force that presses one pad, and the least bore of a piston. Neglect the friction
  of the seals.

ask:
  Ri:
    points: 2
    slips:
      - id: pads-counted-twice
        is: sizing.padInnerRadius(T_pad / 2, mu, p, theta, Ro)
        say: Did you count each pad twice? A pad has one rubbing face.
  P:
    slips:
      - id: friction-force
        is: mu * P
        say: Is that the friction force on a pad? The force that presses it is larger.
  d:
    standard: 2 mm
    slips:
      - id: both-pads
        is: d * sqrt(2)
        say: Did you give one piston the forces of two pads? Each pad has its own.

examples:
  - source: A made-up case, worked numerically apart from this template
    set: { Ro: 205 mm, theta: 60 deg, calipers: 2, mu: 0.37, p: 1.5 MPa, n: 190 rpm, power: 82 kW, p_oil: 7.5 MPa }
    expect: { Ri: 148.83 mm, P: 15609 N, d: 51.476 mm }
