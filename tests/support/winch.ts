/** A calculation with steps that are not asked, both before and after an asked one. */
export const WINCH = `format: 1
title: Winch brake
given:
  W: { label: Load, unit: kN, from: 5, to: 20, step: 0.1 }
  D: { label: Drum diameter, unit: mm, from: 300, to: 600, step: 10 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.4, step: 0.01 }
  wrap: { label: Angle of wrap, symbol: \\theta, unit: deg, from: 200, to: 260, step: 5 }
steps:
  K: { label: Tension ratio, is: exp(mu * wrap), why: "Friction builds up the tension over {{wrap}}, to {{K}} times its start." }
  P2: { label: Slack-side tension, is: W / (K - 1), unit: N, why: "The difference of the tensions holds the load, so this is {{P2}}." }
  P1: { label: Tight-side tension, is: K * P2, unit: N, why: The ratio gives the other end. }
  p: { label: Pull on each millimetre of radius, is: 2 * P1 / D, unit: N/mm, why: The tight side presses hardest. }
statement: A band brake holds {{W}} at the rim of a drum {{D}} across. The friction is {{mu}}, and the wrap {{wrap}}.
ask:
  P2: { hints: [Draw the band by itself.] }
  p: { points: 3 }
`;

/** By hand, from SI givens to the units of its fields. */
export function winch({ W, D, mu, wrap }: Record<string, number>) {
  const K = Math.exp(mu * wrap);
  const P2 = W / (K - 1);
  return { K, P2, P1: K * P2, p: (2 * K * P2) / D / 1000 };
}
