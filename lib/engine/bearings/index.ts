import type { MachineElement } from "../element";

export const bearingElements: readonly MachineElement[] = [];
