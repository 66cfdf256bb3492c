import type { FigureKind } from "@/lib/figures/types";
import { bevelForces } from "./bevel-forces";
import { bevelPair } from "./bevel-pair";
import { gearTooth } from "./gear-tooth";
import { helicalForces } from "./helical-forces";
import { helicalPair } from "./helical-pair";
import { spurForces } from "./spur-forces";
import { spurPair } from "./spur-pair";
import { wormForces } from "./worm-forces";
import { wormPair } from "./worm-pair";

export const gearFigures: readonly FigureKind[] = [
  spurPair,
  spurForces,
  gearTooth,
  helicalPair,
  helicalForces,
  bevelPair,
  bevelForces,
  wormPair,
  wormForces,
];
