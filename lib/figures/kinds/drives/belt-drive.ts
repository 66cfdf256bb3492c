import {
  angularDimension,
  arc,
  between,
  centreLines,
  circle,
  DOWN,
  deg,
  diameterDimension,
  drawnRatio,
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
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawBeltSection, SECTION_PARAMETERS } from "./belt-section";

const OVERALL_LENGTH = 340;
const LARGEST_RADIUS = 80;

/** The driver is at the origin. Each strand leaves the driver `lean` short of upright, toward the large pulley. */
interface Layout {
  small: number;
  large: number;
  driven: Vec;
  crossed: boolean;
  lean: number;
}

function layOut(inputs: FigureInputs): Layout {
  const crossed = inputs.layout?.value === "crossed";
  const share = drawnRatio(inputs.small, inputs.large, { nominal: 0.4, min: 0.22, max: 1 });
  const closest = (1 + share) * (crossed ? 0.75 : 0.6);
  const span = drawnRatio(inputs.centres, inputs.large, { nominal: 1.8, min: closest, max: 4.5 });
  const large = Math.min(LARGEST_RADIUS, OVERALL_LENGTH / (2 * span + 1 + share));
  const [small, centres] = [share * large, 2 * span * large];
  const lean = Math.asin((crossed ? small + large : small - large) / centres);
  return { small, large, driven: vec(centres, 0), crossed, lean };
}

function drawPulley(sheet: Sheet, centre: Vec, radius: number, name: string): void {
  part(sheet, circle(centre, radius), "faint", name);
  centreLines(sheet, centre, radius);
  part(sheet, circle(centre, 3), "metal");
}

/** The driver turns clockwise, so the strand that meets it from below is the tight one. */
function drawBelt(sheet: Sheet, { small, large, driven, crossed, lean }: Layout): void {
  const leaves = deg(90) - lean;
  const meets = crossed ? leaves - deg(180) : leaves;
  const slack = [polar(small, leaves), polar(large, meets, driven)] as const;
  const tight = [polar(large, -meets, driven), polar(small, -leaves)] as const;
  sheet.stroke(arc(ORIGIN, small, leaves, deg(360) - leaves), "heavy", "wrapped");
  sheet.stroke(arc(driven, large, -meets, meets), "heavy");
  sheet.stroke(slack, "heavy", "slack");
  sheet.stroke(tight, "heavy", "tight");
  const along = [0.55, 0.65, 0.45];
  const [above, below] = [vec(-0.2, 1), vec(-0.2, -1)];
  const slackSpots = along.map((share) => ({ at: between(...slack, share), toward: crossed ? below : above }));
  const tightSpots = along.map((share) => ({ at: between(...tight, 1 - share), toward: crossed ? above : below }));
  sheet.label("Slack", slackSpots, { tone: "note" });
  sheet.label("Tight", tightSpots, { tone: "note" });
}

function draw(inputs: FigureInputs): Drawing {
  const [small, large, centres] = [named(inputs.small, "d"), named(inputs.large, "D"), named(inputs.centres, "C")];
  const wrap = inputs.wrap && named(inputs.wrap, "\\theta");
  const speed = inputs.speed && named(inputs.speed, "n");
  const layout = layOut(inputs);
  const { driven, crossed } = layout;

  const sheet = new Sheet();
  drawPulley(sheet, ORIGIN, layout.small, "driver");
  drawPulley(sheet, driven, layout.large, "driven");
  drawBelt(sheet, layout);

  const sweep = Math.min(deg(50), 20 / layout.large);
  const [from, to] = crossed ? [-sweep, sweep] : [sweep, -sweep];
  rotationArrow(sheet, { centre: driven, radius: layout.large + 13, from, to, name: "driven-rotation" });
  const spin = layout.small + 11;
  const spinSweep = Math.min(deg(50), 20 / spin);
  rotationArrow(sheet, { centre: ORIGIN, radius: spin, from: deg(180) + spinSweep, to: deg(180) - spinSweep });
  if (wrap) {
    const leaves = deg(90) - layout.lean;
    const span = { from: leaves, to: deg(360) - leaves };
    const radius = layout.small + 23;
    angularDimension(sheet, { centre: ORIGIN, radius, ...span, extendFrom: 0, label: undefined, name: "wrap" });
    sheet.label(wrap, [{ at: polar(radius + 2, deg(255)), toward: vec(-1, -1) }], { leaderToward: DOWN });
  }

  const floor = Math.max(layout.large + 40, layout.small + 74);
  linearDimension(sheet, { from: ORIGIN, to: driven, side: DOWN, through: vec(0, -floor), gap: 8, label: centres });
  const reach = Math.max(layout.small + 40, layout.large + 8);
  diameterDimension(sheet, { centre: ORIGIN, radius: layout.small, angle: deg(115), label: undefined });
  const knee = polar(reach, deg(115));
  sheet.stroke([polar(layout.small, deg(115)), knee, vec(knee.x + 7, knee.y)], "thin");
  const driverLabel = speed ? [speed, small] : small;
  sheet.label(driverLabel, [
    { at: vec(knee.x + 7, knee.y), toward: vec(1, 0.3) },
    { at: knee, toward: UP },
  ]);
  diameterDimension(sheet, {
    centre: driven,
    radius: layout.large,
    angle: deg(105),
    reach: layout.large + 24,
    label: large,
  });
  const hasSection = Object.keys(SECTION_PARAMETERS).some((name) => inputs[name]);
  const sectionText =
    hasSection && drawBeltSection(sheet, vec(driven.x / 2, -floor - (inputs.width || inputs.groove ? 56 : 24)), inputs);

  return sheet.finish(
    sentences(
      `${crossed ? "A crossed" : "An open"} belt drive. The driver, of diameter ${spoken(small)}, is on the left and turns clockwise.`,
      speed && `Its speed is ${spoken(speed)}.`,
      `The driven pulley, of diameter ${spoken(large)}, turns ${crossed ? "anticlockwise" : "clockwise too"}.`,
      `The centre distance is ${spoken(centres)}.`,
      "The tight strand runs onto the underside of the driver.",
      wrap && `The belt wraps ${spoken(wrap)} of the driver.`,
      sectionText,
    ),
  );
}

export const beltDrive: FigureKind = {
  kind: "belt-drive",
  about: "An open or crossed belt on two pulleys, with a section of the belt.",
  parameters: {
    small: { takes: "mm", about: "The diameter of the driver, which is the small pulley." },
    large: { takes: "mm", about: "The diameter of the driven pulley." },
    centres: { takes: "mm", about: "The centre distance." },
    layout: { takes: ["open", "crossed"], about: "Open if left out.", optional: true },
    wrap: { takes: "deg", about: "The angle of wrap on the driver.", optional: true },
    speed: { takes: "rpm", about: "The speed of the driver.", optional: true },
    ...SECTION_PARAMETERS,
  },
  draw,
};
