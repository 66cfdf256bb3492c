import {
  add,
  angleOf,
  angularDimension,
  beside,
  between,
  cross,
  DOWN,
  deg,
  drawnValue,
  foot,
  force,
  LEFT,
  linearDimension,
  move,
  named,
  numberOf,
  ORIGIN,
  opposite,
  pin,
  polar,
  Sheet,
  scale,
  senseOf,
  sentences,
  spoken,
  subtract,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { internalShoes, layOutShoe } from "../drum/internal-shoes";
import { DRUM_RADIUS, drawShoe } from "../drum/shoe";
import { arm, drumMotion, isTrailing, marker, pressureDiagram, resultantOf, SHOE_ROLE, symbol } from "./loads";

const STRIPS = 24;

function draw(inputs: FigureInputs): Drawing {
  const four = numberOf(inputs.shoes) === 4;
  const zoom = four ? 2.15 : 1.6;
  const radius = zoom * DRUM_RADIUS;
  const zoomed = (point: Vec): Vec => scale(point, zoom);
  const shoe = layOutShoe(inputs, four);
  const [hinge, toe, hingeAngle] = [zoomed(shoe.hinge), zoomed(shoe.toe), angleOf(shoe.hinge)];
  const [effort, effortArm] = [named(inputs.effort, "P"), arm(inputs.effortArm, "C")];
  const trailing = isTrailing(inputs);
  const mu = drawnValue(inputs.friction, { nominal: 0.3, min: 0.05, max: 0.6 });
  /** The drum runs from a leading shoe's toe toward its hinge. */
  const drag = (angle: number): Vec => polar(1, angle + deg(trailing ? 90 : -90));

  // The hinge's reaction is found from the whole lining, and not from the one strip that is drawn.
  const angles = Array.from(
    { length: STRIPS + 1 },
    (_, step) => shoe.liningFrom + ((shoe.liningTo - shoe.liningFrom) * step) / STRIPS,
  );
  const pressure = (angle: number): number => Math.sin(angle - hingeAngle);
  const onStrip = (angle: number): Vec => scale(move(polar(-1, angle), drag(angle), mu), pressure(angle));
  const moment = angles.reduce((sum, angle) => sum + cross(subtract(polar(radius, angle), hinge), onStrip(angle)), 0);
  const effortSize = -moment / cross(subtract(toe, hinge), shoe.effortToward);
  const unbalanced = angles.reduce((sum, angle) => add(sum, onStrip(angle)), scale(shoe.effortToward, effortSize));
  const phi = angleOf(resultantOf(angles.map((angle) => [polar(1, angle), pressure(angle)])));
  const strip = polar(radius, phi);

  // The trailing shoe is the mirror image of the leading one, as in the problem's figure.
  const sheet = new Sheet({ mirrored: (senseOf(inputs.rotation) === "anticlockwise") !== trailing });
  pressureDiagram(
    sheet,
    angles.map((angle) => polar(radius, angle)),
    angles.map((angle) => polar(radius + 24 * pressure(angle), angle)),
  );
  drawShoe(sheet, shoe, zoomed, "lining");
  const square = foot(hinge, ORIGIN, polar(1, phi));
  sheet.stroke(
    [
      [hinge, ORIGIN, strip],
      [hinge, square],
      [ORIGIN, square],
    ],
    "thin",
  );
  pin(sheet, hinge);
  pin(sheet, toe, undefined, 2.4);

  force(sheet, { at: toe, toward: shoe.effortToward, gap: 6 * zoom, label: effort, name: "shoe:effort" });
  force(sheet, { at: strip, toward: polar(-1, phi), length: 56, label: symbol("dN"), name: "shoe:normal" });
  const outside = [{ at: move(polar(radius + 22, phi), drag(phi), 46), toward: polar(1, phi) }];
  force(sheet, {
    at: strip,
    toward: drag(phi),
    pull: true,
    length: 56,
    label: symbol("\\mu\\,dN"),
    spots: outside,
    name: "shoe:friction",
  });
  marker(sheet, strip);
  force(sheet, { at: hinge, toward: opposite(unbalanced), gap: 5, length: 50, label: "Hinge", name: "shoe:hinge" });

  sheet.label(symbol("h"), beside(ORIGIN, hinge, polar(1, hingeAngle - deg(90))));
  sheet.label(symbol("a_N"), beside(square, hinge, polar(1, phi)));
  const above = polar(1, phi + deg(90));
  linearDimension(sheet, { from: square, to: strip, side: above, offset: 16, label: undefined });
  const onArm = [0.25, 0.12, 0.4].map((share) => ({
    at: move(between(square, strip, share), above, 16),
    toward: above,
  }));
  sheet.label(symbol("a_f"), onArm);
  const key = ["a_N\\ =\\ h\\ \\mathrm{sin}\\ \\phi", "a_f\\ =\\ R\\ −\\ h\\ \\mathrm{cos}\\ \\phi"];
  sheet.label(key.map(symbol), [{ at: vec(radius / 3, -radius - (four ? 56 : 24)), toward: DOWN }]);
  angularDimension(sheet, { centre: ORIGIN, radius: 26, from: hingeAngle, to: phi, label: symbol("\\phi") });
  if (four)
    linearDimension(sheet, {
      from: hinge,
      to: toe,
      side: DOWN,
      through: vec(0, -radius - 46),
      gap: 14,
      label: effortArm,
    });
  else linearDimension(sheet, { from: hinge, to: toe, side: LEFT, through: vec(-84, 0), gap: 58, label: effortArm });
  const [from, to] = four ? [deg(-30), deg(-16)] : [deg(32), deg(48)];
  drumMotion(sheet, radius + 44, trailing ? from : to, trailing ? to : from);

  return sheet.finish(
    sentences(
      `A free-body diagram of a ${trailing ? "trailing" : "leading"} shoe. The shading shows its pressure.`,
      "On the strip at the angle ϕ from the hinge, the drum pushes inward with dN, which has the arm h sin ϕ.",
      `It drags the strip ${trailing ? "away from" : "toward"} the hinge with μ dN, which has the arm R − h cos ϕ and ${trailing ? "opposes" : "helps"} the effort.`,
      `The effort ${spoken(effort)} has the arm ${spoken(effortArm)}. The hinge balances the rest.`,
    ),
  );
}

export const freeInternalShoe: FigureKind = {
  kind: "free-body-internal-shoe",
  about: "One shoe of `internal-shoes`, cut free, with the forces on a strip of its lining and their arms.",
  parameters: {
    ...internalShoes.parameters,
    friction: {
      takes: "",
      about: "The coefficient of friction, which sets the line of the hinge's reaction.",
      optional: true,
    },
    shoe: SHOE_ROLE,
  },
  draw,
};
