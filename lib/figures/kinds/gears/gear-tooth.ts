import {
  add,
  arc,
  closed,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  force,
  LEFT,
  linearDimension,
  mirror,
  named,
  type Path,
  part,
  polar,
  RIGHT,
  Sheet,
  sentences,
  spoken,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { optionally, present } from "./marks";
import { ADDENDUM, DEDENDUM, halfToothAngle } from "./teeth";

const MODULE = 50;
const FILLET = 0.3 * MODULE;
const RIM = { halfWidth: 92, depth: 34 };
const RECEDING = deg(32);
const FLANK_STEPS = 10;

interface Profile {
  /** The right-hand flank, from the end of its fillet at the root up to the tip. The root lies on y = 0. */
  flank: Path;
  tip: Vec;
  /** The right-hand end of the section where the bending stress is highest. */
  critical: Vec;
}

function profileOf(teeth: number): Profile {
  const root = teeth / 2 - DEDENDUM;
  const start = root + FILLET / MODULE;
  const involute = Array.from({ length: FLANK_STEPS + 1 }, (_, step) => {
    const radius = start + ((teeth / 2 + ADDENDUM - start) * step) / FLANK_STEPS;
    return vec(MODULE * radius * Math.sin(halfToothAngle(teeth, deg(20), radius)), MODULE * (radius - root));
  });
  const [foot, tip] = [involute[0] as Vec, involute.at(-1) as Vec];
  const flank = [...arc(vec(foot.x + FILLET, FILLET), FILLET, deg(270), deg(180)), ...involute.slice(1)];
  const stressAt = ({ x, y }: Vec): number => (tip.y - y) / x ** 2;
  return { flank, tip, critical: flank.reduce((worst, point) => (stressAt(point) > stressAt(worst) ? point : worst)) };
}

function drawWholeTooth(
  sheet: Sheet,
  { flank, tip, critical }: Profile,
  face: FigureInput,
  depth: number,
  load: FigureInput,
): void {
  const back = polar(depth, RECEDING);
  const swept = (edge: Path): Path => closed([...edge, ...edge.toReversed().map((point) => add(point, back))]);
  const [shoulder, base] = [vec(RIM.halfWidth, 0), vec(RIM.halfWidth, -RIM.depth)];
  const toe = flank[0] as Vec;
  // The nearer a face is to the viewer, the later it is painted.
  part(sheet, swept([mirror(shoulder), toe]), "faint");
  part(sheet, swept([shoulder, base]), "metal");
  part(sheet, swept([shoulder, toe]), "faint");
  part(sheet, swept(flank), "metal");
  part(sheet, swept([tip, mirror(tip)]), "faint");
  const half = [base, shoulder, ...flank];
  part(sheet, closed([...half, ...half.toReversed().map(mirror)]), "faint", "tooth");

  sheet.stroke([mirror(critical), critical], "hidden", "critical-section");
  const loaded = add(mirror(tip), polar(depth / 2, RECEDING));
  force(sheet, { at: loaded, toward: RIGHT, length: 62, label: load, name: "load" });
  linearDimension(sheet, {
    from: base,
    to: add(base, back),
    side: polar(1, RECEDING - deg(90)),
    offset: 18,
    label: face,
  });
  sheet.label("Critical section", [], {
    anchor: vec(0, critical.y),
    leaderToward: vec(-0.2, -1),
    dot: true,
    tone: "note",
  });
}

/** The tooth cut off at its critical section, with what the rim does to hold it. */
function drawFreeTooth(sheet: Sheet, { flank, tip, critical }: Profile, load: FigureInput, stress: FigureInput): void {
  const kept = flank.filter(({ y }) => y >= critical.y);
  part(sheet, closed([...kept, ...kept.toReversed().map(mirror)]), "faint", "tooth");
  force(sheet, { at: mirror(tip), toward: RIGHT, length: 62, label: load, name: "load" });

  const middle = vec(0, critical.y);
  const [pulled, pushed] = [add(mirror(critical), vec(0, -44)), add(critical, vec(0, -44))];
  for (const triangle of [
    [middle, mirror(critical), pulled],
    [middle, critical, pushed],
  ])
    sheet.fill(closed(triangle), "fluid");
  force(sheet, {
    at: mirror(critical),
    toward: DOWN,
    pull: true,
    length: 44,
    label: [stress, "tension"],
    spots: [{ at: add(pulled, vec(-4, 16)), toward: LEFT }],
    name: "tension",
  });
  force(sheet, {
    at: critical,
    toward: vec(0, 1),
    length: 44,
    label: "compression",
    spots: [{ at: add(pushed, vec(4, 12)), toward: RIGHT }],
    name: "compression",
  });
  force(sheet, {
    at: vec(22, critical.y + 9),
    toward: LEFT,
    pull: true,
    length: 44,
    label: "shear",
    spots: [{ at: vec(0, critical.y + 13), toward: vec(0, 1) }],
    name: "shear",
  });
  linearDimension(sheet, { from: critical, to: tip, side: RIGHT, offset: 30, label: { symbol: "h" } });
  linearDimension(sheet, { from: pulled, to: pushed, side: DOWN, offset: 22, label: { symbol: "t" } });
}

function draw(inputs: FigureInputs): Drawing {
  const [teeth, size, face] = [named(inputs.teeth, "z"), named(inputs.module, "m"), named(inputs.face, "b")];
  const [load, stress] = [named(inputs.load, "P_t"), optionally(inputs.stress, "\\sigma")];
  const profile = profileOf(drawnValue(teeth, { nominal: 22, min: 15, max: 150 }));
  // The face is foreshortened, or it would be five times as long as the tooth is high.
  const depth = 11 * drawnRatio(face, size, { nominal: 10, min: 6, max: 13 });

  const sheet = new Sheet();
  if (stress) drawFreeTooth(sheet, profile, load, stress);
  else drawWholeTooth(sheet, profile, face, depth, load);
  const corner = stress ? vec(100, 78) : vec(-RIM.halfWidth + 30, 74);
  sheet.label(present(teeth, size, stress && face), [{ at: corner, toward: stress ? RIGHT : LEFT }]);

  return sheet.finish(
    sentences(
      `One tooth of a gear with ${spoken(teeth)} teeth, as a cantilever. Its module is ${spoken(size)} and its face width is ${spoken(face)}.`,
      `The tangential force ${spoken(load)} acts at its tip. The critical section runs between the root fillets.`,
      stress &&
        `The tooth is cut free there, where it is t thick and h below the tip. A shear force and a bending stress hold it. The stress is a tension ${spoken(stress)} on the loaded side, and a compression on the other.`,
    ),
  );
}

export const gearTooth: FigureKind = {
  kind: "gear-tooth",
  about: "One 20° full-depth tooth as a cantilever, or its free-body diagram.",
  parameters: {
    teeth: { takes: "", about: "The number of teeth, real or virtual, which sets the tooth's form." },
    module: { takes: "mm", about: "The module." },
    face: { takes: "mm", about: "The face width." },
    load: { takes: "N", about: "The tangential force at the tip. Shown as Pt if left out.", optional: true },
    stress: {
      takes: "MPa",
      about: "The bending stress at the root. With it, the tooth is drawn cut free.",
      optional: true,
    },
  },
  draw,
};
