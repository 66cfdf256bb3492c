import {
  ACCENT,
  arc,
  arrowhead,
  besideArc,
  circle,
  closed,
  DOWN,
  direction,
  type Force,
  force,
  move,
  named,
  numberOf,
  ORIGIN,
  opposite,
  type Path,
  polar,
  type Sheet,
  symbolOnly,
  type Vec,
  type Wording,
} from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs, FigureParameter } from "@/lib/figures/types";

// Each arrow that takes part in a balance is named "body:load", so that a test can try that balance.

export const aForce = (about: string, shown: string): FigureParameter => ({
  takes: "N",
  about: `${about} Shown as ${shown} if left out.`,
  optional: true,
});
export const aLength = (about: string, shown: string): FigureParameter => ({ ...aForce(about, shown), takes: "mm" });
export const aMoment = (about: string, shown: string): FigureParameter => ({ ...aForce(about, shown), takes: "N*m" });

export const SHOE_ROLE: FigureParameter = {
  takes: ["leading", "trailing"],
  about: "Whether friction helps the effort or opposes it. Leading if left out.",
  optional: true,
};
export const isTrailing = ({ shoe }: FigureInputs): boolean => shoe?.value === "trailing";

/** A label that has no value. */
export const symbol = (tex: string): FigureInput => ({ symbol: tex });

/** Arms are named only: their values stand in the formula below the diagram. */
export const arm = (input: FigureInput | undefined, usual: string): FigureInput => symbolOnly(named(input, usual));

/** A force that is positive `toward`. A negative one is drawn the way it truly acts, in the same place, with its size. */
export function load(sheet: Sheet, arrow: Omit<Force, "label"> & { label: FigureInput }): void {
  const { label, toward, pull } = arrow;
  const isNegative = (numberOf(label) ?? 0) < 0;
  const size = { ...label, symbol: `|${label.symbol}|`, text: label.text?.replace(/^[−-]/, "") };
  force(sheet, isNegative ? { ...arrow, label: size, toward: opposite(toward), pull: !pull } : arrow);
}

/** The sum of forces, each a direction and a size. */
export function resultantOf(forces: readonly (readonly [toward: Vec, size: number])[]): Vec {
  return forces.reduce((sum, [toward, size]) => move(sum, toward, size), ORIGIN);
}

/** Marks where forces act. */
export function marker(sheet: Sheet, at: Vec): void {
  sheet.fill(circle(at, 3), "accent");
}

export function caption(sheet: Sheet, wording: Wording, at: Vec, toward: Vec = DOWN): void {
  sheet.label(
    wording,
    [0, 12, 26].map((by) => ({ at: move(at, toward, by), toward })),
    { tone: "note" },
  );
}

/** The motion of a drum that has been taken away. It is in ink, so that nobody takes it for a torque. */
export function drumMotion(sheet: Sheet, radius: number, from: number, to: number): void {
  const tip = polar(radius, to);
  sheet.stroke(arc(ORIGIN, radius, from, to), "thin", "rotation");
  arrowhead(sheet, tip, direction(polar(radius, to - (Math.sign(to - from) * 8) / radius), tip));
  sheet.label(
    "Drum",
    [...besideArc(ORIGIN, radius - 2, from, to, "inside"), ...besideArc(ORIGIN, radius, from, to, "outside")],
    { tone: "note" },
  );
}

/** A shaded diagram between a base line and a curve, point for point. */
export function pressureDiagram(sheet: Sheet, base: Path, curve: Path, name?: string): void {
  sheet.fill(closed([...curve, ...base.toReversed()]), "fluid");
  sheet.stroke([...base.slice(0, 1), ...curve, ...base.slice(-1)], { width: 1, colour: ACCENT }, name);
}
