import {
  add,
  arc,
  circle,
  closed,
  force,
  ground,
  linearDimension,
  type Path,
  part,
  polar,
  rotate,
  type Sheet,
  type Vec,
  vec,
  type Wording,
} from "@/lib/figures/drafting";

/** Distances along the road, from its middle: its ends, and where a car's nose starts and stops. */
export const ROAD = { from: -188, to: 188, start: -96, stop: 178 } as const;

const WHEEL_RADIUS = 8.5;
export const AXLES = [-67, -17] as const;
const NOSE_HEIGHT = 14;

/** Measured from the road under the car's nose. */
const BODY: Path = closed([
  ...[vec(-83, 7), vec(-84, 19), vec(-78, 23), vec(-67, 35), vec(-41, 35), vec(-27, 23)],
  ...[vec(-4, 19), vec(0, NOSE_HEIGHT), vec(0, 7)],
  ...[...AXLES].reverse().flatMap((x) => arc(vec(x, WHEEL_RADIUS), WHEEL_RADIUS + 2, -0.14, Math.PI + 0.14)),
]);
const WINDOWS: readonly Path[] = [
  closed([vec(-72, 23.5), vec(-65, 31.5), vec(-55, 31.5), vec(-55, 23.5)]),
  closed([vec(-51, 23.5), vec(-51, 31.5), vec(-42.5, 31.5), vec(-33, 23.5)]),
];

const wheels = (radius: number): Path[] => AXLES.map((x) => circle(vec(x, WHEEL_RADIUS), radius));

/** `place` carries a point, measured from the road under the car's nose, to the sheet. */
export function drawCar(sheet: Sheet, place: (point: Vec) => Vec): void {
  const placed = (paths: readonly Path[]): Path[] => paths.map((path) => path.map(place));
  part(sheet, BODY.map(place), "metal", "car");
  for (const pane of placed(WINDOWS)) part(sheet, pane, "paper");
  part(sheet, placed(wheels(WHEEL_RADIUS)), "dark");
  part(sheet, placed(wheels(3.5)), "paper");
}

/** A straight road through the origin, driven from left to right. */
export class Road {
  /** `slope` is positive uphill. */
  constructor(
    private readonly sheet: Sheet,
    readonly slope: number,
  ) {
    ground(sheet, this.at(ROAD.from), this.at(ROAD.to));
    sheet.stroke([this.at(ROAD.from), this.at(ROAD.to)], "thin", "road");
  }

  at(along: number, above = 0): Vec {
    return rotate(vec(along, above), this.slope);
  }

  /** The rear wheel of the moving car. */
  get wheel(): Vec {
    return this.at(ROAD.start + AXLES[0], WHEEL_RADIUS);
  }

  /** The car as it sets out to stop, and its outline at rest. */
  drawCars(load: Wording, speed: Wording): void {
    const { sheet } = this;
    drawCar(sheet, ({ x, y }) => this.at(ROAD.start + x, y));
    const atRest = [BODY, ...wheels(WHEEL_RADIUS)].map((path) => path.map(({ x, y }) => this.at(ROAD.stop + x, y)));
    sheet.stroke(atRest, "hidden");

    const roof = (nose: number): Vec => this.at(nose - 52, 37);
    sheet.label(
      load,
      [-4, -12, -20].map((shift) => ({ at: add(roof(ROAD.start), vec(shift, 3)), toward: vec(0, 1) })),
    );
    sheet.label("At rest", [{ at: add(roof(ROAD.stop), vec(0, 3)), toward: vec(0, 1) }], { tone: "note" });
    force(sheet, {
      at: this.at(ROAD.start + 7, NOSE_HEIGHT),
      toward: polar(1, this.slope),
      pull: true,
      label: speed,
      spots: [{ at: this.at(ROAD.start + 48, NOSE_HEIGHT + 11), toward: vec(1, 0.06) }],
      name: "speed",
    });
  }

  /** A distance between two places of the car's nose, on a line `height` above the road. */
  measure(from: number, to: number, height: number, label: Wording, name: string): void {
    // Where no car is drawn, the extension line stops short of the speed's label.
    const end = (along: number): Vec =>
      this.at(along, along === ROAD.start || along === ROAD.stop ? NOSE_HEIGHT : height - 12);
    const ends = { from: end(from), to: end(to) };
    linearDimension(this.sheet, { ...ends, side: this.at(0, 1), through: this.at(0, height), label, name });
  }
}
