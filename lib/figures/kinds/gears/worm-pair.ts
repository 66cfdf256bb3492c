import {
  angularDimension,
  centreLines,
  circle,
  closed,
  DOWN,
  deg,
  drawnValue,
  linearDimension,
  named,
  type Path,
  part,
  RIGHT,
  rectangle,
  rotationArrow,
  Sheet,
  section,
  sentences,
  spoken,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawShaft, drawSpin, optionally, PITCH_PEN, present, SHAFT_RADIUS, toothedPart } from "./marks";
import { ADDENDUM, DEDENDUM, toothedOutline } from "./teeth";

const WHEEL_RADIUS = 104;
const SHAFT_END = 170;
const FLANK_SLOPE = Math.tan(deg(20));
/** The threads drawn on each side of the middle one. */
const THREADS_A_SIDE = 3;
const WALL = 7;
const FIN = { length: 13, thickness: 4, pitch: 15 };

/** Its axis lies on y = 0, and one crest crosses the middle of its near side. */
interface Worm {
  starts: number;
  radius: number;
  module: number;
}

/** Where the middle thread of a right-hand worm is along the axis, at an angle up from the near side. */
const threadAt = ({ starts, module }: Worm, angle: number): number => (-starts * module * angle) / 2;

function drawWorm(sheet: Sheet, worm: Worm): void {
  const { radius, module } = worm;
  const pitch = Math.PI * module;
  const [crest, root] = [radius + ADDENDUM * module, radius - DEDENDUM * module];
  const [crestHalf, rootHalf] = [crest, root].map((level) => pitch / 4 - (level - radius) * FLANK_SLOPE) as [
    number,
    number,
  ];
  const end = THREADS_A_SIDE * pitch;
  const threads = Array.from({ length: 2 * THREADS_A_SIDE + 5 }, (_, index) => (index - THREADS_A_SIDE - 2) * pitch);
  const within = (path: Path): Path => path.filter(({ x }) => Math.abs(x) <= end + 0.01);
  const edge = (side: number): Path => {
    const middles = threads.map((x) => x + threadAt(worm, side * deg(90)));
    const corners = middles.flatMap((x) => [
      vec(x - rootHalf, root),
      vec(x - crestHalf, crest),
      vec(x + crestHalf, crest),
      vec(x + rootHalf, root),
    ]);
    const kept = within(corners);
    return [vec(-end, kept[0]?.y ?? root), ...kept, vec(end, kept.at(-1)?.y ?? root)].map(({ x, y }) =>
      vec(x, side * y),
    );
  };
  toothedPart(sheet, closed([...edge(1), ...edge(-1).toReversed()]), "worm");

  const angles = Array.from({ length: 13 }, (_, step) => deg(15 * step - 90));
  const helix = (x: number): Path =>
    within(angles.map((angle) => vec(x + threadAt(worm, angle), crest * Math.sin(angle))));
  for (const x of threads) {
    const [left, right] = [helix(x - crestHalf), helix(x + crestHalf)];
    if (left.length < 2 || right.length < 2) continue;
    sheet.fill(closed([...left, ...right.toReversed()]), "dark");
    sheet.stroke([left, right], "thin", x === 0 ? "thread" : undefined);
  }
}

function drawHousing(sheet: Sheet, top: number, bottom: number, side: number): void {
  const [outerTop, outerBottom, outerSide] = [top + WALL, bottom - WALL, side + WALL];
  const count = Math.floor(outerSide / FIN.pitch);
  for (let index = -count; index <= count; index++) {
    const [left, right] = [index * FIN.pitch - FIN.thickness / 2, index * FIN.pitch + FIN.thickness / 2];
    if (Math.abs(index * FIN.pitch) + FIN.thickness / 2 > outerSide) continue;
    part(sheet, [
      rectangle(vec(left, outerTop), vec(right, outerTop + FIN.length)),
      rectangle(vec(left, outerBottom), vec(right, outerBottom - FIN.length)),
    ]);
  }
  const walls = [
    rectangle(vec(-outerSide, outerBottom), vec(outerSide, outerTop)),
    rectangle(vec(-side, bottom), vec(side, top)),
  ];
  section(sheet, walls, {}, "housing");
}

function drawOil(sheet: Sheet, bottom: number, side: number): void {
  sheet.fill(rectangle(vec(-side, bottom), vec(side, bottom + 30)), "fluid", "oil");
}

function draw(inputs: FigureInputs): Drawing {
  const [starts, teeth] = [named(inputs.starts, "z_1"), named(inputs.wheelTeeth, "z_2")];
  const [size, speed] = [optionally(inputs.module, "m"), named(inputs.speed, "n")];
  const [lead, distance] = [optionally(inputs.leadAngle, "\\gamma"), optionally(inputs.centreDistance, "a")];
  const [area, rise] = [optionally(inputs.area, "A"), optionally(inputs.rise, "\\Delta T")];

  const count = (input: FigureInput, nominal: number, min: number, max: number): number =>
    Math.round(drawnValue(input, { nominal, min, max }));
  const z2 = count(teeth, 40, 28, 70);
  const module = (2 * WHEEL_RADIUS) / z2;
  const quotient = drawnValue(inputs.quotient, { nominal: 10, min: 7.5, max: 14 });
  const worm: Worm = { starts: count(starts, 2, 1, 4), radius: (quotient * module) / 2, module };
  const centre: Vec = vec(0, -worm.radius - WHEEL_RADIUS);
  const [wormTop, wheelTip] = [worm.radius + ADDENDUM * module, WHEEL_RADIUS + ADDENDUM * module];
  const [floor, side] = [centre.y - wheelTip - 10, WHEEL_RADIUS + 19];

  const sheet = new Sheet();
  if (area) drawOil(sheet, floor, side);
  // A tooth of the wheel stands half a pitch from the thread's lowest point.
  const phase = deg(90) - (threadAt(worm, deg(-90)) + (Math.PI * module) / 2) / WHEEL_RADIUS;
  toothedPart(sheet, toothedOutline({ centre, teeth: z2, module, pressureAngle: deg(20), phase }), "wheel");
  if (area) drawHousing(sheet, wormTop + 10, floor, side);
  drawShaft(sheet, vec(-SHAFT_END, 0), vec(side + WALL + 8, 0));
  drawWorm(sheet, worm);
  sheet.stroke(circle(centre, WHEEL_RADIUS), PITCH_PEN, "wheel-pitch");
  part(sheet, circle(centre, SHAFT_RADIUS + 3));
  centreLines(sheet, centre, SHAFT_RADIUS + 7);
  sheet.stroke([vec(-SHAFT_END - 6, 0), vec(side + WALL + 14, 0)], "centre");
  drawSpin(sheet, vec(-SHAFT_END + 18, 0), RIGHT, "worm-rotation");
  rotationArrow(sheet, { centre, radius: WHEEL_RADIUS - 32, from: deg(60), to: deg(120), name: "wheel-rotation" });

  if (lead) {
    const to = deg(90) + Math.atan(worm.starts / quotient);
    angularDimension(sheet, {
      centre: vec(0, 0),
      radius: wormTop + 46,
      from: deg(90),
      to,
      extendFrom: 0,
      label: lead,
      name: "lead-angle",
    });
  }
  if (distance) {
    const through = vec(side + WALL + 30, 0);
    linearDimension(sheet, {
      from: vec(side + WALL + 12, 0),
      to: vec(20, centre.y),
      side: RIGHT,
      through,
      label: distance,
    });
  }
  const wormLabel = area
    ? { at: vec(-SHAFT_END, wormTop + 34), toward: vec(1, 1) }
    : { at: vec(-76, 26), toward: vec(-1, 1) };
  sheet.label(["Worm", starts, speed], [{ ...wormLabel, oneLine: true }]);
  sheet.label(present("Wheel", teeth, size), [{ at: vec(0, centre.y - 17), toward: DOWN, oneLine: true }]);
  if (area) sheet.label(present("Housing", area, rise), [{ at: vec(side + WALL, wormTop + 34), toward: vec(-1, 1) }]);

  return sheet.finish(
    sentences(
      `A right-hand worm with ${spoken(starts)} threads turns at ${spoken(speed)} above a wheel with ${spoken(teeth)} teeth. Their axes cross at right angles.`,
      size && `The axial module is ${spoken(size)}.`,
      lead && `The thread makes the lead angle ${spoken(lead)} with the plane square to the worm's axis.`,
      distance && `The centre distance is ${spoken(distance)}.`,
      area && `The wheel dips in oil, in a finned housing of area ${spoken(area)}.`,
      area && rise && `The oil is ${spoken(rise)} warmer than the air.`,
    ),
  );
}

export const wormPair: FigureKind = {
  kind: "worm-pair",
  about: "A worm and its wheel, alone or in a finned housing.",
  parameters: {
    starts: { takes: "", about: "The number of threads on the worm." },
    wheelTeeth: { takes: "", about: "The number of teeth on the wheel." },
    quotient: { takes: "", about: "The worm's pitch diameter in modules. Drawn as 10 if left out.", optional: true },
    module: { takes: "mm", about: "The axial module.", optional: true },
    leadAngle: { takes: "deg", about: "The lead angle.", optional: true },
    centreDistance: { takes: "mm", about: "The centre distance.", optional: true },
    speed: { takes: "rpm", about: "The speed of the worm. Shown as n if left out.", optional: true },
    area: { takes: "m^2", about: "The area of the housing. With it, the housing is drawn.", optional: true },
    rise: { takes: "K", about: "The temperature of the oil above the air, shown with the housing.", optional: true },
  },
  draw,
};
