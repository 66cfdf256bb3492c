import type { FigureKind } from "@/lib/figures/types";
import { assemblyDesigns } from "./assemblies";
import { castingDesigns } from "./castings";
import { forgingDesigns } from "./forgings";
import { holeDesigns } from "./holes";
import { milledDesigns } from "./milled";
import { stockDesigns } from "./stock";
import { turnedDesigns } from "./turned";
import { weldDesigns } from "./welds";

export const manufactureFigures: readonly FigureKind[] = [
  castingDesigns,
  forgingDesigns,
  stockDesigns,
  turnedDesigns,
  holeDesigns,
  milledDesigns,
  weldDesigns,
  assemblyDesigns,
];
