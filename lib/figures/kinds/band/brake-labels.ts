import { named, ROTATION, type Sense, senseOf, spoken } from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";

/** What every band brake's figure names. */
export interface BrakeLabels {
  diameter: FigureInput;
  wrap: FigureInput;
  slackArm: FigureInput;
  tight: FigureInput;
  slack: FigureInput;
  /** Undefined while the student has to find it. */
  sense: Sense | undefined;
}

export const BRAKE_PARAMETERS: FigureKind["parameters"] = {
  diameter: { takes: "mm", about: "The diameter of the drum." },
  wrap: { takes: "deg", about: "The angle of wrap." },
  slackArm: { takes: "mm", about: "The arm of the slack end about the fulcrum." },
  tight: { takes: "N", about: "The tension in the tight side. Shown as P₁ if left out.", optional: true },
  slack: { takes: "N", about: "The tension in the slack side. Shown as P₂ if left out.", optional: true },
  rotation: { ...ROTATION, about: "The sense in which the end at `slackArm` is the slack one. Clockwise if left out." },
};

export const EFFORT_PARAMETERS: FigureKind["parameters"] = {
  lever: { takes: "mm", about: "The arm of the effort." },
  effort: { takes: "N", about: "The effort. Shown as P if left out.", optional: true },
  speed: { takes: "rpm", about: "The speed of the drum.", optional: true },
};

export function brakeLabels(inputs: FigureInputs): BrakeLabels {
  return {
    diameter: named(inputs.diameter, "D"),
    wrap: named(inputs.wrap, "\\theta"),
    slackArm: named(inputs.slackArm, "a"),
    tight: named(inputs.tight, "P_1"),
    slack: named(inputs.slack, "P_2"),
    sense: senseOf(inputs.rotation),
  };
}

export function describeBand({ wrap, diameter }: BrakeLabels): string {
  return `The band wraps the angle ${spoken(wrap)} of a drum of diameter ${spoken(diameter)}.`;
}
