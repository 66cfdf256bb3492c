import {
  angularDimension,
  DOWN,
  deg,
  force,
  LEFT,
  linearDimension,
  move,
  named,
  ORIGIN,
  pin,
  polar,
  ROTATION,
  Sheet,
  senseOf,
  sentences,
  spoken,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawnArc, drawShoe } from "../block/shoe";
import { aForce, arm, drumMotion, marker, pressureDiagram, symbol } from "./loads";

const RADIUS = 150;
const PIVOT = vec(0, 1.17 * RADIUS);

function draw(inputs: FigureInputs): Drawing {
  const span = drawnArc(named(inputs.arc, "2\\theta"));
  const [radial, tangential] = [named(inputs.radial, "R_n"), named(inputs.tangential, "R_t")];
  const at = (phi: number, radius = RADIUS): Vec => polar(radius, deg(90) - phi);
  const strip = 0.27 * span;
  // With no pivot, only the drum's forces are drawn, and they are not a whole balance.
  const body = inputs.pivot ? "shoe:" : "";

  const sheet = new Sheet({ mirrored: senseOf(inputs.rotation) === "anticlockwise" });
  const angles = Array.from({ length: 25 }, (_, step) => span * (step / 24 - 0.5));
  pressureDiagram(
    sheet,
    angles.map((phi) => at(phi)),
    angles.map((phi) => at(phi, RADIUS - 30 * Math.cos(phi))),
  );
  drawShoe(sheet, { radius: RADIUS, arc: span, depth: PIVOT.y - RADIUS + 10, facing: deg(90) });
  sheet.stroke([ORIGIN, PIVOT], "centre");
  sheet.stroke(
    [
      [at(-span / 2), ORIGIN, at(span / 2)],
      [ORIGIN, at(strip, RADIUS - 54)],
    ],
    "thin",
  );
  for (const phi of [strip, -strip]) {
    const along = polar(1, -phi);
    const inside = [{ at: at(phi, RADIUS - 44), toward: vec(-Math.sign(phi), -0.5) }];
    force(sheet, {
      at: at(phi),
      toward: at(phi, 1),
      length: 52,
      label: symbol("dN"),
      spots: inside,
      name: `${body}normal`,
    });
    // Drawn just inside the lining, where it can be seen.
    const start = at(phi, RADIUS - 12);
    const end = move(start, along, 40);
    const spots = [-8, -18, -30].map((by) => ({
      at: move(end, at(phi, 1), by),
      toward: phi > 0 ? vec(0.6, -1) : DOWN,
    }));
    const label = phi > 0 ? symbol("\\mu\\,dN") : undefined;
    force(sheet, { at: start, toward: along, pull: true, label, spots, name: `${body}friction` });
    marker(sheet, at(phi));
  }
  if (inputs.pivot) {
    pin(sheet, PIVOT);
    force(sheet, { at: PIVOT, toward: DOWN, gap: 5, length: 46, label: radial, name: "shoe:radial" });
    force(sheet, { at: PIVOT, toward: LEFT, gap: 5, length: 70, label: tangential, name: "shoe:tangential" });
    linearDimension(sheet, {
      from: ORIGIN,
      to: PIVOT,
      side: LEFT,
      offset: RADIUS + 26,
      gap: 10,
      label: arm(inputs.pivot, "h"),
    });
  }
  angularDimension(sheet, { centre: ORIGIN, radius: 72, from: deg(90) - strip, to: deg(90), label: symbol("\\phi") });
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: 56,
    from: deg(90),
    to: deg(90) + span / 2,
    label: symbol("\\theta"),
  });
  drumMotion(sheet, RADIUS - 40, deg(90) - span / 2 - deg(14), deg(90) - span / 2 - deg(32));

  return sheet.finish(
    sentences(
      "A long shoe, cut free. The shading shows its pressure, which is highest on the centre line.",
      "On each of two strips, at the angle ϕ on either side, the drum pushes outward with dN and drags along its motion with μ dN.",
      inputs.pivot &&
        `The pivot pushes toward the drum with ${spoken(radial)}, and against the drag with ${spoken(tangential)}.`,
    ),
  );
}

export const freeLongShoe: FigureKind = {
  kind: "free-body-long-shoe",
  about: "A long external shoe, with the forces on two like strips of its lining, and the reactions of its pivot.",
  parameters: {
    arc: { takes: "deg", about: "The whole angle of contact." },
    pivot: {
      takes: "mm",
      about: "The pivot's distance from the centre. Leave it out for a fixed shoe.",
      optional: true,
    },
    radial: aForce("The pivot's reaction along the centre line.", "Rn"),
    tangential: aForce("Its reaction across that line.", "Rt"),
    rotation: ROTATION,
  },
  draw,
};
