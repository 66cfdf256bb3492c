import type { MachineElement } from "../element";

export const driveElements: readonly MachineElement[] = [];
