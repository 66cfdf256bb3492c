import {
  circle,
  DOWN,
  deg,
  force,
  LEFT,
  lever,
  linearDimension,
  mirror,
  move,
  named,
  ORIGIN,
  opposite,
  pin,
  RIGHT,
  ROTATION,
  Sheet,
  senseOf,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawnArc, drawShoe } from "../block/shoe";
import { aForce, aLength, arm, caption, drumMotion, marker, symbol } from "./loads";

const RADIUS = 108;
const HINGE = vec(RADIUS + 32, -112);
const TOP = vec(HINGE.x, 112);

/** A clockwise drum drags the right-hand shoe down, inside its hinge, and so energises it. */
function drawLever(sheet: Sheet, inputs: FigureInputs, role: "leading" | "trailing", normal: FigureInput): void {
  const leading = role === "leading";
  const place = (point: Vec): Vec => (leading ? point : mirror(point));
  const [contact, hinge, drag] = [place(vec(RADIUS, 0)), place(HINGE), leading ? DOWN : UP];
  drawShoe(sheet, {
    radius: RADIUS,
    arc: drawnArc(inputs.arc),
    depth: HINGE.x - RADIUS,
    facing: leading ? 0 : Math.PI,
  });
  lever(sheet, [hinge, place(TOP)]);
  pin(sheet, hinge);

  const effort = { label: named(inputs.effort, "P"), spots: [{ at: place(vec(TOP.x - 30, TOP.y + 6)), toward: UP }] };
  force(sheet, { at: place(TOP), toward: place(LEFT), pull: true, gap: 6, ...effort, name: `${role}:effort` });
  const spots = [{ at: place(vec(RADIUS - 56, -4 * drag.y)), toward: opposite(drag) }];
  force(sheet, {
    at: contact,
    toward: place(RIGHT),
    length: 56,
    label: symbolOnly(normal),
    spots,
    name: `${role}:normal`,
  });
  const friction = symbol(`${inputs.arc ? "\\mu_\\mathrm{eq}" : "\\mu"} ${normal.symbol}`);
  const inside = [14, 26].map((by) => ({ at: place(vec(RADIUS - by, 46 * drag.y)), toward: place(LEFT) }));
  force(sheet, {
    at: contact,
    toward: drag,
    pull: true,
    length: 60,
    label: friction,
    spots: inside,
    name: `${role}:friction`,
  });
  marker(sheet, contact);
  const reaction = { at: hinge, gap: 6, length: 36 };
  force(sheet, { ...reaction, toward: place(LEFT), pull: true, label: symbol("R_x"), name: `${role}:hinge-x` });
  const outside = [{ at: place(vec(HINGE.x + 4, HINGE.y - 28)), toward: place(RIGHT) }];
  force(sheet, {
    ...reaction,
    toward: opposite(drag),
    pull: !leading,
    label: symbol("R_y"),
    spots: outside,
    name: `${role}:hinge-y`,
  });
  caption(sheet, [leading ? "Leading" : "Trailing", normal], place(vec(HINGE.x - 30, HINGE.y - 66)));
}

function draw(inputs: FigureInputs): Drawing {
  const [leading, trailing] = [named(inputs.leading, "N_\\mathrm{lead}"), named(inputs.trailing, "N_\\mathrm{trail}")];
  const [a, b, c] = [arm(inputs.normalArm, "a"), arm(inputs.effortArm, "b"), arm(inputs.frictionArm, "c")];
  const mirrored = senseOf(inputs.rotation) === "anticlockwise";
  const sheet = new Sheet({ mirrored });
  sheet.stroke(circle(ORIGIN, RADIUS), "centre");
  drawLever(sheet, inputs, "leading", leading);
  drawLever(sheet, inputs, "trailing", trailing);
  drumMotion(sheet, RADIUS - 12, deg(108), deg(72));
  linearDimension(sheet, { from: HINGE, to: vec(HINGE.x, 0), side: RIGHT, offset: 30, gap: 8, label: a });
  linearDimension(sheet, { from: mirror(HINGE), to: mirror(TOP), side: LEFT, offset: 30, gap: 8, label: b });
  linearDimension(sheet, {
    from: move(HINGE, DOWN, 42),
    to: vec(RADIUS, HINGE.y - 6),
    side: DOWN,
    offset: 18,
    label: c,
  });

  return sheet.finish(
    sentences(
      `Free-body diagrams of the two levers. Each is pulled inward by ${spoken(named(inputs.effort, "P"))}, at the arm ${spoken(b)} from its hinge.`,
      `On the ${mirrored ? "left" : "right"}, the drum pushes the leading shoe out with ${spoken(leading)} and drags it down, which helps the effort.`,
      `It pushes the trailing shoe out with ${spoken(trailing)} and drags it up, which opposes the effort.`,
      `The normal forces have the arm ${spoken(a)}, and the friction forces the arm ${spoken(c)}. The hinges balance the rest.`,
    ),
  );
}

export const freeBlockPair: FigureKind = {
  kind: "free-body-block-pair",
  about: "The two levers of `block-double`, each cut free.",
  parameters: {
    normalArm: aLength("The arm of a normal force.", "a"),
    effortArm: aLength("The arm of the effort.", "b"),
    frictionArm: aLength("The arm of a friction force.", "c"),
    effort: aForce("The effort on each lever.", "P"),
    leading: aForce("The normal force on the leading shoe.", "N lead"),
    trailing: aForce("The normal force on the trailing shoe.", "N trail"),
    arc: { takes: "deg", about: "The angle of contact of long shoes.", optional: true },
    rotation: ROTATION,
  },
  draw,
};
