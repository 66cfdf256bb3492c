import type { Sense } from "@/lib/figures/drafting";
import type { FigureInput } from "@/lib/figures/types";

export type Side = "left" | "right";

export const sideOf = (input: FigureInput | undefined): Side => (input?.value === "left" ? "left" : "right");
export const otherSide = (side: Side): Side => (side === "left" ? "right" : "left");

/** A left-handed brake is drawn as a right-handed one on a mirrored sheet, where the drum must turn the other way. */
export const clockwiseOnSheet = (sense: Sense, side: Side): boolean => (sense === "clockwise") === (side === "right");

/** The ends of a rotation arrow between two angles, of which `low` is the smaller. */
export function turning(clockwise: boolean, low: number, high: number): { from: number; to: number } {
  return clockwise ? { from: high, to: low } : { from: low, to: high };
}
