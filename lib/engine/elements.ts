import { band } from "./band";
import { bandLever } from "./band-lever";
import { bearingElements } from "./bearings";
import { block } from "./block";
import { brakeData } from "./brake-data";
import { clutch } from "./clutch";
import { cone } from "./cone";
import { connectingRod } from "./connecting-rod";
import { crankshaft } from "./crankshaft";
import { disc } from "./disc";
import { driveElements } from "./drives";
import type { MachineElement } from "./element";
import { energy } from "./energy";
import { gearElements } from "./gears";
import { hook } from "./hook";
import { internalShoe } from "./internal-shoe";
import { lining } from "./lining";
import { shoeHinge } from "./shoe-hinge";
import { sizing } from "./sizing";
import { span } from "./span";

export const ELEMENTS: readonly MachineElement[] = [
  energy,
  block,
  band,
  bandLever,
  disc,
  internalShoe,
  shoeHinge,
  lining,
  brakeData,
  cone,
  clutch,
  sizing,
  connectingRod,
  crankshaft,
  span,
  hook,
  ...driveElements,
  ...gearElements,
  ...bearingElements,
];
