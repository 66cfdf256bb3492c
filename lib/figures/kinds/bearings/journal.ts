import {
  add,
  around,
  arrowhead,
  centreLines,
  circle,
  closed,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  leader,
  linearDimension,
  named,
  ORIGIN,
  opposite,
  part,
  polar,
  RIGHT,
  rectangle,
  rotationArrow,
  Sheet,
  section,
  sentences,
  spoken,
  UP,
  type Vec,
  vec,
  type Wording,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";

// The journal turns anticlockwise, and its load acts downwards.

const JOURNAL = 52;
const GAP = 14;
const BORE = JOURNAL + GAP;
const BUSH = BORE + 11;
const SIDE_VIEW = vec(214, 36);
const PEAK_PRESSURE = 40;
/** The film goes on carrying pressure a little way past its thinnest point. */
const PRESSURE_ARC = deg(195);

function labelsOf(inputs: FigureInputs): Record<"d" | "l" | "c" | "W" | "n", FigureInput> {
  return {
    d: named(inputs.diameter, "d"),
    l: named(inputs.length, "l"),
    c: named(inputs.clearance, "c"),
    W: named(inputs.load, "W"),
    n: named(inputs.speed, "n"),
  };
}

function drawEndView(sheet: Sheet, centre: Vec, inputs: FigureInputs): void {
  const { W, n } = labelsOf(inputs);
  section(sheet, [circle(ORIGIN, BUSH), circle(ORIGIN, BORE)], {}, "bush");
  sheet.fill(circle(ORIGIN, BORE), "fluid");
  part(sheet, circle(centre, JOURNAL), "faint", "journal");
  centreLines(sheet, ORIGIN, BUSH);
  force(sheet, { at: centre, toward: DOWN, length: BUSH + 22 - centre.y, label: W, name: "load" });
  rotationArrow(sheet, { centre, radius: 36, from: deg(115), to: deg(215) });
  sheet.label(n, [{ at: vec(-22, BUSH - 2), toward: vec(-1, 1) }, ...around(polar(BUSH, deg(135)), vec(-1, 1))], {
    tone: "accent",
  });
}

/** The oil's thickness at `angle`, between two arrows that point at it from outside. */
function drawGap(sheet: Sheet, angle: number, thickness: number, label: FigureInput, reach: number): void {
  const outward = polar(1, angle);
  const [inner, outer, end] = [polar(BORE - thickness, angle), polar(BORE, angle), polar(reach, angle)];
  sheet.stroke([inner, outer], "thin", "gap");
  sheet.stroke([polar(BORE - thickness - 16, angle), end], "thin");
  arrowhead(sheet, inner, outward);
  arrowhead(sheet, outer, opposite(outward));
  sheet.label(label, around(end, vec(1, -1)).slice(0, 3), { leaderToward: DOWN });
}

/** A section along the shaft, which shows the bush's length, with a note beneath it. */
function drawSideView(sheet: Sheet, inputs: FigureInputs, note: Wording): void {
  const { d, l } = labelsOf(inputs);
  const at = (x: number, y: number): Vec => add(SIDE_VIEW, vec(x, y));
  const [radius, bore, outside, end] = [30, 35, 45, 66];
  const half = radius * drawnRatio(l, d, { nominal: 1, min: 0.4, max: 1.6 });
  for (const side of [1, -1]) sheet.fill(rectangle(at(-half, side * radius), at(half, side * bore)), "fluid");
  const walls = [1, -1].map((side) => rectangle(at(-half, side * bore), at(half, side * outside)));
  section(sheet, walls, {}, "bush-length");
  part(sheet, rectangle(at(-end, -radius), at(end, radius)), "faint", "shaft");
  sheet.stroke([at(-end - 6, 0), at(end + 6, 0)], "centre");
  const [foot, head] = [at(6 - end, -radius), at(6 - end, radius)];
  linearDimension(sheet, { from: foot, to: head, side: LEFT, offset: 0, label: undefined });
  sheet.label(d, [{ at: at(6 - end, 13), toward: RIGHT }]);
  linearDimension(sheet, { from: at(-half, outside), to: at(half, outside), side: UP, offset: 16, label: l });
  sheet.label(note, [{ at: at(8, -outside - 2), toward: DOWN }]);
}

function describe(inputs: FigureInputs): string {
  const { d, l, c, W, n } = labelsOf(inputs);
  return sentences(
    `A journal of diameter ${spoken(d)} turns anticlockwise at ${spoken(n)} in a bush of length ${spoken(l)}.`,
    `Its load ${spoken(W)} acts downwards. Oil fills the radial clearance ${spoken(c)}, which is drawn much too large.`,
  );
}

function drawCentral(inputs: FigureInputs): Drawing {
  const sheet = new Sheet();
  drawEndView(sheet, ORIGIN, inputs);
  drawGap(sheet, deg(-62), GAP, labelsOf(inputs).c, BUSH + 18);
  drawSideView(sheet, inputs, ["Clearance", "not to scale"]);
  leader(sheet, polar(JOURNAL + GAP / 2, deg(-135)), "Oil", vec(-1, -1));
  return sheet.finish(sentences(describe(inputs), "The journal runs in the centre of the bush."));
}

/** The shape of the pressure in a short bearing, from the thickest film to just past the thinnest. */
function drawPressure(sheet: Sheet, thinnest: number, eccentricity: number): void {
  const shares = Array.from({ length: 49 }, (_, step) => step / 48);
  const heights = shares.map(
    (share) => Math.sin(Math.PI * share) / (1 + eccentricity * Math.cos(Math.PI * share)) ** 2,
  );
  const peak = Math.max(...heights);
  const angles = shares.map((share) => thinnest - Math.PI + share * PRESSURE_ARC);
  const base = angles.map((angle) => polar(BUSH, angle));
  const curve = angles.map((angle, step) => polar(BUSH + (PEAK_PRESSURE * (heights[step] ?? 0)) / peak, angle));
  sheet.fill(closed([...curve, ...base.toReversed()]), "fluid");
  sheet.stroke(curve, "motion", "pressure");
  sheet.label("Pressure", around(curve[20] ?? ORIGIN, vec(-1, -1)).slice(0, 3), { tone: "note" });
}

function drawFilm(inputs: FigureInputs): Drawing {
  const [{ c }, film] = [labelsOf(inputs), named(inputs.film, "h_0")];
  const eccentricity = 1 - drawnRatio(film, c, { nominal: 0.4, min: 0.1, max: 0.9 });
  // The short bearing's angle from the load line to the line of centres.
  const attitude = Math.atan2(Math.PI * Math.sqrt(1 - eccentricity ** 2), 4 * eccentricity);
  const thinnest = deg(-90) + attitude;
  const centre = polar(GAP * eccentricity, thinnest);

  const sheet = new Sheet();
  drawPressure(sheet, thinnest, eccentricity);
  drawEndView(sheet, centre, inputs);
  sheet.stroke([polar(-BUSH, thinnest), polar(JOURNAL - 16, thinnest)], "centre", "line-of-centres");
  sheet.fill(circle(centre, 2.2), "ink");
  drawSideView(sheet, inputs, ["Clearance", c, "not to scale"]);
  drawGap(sheet, thinnest, GAP * (1 - eccentricity), film, BUSH + 14 + 26 * eccentricity);
  return sheet.finish(
    sentences(
      describe(inputs),
      `The journal runs off centre. The thinnest film ${spoken(film)} lies on the line of centres, past the load line in the direction of rotation.`,
      "The pressure builds up in the narrowing wedge of oil, and ends just after the thinnest film.",
    ),
  );
}

const PARAMETERS: FigureKind["parameters"] = {
  diameter: { takes: "mm", about: "The journal's diameter." },
  length: { takes: "mm", about: "The bush's length." },
  clearance: { takes: "mm", about: "The radial clearance." },
  load: { takes: "N", about: "The radial load." },
  speed: { takes: "rpm", about: "The journal's speed." },
};

export const journalCentral: FigureKind = {
  kind: "journal-central",
  about: "A lightly loaded journal in the centre of its bush, from the end and in section.",
  parameters: PARAMETERS,
  draw: drawCentral,
};

export const journalFilm: FigureKind = {
  kind: "journal-film",
  about: "A loaded journal off centre in its bush, with the thinnest film and the oil's pressure.",
  parameters: { ...PARAMETERS, film: { takes: "mm", about: "The thinnest film.", optional: true } },
  draw: drawFilm,
};
