import {
  add,
  closed,
  DOWN,
  force,
  LEFT,
  linearDimension,
  mirror,
  named,
  ORIGIN,
  part,
  polar,
  RIGHT,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import {
  drawShaft,
  drawSpin,
  FORCE_COMPONENTS,
  forceComponents,
  forceThroughPage,
  PITCH_PEN,
  THROUGH_PAGE_KEY,
  THROUGH_PAGE_RADIUS,
} from "./marks";
import { TOOTH_COUNTS, toothCounts } from "./teeth";

const GEAR_RADIUS = 112;
const SMALL_END = 0.62;
const MIDDLE = (1 + SMALL_END) / 2;
/** Where the gear's apex is moved to, to part it from the pinion. */
const GEAR_APEX = vec(-62, -112);

function draw(inputs: FigureInputs): Drawing {
  const { z1, z2 } = toothCounts(inputs, 1, 3.2);
  const { tangential, radial, axial } = forceComponents(inputs);
  const [mean, torque] = [named(inputs.meanRadius, "r_m"), named(inputs.torque, "T")];
  const pitchAngle = Math.atan(z1 / z2);
  const onSide = (share: number): Vec => polar((share * GEAR_RADIUS) / Math.cos(pitchAngle), -pitchAngle);
  const [toe, middle, heel] = [onSide(SMALL_END), onSide(MIDDLE), onSide(1)];
  const above = ({ x, y }: Vec): Vec => vec(x, -y);
  const onGear = (point: Vec): Vec => add(point, GEAR_APEX);

  const sheet = new Sheet();
  drawShaft(sheet, vec(heel.x, 0), vec(heel.x + 62, 0));
  part(sheet, closed([toe, heel, above(heel), above(toe)]), "faint", "pinion");
  sheet.stroke([toe, ORIGIN, above(toe)], PITCH_PEN, "pinion-cone");
  sheet.stroke([vec(-8, 0), vec(heel.x + 68, 0)], "centre");
  drawSpin(sheet, vec(heel.x + 40, 0), RIGHT);
  sheet.label(symbolOnly(torque), [{ at: vec(heel.x + 40, 23), toward: UP }], { tone: "accent" });
  drawShaft(sheet, onGear(vec(0, heel.y)), onGear(vec(0, heel.y - 30)));
  part(sheet, closed([toe, heel, mirror(heel), mirror(toe)].map(onGear)), "faint", "gear");
  sheet.stroke([toe, ORIGIN, mirror(toe)].map(onGear), PITCH_PEN, "gear-cone");
  linearDimension(sheet, { from: vec(middle.x, 0), to: above(middle), side: RIGHT, offset: 0, label: undefined });
  sheet.label(symbolOnly(mean), [{ at: above(middle), toward: vec(-0.3, 1) }]);

  const push = { gap: THROUGH_PAGE_RADIUS, length: 40 };
  const [along, outward, thrust] = [symbolOnly(tangential), symbolOnly(radial), symbolOnly(axial)];
  forceThroughPage(sheet, {
    at: middle,
    sense: "out",
    label: along,
    labelToward: vec(-1, -1),
    name: "pinion-tangential",
  });
  force(sheet, {
    ...push,
    at: middle,
    toward: UP,
    label: outward,
    spots: [{ at: add(middle, vec(2, -38)), toward: RIGHT }],
    name: "pinion-radial",
  });
  force(sheet, { ...push, at: middle, toward: RIGHT, label: thrust, name: "pinion-axial" });
  const contact = onGear(middle);
  forceThroughPage(sheet, { at: contact, sense: "in", label: along, labelToward: vec(1, 1), name: "gear-tangential" });
  force(sheet, {
    ...push,
    at: contact,
    toward: DOWN,
    label: outward,
    spots: [{ at: add(contact, vec(-2, 38)), toward: LEFT }],
    name: "gear-axial",
  });
  force(sheet, { ...push, at: contact, toward: LEFT, label: thrust, name: "gear-radial" });

  sheet.label("Pinion", [{ at: vec(heel.x, -heel.y + 14), toward: vec(1, 1) }], { tone: "note" });
  sheet.label("Gear", [{ at: onGear(vec(-12, heel.y - 16)), toward: LEFT }], { tone: "note" });
  sheet.label([tangential, radial, axial, mean], [{ at: vec(-40, -10), toward: LEFT }], { tone: "accent" });
  sheet.label(THROUGH_PAGE_KEY, [{ at: onGear(vec(heel.x - 20, heel.y - 12)), toward: vec(1, -1) }], { tone: "note" });

  return sheet.finish(
    sentences(
      `Free-body diagrams of a bevel pinion and its gear, drawn apart as pitch cones. The torque ${spoken(torque)} drives the pinion.`,
      `At its mean radius ${spoken(mean)}, the tangential force ${spoken(tangential)} opposes the torque.`,
      `The radial force ${spoken(radial)} points to the pinion's axis, and the axial force ${spoken(axial)} points away from the apex.`,
      "The gear takes the opposite forces, so the pinion's radial force is the gear's thrust.",
    ),
  );
}

export const bevelForces: FigureKind = {
  kind: "bevel-forces",
  about: "Free-body diagrams of a bevel pinion and its gear.",
  parameters: {
    ...TOOTH_COUNTS,
    ...FORCE_COMPONENTS,
    meanRadius: { takes: "mm", about: "The pinion's mean radius. Shown as rm if left out.", optional: true },
    torque: { takes: "N*m", about: "The torque on the pinion. Shown as T if left out.", optional: true },
  },
  draw,
};
