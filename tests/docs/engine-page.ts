import type { EngineFormula, StandardTable } from "@/lib/engine/element";
import { ELEMENTS } from "@/lib/engine/elements";
import { engine } from "@/lib/engine/library";
import { expandFormula } from "@/lib/formula/expand";
import { parseFormula } from "@/lib/formula/parse";
import { formulaTex, symbolOf } from "@/lib/formula/tex";
import { unitOf } from "@/lib/units/read-unit";
import { code, linkTo, page, table } from "./markdown";

const INTRODUCTION = `The mechanics that a [template](templates.md) can call, as in \`is: disc.frictionRadius(Ro, Ri)\`. Values are passed in
the order listed, in any unit of the dimension shown. Outside its range a formula gives no value: the draw is repeated, or
the setting refused, with the reason listed here. $g$ is 9.81 m/s².

\`npm run docs\` writes this page from \`lib/engine\`, and a test fails when it is out of date.`;

const USING_TABLES = `A template can use any of these tables in place of one of its own:

\`\`\`text
tables:
  bearings: { use: rolling.deepGroove, label: Bearings in stock, only: [6205, 6206, 6207] }
\`\`\`

It then works [as your own table does](templates.md#tables): \`{{bearings}}\` prints it, and \`bearings.C\` is a
column. \`label\` and \`only\` are optional. \`only\` lists the first cells of the rows to keep. They stay in the table's order.

A published version keeps its own copy of the table. If a later release corrects the table, no mark changes. You are offered a
new version, as you are for a corrected formula.`;

const shownUnit = (unit: string): string => unitOf(unit).text || "pure number";

function typeset(source: string): string {
  return formulaTex(expandFormula(parseFormula(source), engine), {
    print: (name) => ({ tex: name === "earth.g" ? "g" : symbolOf(name), shape: "symbol" }),
  });
}

function range({ is, holds = {} }: EngineFormula): string | false {
  const called = [...engine.names()].filter((name) => is.includes(`${name}(`));
  const limits = [
    ...Object.entries(holds).map(([condition, reason]) => `- ${code(condition)}: ${reason}.`),
    ...called.map((name) => `- That of ${linkTo(name)}, which it uses.`),
  ];
  return limits.length > 0 && `Range:\n\n${limits.join("\n")}`;
}

function entry(name: string, formula: EngineFormula): (string | false | undefined)[] {
  const parameters = Object.entries(formula.parameters);
  return [
    `### ${name}`,
    `${formula.gives} (${shownUnit(formula.unit)}): ${code(`${name}(${parameters.map(([it]) => it).join(", ")})`)}`,
    `$$\n${typeset(formula.is)}\n$$`,
    table(
      ["Parameter", "Symbol", "Unit", "Meaning"],
      parameters.map(([it, [unit, meaning]]) => [code(it), `$${symbolOf(it)}$`, shownUnit(unit), meaning]),
    ),
    formula.assumes && `Assumptions: ${formula.assumes}`,
    range(formula),
  ];
}

function tableEntry(name: string, { label, source, across, columns, rows }: StandardTable): string[] {
  const withUnit = (heading: string, unit = ""): string => [heading, unitOf(unit).text].filter(Boolean).join(", ");
  const headings = Object.entries(columns).map(([column, heading], index) => {
    const value = across?.values[index - 1];
    if (value !== undefined) return withUnit(withUnit(code(String(value)), across?.unit), heading.unit);
    return `${withUnit(heading.label ?? column, heading.unit)} (${code(column)})`;
  });
  const twoWay = across
    ? ` It is a two-way table${across.label ? `, with ${across.label} along its headings` : ""}.`
    : "";
  return [
    `### ${name}`,
    `${label}.${twoWay}`,
    `Source: ${source}`,
    table(
      headings,
      rows.map((row) => row.map(String)),
    ),
  ];
}

function standardTables(): string[] {
  const all = ELEMENTS.flatMap(({ name: element, tables = {} }) =>
    Object.entries(tables).map(([name, data]) => [`${element}.${name}`, data] as const),
  );
  return [
    "## Standard tables",
    USING_TABLES,
    all.map(([name, { label }]) => `- ${linkTo(name)}: ${label}`).join("\n"),
    ...all.flatMap(([name, data]) => tableEntry(name, data)),
  ];
}

export function enginePage(): string {
  const elements = ELEMENTS.filter(({ formulas }) => Object.keys(formulas).length > 0);
  return page([
    "# Engine formulas",
    INTRODUCTION,
    [...elements.map(({ name, title }) => `- ${linkTo(title)}: ${code(name)}`), `- ${linkTo("Standard tables")}`].join(
      "\n",
    ),
    ...elements.flatMap((element) => [
      `## ${element.title}`,
      ...Object.entries(element.formulas).flatMap(([name, formula]) => entry(`${element.name}.${name}`, formula)),
    ]),
    ...standardTables(),
  ]);
}
