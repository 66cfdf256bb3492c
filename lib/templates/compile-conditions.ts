import { formulaText } from "@/lib/formula/plain";
import { suggestion } from "@/lib/formula/suggest";
import { type Comparison, childrenOf, type Formula, isComparison } from "@/lib/formula/syntax";
import type { Evaluate } from "@/lib/formula/types";
import { NO_UNIT, type Unit } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import type { CheckPart, Condition, Expression, Limit } from "./model";
import type { Names } from "./names";
import type { CheckData, ConditionData } from "./schema";
import { assertFitsUnit, declaredUnit, fitsUnit } from "./shown-unit";
import { assertKnownPlaceholders } from "./text";

const LIST_WORDS: Readonly<Record<string, string>> = { positive: "positive", whole: "a whole number" };

/** `positive(a, b)` becomes a condition for each name, so that a refusal names only the one at fault. */
export function compileCondition({ that, say }: ConditionData, path: Path, names: Names): Condition[] {
  const whole = names.condition(that, path);
  const { formula } = whole;
  if (formula.kind !== "call" || !Object.hasOwn(LIST_WORDS, formula.name)) return [{ ...whole, say }];
  return formula.args.map((argument) => ({
    ...names.condition(that, path, { ...formula, args: [argument] }),
    say: say ?? (argument.kind === "name" ? `${argument.name} must be ${LIST_WORDS[formula.name]}` : undefined),
  }));
}

const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "==": "==",
  "!=": "!=",
};

/** A limit, with the slots that each of its sides reads. */
export interface CompiledLimit extends Limit {
  figureNeeds: readonly number[];
  limitNeeds: readonly number[];
}

export function limitsOf(check: CheckPart): readonly CompiledLimit[] {
  return check.limits as readonly CompiledLimit[];
}

function termsOf(formula: Formula): Formula[] {
  const isBoth = formula.kind === "binary" && formula.operator === "and";
  return isBoth ? [...termsOf(formula.left), ...termsOf(formula.right)] : [formula];
}

/** Whether the check asks for nothing but its limits. */
export function isOnlyLimits({ condition, limits }: CheckPart): boolean {
  return termsOf(condition.formula).length === limits.length;
}

function comparisonsIn(formula: Formula): (Formula & { kind: "binary" })[] {
  return termsOf(formula).flatMap((term) => (term.kind === "binary" && isComparison(term.operator) ? [term] : []));
}

/** The unit of a side that is one name or number, else of the first inside either side that has their dimension. */
function borrowedUnit(sides: readonly Expression[], names: Names): Unit {
  const unitOfNode = (node: Formula): Unit[] => {
    const own = node.kind === "name" ? names.find(node.name)?.unit : node.kind === "number" ? node.unit : undefined;
    return own && fitsUnit((sides[0] as Expression).type, own) ? [own] : [];
  };
  const unitsWithin = (node: Formula): Unit[] => [...unitOfNode(node), ...childrenOf(node).flatMap(unitsWithin)];
  const formulas = sides.map(({ formula }) => formula);
  return formulas.flatMap(unitOfNode)[0] ?? formulas.flatMap(unitsWithin)[0] ?? NO_UNIT;
}

function describeFigure({ formula }: Expression, names: Names): string {
  return (
    (formula.kind === "name" && names.find(formula.name)?.label) ||
    formulaText(formula, (name) => name).replaceAll("*", "×")
  );
}

function compileLimits(condition: Condition, data: CheckData, path: Path, names: Names): CompiledLimit[] {
  const chosen = ({ needs }: Expression): boolean =>
    names.ancestorsOf(needs).some((slot) => names.bySlot[slot]?.role === "choice");
  const comparisons = comparisonsIn(condition.formula);
  return comparisons.flatMap((comparison, index): CompiledLimit[] => {
    const left = names.expression(data.that, condition.path, comparison.left);
    const right = names.expression(data.that, condition.path, comparison.right);
    if (left.type.kind !== "number") return [];
    // The student's figure is the middle of a chain, else the side that their choices move.
    const next = comparisons[index + 1]?.left;
    const mirrored = (next && JSON.stringify(next) === JSON.stringify(comparison.right)) || !chosen(left);
    const [figure, limit] = mirrored ? [right, left] : [left, right];
    const unit = data.unit === undefined ? borrowedUnit([figure, limit], names) : declaredUnit(data.unit, path);
    assertFitsUnit(figure.type, unit, condition.path);
    const operator = comparison.operator as Comparison;
    return [
      {
        about: describeFigure(figure, names),
        figure: figure.evaluate as Evaluate<number>,
        operator: mirrored ? MIRRORED[operator] : operator,
        limit: limit.evaluate as Evaluate<number>,
        unit,
        figureNeeds: figure.needs,
        limitNeeds: limit.needs,
      },
    ];
  });
}

export function compileCheck(name: string, data: CheckData, siblings: readonly string[], names: Names): CheckPart {
  const path = ["checks", name];
  const condition = { ...names.condition(data.that, [...path, "that"]), say: data.say };
  assertKnownPlaceholders(data.say ?? "", [...path, "say"], names);
  const { label = name, points = 1, needs: after = [] } = data;
  const unknown = after.find((other) => !siblings.includes(other));
  if (unknown) throw new Mistake([...path, "needs"], `There is no check ${unknown}.${suggestion(unknown, siblings)}`);
  if (data.mustPass && points === 0) {
    throw new Mistake([...path, "points"], "A check that must pass needs points, so that a safe design earns more.");
  }
  return {
    kind: "check",
    name,
    label,
    points,
    path,
    condition,
    limits: compileLimits(condition, data, path, names),
    after,
    mustPass: data.mustPass ?? false,
  };
}
