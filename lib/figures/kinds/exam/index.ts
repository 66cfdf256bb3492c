import type { FigureKind } from "@/lib/figures/types";
import { bandAndLeverForces } from "./band-and-lever-forces";
import { bandToScale } from "./band-to-scale";
import { crankshaftOffsetLoads } from "./crankshaft-offset-loads";
import { hingedShoeForces } from "./hinged-shoe-forces";
import { pistonAndCrank } from "./piston-and-crank";
import { pistonForces } from "./piston-forces";
import { shoesToScale } from "./shoes-to-scale";
import { spanWithOffsetLoad } from "./span-with-offset-load";

export const examFigures: readonly FigureKind[] = [
  bandToScale,
  bandAndLeverForces,
  shoesToScale,
  hingedShoeForces,
  crankshaftOffsetLoads,
  spanWithOffsetLoad,
  pistonAndCrank,
  pistonForces,
];
