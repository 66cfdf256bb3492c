import {
  arc,
  capsule,
  circle,
  closed,
  deg,
  drawnValue,
  type Path,
  part,
  polar,
  type Sheet,
  segments,
  type Vec,
} from "@/lib/figures/drafting";
import type { FigureInput } from "@/lib/figures/types";

/** As shares of the pitch. */
export const ROLLER_RADIUS = 0.3;
const PLATE_RADIUS = 0.42;
const TOOTH_HEIGHT = 0.26;

export interface Sprocket {
  centre: Vec;
  teeth: number;
  pitch: number;
  /** The direction of one roller's seat from the centre. */
  phase: number;
}

export const drawnTeeth = (teeth: FigureInput | undefined, nominal: number, min: number, max: number): number =>
  Math.round(drawnValue(teeth, { nominal, min, max }));

/** The rollers stand one chord apart on this circle. */
export const pitchRadius = (pitch: number, teeth: number): number => pitch / (2 * Math.sin(Math.PI / teeth));

/** The centre of the roller that is `index` seats anticlockwise from the sprocket's phase. */
export function seat({ centre, teeth, pitch, phase }: Sprocket, index: number): Vec {
  return polar(pitchRadius(pitch, teeth), phase + (2 * Math.PI * index) / teeth, centre);
}

export function drawSprocket(sheet: Sheet, sprocket: Sprocket, name: string): void {
  const { centre, teeth, pitch, phase } = sprocket;
  const step = (2 * Math.PI) / teeth;
  const tip = pitchRadius(pitch, teeth) + TOOTH_HEIGHT * pitch;
  const outline = Array.from({ length: teeth }, (_, index) => {
    const angle = phase + index * step;
    const hollow = arc(seat(sprocket, index), ROLLER_RADIUS * pitch, angle + deg(245), angle + deg(115));
    // A small hollow needs only its ends and its middle.
    const drawn = pitch > 15 ? hollow : hollow.filter((_, at) => at % 9 === 0);
    return [...drawn, polar(tip, angle + 0.43 * step, centre), polar(tip, angle + 0.57 * step, centre)];
  });
  const path = closed(outline.flat());
  sheet.fill(path, "faint");
  sheet.stroke(path, pitch > 15 ? "outline" : "thin", name);
}

/** Large links through the rollers' centres. Only the outer plates are drawn, so that the teeth show between them. */
export function drawLinks(sheet: Sheet, rollers: Path, pitch: number): void {
  const plates = segments(rollers).map(([a, b]) => capsule(a, b, PLATE_RADIUS * pitch));
  for (const inner of [true, false]) {
    for (const plate of plates.filter((_, index) => (index % 2 === 0) === inner)) {
      part(sheet, plate, inner ? "dark" : "metal");
    }
  }
  for (const roller of rollers) part(sheet, circle(roller, 0.13 * pitch), "paper", "roller");
}

/** A chain too small for its plates to be seen: a line through its rollers. */
export function drawSmallChain(sheet: Sheet, rollers: Path, pitch: number): void {
  sheet.stroke(rollers, "outline", "chain");
  sheet.fill(
    rollers.map((roller) => circle(roller, ROLLER_RADIUS * pitch)),
    "ink",
  );
}
