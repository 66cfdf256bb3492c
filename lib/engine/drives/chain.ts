import type { MachineElement } from "../element";

const PITCH = { p: ["m", "pitch"] } as const;
const TEETH = { z: ["", "teeth on the sprocket"] } as const;
const PAIR = { z1: ["", "teeth on the small sprocket"], z2: ["", "teeth on the large sprocket"] } as const;
const SLOPE = { k: ["", "slope term"] } as const;
const RUNNING = { z: PAIR.z1, ...PITCH, omega: ["rad/s", "its speed"] } as const;
const IN_BOOK_UNITS = { z: PAIR.z1, p: ["", "pitch in inches"], n: ["", "speed in rpm"] } as const;

const IS_SPROCKET = { "p > 0": "the pitch must be positive", "z >= 3": "a sprocket needs at least three teeth" };
const RUNS = { ...IS_SPROCKET, "omega > 0": "the speed must be positive" };
const RATED = { "positive(z, p, n)": "the teeth, the pitch and the speed must be positive" };
const A_SERIES = "An empirical rating for one well-lubricated strand of the A series, under a smooth load.";

export const chain: MachineElement = {
  name: "chain",
  title: "Roller chains",
  formulas: {
    pitchDiameter: {
      gives: "Pitch diameter of a sprocket",
      unit: "m",
      parameters: { ...PITCH, ...TEETH },
      is: "p / sin(180 deg / z)",
      holds: IS_SPROCKET,
    },
    speed: {
      gives: "Mean chain speed",
      unit: "m/s",
      parameters: { ...TEETH, ...PITCH, omega: RUNNING.omega },
      is: "z * p * omega / (2 * pi)",
      holds: RUNS,
    },
    slopeTerm: {
      gives: "Term k, which allows for the slope of the strands",
      unit: "",
      parameters: PAIR,
      is: "((z2 - z1) / (2 * pi))^2",
    },
    links: {
      gives: "Length of a chain in pitches, before rounding",
      unit: "",
      parameters: { a: ["m", "centre distance"], ...PITCH, ...PAIR, ...SLOPE },
      is: "2 * a / p + (z1 + z2) / 2 + k * p / a",
      holds: { "positive(a, p)": "the centre distance and the pitch must be positive" },
      assumes: "Both strands are straight.",
    },
    spareLinks: {
      gives: "Links B that are left after half a turn round each sprocket",
      unit: "",
      parameters: { links: ["", "number of links"], ...PAIR },
      is: "links - (z1 + z2) / 2",
    },
    centreDistance: {
      gives: "Centre distance for a given chain",
      unit: "m",
      parameters: { ...PITCH, B: ["", "links left after half a turn round each sprocket"], ...SLOPE },
      is: "p * (B + sqrt(B^2 - 8 * k)) / 4",
      holds: { "B > sqrt(8 * k)": "the chain is too short for these sprockets" },
      assumes: "Nothing is allowed for sag.",
    },
    plateRating: {
      gives: "Power at which the link plates fail by fatigue",
      unit: "W",
      parameters: IN_BOOK_UNITS,
      is: "0.004 hp * z^1.08 * n^0.9 * p^(3 - 0.07 * p)",
      holds: RATED,
      assumes: A_SERIES,
    },
    rollerRating: {
      gives: "Power at which the rollers fail by impact",
      unit: "W",
      parameters: IN_BOOK_UNITS,
      is: "17000 hp * (z / n)^1.5 * p^0.8",
      holds: RATED,
      assumes: A_SERIES,
    },
    rating: {
      gives: "Rating of one strand: the lesser of the plates' and the rollers'",
      unit: "W",
      parameters: RUNNING,
      is: "min(chain.plateRating(z, p / (25.4 mm), omega / (1 rpm)), chain.rollerRating(z, p / (25.4 mm), omega / (1 rpm)))",
      assumes: A_SERIES,
    },
    toothFactor: {
      gives: "Factor that corrects a rating on 17 teeth",
      unit: "",
      parameters: { z: PAIR.z1 },
      is: "(z / 17)^1.08",
      holds: { "z > 0": "a sprocket needs teeth" },
    },
  },
  tables: {
    sizes: {
      label: "ISO 606 roller chains, one strand",
      source: "ISO 606, as in Renold's catalogue.",
      columns: {
        name: { label: "Chain" },
        pitch: { label: "Pitch", symbol: "p", unit: "mm" },
        roller: { label: "Roller", symbol: "d_r", unit: "mm" },
        width: { label: "Inner width", symbol: "b", unit: "mm" },
        load: { label: "Breaking load", symbol: "Q", unit: "kN" },
      },
      rows: [
        ["08A", 12.7, 7.92, 7.85, 13.9],
        ["10A", 15.875, 10.16, 9.4, 21.8],
        ["12A", 19.05, 11.91, 12.57, 31.3],
        ["16A", 25.4, 15.88, 15.75, 55.6],
        ["20A", 31.75, 19.05, 18.9, 87],
        ["08B", 12.7, 8.51, 7.75, 17.8],
        ["10B", 15.875, 10.16, 9.65, 22.2],
        ["12B", 19.05, 12.07, 11.68, 28.9],
        ["16B", 25.4, 15.88, 17.02, 60],
        ["20B", 31.75, 19.05, 19.56, 95],
      ],
    },
    strandFactors: {
      label: "Strand factors",
      source: "Shigley's Mechanical Engineering Design, and Renold's catalogue.",
      columns: { count: { label: "Strands" }, K1: { label: "Strand factor", symbol: "K_1" } },
      rows: [
        [1, 1],
        [2, 1.7],
        [3, 2.5],
        [4, 3.3],
      ],
    },
  },
};
