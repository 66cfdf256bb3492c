import type { FigureKind } from "@/lib/figures/types";
import { freeBandDrum, freeBandLever, freeBandStrip } from "./band";
import { freeBlockLever } from "./block-lever";
import { freeBlockPair } from "./block-pair";
import { freeCone } from "./cone";
import { freeCrankWeb, freePistonAndCrank, freeShaftPlanes } from "./crankshaft";
import { freeDisc, freeFrictionFace } from "./disc";
import { freeBrakeDrum, freeHoist } from "./hoist";
import { freeHook } from "./hook";
import { freeInternalShoe } from "./internal-shoe";
import { freeLongShoe } from "./long-shoe";
import { freeShoePair } from "./shoe-pair";
import { freeSpan, freeWhippingRod } from "./span";
import { freeVehicle, freeWheel } from "./vehicle";

export const freeBodyFigures: readonly FigureKind[] = [
  freeVehicle,
  freeWheel,
  freeHoist,
  freeBrakeDrum,
  freeBlockLever,
  freeBlockPair,
  freeLongShoe,
  freeBandDrum,
  freeBandLever,
  freeBandStrip,
  freeDisc,
  freeFrictionFace,
  freeInternalShoe,
  freeShoePair,
  freeCone,
  freeSpan,
  freeWhippingRod,
  freeShaftPlanes,
  freeCrankWeb,
  freePistonAndCrank,
  freeHook,
];
