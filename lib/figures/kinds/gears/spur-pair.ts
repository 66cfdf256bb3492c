import {
  angularDimension,
  centreLines,
  circle,
  DOWN,
  deg,
  force,
  linearDimension,
  named,
  ORIGIN,
  part,
  polar,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { optionally, PITCH_PEN, present, SHAFT_RADIUS, toothedPart } from "./marks";
import { ADDENDUM, drawnPressureAngle, TOOTH_COUNTS, toothCounts, toothedOutline } from "./teeth";

const CENTRE_DISTANCE = 165;

function draw(inputs: FigureInputs): Drawing {
  const { pinion, gear, z1, z2 } = toothCounts(inputs);
  const [angle, distance] = [named(inputs.angle, "\\alpha"), named(inputs.centreDistance, "a")];
  const [speed, normal] = [named(inputs.speed, "n"), named(inputs.normal, "P_n")];
  const size = optionally(inputs.module, "m");

  const pressureAngle = drawnPressureAngle(angle);
  const module = (2 * CENTRE_DISTANCE) / (z1 + z2);
  const [r1, r2] = [(module * z1) / 2, (module * z2) / 2];
  const tip = ADDENDUM * module;
  // The pitch point is the origin, and the pinion's leading flank touches the gear there.
  const members = [
    { name: "pinion", centre: vec(-r1, 0), radius: r1, teeth: z1, phase: Math.PI / (2 * z1) },
    { name: "gear", centre: vec(r2, 0), radius: r2, teeth: z2, phase: Math.PI + Math.PI / (2 * z2) },
  ];

  const sheet = new Sheet();
  for (const member of members) toothedPart(sheet, toothedOutline({ ...member, module, pressureAngle }), member.name);
  for (const { name, centre, radius } of members) {
    sheet.stroke(circle(centre, radius), PITCH_PEN, `${name}-pitch`);
    part(sheet, circle(centre, SHAFT_RADIUS));
    centreLines(sheet, centre, SHAFT_RADIUS + 4);
  }

  const [first, second] = [vec(-r1, 0), vec(r2, 0)];
  const lineOfAction = deg(90) + pressureAngle;
  const reach = Math.max(r1 + 38, 84);

  angularDimension(sheet, {
    centre: ORIGIN,
    radius: reach + 22,
    from: deg(90),
    to: lineOfAction,
    extendFrom: 0,
    label: undefined,
  });
  force(sheet, { at: ORIGIN, toward: polar(-1, lineOfAction), length: reach - 20, name: "normal" });
  sheet.label(angle, [{ at: polar(reach + 28, deg(90) + pressureAngle / 2), toward: vec(-0.1, 1) }]);
  sheet.label(normal, [{ at: polar(reach - 14, lineOfAction + deg(5)), toward: vec(-1, 0) }], { tone: "accent" });

  rotationArrow(sheet, { centre: first, radius: r1 + tip + 9, from: deg(205), to: deg(140), name: "pinion-rotation" });
  rotationArrow(sheet, { centre: second, radius: r2 + tip + 9, from: deg(30), to: deg(60), name: "gear-rotation" });
  const below = vec(0, -r2 - tip - 26);
  linearDimension(sheet, { from: first, to: second, side: DOWN, through: below, gap: 20, label: distance });
  sheet.label(["Pinion", pinion, speed], [{ at: vec(-r1 - 2, -r1 - tip - 2), toward: vec(-1, -1), oneLine: true }]);
  sheet.label(present("Gear", gear, size), [{ at: vec(r2, 18), toward: UP }]);

  return sheet.finish(
    sentences(
      "Two spur gears in mesh, with their pitch circles touching.",
      `The pinion, on the left, has ${spoken(pinion)} teeth and turns clockwise at ${spoken(speed)}.`,
      `The gear has ${spoken(gear)} teeth and turns anticlockwise.`,
      size && `The module is ${spoken(size)}.`,
      `The centre distance is ${spoken(distance)}.`,
      `The pinion pushes the gear with ${spoken(normal)}, at the pressure angle ${spoken(angle)} to the common tangent.`,
    ),
  );
}

export const spurPair: FigureKind = {
  kind: "spur-pair",
  about: "Two spur gears in mesh, with the force on the driven one.",
  parameters: {
    ...TOOTH_COUNTS,
    module: { takes: "mm", about: "The module.", optional: true },
    angle: { takes: "deg", about: "The pressure angle. Drawn at 20° if left out.", optional: true },
    centreDistance: { takes: "mm", about: "The centre distance. Shown as a if left out.", optional: true },
    speed: { takes: "rpm", about: "The speed of the pinion. Shown as n if left out.", optional: true },
    normal: { takes: "N", about: "The whole force between the teeth. Shown as Pn if left out.", optional: true },
  },
  draw,
};
