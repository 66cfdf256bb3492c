import { compileFormula } from "@/lib/formula/compile";
import { parseFormula } from "@/lib/formula/parse";
import { type Formula, namesIn, someNode } from "@/lib/formula/syntax";
import { ALL_FIGURES } from "@/lib/units/print";
import { NO_UNIT, toSi } from "@/lib/units/unit";
import { withDecimalPoint } from "./decimal-comma";
import { interpolation, literal } from "./read-values";
import type { Shown, Workbench } from "./workbench";

const ROWS_BELOW = 3;

/** The step between the table's rows, in SI units. */
function spacing({ step, setting: { template, values }, scope }: Workbench): number {
  const source = withDecimalPoint(String(template.data.steps?.[step.name]?.also?.every), step.path);
  const formula = parseFormula(source);
  const size = compileFormula(formula, scope)(values) as number;
  const hasUnit = someNode(
    formula,
    (node) => node.kind === "name" || (node.kind === "number" && node.unit !== NO_UNIT),
  );
  return hasUnit ? size : toSi(size, { ...step.unit, zero: 0 });
}

/** The table from which a root is read, in Markdown, and the interpolation between its last two rows. */
export function tabulation(bench: Workbench): { table: string; reading?: Shown } | undefined {
  const { step, method, setting } = bench;
  if (method.formula.kind !== "binary") return undefined;
  const { left, right } = method.formula;
  const varying = [left, right].filter((side) => namesIn(side).has(step.name));
  const [tabulated, target]: [Formula, Formula] =
    varying.length > 1
      ? [{ ...method.formula, operator: "-" }, literal(0, NO_UNIT)]
      : varying[0] === left
        ? [left, right]
        : [right, left];
  const unit = bench.unitFor(tabulated, [target, tabulated]);
  const every = spacing(bench);
  const below = Math.floor((setting.values[step.slot] as number) / every + 1e-9);
  const rows = Array.from({ length: ROWS_BELOW + 2 }, (_, row) => (below + row - ROWS_BELOW) * every)
    .filter((x) => below <= 0 || x > 0)
    .map((x) => ({ x, y: bench.evaluate(tabulated, setting.values.with(step.slot, x)) }))
    .filter((row): row is { x: number; y: number } => typeof row.y === "number");
  const [low, high] = rows.slice(-2).map(({ x, y }) => [literal(y, unit, 4), literal(x, step.unit)] as const);
  if (!low || !high) return undefined;

  const heading = bench.inSymbols(target.kind === "name" ? target : tabulated).tex.replace(/\|/g, "\\vert ");
  const lines = rows.map(
    ({ x, y }) => `| ${bench.quantity(x, step.unit, ALL_FIGURES).text} | ${bench.quantity(y, unit).text} |`,
  );
  return {
    table: [`| $${step.symbol}$ | $${heading.trim()}$ |`, "| --: | --: |", ...lines].join("\n"),
    reading: bench.inNumbers(interpolation(target, low, high)),
  };
}
