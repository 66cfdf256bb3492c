import {
  angularDimension,
  arc,
  centreLines,
  circle,
  deg,
  diameterDimension,
  direction,
  force,
  move,
  ORIGIN,
  opposite,
  part,
  RIGHT,
  rotationArrow,
  type Sheet,
  type Vec,
  type Wording,
} from "@/lib/figures/drafting";
import type { BandLayout, BandRun } from "./band-layout";
import type { BrakeLabels } from "./brake-labels";

const PULL_LENGTH = 36;

/** The pull of a run on the lever, drawn on the `side` of it and starting `from` this far along. */
function drawTension(sheet: Sheet, run: BandRun, from: number, side: Vec, label: Wording, name: string): void {
  const start = move(move(run.leaves, run.along, from), side, 10);
  const toward = opposite(run.along);
  const spots = [0.35, 0.6, 0.1, -0.3, -0.7].map((share) => ({
    at: move(start, toward, PULL_LENGTH * share),
    toward: side,
  }));
  const standingOff = { at: move(move(start, toward, PULL_LENGTH), side, 12), toward: side };
  force(sheet, { at: start, toward, pull: true, length: PULL_LENGTH, label, spots: [...spots, standingOff], name });
}

function drawTensions(sheet: Sheet, { slack, tight }: BandLayout, labels: BrakeLabels): void {
  drawTension(sheet, slack, 52, RIGHT, [labels.slack, "slack"], "slack-pull");
  drawTension(sheet, tight, 46, direction(ORIGIN, tight.leaves), [labels.tight, "tight"], "tight-pull");
}

/**
 * The drum, the band as far as its two pins, and their dimensions. Draw the lever and the pins after it.
 * `turning` goes beside the rotation arrow: a torque or a speed.
 */
export function drawDrumAndBand(sheet: Sheet, layout: BandLayout, labels: BrakeLabels, turning?: Wording): void {
  const { radius, wrap, slack, tight } = layout;
  part(sheet, circle(ORIGIN, radius - 3), "faint", "drum");
  part(sheet, circle(ORIGIN, 8), "metal");
  centreLines(sheet, ORIGIN, radius);

  sheet.stroke([tight.leaves, tight.end], "heavy", "tight-run");
  sheet.stroke([slack.leaves, slack.end], "heavy", "slack-run");
  sheet.stroke(arc(ORIGIN, radius, -0.004, wrap + 0.004), "heavy", "band");

  drawTensions(sheet, layout, labels);
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: radius + 16,
    from: 0,
    to: wrap,
    extendFrom: 0,
    label: labels.wrap,
  });
  diameterDimension(sheet, { centre: ORIGIN, radius: radius - 3, angle: deg(128), label: labels.diameter });
  if (labels.sense) {
    rotationArrow(sheet, { centre: ORIGIN, radius: radius - 17, from: deg(62), to: deg(12), label: turning });
  }
}
