import type { MachineElement } from "./element";

const LOADED = {
  F: ["N", "load"],
  near: ["m", "distance from the load to this bearing"],
  far: ["m", "distance from the load to the other bearing"],
} as const;
const INSIDE = { "positive(near, far)": "the load must lie between the bearings" };
const SIMPLE = "A simply supported span with one point load.";

export const span: MachineElement = {
  name: "span",
  title: "A load anywhere between two bearings",
  formulas: {
    reaction: {
      gives: "Reaction of one bearing",
      unit: "N",
      parameters: LOADED,
      is: "F * far / (near + far)",
      holds: INSIDE,
      assumes: SIMPLE,
    },
    moment: {
      gives: "Bending moment under the load",
      unit: "N*m",
      parameters: LOADED,
      is: "F * near * far / (near + far)",
      holds: INSIDE,
      assumes: SIMPLE,
    },
  },
};
