import type { FigureKind } from "@/lib/figures/types";
import { ballBearing } from "./ball-bearing";
import { dutyCycle } from "./duty-cycle";
import { equivalentLoad } from "./equivalent-load";
import { fitBands } from "./fit-bands";
import { journalCentral, journalFilm } from "./journal";
import { journalFreeBody } from "./journal-free-body";
import { stepBearing, stepFreeBody } from "./step-bearing";
import { taperFreeBody, taperPair } from "./taper-pair";

export const bearingFigures: readonly FigureKind[] = [
  journalCentral,
  journalFilm,
  journalFreeBody,
  stepBearing,
  stepFreeBody,
  ballBearing,
  equivalentLoad,
  dutyCycle,
  taperPair,
  taperFreeBody,
  fitBands,
];
