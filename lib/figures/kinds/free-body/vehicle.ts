import {
  arrowhead,
  circle,
  DOWN,
  deg,
  drawnValue,
  force,
  LEFT,
  linearDimension,
  move,
  named,
  ORIGIN,
  opposite,
  part,
  pin,
  polar,
  RIGHT,
  rotate,
  rotationArrow,
  Sheet,
  scale,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { AXLES, drawCar } from "../energy/road";
import { aForce, aLength, aMoment, arm, caption, marker, symbol } from "./loads";

const WHEEL = 88;
const ZOOM = 2.3;
/** Along the car, from its nose. */
const MIDDLE = -42;

function draw(inputs: FigureInputs): Drawing {
  const [weight, braking, angle] = [
    named(inputs.weight, "W"),
    named(inputs.braking, "F_b"),
    named(inputs.slope, "\\theta"),
  ];
  const [rolling, drag] = [inputs.rolling && named(inputs.rolling, "F_r"), inputs.drag && named(inputs.drag, "F_d")];
  const slope = drawnValue(angle, { nominal: 0, min: deg(-15), max: deg(15) });
  const place = ({ x, y }: Vec): Vec => rotate(scale(vec(x - MIDDLE, y), ZOOM), slope);
  const [ahead, up] = [polar(1, slope), polar(1, slope + deg(90))];
  const [rear, front] = AXLES.map((x) => place(vec(x, 0))) as [Vec, Vec];
  const centre = place(vec(MIDDLE, 16));

  const sheet = new Sheet();
  sheet.stroke([polar(-180, slope), polar(180, slope)], "centre");
  drawCar(sheet, place);
  const below = [{ at: move(move(rear, ahead, -40), up, -8), toward: vec(-1, -1) }];
  force(sheet, {
    at: rear,
    toward: opposite(ahead),
    pull: true,
    length: 76,
    label: ["Braking", braking],
    spots: below,
    name: "braking",
  });
  if (rolling) {
    const spots = [{ at: move(move(front, ahead, 14), up, -6), toward: vec(1, -1) }];
    force(sheet, {
      at: front,
      toward: opposite(ahead),
      length: 50,
      label: ["Rolling", rolling],
      spots,
      name: "rolling",
    });
  }
  const nose = place(vec(0, 15));
  if (drag)
    force(sheet, {
      at: nose,
      toward: opposite(ahead),
      length: 44,
      label: ["Drag at first", drag],
      spots: [{ at: move(nose, up, 16), toward: vec(1, 1) }],
      name: "drag",
    });
  force(sheet, { at: rear, toward: up, length: 42, label: symbol("N_1"), name: "normal" });
  force(sheet, { at: front, toward: up, length: 42, label: symbol("N_2"), name: "normal" });
  force(sheet, { at: centre, toward: DOWN, pull: true, length: 112, label: weight, name: "weight" });
  marker(sheet, centre);
  const roof = place(vec(MIDDLE - 8, 43));
  sheet.stroke([roof, move(roof, ahead, 50)], "thin", "motion");
  arrowhead(sheet, move(roof, ahead, 52), ahead);
  caption(
    sheet,
    slope === 0 ? "Slowing" : `Slowing, ${slope > 0 ? "uphill" : "downhill"}`,
    move(roof, ahead, -4),
    LEFT,
  );

  return sheet.finish(
    sentences(
      `A free-body diagram of a vehicle that slows on ${slope === 0 ? "the level" : slope > 0 ? "a climb" : "a descent"}.`,
      `Its weight ${spoken(weight)} acts straight down, and the road pushes square to itself at the wheels.`,
      `The braking force ${spoken(braking)} acts backward along the road.`,
      rolling && `So does the rolling resistance ${spoken(rolling)}.`,
      drag && `The drag, at first ${spoken(drag)}, acts backward on the body.`,
    ),
  );
}

function drawWheel(inputs: FigureInputs): Drawing {
  const [weight, grip, torque] = [named(inputs.load, "N"), named(inputs.friction, "F"), named(inputs.torque, "T")];
  const contact = vec(0, -WHEEL);
  const sheet = new Sheet();
  part(sheet, circle(ORIGIN, WHEEL), "faint");
  part(sheet, [circle(ORIGIN, WHEEL), circle(ORIGIN, WHEEL - 14)], "dark");
  pin(sheet, ORIGIN);
  force(sheet, { at: contact, toward: UP, length: 46, label: weight, name: "wheel:normal" });
  force(sheet, { at: contact, toward: LEFT, pull: true, length: 66, label: grip, name: "wheel:friction" });
  marker(sheet, contact);
  force(sheet, { at: ORIGIN, toward: DOWN, gap: 4, length: 36, label: symbolOnly(weight), name: "wheel:axle-y" });
  force(sheet, { at: ORIGIN, toward: RIGHT, gap: 4, length: 36, label: symbolOnly(grip), name: "wheel:axle-x" });
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: WHEEL + 14,
    from: deg(115),
    to: deg(165),
    label: ["Brake", torque],
    name: "wheel:torque",
  });
  const radius = symbol(`${arm(inputs.diameter, "D").symbol}/2`);
  linearDimension(sheet, { from: ORIGIN, to: contact, side: RIGHT, offset: WHEEL + 22, gap: 8, label: radius });
  caption(sheet, "Travel →", vec(WHEEL, WHEEL - 10), RIGHT);
  return sheet.finish(
    sentences(
      `A free-body diagram of one wheel, which travels to the right. The road pushes it up with ${spoken(weight)} and back with ${spoken(grip)}.`,
      `The axle balances both. The brake's torque ${spoken(torque)} balances the moment of the road's friction.`,
    ),
  );
}

export const freeWheel: FigureKind = {
  kind: "free-body-wheel",
  about: "A braked wheel, cut free.",
  parameters: {
    load: aForce("The load on the wheel.", "N"),
    friction: aForce("The road's friction.", "F"),
    torque: aMoment("The brake's torque.", "T"),
    diameter: aLength("The tyre's diameter.", "D"),
  },
  draw: drawWheel,
};

export const freeVehicle: FigureKind = {
  kind: "free-body-vehicle",
  about: "The forces on a vehicle that is braked on a slope.",
  parameters: {
    slope: { takes: "deg", about: "The slope of the road, positive uphill." },
    weight: aForce("The weight.", "W"),
    braking: aForce("The braking force of all the wheels.", "Fb"),
    rolling: { takes: "N", about: "The rolling resistance, if it counts.", optional: true },
    drag: { takes: "N", about: "The drag when the brakes first act, if it counts.", optional: true },
  },
  draw,
};
