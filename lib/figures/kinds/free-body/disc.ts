import {
  add,
  circle,
  counted,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  force,
  joinedPart,
  LEFT,
  leader,
  named,
  ORIGIN,
  type Path,
  part,
  polar,
  RIGHT,
  radialDimension,
  rectangle,
  rotationArrow,
  Sheet,
  sector,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawDrumFace } from "../energy/rope-drum";
import { aForce, aLength, aMoment, caption, marker, pressureDiagram, symbol } from "./loads";

const RADIUS = 104;
const FRICTION_RADIUS = 76;
const HALF_WIDTH = 112;
const EDGE_X = 232;

function drawDisc(inputs: FigureInputs): Drawing {
  const [torque, press, friction] = [
    named(inputs.torque, "T"),
    named(inputs.force, "P"),
    named(inputs.friction, "\\mu P"),
  ];
  const radius = named(inputs.frictionRadius, "R_f");
  const calipers = Math.round(drawnValue(inputs.calipers, { nominal: 1, min: 1, max: 6 }));
  const sheet = new Sheet();
  drawDrumFace(sheet, ORIGIN, RADIUS);
  for (let index = 0; index < calipers; index++) {
    const angle = deg(90 + (360 * index) / calipers);
    const at = polar(FRICTION_RADIUS, angle);
    sheet.stroke(circle(at, 17), "hidden");
    const label = index === 0 ? [friction, "from each pad"] : undefined;
    const spots = [{ at: vec(-30, RADIUS + 2), toward: UP }];
    force(sheet, {
      at,
      toward: polar(1, angle + deg(90)),
      pull: true,
      length: 54,
      label,
      spots,
      name: "disc:friction",
    });
    marker(sheet, at);
  }
  // Evenly spaced calipers balance each other's pull on the shaft.
  if (calipers === 1)
    force(sheet, {
      at: ORIGIN,
      toward: RIGHT,
      pull: true,
      gap: 7,
      label: "Bearing",
      spots: [{ at: vec(44, -6), toward: DOWN }],
      name: "disc:bearing",
    });
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: RADIUS + 14,
    from: deg(-35),
    to: deg(-75),
    label: torque,
    name: "disc:torque",
  });
  radialDimension(sheet, { centre: ORIGIN, radius: FRICTION_RADIUS - 3, angle: deg(90), label: symbolOnly(radius) });

  joinedPart(sheet, [
    rectangle(vec(EDGE_X - 6, -RADIUS), vec(EDGE_X + 6, RADIUS)),
    rectangle(vec(EDGE_X - 22, -7), vec(EDGE_X + 22, 7)),
  ]);
  const pad = { at: vec(EDGE_X, FRICTION_RADIUS), gap: 7, name: "edge:pad" };
  force(sheet, {
    ...pad,
    toward: RIGHT,
    label: press,
    spots: [{ at: vec(EDGE_X - 8, FRICTION_RADIUS - 8), toward: vec(-1, -1) }],
  });
  force(sheet, {
    ...pad,
    toward: LEFT,
    label: symbolOnly(press),
    spots: [{ at: vec(EDGE_X + 30, FRICTION_RADIUS - 6), toward: DOWN }],
  });
  return sheet.finish(
    sentences(
      `A free-body diagram of the disc, which the load turns with ${spoken(torque)}. It has ${counted(calipers, "caliper")}.`,
      `Each pad presses on it with ${spoken(press)}, and drags against the load with ${spoken(friction)} at the radius ${spoken(radius)}.`,
    ),
  );
}

function drawRing(inputs: FigureInputs): Drawing {
  const press = named(inputs.force, "P");
  const half = inputs.angle ? drawnValue(inputs.angle, { nominal: deg(70), min: deg(40), max: deg(160) }) / 2 : Math.PI;
  const outer = inputs.angle ? Math.min(210, HALF_WIDTH / Math.sin(half)) : HALF_WIDTH;
  const inner = outer * drawnRatio(inputs.inner, inputs.outer, { nominal: 0.55, min: 0.3, max: 0.65 });
  const isWorn = inputs.theory?.value === "uniform wear";
  const ring = (from: number, to: number): Path[] =>
    inputs.angle
      ? [sector(ORIGIN, from, to, deg(90) - half, deg(90) + half)]
      : [circle(ORIGIN, to), circle(ORIGIN, from)];
  const r = (inner + outer) / 2;

  const sheet = new Sheet();
  part(sheet, ring(inner, outer), "faint");
  sheet.fill(ring(r - 4, r + 4), "dark");
  sheet.stroke(ring(r - 4, r + 4), "thin");
  force(sheet, {
    at: vec(0, r),
    toward: LEFT,
    pull: true,
    length: 56,
    label: symbol("\\mu\\,p\\,dA"),
    spots: [{ at: vec(-34, outer + 2), toward: UP }],
    name: "friction",
  });
  marker(sheet, vec(0, r));
  radialDimension(sheet, { centre: ORIGIN, radius: r - 4, angle: deg(80), label: symbol("r") });
  leader(sheet, polar(r, deg(74)), symbol("dr"), vec(1, 1), "plain");

  const x = HALF_WIDTH + 84;
  const sides = inputs.angle ? [1] : [1, -1];
  const radii = Array.from({ length: 9 }, (_, step) => inner + ((outer - inner) * step) / 8);
  const depth = (radius: number): number => (isWorn ? (44 * inner) / radius : 44);
  part(sheet, rectangle(vec(x, inputs.angle ? inner : -outer), vec(x + 12, outer)));
  for (const side of sides) {
    pressureDiagram(
      sheet,
      radii.map((y) => vec(x, side * y)),
      radii.map((y) => vec(x - depth(y), side * y)),
      "pressure",
    );
    for (const y of radii.filter((_, step) => step % 3 === 1))
      force(sheet, { at: vec(x, side * y), toward: RIGHT, length: depth(y), name: "plate:pressure" });
  }
  sheet.label(symbol("p"), [{ at: vec(x - depth(r) - 6, r), toward: LEFT }], { tone: "accent" });
  const centre = vec(x + 12, inputs.angle ? r : 0);
  force(sheet, {
    at: centre,
    toward: LEFT,
    length: 46,
    label: press,
    spots: [{ at: add(centre, vec(2, 8)), toward: vec(1, 1) }],
    name: "plate:force",
  });
  caption(sheet, isWorn ? "Uniform wear" : "Uniform pressure", vec(x, inputs.angle ? inner - 16 : -outer - 6));
  return sheet.finish(
    sentences(
      `A friction face, with a thin ${inputs.angle ? "arc" : "ring"} of radius r and width dr. Each piece dA of it gives the friction force μ p dA at the arm r.`,
      `From the side, the axial force ${spoken(press)} balances the pressure p, which ${isWorn ? "falls as 1/r from the inner edge" : "is the same all over"}.`,
    ),
  );
}

export const freeDisc: FigureKind = {
  kind: "free-body-disc",
  about: "A brake disc, cut free, from the front and from the side.",
  parameters: {
    torque: aMoment("The torque of the load.", "T"),
    force: aForce("The force that presses one pad.", "P"),
    friction: aForce("The friction force of one pad.", "μP"),
    frictionRadius: aLength("The radius at which friction acts.", "Rf"),
    calipers: { takes: "", about: "The number of calipers, evenly spaced. 1 if left out.", optional: true },
  },
  draw: drawDisc,
};

export const freeFrictionFace: FigureKind = {
  kind: "free-body-friction-face",
  about: "A clutch face or an annular pad, with the thin ring that is integrated, and the pressure across it.",
  parameters: {
    outer: { takes: "mm", about: "The outer radius or diameter." },
    inner: { takes: "mm", about: "The inner one." },
    angle: { takes: "deg", about: "The angle of a pad. Leave it out for a whole ring.", optional: true },
    force: aForce("The axial force.", "P"),
    theory: { takes: ["uniform pressure", "uniform wear"], about: "Uniform pressure if left out.", optional: true },
  },
  draw: drawRing,
};
