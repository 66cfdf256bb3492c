import type { MachineElement } from "../element";

export const gearElements: readonly MachineElement[] = [];
