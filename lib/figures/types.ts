import type { NumberStyle } from "@/lib/units/digits";

/** What a template hands to one parameter of a figure. */
export interface FigureInput {
  /** The template's symbol in simple TeX, such as `R_o`, `\theta_1` or `p_{\max}`. Empty for a plain constant. */
  symbol: string;
  /** The SI value (angles in radians), word or truth. Absent while the student has to find it. */
  value?: number | string | boolean;
  /** The value as the statement prints it, such as `150 mm`. Absent whenever `value` is. */
  text?: string;
}

export interface FigureParameter {
  /** A unit of the right dimension (`mm`, `deg`, `N*m`, or `""` for a pure number), or the words allowed. */
  takes: string | readonly string[];
  /** One line for the manual. */
  about: string;
  optional?: boolean;
}

export type FigureInputs = Readonly<Record<string, FigureInput | undefined>>;

export interface Drawing {
  /** A self-contained `<svg>` element. All text in it is escaped. */
  svg: string;
  /** What the drawing shows, in sentences, for those who cannot see it. */
  description: string;
}

export interface FigureKind {
  /** What templates write after `kind:`. */
  kind: string;
  /** One line for the manual. */
  about: string;
  parameters: Readonly<Record<string, FigureParameter>>;
  draw(inputs: FigureInputs): Drawing;
}

export interface PlotAxis {
  /** Plain text with the unit, such as `Pressure, MPa`. */
  label: string;
}

/** Numbers are in the units that the axes name. A `y` that is not finite leaves a gap. */
export interface Plot {
  title: string;
  x: PlotAxis;
  y: PlotAxis;
  curves: readonly { label: string; points: readonly { x: number; y: number }[] }[];
  /** Where this variant lies on the x axis. */
  mark?: { x: number; label: string };
  numberStyle?: NumberStyle;
}
