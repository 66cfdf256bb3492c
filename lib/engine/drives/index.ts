import type { MachineElement } from "../element";
import { belt } from "./belt";
import { chain } from "./chain";
import { coneClutch } from "./cone-clutch";
import { externalShoe } from "./external-shoe";

export const driveElements: readonly MachineElement[] = [externalShoe, coneClutch, belt, chain];
