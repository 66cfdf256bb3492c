export const INK = "currentColor";
export const ACCENT = "var(--accent, #0b62d6)";
export const PAPER = "var(--paper, #fff)";

export interface PenStyle {
  width: number;
  colour?: string;
  opacity?: number;
  dashes?: string;
  /** Drafting breaks such a line where a label needs its place. */
  givesWay?: boolean;
}

export const PENS = {
  outline: { width: 1.6 },
  /** A band, rope or pipe. */
  heavy: { width: 3.2 },
  /** Dimension and extension lines, leaders and minor edges. */
  thin: { width: 0.85, opacity: 0.85 },
  hatch: { width: 0.7, opacity: 0.6 },
  hidden: { width: 1, opacity: 0.75, dashes: "5 3" },
  centre: { width: 0.75, opacity: 0.6, dashes: "13 3 2.5 3", givesWay: true },
  grid: { width: 0.7, opacity: 0.16, givesWay: true },
  force: { width: 2.2, colour: ACCENT },
  motion: { width: 1.7, colour: ACCENT },
} as const satisfies Record<string, PenStyle>;

export type Pen = keyof typeof PENS | PenStyle;

export interface FillStyle {
  colour: string;
  opacity: number;
  /** Whether a label stays readable on it and may sit there. */
  takesLabels?: boolean;
}

const FILLS = {
  paper: { colour: PAPER, opacity: 1, takesLabels: true },
  /** The face of a drum or disc. */
  faint: { colour: INK, opacity: 0.045, takesLabels: true },
  metal: { colour: INK, opacity: 0.13 },
  dark: { colour: INK, opacity: 0.3 },
  ink: { colour: INK, opacity: 1 },
  accent: { colour: ACCENT, opacity: 1 },
  /** Fluid, or a diagram of pressure or stress. */
  fluid: { colour: ACCENT, opacity: 0.2 },
} as const satisfies Record<string, FillStyle>;

export type Fill = keyof typeof FILLS | FillStyle;

export const penStyle = (pen: Pen): PenStyle => (typeof pen === "string" ? PENS[pen] : pen);
export const fillStyle = (fill: Fill): FillStyle => (typeof fill === "string" ? FILLS[fill] : fill);

/** Values are `plain`, forces and motion `accent`, names of parts and tick numbers `note`, titles `strong`. */
export type Tone = "plain" | "accent" | "note" | "strong";
