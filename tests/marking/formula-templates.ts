import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import type { NumberStyle } from "@/lib/units/digits";
import { drawVariant } from "@/lib/variants/draw";

export const BAND = String.raw`
format: 1
title: Band
given:
  P1: { label: Tight-side tension, unit: N, from: 1000, to: 5000, step: 50 }
  D: { label: Drum diameter, unit: mm, from: 300, to: 600, step: 10 }
  mu: { label: Friction, from: 0.2, to: 0.4, step: 0.01 }
  wrap: { label: Angle of wrap, symbol: \theta, unit: deg, from: 180, to: 270, step: 5 }
steps:
  R: { label: Drum radius, is: D / 2, unit: mm }
  P2: { is: "band.slackTension(P1, mu, wrap)", unit: N }
  T: { label: Torque, is: "band.torque(P1, P2, D)", unit: N*m }
statement: Derive the torque.
ask:
  T:
    formula: [P1, R, mu, wrap]
    slips:
      - { id: added, is: (P1 + P2) * R, say: "Did you add the tensions?" }
`;

/** A template that asks for the step y. */
export function asking(given: string, steps: string, part: string, rest = "") {
  return `format: 1\ntitle: Test\ngiven: { ${given} }\nsteps: { ${steps} }\nstatement: Find it.\nask: { y: { ${part} } }\n${rest}`;
}

export const length = (from: number | string, to: number | string) => `{ unit: mm, from: ${from}, to: ${to}, step: 1 }`;

/** Marks what is typed for the template's first part. */
export function marker(source: string, seed = "1") {
  const template = compileTemplate(source);
  const variant = drawVariant(template, seed);
  const { name } = template.parts[0];
  return (typed: string, numberStyle: NumberStyle = "point") =>
    mark(template, variant, { [name]: typed }, { numberStyle, followThroughCredit: 1 }).parts[name];
}
