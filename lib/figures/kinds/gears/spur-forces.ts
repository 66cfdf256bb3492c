import {
  add,
  circle,
  DOWN,
  deg,
  force,
  move,
  named,
  opposite,
  part,
  pivot,
  rotationArrow,
  Sheet,
  scale,
  sentences,
  spoken,
  symbolOnly,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { FORCE_COMPONENTS, forceComponents } from "./marks";
import { drawnPressureAngle, TOOTH_COUNTS, toothCounts } from "./teeth";

const RADII_TOGETHER = 122;
const HALF_GAP = 52;
const TANGENTIAL_LENGTH = 84;

type Labels = readonly [tangential: FigureInput, radial: FigureInput, normal: FigureInput];

/** `whole` is the force as it is drawn. Its two parts push on the pitch point from outside the gear. */
function drawToothForce(sheet: Sheet, member: string, at: Vec, whole: Vec, [tangential, radial, normal]: Labels): void {
  const [along, across] = [vec(0, whole.y), vec(whole.x, 0)];
  const corner = add(at, opposite(whole));
  sheet.stroke([add(at, opposite(along)), corner, add(at, opposite(across))], "hidden");
  const arrows = [
    { name: "tangential", size: along, label: tangential, toward: vec(whole.x, -whole.y / 2) },
    { name: "radial", size: across, label: radial, toward: vec(0, whole.y) },
    { name: "normal", size: whole, label: normal, toward: vec(-whole.x, -whole.y / 2) },
  ];
  for (const { name, size, label, toward } of arrows) {
    const spots = [{ at: add(at, opposite(size)), toward }];
    force(sheet, { at, toward: size, length: Math.hypot(size.x, size.y), label, spots, name: `${member}-${name}` });
  }
}

function draw(inputs: FigureInputs): Drawing {
  const { z1, z2 } = toothCounts(inputs, 1, 3);
  const { tangential, radial } = forceComponents(inputs);
  const [normal, torque] = [named(inputs.normal, "P_n"), named(inputs.torque, "T")];
  const angle = named(inputs.angle, "\\alpha");
  const [r1, r2] = [(RADII_TOGETHER * z1) / (z1 + z2), (RADII_TOGETHER * z2) / (z1 + z2)];
  const [first, second] = [vec(-HALF_GAP - r1, 0), vec(HALF_GAP + r2, 0)];
  const onPinion = scale(vec(-Math.tan(drawnPressureAngle(angle)), 1), TANGENTIAL_LENGTH);

  const sheet = new Sheet();
  part(sheet, circle(first, r1), "faint", "pinion");
  part(sheet, circle(second, r2), "faint", "gear");
  for (const centre of [first, second]) pivot(sheet, centre);
  const symbols: Labels = [symbolOnly(tangential), symbolOnly(radial), symbolOnly(normal)];
  drawToothForce(sheet, "pinion", vec(-HALF_GAP, 0), onPinion, symbols);
  drawToothForce(sheet, "gear", vec(HALF_GAP, 0), opposite(onPinion), symbols);
  rotationArrow(sheet, {
    centre: first,
    radius: r1 + 10,
    from: deg(160),
    to: deg(70),
    label: symbolOnly(torque),
    name: "torque",
  });
  rotationArrow(sheet, { centre: second, radius: r2 - 18, from: deg(125), to: deg(60), label: "Load", name: "load" });
  sheet.label("Pinion", [{ at: move(first, DOWN, r1), toward: vec(-0.1, -1) }], { tone: "note" });
  sheet.label("Gear", [{ at: move(second, DOWN, 10), toward: DOWN }], { tone: "note" });
  const values = [torque, tangential, radial, normal].filter(({ value }) => value !== undefined);
  const foot = Math.max(r2, TANGENTIAL_LENGTH + 24) + 6;
  sheet.label(values.slice(0, 2), [{ at: vec(first.x, -foot), toward: DOWN }], { tone: "accent" });
  sheet.label(values.slice(2), [{ at: vec(second.x, -foot), toward: DOWN }], { tone: "accent" });

  return sheet.finish(
    sentences(
      "Free-body diagrams of a spur pinion and its gear, drawn apart as pitch circles, each on its bearing.",
      `The torque ${spoken(torque)} turns the pinion clockwise.`,
      `At the pitch point, the tangential force ${spoken(tangential)} opposes the pinion and drives the gear against its load.`,
      `On each, the radial force ${spoken(radial)} points to its own centre.`,
      `Together they make ${spoken(normal)}, at ${spoken(angle)} to the tangent.`,
    ),
  );
}

export const spurForces: FigureKind = {
  kind: "spur-forces",
  about: "Free-body diagrams of a spur pinion and its gear.",
  parameters: {
    ...TOOTH_COUNTS,
    tangential: FORCE_COMPONENTS.tangential,
    radial: { ...FORCE_COMPONENTS.radial, optional: true },
    normal: { takes: "N", about: "The whole force between the teeth.", optional: true },
    torque: { takes: "N*m", about: "The torque on the pinion.", optional: true },
    angle: { takes: "deg", about: "The pressure angle. Drawn at 20° if left out.", optional: true },
  },
  draw,
};
