import {
  add,
  around,
  arrowhead,
  circle,
  closed,
  deg,
  direction,
  move,
  named,
  opposite,
  type Path,
  type PenStyle,
  part,
  perpendicular,
  polar,
  type Sheet,
  type Vec,
  type Wording,
} from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs, FigureParameter } from "@/lib/figures/types";

export const SHAFT_RADIUS = 7;
/** Small teeth would fill with ink under the usual outline. */
export const TEETH_PEN: PenStyle = { width: 1.1 };
/** A centre line that no label may break. */
export const PITCH_PEN: PenStyle = { width: 0.75, opacity: 0.7, dashes: "13 3 2.5 3" };

export const optionally = (input: FigureInput | undefined, symbol: string): FigureInput | undefined =>
  input && named(input, symbol);

/** The lines of a label, without those that the template left out. */
export const present = (...lines: readonly (string | FigureInput | undefined)[]): (string | FigureInput)[] =>
  lines.filter((line) => line !== undefined);

export const FORCE_COMPONENTS = {
  tangential: { takes: "N", about: "The tangential force on the driver." },
  radial: { takes: "N", about: "The radial force on the driver." },
  axial: { takes: "N", about: "The axial force on the driver." },
} as const satisfies Record<string, FigureParameter>;

export function forceComponents(inputs: FigureInputs): Record<keyof typeof FORCE_COMPONENTS, FigureInput> {
  return {
    tangential: named(inputs.tangential, "P_t"),
    radial: named(inputs.radial, "P_r"),
    axial: named(inputs.axial, "P_a"),
  };
}

export function toothedPart(sheet: Sheet, outline: Path, name: string): void {
  sheet.fill(outline, "paper");
  sheet.fill(outline, "faint");
  sheet.stroke(outline, TEETH_PEN, name);
}

export function drawShaft(sheet: Sheet, from: Vec, to: Vec): void {
  const across = perpendicular(direction(from, to));
  const side = (end: Vec, sign: number): Vec => move(end, across, sign * SHAFT_RADIUS);
  part(sheet, closed([side(from, 1), side(to, 1), side(to, -1), side(from, -1)]));
}

/** An arrow that comes from behind a shaft and passes in front of it. `spin` is the angular velocity's direction. */
export function drawSpin(sheet: Sheet, at: Vec, spin: Vec, name = "rotation"): void {
  const nearSideMoves = opposite(perpendicular(spin));
  const point = (angle: number): Vec =>
    move(move(at, nearSideMoves, 21 * Math.sin(angle)), spin, 7 * Math.cos(angle) - 3);
  const curl = Array.from({ length: 19 }, (_, step) => point(deg(-155 + 10.5 * step)));
  sheet.stroke(curl, "motion", name);
  const neck = point(deg(30));
  const toward = direction(neck, point(deg(58)));
  arrowhead(sheet, move(neck, toward, 12), toward, { length: 11, width: 9, fill: "accent" });
}

export interface ForceThroughPage {
  at: Vec;
  sense: "out" | "in";
  label: Wording;
  labelToward: Vec;
  name: string;
}

export const THROUGH_PAGE_RADIUS = 7;
export const THROUGH_PAGE_KEY: Wording = ["Dot: out of the page", "Cross: into the page"];

/** A force square to the page: a dot for the arrow's tip, a cross for its tail. */
export function forceThroughPage(sheet: Sheet, { at, sense, label, labelToward, name }: ForceThroughPage): void {
  const ring = circle(at, THROUGH_PAGE_RADIUS);
  sheet.fill(ring, "paper");
  sheet.stroke(ring, "motion", `${name}-${sense}`);
  if (sense === "out") sheet.fill(circle(at, 2.4), "accent");
  else {
    const arms = [45, 135].map((angle) => polar(THROUGH_PAGE_RADIUS, deg(angle)));
    sheet.stroke(
      arms.map((arm) => [add(at, arm), add(at, opposite(arm))]),
      "motion",
    );
  }
  const spots = [THROUGH_PAGE_RADIUS, 30, 55].flatMap((clearance) => around(at, labelToward, clearance));
  sheet.label(label, spots, { tone: "accent" });
}
