import {
  circle,
  DOWN,
  drawnRatio,
  force,
  linearDimension,
  named,
  part,
  rectangle,
  Sheet,
  section,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";

const BOTH_SPANS = 370;
const SHAFT = 12;
const THROW = 52;
const PIN = { radius: 15, halfLength: 15 };
const WEB = 20;
const FLYWHEEL = { radius: 66, halfWidth: 12 };

function drawShaft(sheet: Sheet, pinAt: number, wheelAt: number): void {
  const { radius, halfLength } = PIN;
  const pin = rectangle(vec(pinAt - halfLength, THROW - radius), vec(pinAt + halfLength, THROW + radius));
  part(sheet, pin, "metal", "pin");
  for (const [sign, end] of [
    [-1, -16],
    [1, BOTH_SPANS + 16],
  ] as const) {
    const inside = pinAt + sign * halfLength;
    part(sheet, rectangle(vec(inside, -SHAFT), vec(end, SHAFT)));
    part(sheet, rectangle(vec(inside, -SHAFT - 7), vec(inside + sign * WEB, THROW + radius + 5)));
  }
  const corner = (sign: number) => vec(wheelAt + sign * FLYWHEEL.halfWidth, sign * FLYWHEEL.radius);
  part(sheet, rectangle(corner(-1), corner(1)), "faint", "flywheel");
  sheet.stroke([vec(-22, 0), vec(BOTH_SPANS + 22, 0)], "centre");
}

function draw(inputs: FigureInputs): Drawing {
  const lengths = [
    named(inputs.beforePin, "b_1"),
    named(inputs.afterPin, "b_2"),
    named(inputs.beforeFlywheel, "c_1"),
    named(inputs.afterFlywheel, "c_2"),
  ] as const;
  const [load, weight, belt] = [named(inputs.load, "P_p"), named(inputs.weight, "W"), named(inputs.belt, "B")];
  const shares = lengths.map((length) => drawnRatio(length, lengths[0], { nominal: 1, min: 0.5, max: 2 }));
  const sumOf = (count: number): number => shares.slice(0, count).reduce((sum, share) => sum + share, 0);
  const station = (count: number): number => (BOTH_SPANS * sumOf(count)) / sumOf(4);
  const [pinAt, wheelAt] = [station(1), station(3)];

  const sheet = new Sheet();
  drawShaft(sheet, pinAt, wheelAt);
  for (const [index, x] of [0, station(2), BOTH_SPANS].entries()) {
    for (const sign of [1, -1]) {
      section(sheet, rectangle(vec(x - 9, sign * SHAFT), vec(x + 9, sign * (SHAFT + 8))), {}, "bearing");
    }
    sheet.label(String(index + 1), [{ at: vec(x, SHAFT + 8), toward: UP }], { tone: "note" });
  }
  force(sheet, { at: vec(pinAt, THROW + PIN.radius), toward: DOWN, gap: 1, label: load, name: "load" });
  const downward = { toward: DOWN, pull: true, length: FLYWHEEL.radius + 12, gap: 8 };
  force(sheet, { at: vec(wheelAt, 0), ...downward, label: weight, name: "weight" });
  sheet.fill(circle(vec(wheelAt, 0), 7), "paper");
  sheet.stroke(circle(vec(wheelAt, 0), 7), "motion", "belt");
  sheet.fill(circle(vec(wheelAt, 0), 2.4), "accent");
  sheet.stroke([vec(wheelAt + 1, 7), vec(wheelAt + 8, FLYWHEEL.radius + 14)], "thin");
  sheet.label([belt, "toward you"], [{ at: vec(wheelAt + 8, FLYWHEEL.radius + 12), toward: UP }], { tone: "accent" });

  const foot = (count: number) =>
    vec(station(count), count === 3 ? -112 : count === 1 ? THROW - PIN.radius : -SHAFT - 8);
  for (const [index, { symbol, ...given }] of lengths.entries()) {
    const [from, to] = [foot(index), foot(index + 1)];
    linearDimension(sheet, { from, to, side: DOWN, through: vec(0, -136), label: undefined });
    // Value under symbol, since four values do not fit along one line.
    const wording = given.value === undefined ? { symbol } : [{ symbol: `${symbol}\\ =` }, { ...given, symbol: "" }];
    sheet.label(wording, [{ at: vec((from.x + to.x) / 2, -139), toward: DOWN }]);
  }

  return sheet.finish(
    sentences(
      "A centre crankshaft rests on bearings 1, 2 and 3, with its crank upright.",
      `The pin is ${spoken(lengths[0])} from bearing 1 and ${spoken(lengths[1])} from bearing 2, and ${spoken(load)} pushes it down.`,
      `The flywheel is ${spoken(lengths[2])} from bearing 2 and ${spoken(lengths[3])} from bearing 3.`,
      `Its weight ${spoken(weight)} acts down, and the belt's pull ${spoken(belt)} acts toward the viewer.`,
    ),
  );
}

export const crankshaftOffsetLoads: FigureKind = {
  kind: "crankshaft-offset-loads",
  about: "A centre crankshaft whose pin and flywheel lie anywhere in their spans, to scale along its axis.",
  parameters: {
    beforePin: { takes: "mm", about: "From bearing 1 to the middle of the pin." },
    afterPin: { takes: "mm", about: "From the middle of the pin to bearing 2." },
    beforeFlywheel: { takes: "mm", about: "From bearing 2 to the flywheel." },
    afterFlywheel: { takes: "mm", about: "From the flywheel to bearing 3." },
    weight: { takes: "N", about: "The weight of the flywheel." },
    belt: { takes: "N", about: "The horizontal pull of the belt." },
    load: { takes: "N", about: "The force on the pin. Shown as Pp if left out.", optional: true },
  },
  draw,
};
