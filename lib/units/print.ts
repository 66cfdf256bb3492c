import { PLAIN_SCRIPTS, SUPERSCRIPTS } from "./characters";
import type { NumberStyle } from "./digits";
import { fromSi, type Unit } from "./unit";

export interface PrintOptions {
  /** Significant figures at most; whole digits are never rounded away. */
  figures?: number;
  numberStyle?: NumberStyle;
}

/** Enough to show any stated number whole, and few enough to hide the noise of converting it. */
export const ALL_FIGURES = 12;

export function superscript(whole: number): string {
  return [...String(whole)].map((character) => SUPERSCRIPTS[PLAIN_SCRIPTS.indexOf(character)]).join("");
}

function splitNumber(value: number, { figures = 4, numberStyle }: PrintOptions): [digits: string, exponent: number] {
  const size = Math.abs(value);
  const styled = (digits: number): string => String(digits).replace(".", numberStyle === "comma" ? "," : ".");
  if (size === 0 || (size >= 1e-5 && size < 1e8)) {
    return [styled(size >= 10 ** figures ? Math.round(value) : Number(value.toPrecision(figures))), 0];
  }
  const [mantissa, exponent = 0] = value.toExponential(figures - 1).split("e");
  return [styled(Number(mantissa)), Number(exponent)];
}

/** Digits are never grouped, so what is printed reads back the same in its number style. */
export function printNumber(value: number, options: PrintOptions = {}): string {
  const [digits, exponent] = splitNumber(value, options);
  return exponent === 0 ? digits : `${digits} × 10${superscript(exponent)}`;
}

/** For the eye. Text that is also read back or sent as JSON keeps its hyphen. */
export const withTrueMinus = (printed: string): string => printed.replace(/^-(?=\d)/, "−");

export function withUnit(number: string, unit: Unit): string {
  return unit.text === "" || unit.text === "°" ? number + unit.text : `${number} ${unit.text}`;
}

export function printQuantity(si: number, unit: Unit, options: PrintOptions = {}): string {
  return withUnit(printNumber(fromSi(si, unit), options), unit);
}

function numberTex(value: number, options: PrintOptions = {}): string {
  const [digits, exponent] = splitNumber(value, options);
  return digits.replace(",", "{,}") + (exponent === 0 ? "" : ` \\times 10^{${exponent}}`);
}

function unitTex({ text }: Unit): string {
  if (text === "") return "";
  if (text === "°") return "^\\circ";
  const tex = text
    .replace(/\^([\d.]+)/g, "^{$1}")
    .replace(/[⁰¹²³⁴-⁹]+/g, (run) => `^{${run.normalize("NFKC")}}`)
    .replaceAll("·", "{\\cdot}")
    .replaceAll("°", "{{}^\\circ}")
    .replaceAll("μ", "\\mu ")
    .replaceAll("%", "\\%");
  return `\\,\\mathrm{${tex}}`;
}

export function quantityTex(si: number, unit: Unit, options: PrintOptions = {}): string {
  const number = numberTex(fromSi(si, unit), options);
  // A degree sign straight after a power of ten would be a second superscript.
  return number + (unit.text === "°" && number.includes("^") ? "{}" : "") + unitTex(unit);
}
