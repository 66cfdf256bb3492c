import { compareValues } from "@/lib/formula/compare";
import { ROW_FUNCTIONS } from "@/lib/formula/functions";
import { signText } from "@/lib/formula/plain";
import { type Comparison, childrenOf, type Formula, isComparison } from "@/lib/formula/syntax";
import { signTex, textTex } from "@/lib/formula/tex";
import type { Value } from "@/lib/formula/types";
import { branchesOf, phraseOf } from "@/lib/formula/wording";
import { wordOf } from "./print-value";
import { withValuesRead } from "./read-values";
import { plainLabel } from "./text";
import type { Shown, Workbench } from "./workbench";

type Compared = Formula & { kind: "binary"; operator: Comparison };

const CONTRARY: Readonly<Record<Comparison, Comparison>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};
const MOST_FIGURES = 9;

export function joined(pieces: readonly Shown[], tex: string, text: string = tex): Shown {
  return { tex: pieces.map((it) => it.tex).join(tex), text: pieces.map((it) => it.text).join(text) };
}

/** Leaves out each piece that only repeats one before it. */
export function distinct<Piece extends Shown>(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ tex }, index) => pieces.findIndex((other) => other.tex === tex) === index);
}

/** A true statement. One in words needs no typesetting. */
export interface Fact extends Shown {
  inWords?: boolean;
}

function wordFact(name: string, bench: Workbench): Fact {
  const { label, read } = bench.meaning(name);
  const about = plainLabel(label);
  const subject = about.endsWith("?")
    ? `the answer to “${about}”`
    : `the ${about.replace(/^the /i, "").replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
  const text = `${subject} is “${wordOf(read(bench.setting.values))}”`;
  return { tex: textTex(text), text, inWords: true };
}

/** Both sides with their numbers, and the sign that truly stands between them. */
function comparisonFact(condition: Compared, bench: Workbench): Fact[] {
  const sides = [condition.left, condition.right];
  const values = sides.map((side) => bench.evaluate(side));
  const [left, right] = values as [Value, Value];
  if (typeof left !== "number" || typeof right !== "number")
    return sides.flatMap((side) => (side.kind === "name" ? wordFact(side.name, bench) : []));

  const unit = bench.unitFor(condition.left.kind === "number" ? condition.right : condition.left, sides);
  const lookAlike = (figures: number): boolean =>
    bench.quantity(left, unit, figures).text === bench.quantity(right, unit, figures).text;
  let figures = 4;
  while (figures < MOST_FIGURES && compareValues(left, right) !== 0 && lookAlike(figures)) figures++;
  const chains = sides.map((side, index) => {
    const isStated = side.kind === "name" && !bench.method.book;
    const lines = [
      bench.inSymbols(side),
      isStated ? bench.named(side.name) : bench.inNumbers(withValuesRead(side, bench)),
    ];
    if (side.kind !== "name" && side.kind !== "number")
      lines.push(bench.quantity(values[index] as number, unit, figures));
    return joined(distinct(lines), " = ");
  });
  const operator = bench.holds(condition) ? condition.operator : CONTRARY[condition.operator];
  return [joined(chains, ` \\;${signTex(operator)}\\; `, ` ${signText(operator)} `)];
}

/** The true statements that settle a condition, whichever way it goes. */
export function factsOf(condition: Formula, bench: Workbench): Fact[] {
  if (condition.kind === "name") return [wordFact(condition.name, bench)];
  if (condition.kind === "not") return factsOf(condition.operand, bench);
  if (condition.kind === "applied") return factsOf(condition.body, bench);
  if (condition.kind === "binary") {
    if (isComparison(condition.operator)) return comparisonFact(condition as Compared, bench);
    const sides = [condition.left, condition.right];
    // One true side settles an "or", and one false side an "and".
    const settling = sides.find((side) => bench.holds(side) === (condition.operator === "or"));
    return (settling ? [settling] : sides).flatMap((side) => factsOf(side, bench));
  }
  const branches = branchesOf(condition);
  if (branches) return [...factsOf(branches[0], bench), ...factsOf(branches[bench.holds(branches[0]) ? 1 : 2], bench)];
  if (condition.kind !== "call" || !phraseOf(condition)) return [];
  return condition.args.map((it) => joined(distinct([bench.inSymbols(it), bench.inNumbers(it)]), " = "));
}

/** The facts that choose among the cases that the author wrote. The engine's own cases are not the student's concern. */
export function factsOfCases(formula: Formula, bench: Workbench): Fact[] {
  if (formula.kind === "call" && ROW_FUNCTIONS.includes(formula.name)) return [];
  const branches = branchesOf(formula);
  if (!branches)
    return (formula.kind === "applied" ? formula.args : childrenOf(formula)).flatMap((it) => factsOfCases(it, bench));
  const [condition, yes, no] = branches;
  return distinct([...factsOf(condition, bench), ...factsOfCases(bench.holds(condition) ? yes : no, bench)]);
}

/** The formula that is left once its outer cases are decided. */
export function caseTaken(formula: Formula, bench: Workbench): Formula {
  const branches = branchesOf(formula);
  return branches ? caseTaken(branches[bench.holds(branches[0]) ? 1 : 2], bench) : formula;
}
