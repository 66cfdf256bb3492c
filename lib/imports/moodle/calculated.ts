import { Dataset } from "../formulas/dataset";
import { takes } from "../formulas/operations";
import { type Dialect, type Expression, parseExpression } from "../formulas/parse";
import { type Amount, LeftOut, readNumber, type Variables } from "../question";
import { childAt, childrenNamed, textAt, type XmlElement } from "../reading/element";
import { decodeEntities } from "../text/html-tree";
import type { Fill } from "../text/texts";

const OPERATORS: Dialect["operators"] = new Map([
  ["?", ["if", 1]],
  ["||", ["or", 2]],
  ["&&", ["and", 3]],
  ["==", ["==", 4]],
  ["!=", ["!=", 4]],
  ["<", ["<", 5]],
  ["<=", ["<=", 5]],
  [">", [">", 5]],
  [">=", [">=", 5]],
  ["+", ["+", 6]],
  ["-", ["-", 6]],
  ["*", ["*", 7]],
  ["/", ["/", 7]],
  ["%", ["%", 7]],
  ["**", ["^", 9, true]],
]);
const FUNCTIONS =
  "abs acos acosh asin asinh atan atanh atan2 bindec ceil cos cosh decbin decoct deg2rad exp expm1 floor fmod is_finite is_infinite is_nan log10 log1p max min octdec pi rad2deg round sin sinh sqrt tan tanh".split(
    " ",
  );
const IN_TEXT = /\{=([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}|\{([^{}]+)\}/g;

function operation(name: string, args: number): string | undefined {
  const renamed = name === "pow" ? "^" : name === "log" ? (args === 2 ? "logBase" : "ln") : undefined;
  const found = renamed ?? (FUNCTIONS.includes(name) ? name : undefined);
  return found && takes(found, args) ? found : undefined;
}

/** In the order of their item numbers, which pair the values of different wild cards. */
function storedValues(definition: XmlElement): Map<number, string> {
  const items = childrenNamed(childAt(definition, "dataset_items"), "dataset_item");
  const count = Number(textAt(definition, "itemcount") || Number.POSITIVE_INFINITY);
  const numbered = items.map(
    (item, index) => [Number(textAt(item, "number") || index + 1), textAt(item, "value")] as const,
  );
  return new Map(numbered.filter(([number]) => number <= count).sort(([a], [b]) => a - b));
}

/** The wild cards of a calculated question, and the formulas that use them. */
export class WildCards {
  private readonly dataset: Dataset;
  private readonly names = new Map<string, string>();
  private readonly dialect: Dialect = {
    operators: OPERATORS,
    negation: 8,
    operation,
    named: (token) => {
      const name = token.startsWith("{") ? this.names.get(token.slice(1, -1)) : undefined;
      return name === undefined ? undefined : { name };
    },
  };

  constructor(element: XmlElement, notes: Set<string>) {
    const definitions = childrenNamed(childAt(element, "dataset_definitions"), "dataset_definition");
    const columns = definitions.map((it) => ({ name: textAt(it, "name", "text"), values: storedValues(it) }));
    const numbers = [...(columns[0]?.values.keys() ?? [1])].filter((number) =>
      columns.every(({ values }) => values.has(number)),
    );
    if (numbers.length === 0)
      throw new LeftOut("Its wild cards have no stored values. Add items to its dataset in Moodle.");
    const stored = Math.min(
      ...definitions.map((it) => childrenNamed(childAt(it, "dataset_items"), "dataset_item").length),
    );
    if (definitions.length > 0 && stored > numbers.length)
      notes.add(
        `The file stores ${stored} rows, but Moodle uses only the first ${numbers.length}. The others are left out.`,
      );
    this.dataset = new Dataset(numbers.length, notes);
    for (const { name, values } of columns) {
      const cells = numbers.map((number) => readNumber(values.get(number) ?? "", `A value of {${name}}`));
      this.names.set(name, this.dataset.addColumn(name, cells));
    }
    if (["1", "2"].includes(textAt(element, "synchronize")))
      notes.add("Moodle gave it the same row as other questions. Here each problem draws its own row.");
  }

  formula(source: string): Amount {
    const expression = parseExpression(source, this.dialect);
    return "number" in expression ? expression.number : this.dataset.formulaFor(expression);
  }

  /** In an answer's own text and feedback, results are rounded as that answer says. */
  fill(answer?: XmlElement): Fill {
    const length = textAt(answer, "correctanswerlength");
    const call = textAt(answer, "correctanswerformat") === "2" ? "roundFigures" : "round";
    const rounded = (exact: Expression): Expression =>
      length ? { call, args: [exact, { number: readNumber(length, "A number of digits") }] } : exact;
    return (text, slots) =>
      text.replace(IN_TEXT, (whole, formula?: string, wildCard?: string) => {
        const name =
          formula === undefined
            ? this.names.get(wildCard ?? "")
            : this.dataset.addPrinted(rounded(parseExpression(decodeEntities(formula), this.dialect)));
        return name === undefined ? whole : slots.addPlaceholder(name);
      });
  }

  finish(): Variables {
    return this.dataset.finish();
  }
}
