import type { MachineElement } from "../element";
import { bevel } from "./bevel";
import { gear } from "./gear";
import { helical } from "./helical";
import { worm } from "./worm";

export const gearElements: readonly MachineElement[] = [gear, helical, bevel, worm];
