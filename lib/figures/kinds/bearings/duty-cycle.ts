import {
  around,
  arrowhead,
  clamp,
  DOWN,
  drawnValue,
  linearDimension,
  named,
  numberOf,
  ORIGIN,
  part,
  RIGHT,
  rectangle,
  Sheet,
  type Spot,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind, FigureParameter } from "@/lib/figures/types";

const WIDTH = 350;
const HEIGHT = 140;
const ROW = 21;
const STAGES = [1, 2, 3];
const SHARE = { nominal: 1 / 3, min: 0.15, max: 0.425 };

function draw(inputs: FigureInputs): Drawing {
  const [first, second] = [drawnValue(inputs.share1, SHARE), drawnValue(inputs.share2, SHARE)];
  const edges = [0, first, first + second, 1].map((share) => share * WIDTH);
  const largest = Math.max(...STAGES.map((stage) => numberOf(inputs[`load${stage}`]) ?? 0));
  const heightOf = (load: number | undefined): number =>
    HEIGHT * (load !== undefined && largest > 0 ? clamp(load / largest, 0.04, 1) : 0.6);
  const stages = STAGES.map((stage) => ({
    load: named(inputs[`load${stage}`], `P_${stage}`),
    speed: named(inputs[`speed${stage}`], `n_${stage}`),
    share: named(inputs[`share${stage}`], `x_${stage}`),
    from: edges[stage - 1] ?? 0,
    to: edges[stage] ?? WIDTH,
  }));

  const sheet = new Sheet();
  for (const { load, speed, share, from, to } of stages) {
    const [top, middle] = [heightOf(numberOf(load)), (from + to) / 2];
    part(sheet, rectangle(vec(from, 0), vec(to, top)), "faint", "stage");
    sheet.label(load, [{ at: vec(middle, top), toward: UP }], { tone: "accent" });
    linearDimension(sheet, { from: vec(from, 0), to: vec(to, 0), side: DOWN, offset: 10, label: undefined });
    const below = (rows: readonly number[]): Spot[] =>
      rows.map((row) => ({ at: vec(middle, -12 - ROW * row), toward: DOWN, oneLine: true }));
    sheet.label(share, below([0, 3, 4, 5]));
    // The middle speed goes lower, as a narrow step has no room for it between the other two.
    sheet.label(speed, below([from > 0 && to < WIDTH ? 2 : 1, 3, 4, 5, 6]));
  }
  const [timeEnd, loadEnd] = [vec(WIDTH + 20, 0), vec(0, HEIGHT + 48)];
  sheet.stroke([loadEnd, ORIGIN, timeEnd], "thin");
  arrowhead(sheet, timeEnd, RIGHT);
  arrowhead(sheet, loadEnd, UP);
  sheet.label("Load", around(loadEnd, RIGHT), { tone: "note" });
  sheet.label("Time", [{ at: vec(WIDTH + 2, 2), toward: vec(1, 1) }], { tone: "note" });
  return sheet.finish(
    sentences(
      "A chart of a bearing's load against time, in three steps.",
      ...stages.map(
        ({ load, speed, share }) =>
          `${spoken(load)} acts at ${spoken(speed)} for the share ${spoken(share)} of the time.`,
      ),
    ),
  );
}

export const dutyCycle: FigureKind = {
  kind: "duty-cycle",
  about: "A bearing's load against time, in three steps, each with its own speed.",
  parameters: Object.fromEntries(
    STAGES.flatMap((stage): [string, FigureParameter][] => [
      [`load${stage}`, { takes: "N", about: `The load in step ${stage}.` }],
      [`speed${stage}`, { takes: "rpm", about: `The speed in step ${stage}.` }],
      [`share${stage}`, { takes: "", about: `The share of the time in step ${stage}.` }],
    ]),
  ),
  draw,
};
