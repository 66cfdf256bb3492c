import type { FigureKind } from "@/lib/figures/types";
import { beltDrive } from "./belt-drive";
import { beltElement } from "./belt-element";
import { beltPulley } from "./belt-pulley";
import { chainDrive } from "./chain-drive";
import { chainSprocket } from "./chain-sprocket";
import { coneClutch } from "./cone-clutch";
import { coneClutchForces } from "./cone-clutch-forces";
import { externalShoeForces } from "./external-shoe-forces";
import { externalShoes } from "./external-shoes";

export const driveFigures: readonly FigureKind[] = [
  externalShoes,
  externalShoeForces,
  coneClutch,
  coneClutchForces,
  beltDrive,
  beltPulley,
  beltElement,
  chainDrive,
  chainSprocket,
];
