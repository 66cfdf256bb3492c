// What the formulas of several kinds of gear take, and the ranges in which those hold.

export const MODULE = { m: ["m", "module"] } as const;
export const TEETH = { z1: ["", "teeth on the pinion"], z2: ["", "teeth on the gear"] } as const;
export const FACE = { b: ["m", "face width"] } as const;
export const TANGENTIAL = { Pt: ["N", "tangential force"] } as const;
export const PRESSURE_ANGLE = { alpha: ["rad", "pressure angle"] } as const;
export const BENDING = { sigma: ["Pa", "allowed bending stress"], Y: ["", "Lewis form factor"] } as const;
export const WEAR = {
  ...FACE,
  Q: ["", "ratio factor"],
  d1: ["m", "pitch diameter of the pinion"],
  K: ["Pa", "load-stress factor"],
} as const;

export const HAS_TEETH = { "positive(z1, z2)": "both members must have teeth" };
export const ACUTE_PRESSURE_ANGLE = { "0 < alpha < 90 deg": "the pressure angle must be between 0° and 90°" };
