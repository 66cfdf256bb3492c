import type { MachineElement } from "../element";
import { fit } from "./fit";
import { hydrostatic } from "./hydrostatic";
import { journal } from "./journal";
import { rolling } from "./rolling";

export const bearingElements: readonly MachineElement[] = [journal, hydrostatic, rolling, fit];
