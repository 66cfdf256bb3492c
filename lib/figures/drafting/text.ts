import type { FigureInput } from "../types";
import type { Tone } from "./styles";
import { parseTex, type Run } from "./tex";

/** Plain words, a quantity ("R = 150 mm", or "R" while it is unknown), or several of them, one to a line. */
export type Wording = string | FigureInput | readonly (string | FigureInput)[];

export interface TextBlock {
  lines: readonly (readonly Run[])[];
  size: number;
  width: number;
  height: number;
}

export const LINE_HEIGHT = 1.25;

export const fontSize = (tone: Tone): number => (tone === "note" ? 14 : 15);

/** Serif symbols look small beside sans-serif numbers of the same size. */
export function runSize(run: Run, size: number): number {
  return size * (run.face === "words" ? 1 : 1.15) * (run.level === 0 ? 1 : 0.74);
}

/** In ems. The server cannot measure, so these follow the widest system fonts (Verdana and DejaVu). */
const GLYPH_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ijlI.,:;'′|!·/ \u00a0\u202f\u2009]/, 0.34],
  [/[ftr()[\]²³-]/, 0.43],
  [/[mMW%@—]/, 1],
  [/[w=+−×<>&#~^ωφϕψ]/, 0.84],
  [/[0-9a-zα-ωϑ°]/, 0.64],
  [/[\u0020-\u052f]/, 0.8],
];

const measureGlyph = (glyph: string): number => GLYPH_WIDTHS.find(([glyphs]) => glyphs.test(glyph))?.[1] ?? 1.1;

const LATIN_1_WIDTHS = Array.from({ length: 256 }, (_, code) => measureGlyph(String.fromCharCode(code)));
const glyphWidth = (glyph: string): number => LATIN_1_WIDTHS[glyph.charCodeAt(0)] ?? measureGlyph(glyph);

function lineWidth(line: readonly Run[], size: number): number {
  let width = 0;
  for (const run of line) for (const glyph of run.text) width += glyphWidth(glyph) * runSize(run, size);
  return width;
}

const words = (text: string): Run => ({ text, face: "words", level: 0 });

function linesOf(item: string | FigureInput, stacked: boolean): (readonly Run[])[] {
  if (typeof item === "string") return [[words(item)]];
  const symbol = parseTex(item.symbol);
  if (item.value === undefined || !item.text) return [symbol];
  if (symbol.length === 0) return [[words(item.text)]];
  return stacked ? [[...symbol, words(" =")], [words(item.text)]] : [[...symbol, words(` = ${item.text}`)]];
}

/** `stacked` puts each value under its symbol, for narrow places. */
export function typeset(wording: Wording, tone: Tone = "plain", stacked = false): TextBlock {
  const size = fontSize(tone);
  const lines: (readonly Run[])[] = [];
  for (const item of Array.isArray(wording) ? wording : [wording])
    lines.push(...linesOf(item, stacked).filter((line) => line.some((run) => run.text.trim())));
  const width = Math.max(0, ...lines.map((line) => lineWidth(line, size))) * (tone === "strong" ? 1.14 : 1);
  return { lines, size, width, height: lines.length * size * LINE_HEIGHT };
}

/** Breaks plain words into lines no wider than `width`, as far as their spaces allow. */
export function wrapWords(text: string, width: number, tone: Tone = "plain"): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && typeset(longer, tone).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
