import { bandFigures } from "./kinds/band";
import { bearingFigures } from "./kinds/bearings";
import { blockFigures } from "./kinds/block";
import { coneFigures } from "./kinds/cone";
import { discFigures } from "./kinds/disc";
import { driveFigures } from "./kinds/drives";
import { drumFigures } from "./kinds/drum";
import { energyFigures } from "./kinds/energy";
import { engineFigures } from "./kinds/engine";
import { examFigures } from "./kinds/exam";
import { freeBodyFigures } from "./kinds/free-body";
import { gearFigures } from "./kinds/gears";
import { manufactureFigures } from "./kinds/manufacture";
import type { FigureKind } from "./types";

const topics: readonly (readonly FigureKind[])[] = [
  energyFigures,
  blockFigures,
  bandFigures,
  discFigures,
  drumFigures,
  coneFigures,
  engineFigures,
  examFigures,
  driveFigures,
  gearFigures,
  bearingFigures,
  manufactureFigures,
  freeBodyFigures,
];

/** Every figure that a template can name, by its `kind`. */
export const figureKinds: ReadonlyMap<string, FigureKind> = new Map(topics.flat().map((kind) => [kind.kind, kind]));
