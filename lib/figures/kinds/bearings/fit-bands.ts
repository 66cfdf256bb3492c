import {
  around,
  clamp,
  DOWN,
  deg,
  LEFT,
  linearDimension,
  named,
  numberOf,
  part,
  RIGHT,
  rectangle,
  Sheet,
  type Spot,
  section,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { bothSides } from "../cone/axial-section";

// The zero line is y = 0. The parts are drawn above the bands.

const SPAN = 130;
const BAND = 62;
const [HOLE_AT, SHAFT_AT] = [-BAND - 8, 8];
const LETTERS = ["d", "e", "f", "g", "h", "k", "n", "p", "s"];

/** A grade or a letter, or "?" while it is unknown. */
const designation = (input: FigureInput | undefined): string =>
  input?.value === undefined ? "?" : (input.text ?? "?");

function drawParts(sheet: Sheet, level: number, size: FigureInput, names: readonly [string, string]): void {
  const radius = 24;
  const hub = bothSides(rectangle(vec(-100, radius), vec(-36, radius + 15)));
  const raised = hub.map((path) => path.map(({ x, y }) => vec(x, y + level)));
  section(sheet, raised);
  sheet.stroke(rectangle(vec(-100, level - radius), vec(-36, level + radius)));
  part(sheet, rectangle(vec(8, level - radius), vec(104, level + radius)), "faint");
  sheet.stroke([vec(-110, level), vec(114, level)], "centre");
  const [from, to] = [vec(104, level - radius), vec(104, level + radius)];
  linearDimension(sheet, { from, to, side: RIGHT, offset: 18, label: undefined });
  sheet.label(size, around(vec(124, level), RIGHT));
  sheet.label(`Hole ${names[0]}`, around(vec(-68, level + radius + 15), UP));
  sheet.label(`Shaft ${names[1]}`, around(vec(56, level + radius + 15), UP));
}

type Deviations = Record<"hole" | "upper" | "lower", FigureInput>;
type Levels = Record<keyof Deviations, number>;

/** The heights of the three deviations, to one scale. Nothing, unless all are known. */
function levelsOf(deviations: Deviations): Levels | undefined {
  const known = Object.values(deviations).flatMap((deviation) => numberOf(deviation) ?? []);
  if (known.length < 3) return undefined;
  const sizes = known.map((size) => clamp(size, -1, 1));
  const range = Math.max(0, ...sizes) - Math.min(0, ...sizes);
  const [hole = 0, upper = 0, lower = 0] = sizes.map((size) => (range > 0 ? SPAN * (size / range) : 0));
  return { hole, upper, lower };
}

function drawBands(sheet: Sheet, deviations: Deviations, { hole, upper, lower }: Levels): void {
  section(sheet, rectangle(vec(HOLE_AT, 0), vec(HOLE_AT + BAND, hole)), {}, "hole");
  section(sheet, rectangle(vec(SHAFT_AT, lower), vec(SHAFT_AT + BAND, upper)), { angle: deg(-45) }, "shaft");
  const besideShaft = (level: number, away: number): Spot[] =>
    [0, 4, 10, 18].map((by) => ({ at: vec(SHAFT_AT + BAND + 2, level + away * by), toward: RIGHT }));
  sheet.label(deviations.hole, around(vec(HOLE_AT, hole), LEFT));
  sheet.label(deviations.upper, besideShaft(upper, 1));
  sheet.label(deviations.lower, besideShaft(lower, -1));
  sheet.label("Hole", around(vec(HOLE_AT + BAND / 2, hole), UP), { tone: "note" });
  const [edge, away] = upper > 0 ? [upper, UP] : [lower, DOWN];
  sheet.label("Shaft", around(vec(SHAFT_AT + BAND / 2, edge), away), { tone: "note" });
}

function draw(inputs: FigureInputs): Drawing {
  const size = named(inputs.size, "D");
  const hole = `H${designation(inputs.holeGrade)}`;
  const shaft = designation(inputs.letter) + designation(inputs.shaftGrade);
  const deviations = {
    hole: named(inputs.holeUpper, "ES"),
    upper: named(inputs.shaftUpper, "es"),
    lower: named(inputs.shaftLower, "ei"),
  };
  const levels = levelsOf(deviations);

  const sheet = new Sheet();
  drawParts(sheet, (levels ? Math.max(0, ...Object.values(levels)) : 10) + 78, size, [hole, shaft]);
  sheet.stroke([vec(-190, 0), vec(190, 0)], { width: 1.2, givesWay: true }, "zero");
  if (levels) drawBands(sheet, deviations, levels);
  else {
    sheet.label("Larger than basic size (+)", [{ at: vec(0, 4), toward: UP }], { tone: "note" });
    sheet.label("Smaller than basic size (−)", [{ at: vec(0, -4), toward: DOWN }], { tone: "note" });
  }
  sheet.label("Zero line", around(vec(-160, 0), DOWN), { tone: "note" });
  return sheet.finish(
    sentences(
      `A hole ${hole} and a shaft ${shaft}, of basic size ${spoken(size)}. A zero line stands for that size.`,
      levels
        ? `The hole's band runs from zero to ${spoken(deviations.hole)}. The shaft's runs from ${spoken(deviations.lower)} to ${spoken(deviations.upper)}.`
        : "The two tolerance bands are still to be placed against it.",
    ),
  );
}

export const fitBands: FigureKind = {
  kind: "fit-bands",
  about: "A hole-basis fit. Its tolerance bands are drawn against the zero line once all three deviations are known.",
  parameters: {
    size: { takes: "mm", about: "The basic size." },
    holeGrade: { takes: "", about: "The hole's grade." },
    letter: { takes: LETTERS, about: "The shaft's letter." },
    shaftGrade: { takes: "", about: "The shaft's grade." },
    holeUpper: { takes: "μm", about: "The hole's upper deviation." },
    shaftUpper: { takes: "μm", about: "The shaft's upper deviation." },
    shaftLower: { takes: "μm", about: "The shaft's lower deviation." },
  },
  draw,
};
