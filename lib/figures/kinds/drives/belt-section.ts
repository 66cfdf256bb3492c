import {
  angularDimension,
  closed,
  DOWN,
  deg,
  drawnValue,
  linearDimension,
  move,
  named,
  numberOf,
  type Path,
  part,
  RIGHT,
  rectangle,
  type Sheet,
  section,
  sentences,
  spoken,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";

const BELT_HALF_TOP = 22;
const BELT_HEIGHT = 25;
const GROOVE_DEPTH = 35;
const RIM_HALF_WIDTH = 46;
const RIM_DEPTH = 46;

export const SECTION_PARAMETERS: FigureKind["parameters"] = {
  section: { takes: ["flat", "V"], about: "The kind of belt. A groove under 180° also makes it a V.", optional: true },
  groove: { takes: "deg", about: "The whole angle of a V-belt's groove.", optional: true },
  width: { takes: "mm", about: "The width of a flat belt.", optional: true },
  thickness: { takes: "mm", about: "The thickness of a flat belt.", optional: true },
};

export function isVBelt({ section, groove }: FigureInputs): boolean {
  if (section?.value !== undefined) return section.value === "V";
  return groove !== undefined && (numberOf(groove) ?? 0) < deg(179.9);
}

export const halfGroove = (groove: FigureInput | undefined): number =>
  drawnValue(groove, { nominal: deg(38), min: deg(28), max: deg(50) }) / 2;

/** The point on a flank, `depth` below the middle of the belt's top. `side` is 1 on the right and -1 on the left. */
export function onFlank(top: Vec, halfAngle: number, side: number, depth: number): Vec {
  return vec(top.x + side * (BELT_HALF_TOP - depth * Math.tan(halfAngle)), top.y - depth);
}

export function vBeltOutline(top: Vec, halfAngle: number): Path {
  const corner = (side: number, depth: number): Vec => onFlank(top, halfAngle, side, depth);
  return closed([corner(-1, 0), corner(1, 0), corner(1, BELT_HEIGHT), corner(-1, BELT_HEIGHT)]);
}

function drawVSection(sheet: Sheet, top: Vec, groove: FigureInput | undefined): void {
  const halfAngle = halfGroove(groove);
  const half = (side: number): Vec[] => [
    vec(top.x + side * RIM_HALF_WIDTH, top.y - RIM_DEPTH),
    vec(top.x + side * RIM_HALF_WIDTH, top.y),
    onFlank(top, halfAngle, side, 0),
    onFlank(top, halfAngle, side, GROOVE_DEPTH),
  ];
  section(sheet, closed([...half(-1), ...half(1).toReversed()]), {}, "rim");
  part(sheet, vBeltOutline(top, halfAngle), "dark", "belt-section");
  if (!groove) return;
  const flank = BELT_HALF_TOP / Math.sin(halfAngle);
  const apex = move(top, DOWN, flank * Math.cos(halfAngle));
  const span = { from: deg(90) - halfAngle, to: deg(90) + halfAngle };
  angularDimension(sheet, { centre: apex, radius: flank + 16, ...span, extendFrom: flank, label: groove });
}

function drawFlatSection(sheet: Sheet, top: Vec, width?: FigureInput, thickness?: FigureInput): void {
  const [left, right] = [vec(top.x - 38, top.y), vec(top.x + 38, top.y)];
  const rimTop = top.y - 8;
  section(sheet, rectangle(vec(top.x - RIM_HALF_WIDTH, rimTop), vec(top.x + RIM_HALF_WIDTH, rimTop - 14)), {}, "rim");
  part(sheet, rectangle(left, vec(right.x, rimTop)), "dark", "belt-section");
  if (width) linearDimension(sheet, { from: left, to: right, side: UP, offset: 14, label: width });
  if (thickness) linearDimension(sheet, { from: right, to: vec(right.x, rimTop), side: RIGHT, label: thickness });
}

/** An enlarged section of the belt on its pulley, hanging from `top`. Gives its description. */
export function drawBeltSection(sheet: Sheet, top: Vec, inputs: FigureInputs): string {
  const groove = inputs.groove && named(inputs.groove, "\\beta");
  const width = inputs.width && named(inputs.width, "b");
  const thickness = inputs.thickness && named(inputs.thickness, "t");
  const isV = isVBelt(inputs);
  if (isV) drawVSection(sheet, top, groove);
  else drawFlatSection(sheet, top, width, thickness);
  const foot = move(top, DOWN, isV ? RIM_DEPTH : 22);
  sheet.label(isV ? "One belt in its groove" : "Belt on the rim", [{ at: foot, toward: DOWN }], { tone: "note" });
  if (isV) {
    return sentences(
      "A section shows a V-belt that touches the flanks of its groove, and not the floor.",
      groove && `The groove's whole angle is ${spoken(groove)}.`,
    );
  }
  return sentences(
    "A section shows a flat belt on the rim.",
    width && `Its width is ${spoken(width)}.`,
    thickness && `Its thickness is ${spoken(thickness)}.`,
  );
}
