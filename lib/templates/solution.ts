import { compileFormula } from "@/lib/formula/compile";
import { formulaText } from "@/lib/formula/plain";
import type { Formula } from "@/lib/formula/syntax";
import { formulaTex, type NamePrinter } from "@/lib/formula/tex";
import type { Scope, Value } from "@/lib/formula/types";
import type { NumberStyle } from "@/lib/units/digits";
import { type PrintOptions, printQuantity, quantityTex } from "@/lib/units/print";
import { unitOf } from "@/lib/units/read-unit";
import { isAngle, isAngularSpeed, NO_UNIT, type Unit } from "@/lib/units/unit";
import { quantitiesIn } from "./book-units";
import { guardedFigures } from "./guard-figures";
import type { Book, Meaning, Method, Step, Template, Values } from "./model";
import { ENGINE_GRAVITY } from "./names";
import { valueTex, valueText } from "./print-value";
import { unlessOutOfRange } from "./solve";
import { tableNotes } from "./table-notes";
import { fillText, plainLabel } from "./text";

/** One way to a step's value. */
export interface Working {
  /** Markdown. */
  why: string;
  /** The formula, the numbers put in and the result, as pieces of TeX between which a line may break. */
  tex: readonly string[];
  /** The same as plain lines. */
  text: readonly string[];
}

export interface WorkedStep {
  name: string;
  label: string;
  /** True for a size or material of the sample design. */
  chosen: boolean;
  workings: readonly Working[];
}

const [RADIAN, RADIAN_PER_SECOND] = [unitOf("rad"), unitOf("rad/s")];

/** Outside a sine, degrees and rpm go into a formula as radians, and the solution must show that. */
function radianUnit({ unit }: Meaning, step: Step, insideTrig: boolean): Unit | undefined {
  if (insideTrig || step.type.kind !== "number" || step.unit.angle !== 0) return undefined;
  return isAngle(unit) ? RADIAN : isAngularSpeed(unit) ? RADIAN_PER_SECOND : undefined;
}

class Writer {
  private readonly scope: Scope;

  constructor(
    private readonly template: Template,
    private readonly values: Values,
    private readonly numberStyle: NumberStyle,
    private readonly figures: ReadonlyMap<string, number>,
    private readonly book: Book | undefined,
  ) {
    this.scope = book?.scope ?? { find: template.meaning, names: () => [], library: template.library };
  }

  working(step: Step, method: Method, value: Value): Working {
    const { template, numberStyle } = this;
    const result = valueTex(template, step, value, numberStyle, this.figures.get(step.name));
    const tex = [formulaTex(method.formula, this.symbols()), formulaTex(method.formula, this.numbers(step))];
    const resultText = valueText(template, step, value, numberStyle, this.figures.get(step.name));
    const evaluate = (formula: Formula): Value | undefined => this.evaluate(formula);
    const why = [
      fillText(method.why ?? "", template, this.values, numberStyle),
      this.bookNote(step, method.formula),
      ...tableNotes(method.formula, { template, scope: this.scope, evaluate, numberStyle }),
    ]
      .filter(Boolean)
      .join(" ");
    const isNumber = step.type.kind === "number";
    // For a word, the conditions are the working.
    const how = { numberStyle, decide: isNumber ? (condition: Formula) => this.decide(condition) : undefined };
    const text = [
      formulaText(method.formula, (name) => name.replace(ENGINE_GRAVITY, "g"), how),
      formulaText(method.formula, (name, insideTrig) => this.plain(name, step, insideTrig), how),
    ];

    if (method.kind === "formula" && isNumber) {
      const chain = (symbol: string, sides: readonly string[]): string[] =>
        [...new Set(sides)].map((side, index) => `${index === 0 ? `${symbol} ` : ""}= ${side}`);
      return { why, tex: chain(step.symbol, [...tex, result]), text: chain(step.name, [...text, resultText]) };
    }
    const shown = (sides: readonly string[]): string[] =>
      method.kind === "tabulated" || method.formula.kind === "word" ? [] : [...new Set(sides)];
    const grounds = shown(isNumber ? tex : this.grounds(step, method.formula));
    const conclusion = isNumber ? `${step.symbol} = ${result}` : result;
    return {
      why,
      tex: [...grounds, conclusion].map((piece, index) => (index === 0 ? piece : `\\quad\\Rightarrow\\quad ${piece}`)),
      text: [...shown(text), `${step.name} = ${resultText}`],
    };
  }

  /** What settles a word: the condition that chose it, or the look-up. */
  private grounds(step: Step, formula: Formula): string[] {
    const [condition, yes, no] = formula.kind === "call" && formula.name === "if" ? formula.args : [];
    if (condition && yes && no) {
      const met = this.decide(condition);
      const verdict = `${formulaTex(condition, this.numbers(step))}\\ \\text{is ${met}}`;
      return [verdict, ...this.grounds(step, met ? yes : no)];
    }
    if (formula.kind === "word") return [];
    const question = step.type.kind === "truth" ? "\\ ?" : "";
    return [this.symbols(), this.numbers(step)].map((printer) => formulaTex(formula, printer) + question);
  }

  private decide(condition: Formula): boolean {
    return this.evaluate(condition) === true;
  }

  private evaluate(formula: Formula): Value | undefined {
    return unlessOutOfRange(() => compileFormula(this.book?.asWorked(formula) ?? formula, this.scope)(this.values));
  }

  private bookNote(step: Step, formula: Formula): string {
    const used = quantitiesIn(formula, this.template.meaning);
    const units = [...(this.book?.units ?? [])].filter(([name]) => used.has(name) && name !== step.name);
    const taken = units.map(
      ([name, { text }]) => `$${this.meaning(name).symbol}$ in ${text === "°" ? "degrees" : text}`,
    );
    return taken.length > 0 ? `This formula takes ${new Intl.ListFormat("en-GB").format(taken)}.` : "";
  }

  /** The plain number that a name stands for in a book's formula. */
  private bookNumber(name: string): [number: number, options: PrintOptions] | undefined {
    if (!this.book?.units.has(name)) return undefined;
    const options = { figures: this.figures.get(name) ?? 7, numberStyle: this.numberStyle };
    return [this.scope.find(name)?.read(this.values) as number, options];
  }

  private symbols(): NamePrinter {
    return {
      print: (name) => ({ tex: this.meaning(name).symbol, shape: "symbol" }),
      decide: (condition) => this.decide(condition),
      numberStyle: this.numberStyle,
    };
  }

  private numbers(step: Step): NamePrinter {
    const print: NamePrinter["print"] = (name, insideTrig) => {
      const meaning = this.meaning(name);
      if (this.staysSymbol(name, step)) return { tex: meaning.symbol, shape: "symbol" };
      const value = meaning.read(this.values);
      const radians = radianUnit(meaning, step, insideTrig);
      const inBook = this.bookNumber(name);
      let tex = valueTex(this.template, meaning, value, this.numberStyle, this.figures.get(name));
      if (inBook) tex = quantityTex(inBook[0], NO_UNIT, inBook[1]);
      else if (radians) tex = quantityTex(value as number, radians, this.converted(name));
      return { tex, shape: tex.startsWith("-") ? "negative" : /^[\d.{,}]+$/.test(tex) ? "number" : "quantity" };
    };
    return { ...this.symbols(), print };
  }

  private converted(name: string): PrintOptions {
    return { figures: Math.max(5, this.figures.get(name) ?? 0), numberStyle: this.numberStyle };
  }

  private plain(name: string, step: Step, insideTrig: boolean): string {
    if (this.staysSymbol(name, step)) return name;
    const inBook = this.bookNumber(name);
    if (inBook) return printQuantity(inBook[0], NO_UNIT, inBook[1]);
    const meaning = this.meaning(name);
    const value = meaning.read(this.values);
    const radians = radianUnit(meaning, step, insideTrig);
    return radians
      ? printQuantity(value as number, radians, this.converted(name))
      : valueText(this.template, meaning, value, this.numberStyle, this.figures.get(name));
  }

  private staysSymbol(name: string, step: Step): boolean {
    return name === "pi" || name === step.name || ["column", "table"].includes(this.meaning(name).type.kind);
  }

  private meaning(name: string): Meaning {
    return this.template.meaning(name) as Meaning;
  }
}

/** The worked solution in a variant's own numbers. A step that only words the statement is left out. */
export function workedSteps(template: Template, values: Values, numberStyle: NumberStyle): WorkedStep[] {
  const figures = guardedFigures(template, values);
  const working = (step: Step, method: Method, value: Value): Working =>
    new Writer(template, values, numberStyle, figures, method.book).working(step, method, value);
  const asked = new Set(template.parts.map((part) => part.name));
  return template.steps
    .filter(
      (step) => asked.has(step.name) || step.label !== step.name || step.method.why || step.type.kind === "number",
    )
    .map((step) => {
      const { secondMethod } = step;
      const second = secondMethod && unlessOutOfRange(() => secondMethod.evaluate(values));
      const workings = [working(step, step.method, values[step.slot] as Value)];
      if (secondMethod && second !== undefined) workings.push(working(step, secondMethod, second));
      return { name: step.name, label: plainLabel(step.label), chosen: step.role === "choice", workings };
    });
}
