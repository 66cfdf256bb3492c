import type { MachineElement } from "../element";
import { common, grades, lowerDeviations, upperDeviations } from "./fit-tables";

export const fit: MachineElement = {
  name: "fit",
  title: "Limits and fits",
  formulas: {},
  tables: { grades, upperDeviations, lowerDeviations, common },
};
