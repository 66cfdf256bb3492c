import { suggestion } from "@/lib/formula/suggest";
import type { Value } from "@/lib/formula/types";
import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printNumber, printQuantity, withTrueMinus } from "@/lib/units/print";
import { fromSi } from "@/lib/units/unit";
import { AlreadyReported, Mistake, type Path } from "./faults";
import { INSERTION, withInsertions } from "./insertions";
import type { Described, Table, Template, Values } from "./model";
import type { Names } from "./names";
import { valueTex, valueText } from "./print-value";

export const PLACEHOLDER = /\{\{ *([A-Za-z][\w.]*) *\}\}/g;

/** `$$…$$`, or `$…$` hugging its content, so that a price in dollars stays text. */
export const MATHS = /(?<!\\)(\$\$[^$]+\$\$|\$[^\s$](?:[^$]*?[^\s$])?(?<!\\)\$(?!\d))/;

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map((found) => found[1] as string);
}

export function assertKnownPlaceholders(text: string, path: Path, names: Names): void {
  for (const { 1: name = "", index } of text.matchAll(PLACEHOLDER)) {
    const table = names.tables.get(name);
    names.allowances.spend("printed", table ? (table.rows.length + 1) * table.columns.length : 1, path);
    const meaning = names.find(name);
    if (table || (meaning && meaning.type.kind !== "column")) continue;
    const [head = ""] = name.split(".");
    if (names.declared.has(head) && !names.byName.has(head) && !names.tables.has(head)) throw new AlreadyReported();
    throw new Mistake(path, `Unknown name ${name} in {{ }}.${suggestion(name, names.declared)}`, index);
  }
  names.allowances.spend("printed", text.match(INSERTION)?.length ?? 0, path);
  const pieces = text.split(MATHS);
  names.allowances.spend("maths", pieces.length >> 1, path);
  const stray = pieces
    .filter((_, index) => index % 2 === 0)
    .map((prose) => /\{\{.{0,40}/.exec(prose.replace(PLACEHOLDER, "").replace(INSERTION, ""))?.[0])
    .find(Boolean);
  if (stray)
    throw new Mistake(
      path,
      `{{ }} holds one name, not "${stray}". Make a step for anything more.`,
      text.indexOf(stray),
    );
}

/** A cell of a table, whole and in its column's unit. */
export function cellText({ unit }: Described, cell: Value, numberStyle: NumberStyle): string {
  if (typeof cell !== "number") return String(cell);
  return Number.isFinite(cell)
    ? withTrueMinus(printQuantity(cell, unit, { figures: ALL_FIGURES, numberStyle }))
    : "above";
}

function tableMarkdown({ columns, rows, across }: Table, numberStyle: NumberStyle): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const body = rows.map((row) =>
    columns.map(({ unit }, index) => {
      const cell = row[index];
      if (typeof cell !== "number") return String(cell);
      return Number.isFinite(cell)
        ? withTrueMinus(printNumber(fromSi(cell, unit), { figures: ALL_FIGURES, numberStyle }))
        : "above";
    }),
  );
  const heads = columns.map(({ label, unit }, index) => {
    const value = across?.values[index - 1];
    if (across && value !== undefined) return `${across.label} ${cellText(across, value, numberStyle)}`;
    return unit.text ? `${label}, ${unit.text}` : label;
  });
  const caption = across && columns[1]?.unit.text ? `Values in ${columns[1].unit.text}:\n\n` : "";
  const rule = columns.map(({ type }) => (type.kind === "number" ? "--:" : ":--"));
  return `\n\n${caption}${[heads, rule, ...body].map(line).join("\n")}\n\n`;
}

/** Puts a variant's values into a template's Markdown. */
export function fillText(text: string, template: Template, values: Values, numberStyle: NumberStyle): string {
  const fill = (piece: string, inMaths: boolean): string =>
    piece.replace(PLACEHOLDER, (whole, name: string) => {
      const table = template.tables.get(name);
      if (table) return tableMarkdown(table, numberStyle);
      const meaning = template.meaning(name);
      const value = meaning?.read(values);
      if (!meaning || value === undefined) return whole;
      return inMaths
        ? `{${valueTex(template, meaning, value, numberStyle)}}`
        : withTrueMinus(valueText(template, meaning, value, numberStyle));
    });
  if (!text.includes("{{")) return text;
  return text
    .split(MATHS)
    .map((piece, index) => withInsertions(fill(piece, index % 2 === 1), template, index % 2 === 1))
    .join("");
}

/** A label for places with no variant and no typesetting: `{{F}}` becomes F, and `$\mu$` becomes mu. */
export function plainLabel(label: string): string {
  return label
    .replace(PLACEHOLDER, "$1")
    .split(MATHS)
    .map((piece, index) => (index % 2 === 1 ? piece.replace(/\\(?:mathrm|text|[,;! ])|[$\\{}]/g, "") : piece))
    .join("");
}
