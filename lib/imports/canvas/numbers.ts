import { Dataset } from "../formulas/dataset";
import { takes } from "../formulas/operations";
import { type Dialect, type Expression, parseExpression } from "../formulas/parse";
import { LeftOut, type NumberAnswer, readNumber, type Variables } from "../question";
import { childAt, childrenNamed, findAll, textAt, type XmlElement } from "../reading/element";
import type { Item, Rule } from "./item";

const OPERATORS: Dialect["operators"] = new Map([
  ["+", ["+", 1]],
  ["-", ["-", 1]],
  ["*", ["*", 2]],
  ["/", ["/", 2]],
  ["^", ["^", 3]],
]);
const RENAMED: ReadonlyMap<string, string> = new Map(
  Object.entries({ e: "exp", log: "log10", deg_to_rad: "deg2rad", rad_to_deg: "rad2deg" }),
);
const CONSTANTS: ReadonlyMap<string, Expression> = new Map([
  ["pi", { call: "pi", args: [] }],
  ["e", { call: "exp", args: [{ number: 1 }] }],
]);

/** Canvas writes 14 as `1.4*10^1`, and may group thousands. */
function storedNumber(text: string, what: string): number {
  return readNumber(text.replace(/ ?\* ?10\^/, "e").replace(/,(?=\d{3}(?!\d))/g, ""), what);
}

function ruleAnswers(rule: Rule, item: Item): NumberAnswer[] {
  const credited = { credit: rule.credit, say: item.say([rule]) };
  const holder: XmlElement = { name: "", attributes: {}, children: rule.tests, text: "" };
  if (findAll(holder, "other").length > 0 || (credited.credit === 0 && credited.say === "")) return [];
  const numbers = (...names: string[]): number[] =>
    findAll(holder, ...names).map(({ text }) => storedNumber(text, "An answer"));
  const [exact, lows, highs] = [numbers("varequal"), numbers("vargte", "vargt"), numbers("varlte")];
  if (findAll(holder, "not", "varlt").length > 0 || lows.length !== highs.length || lows.length > 1)
    throw new LeftOut("Its key is not a list of numbers and ranges, as Canvas writes it.");
  if (lows.length === 0) return exact.map((value) => ({ kind: "absolute", value, tolerance: 0, ...credited }));

  const [from, to] = [...lows, ...highs].sort((a, b) => a - b) as [number, number];
  const isOpen = findAll(holder, "vargt").length > 0 && from < to;
  if (isOpen)
    item.texts.notes.add(
      "An answer with a precision is marked by the limits in the file. Classic Quizzes compared its first digits instead.",
    );
  const outside = exact.filter((value) => value < from || value > to);
  if (outside.length > 0)
    item.texts.notes.add(
      `The file gives the answer ${outside[0]} outside its own limits, ${from} to ${to}. The limits are used.`,
    );
  const [value] = exact;
  const tolerance = Number(((to - from) / 2).toPrecision(10));
  const isCentred =
    value !== undefined &&
    Math.abs(value - tolerance - from) + Math.abs(value + tolerance - to) <= 2e-15 * Math.abs(value);
  if (isCentred && !isOpen) return [{ kind: "absolute", value, tolerance, ...credited }];
  return [{ kind: isOpen ? "open-range" : "range", from, to, ...credited }];
}

/** Any listed answer is right, so those that earn most are tried first. */
export function numericalAnswers(item: Item): NumberAnswer[] {
  return item.rules.flatMap((rule) => ruleAnswers(rule, item)).sort((a, b) => b.credit - a.credit);
}

/** The question's formulas, rounded as Canvas rounds them, if they give every stored answer. */
function workedFormula(
  formulas: XmlElement | undefined,
  dataset: Dataset,
  givens: ReadonlyMap<string, string>,
  keys: readonly number[],
): string | undefined {
  const names = new Map(givens);
  const dialect: Dialect = {
    operators: OPERATORS,
    negation: 4,
    named: (token) => (names.has(token) ? { name: names.get(token) as string } : CONSTANTS.get(token)),
    operation(name, args) {
      const operation = name === "log" && args === 2 ? "logBase" : (RENAMED.get(name) ?? name);
      return takes(operation, args) ? operation : undefined;
    },
  };
  const lines = childrenNamed(formulas, "formula");
  const places = Number(formulas?.attributes.decimal_places) || 0;
  const isScientific = formulas?.attributes.scientific_notation === "true";
  try {
    for (const [index, { text }] of lines.entries()) {
      const [, target, source = ""] = /^(?:\s*([a-z_]\w*)\s*=)?(.*)$/is.exec(text) ?? [];
      const expression = parseExpression(source, dialect);
      const name = dataset.addStep(target ?? "unrounded", expression);
      if (name === undefined) return undefined;
      if (target) names.set(target, name);
      if (index < lines.length - 1) continue;
      const args = [{ name }, { number: isScientific ? places + 1 : places }];
      return dataset.matchingFormula({ call: isScientific ? "roundFigures" : "round", args }, keys);
    }
  } catch (error) {
    if (!(error instanceof LeftOut)) throw error;
  }
  return undefined;
}

/** Also sets how the item's texts print its variables. */
export function formulaAnswer(item: Item): { answer: NumberAnswer; variables: Variables } {
  const { notes } = item.texts;
  const calculated = childAt(item.element, "itemproc_extension", "calculated");
  const sets = childrenNamed(childAt(calculated, "var_sets"), "var_set");
  if (sets.length === 0) throw new LeftOut("It has no stored solutions. Generate them in Canvas.");
  const dataset = new Dataset(sets.length, notes);
  const names = new Map<string, string>();
  for (const { name = "" } of childrenNamed(sets[0], "var").map(({ attributes }) => attributes)) {
    const cell = (set: XmlElement): string =>
      childrenNamed(set, "var").find(({ attributes }) => attributes.name === name)?.text ?? "";
    names.set(
      name,
      dataset.addColumn(
        name,
        sets.map((set) => storedNumber(cell(set), `A value of ${name}`)),
      ),
    );
  }
  item.fill = (text, slots) =>
    text.replace(/\[([^[\]]+)\]|`([^`]+)`/g, (whole, classic?: string, newer?: string) => {
      const name = names.get(classic ?? newer ?? "");
      return name === undefined ? whole : slots.addPlaceholder(name);
    });

  const keys = sets.map((set) => storedNumber(textAt(set, "answer"), "A stored answer"));
  let value = workedFormula(childAt(calculated, "formulas"), dataset, names, keys);
  if (value === undefined) {
    dataset.variables.steps.clear();
    value = dataset.addKeys(keys);
    notes.add(
      "Its formula does not give Canvas's stored answers here, so those are kept in the rows and used as they are.",
    );
  } else notes.add("As in Canvas, the tolerance is measured from the rounded answer.");
  const margin = textAt(calculated, "answer_tolerance");
  const isRelative =
    margin.endsWith("%") || childAt(calculated, "answer_tolerance")?.attributes.margin_type === "percent";
  const size = Math.abs(readNumber(margin.replace("%", "") || "0", "Its margin"));
  const tolerance = isRelative ? size / 100 : size;
  return {
    answer: { kind: isRelative ? "relative" : "absolute", value, tolerance, credit: 1, say: "" },
    variables: dataset.finish(),
  };
}
