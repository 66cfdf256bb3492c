import type { MachineElement } from "../element";

const DIAMETERS = { D: ["m", "large diameter of the lining"], d: ["m", "small diameter of the lining"] } as const;
const ALPHA = { alpha: ["rad", "semi-cone angle"] } as const;
const GRIP = { mu: ["", "coefficient of friction"], P: ["N", "axial force once engaged"] } as const;
const TAPERS = { "0 < d < D": "the small diameter must be positive and less than the large one" };
const CONICAL = { "0 < alpha < 90 deg": "the semi-cone angle must be between 0° and 90°" };

export const coneClutch: MachineElement = {
  name: "coneClutch",
  title: "Cone clutches",
  formulas: {
    faceWidth: {
      gives: "Width of the face along the slant",
      unit: "m",
      parameters: { ...DIAMETERS, ...ALPHA },
      is: "(D - d) / (2 * sin(alpha))",
      holds: { ...TAPERS, ...CONICAL },
    },
    torque: {
      gives: "Torque capacity",
      unit: "N*m",
      parameters: { ...GRIP, ...DIAMETERS, ...ALPHA },
      is: "mu * P * (D + d) / (4 * sin(alpha))",
      holds: { ...TAPERS, ...CONICAL },
      assumes: "Uniform wear. The highest pressure is that of a flat ring with the same diameters and axial force.",
    },
    engagingForce: {
      gives: "Axial force that pushes the cone home",
      unit: "N",
      parameters: { ...GRIP, ...ALPHA },
      is: "P * (1 + mu / tan(alpha))",
      holds: CONICAL,
      assumes: "All the friction acts along the slant while the cone slides in.",
    },
    slipTime: {
      gives: "Time for which a clutch slips while it starts a load from rest",
      unit: "s",
      parameters: { I: ["kg*m^2", "moment of inertia"], omega: ["rad/s", "driver's speed"], T: ["N*m", "torque"] },
      is: "I * omega / T",
      holds: { "positive(I, omega, T)": "the inertia, the speed and the torque must be positive" },
      assumes: "The driver holds its speed, the torque is steady, and only inertia resists it.",
    },
  },
};
