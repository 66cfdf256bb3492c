import { band } from "./band";
import { bearingElements } from "./bearings";
import { block } from "./block";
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

export const ELEMENTS: readonly MachineElement[] = [
  energy,
  block,
  band,
  disc,
  internalShoe,
  lining,
  cone,
  clutch,
  connectingRod,
  crankshaft,
  hook,
  ...driveElements,
  ...gearElements,
  ...bearingElements,
];
