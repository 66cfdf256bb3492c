import { mapChildren } from "@/lib/formula/expand";
import { TABLE_FUNCTIONS } from "@/lib/formula/functions";
import type { Formula, Operator } from "@/lib/formula/syntax";
import { lookUpOf } from "@/lib/formula/tables";
import type { ColumnType, Value } from "@/lib/formula/types";
import { branchesOf, type Call, isRounding } from "@/lib/formula/wording";
import { fromSi, NO_UNIT, toSi, type Unit } from "@/lib/units/unit";
import type { Workbench } from "./workbench";

const MOST_ROWS_WRITTEN_OUT = 8;

export function literal(value: Value, unit: Unit, figures = 6): Formula {
  if (typeof value !== "number") return { kind: "word", word: String(value), at: 0 };
  return { kind: "number", si: toSi(Number(fromSi(value, unit).toPrecision(figures)), unit), unit, at: 0 };
}

const binary = (left: Formula, operator: Operator, right: Formula): Formula => ({
  kind: "binary",
  operator,
  left,
  right,
  at: 0,
});

/** The point at `x` on the straight line through two others. */
export function interpolation(
  x: Formula,
  [x1, y1]: readonly [Formula, Formula],
  [x2, y2]: readonly [Formula, Formula],
): Formula {
  const share = binary(binary(x, "-", x1), "/", binary(x2, "-", x1));
  return binary(y1, "+", binary(share, "*", binary(y2, "-", y1)));
}

function columnOf(
  formula: Formula | undefined,
  bench: Workbench,
): { cells: ColumnType["cells"]; unit: Unit } | undefined {
  const type = formula?.kind === "name" ? bench.scope.find(formula.name)?.type : undefined;
  if (formula?.kind !== "name" || type?.kind !== "column") return undefined;
  return { cells: type.cells, unit: bench.method.book ? NO_UNIT : bench.meaning(formula.name).unit };
}

function interpolationOf(call: Call, bench: Workbench): Formula | undefined {
  const [from, to] = [columnOf(call.args[1], bench), columnOf(call.args[2], bench)];
  const key = bench.evaluate(call.args[0] as Formula);
  if (!from || !to || key === undefined) return undefined;
  const [below, above] = (lookUpOf(call, bench.scope).find(key)?.rows ?? []).map(
    (row) => [literal(from.cells[row] as Value, from.unit), literal(to.cells[row] as Value, to.unit)] as const,
  );
  const [sought] = call.args;
  const figures = sought?.kind === "name" ? bench.setting.figures.get(sought.name) : undefined;
  return below && above && interpolation(literal(key, from.unit, figures), below, above);
}

function sumWrittenOut({ args: [name, term] }: Call, bench: Workbench): Formula | undefined {
  const table = name?.kind === "name" ? bench.setting.template.tables.get(name.name) : undefined;
  if (!table || !term || table.rows.length > MOST_ROWS_WRITTEN_OUT) return undefined;
  const inRow = (formula: Formula, row: number): Formula => {
    if (formula.kind === "call" && TABLE_FUNCTIONS.includes(formula.name))
      return { ...formula, args: formula.args.with(0, inRow(formula.args[0] as Formula, row)) };
    const isOwn = formula.kind === "name" && formula.name.startsWith(`${table.name}.`);
    const column = isOwn ? columnOf(formula, bench) : undefined;
    return column ? literal(column.cells[row] as Value, column.unit) : mapChildren(formula, (it) => inRow(it, row));
  };
  const [first, ...rest] = table.rows.map((_, row) => withValuesRead(inRow(term, row), bench));
  return first && rest.reduce((sum, next) => binary(sum, "+", next), first);
}

/** The formula as it is worked on paper: what is read from a table, or rounded, stands there as a number. */
export function withValuesRead(formula: Formula, bench: Workbench): Formula {
  const within = (): Formula => mapChildren(formula, (child) => withValuesRead(child, bench));
  if (formula.kind === "applied") return withValuesRead(formula.body, bench);
  if (formula.kind !== "call") return within();
  const branches = branchesOf(formula);
  if (branches) return withValuesRead(branches[bench.holds(branches[0]) ? 1 : 2], bench);
  if (formula.name === "sum") return sumWrittenOut(formula, bench) ?? formula;
  if (formula.name === "firstRow") return formula;
  if (!isRounding(formula) && !TABLE_FUNCTIONS.includes(formula.name)) return within();
  const value = bench.evaluate(formula);
  return value === undefined ? formula : literal(value, bench.unitFor(formula, formula.args.toReversed()));
}

/** The same for a step's whole formula, whose result follows it: a look-up keeps what is looked for. */
export function asWorkedOnPaper(formula: Formula, bench: Workbench): Formula {
  if (formula.kind !== "call" || !TABLE_FUNCTIONS.includes(formula.name)) return withValuesRead(formula, bench);
  const between = formula.name === "interpolate" ? interpolationOf(formula, bench) : undefined;
  return between ?? mapChildren(formula, (child) => withValuesRead(child, bench));
}
