import {
  circle,
  DOWN,
  deg,
  force,
  LEFT,
  named,
  part,
  pivot,
  RIGHT,
  rectangle,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import {
  drawShaft,
  drawSpin,
  FORCE_COMPONENTS,
  forceComponents,
  forceThroughPage,
  THROUGH_PAGE_KEY,
  THROUGH_PAGE_RADIUS,
} from "./marks";

const WORM = { radius: 26, halfLength: 48, lean: 6 };
const WHEEL_RADIUS = 70;
const ON_WORM = vec(0, -WORM.radius);
const ON_WHEEL = vec(0, -WORM.radius - 104);

function drawWorm(sheet: Sheet): void {
  const { radius, halfLength, lean } = WORM;
  drawShaft(sheet, vec(-halfLength - 56, 0), vec(halfLength + 24, 0));
  part(sheet, rectangle(vec(-halfLength, -radius), vec(halfLength, radius)), "faint", "worm");
  for (const x of [-36, -18, 0, 18, 36])
    sheet.stroke([vec(x + lean, -radius), vec(x - lean, radius)], "thin", "thread");
  drawSpin(sheet, vec(-halfLength - 34, 0), RIGHT);
}

function draw(inputs: FigureInputs): Drawing {
  const { tangential, radial, axial } = forceComponents(inputs);
  const torque = named(inputs.torque, "T");
  const centre = vec(0, ON_WHEEL.y - WHEEL_RADIUS);

  const sheet = new Sheet();
  drawWorm(sheet);
  sheet.label(symbolOnly(torque), [{ at: vec(-WORM.halfLength - 34, 23), toward: UP }], { tone: "accent" });
  part(sheet, circle(centre, WHEEL_RADIUS), "faint", "wheel");
  pivot(sheet, centre);
  rotationArrow(sheet, { centre, radius: 28, from: deg(145), to: deg(35), label: "Load", name: "load" });

  const [along, outward, thrust] = [symbolOnly(tangential), symbolOnly(radial), symbolOnly(axial)];
  const apart = { gap: THROUGH_PAGE_RADIUS, length: 38, label: outward };
  const driving = { gap: THROUGH_PAGE_RADIUS, length: 72, label: thrust, pull: true };
  forceThroughPage(sheet, {
    at: ON_WORM,
    sense: "out",
    label: along,
    labelToward: vec(-1, -1),
    name: "worm-tangential",
  });
  force(sheet, {
    ...apart,
    at: ON_WORM,
    toward: UP,
    spots: [{ at: vec(2, ON_WORM.y - 34), toward: RIGHT }],
    name: "worm-radial",
  });
  force(sheet, { ...driving, at: ON_WORM, toward: RIGHT, name: "worm-axial" });
  forceThroughPage(sheet, { at: ON_WHEEL, sense: "in", label: along, labelToward: vec(1, 1), name: "wheel-axial" });
  force(sheet, {
    ...apart,
    at: ON_WHEEL,
    toward: DOWN,
    spots: [{ at: vec(-2, ON_WHEEL.y + 34), toward: LEFT }],
    name: "wheel-radial",
  });
  force(sheet, { ...driving, at: ON_WHEEL, toward: LEFT, name: "wheel-tangential" });

  sheet.label("Worm", [{ at: vec(0, WORM.radius), toward: UP }], { tone: "note" });
  sheet.label("Wheel", [{ at: vec(0, centre.y - 12), toward: DOWN }], { tone: "note" });
  sheet.label([tangential, axial, radial], [{ at: vec(96, -100), toward: RIGHT }], { tone: "accent" });
  sheet.label(THROUGH_PAGE_KEY, [{ at: vec(WHEEL_RADIUS + 12, centre.y - 30), toward: RIGHT }], { tone: "note" });

  return sheet.finish(
    sentences(
      `Free-body diagrams of a right-hand worm and its wheel, drawn apart. The torque ${spoken(torque)} drives the worm.`,
      `The worm's tangential force ${spoken(tangential)} opposes that torque, and its opposite is the wheel's thrust.`,
      `The opposite of the worm's axial force ${spoken(axial)} turns the wheel against its load.`,
      `The radial force ${spoken(radial)} pushes the two apart.`,
    ),
  );
}

export const wormForces: FigureKind = {
  kind: "worm-forces",
  about: "Free-body diagrams of a driving worm and its wheel.",
  parameters: {
    ...FORCE_COMPONENTS,
    torque: { takes: "N*m", about: "The torque on the worm. Shown as T if left out.", optional: true },
  },
  draw,
};
