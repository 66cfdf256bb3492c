import { compileFormula } from "@/lib/formula/compile";
import { type Series, sameValues } from "@/lib/formula/same-values";
import { type Formula, someNode, writtenNodes } from "@/lib/formula/syntax";
import { formulaTex } from "@/lib/formula/tex";
import { type FormulaField, plainSymbol } from "@/lib/formula/typed/field";
import { inLetters, typedText } from "@/lib/formula/typed/print";
import { readTypedFormula } from "@/lib/formula/typed/read";
import { FUNCTIONS } from "@/lib/formula/typed/words";
import type { Evaluate, Value } from "@/lib/formula/types";
import { LONGEST_ANSWER } from "@/lib/units/read-quantity";
import { toSi } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import { formulaField } from "./formula-field";
import { samplePoints } from "./formula-sample";
import type { Condition, FormulaPart, Given, Slip, Step, Values } from "./model";
import { ENGINE_GRAVITY, type Names } from "./names";
import { setting } from "./repairs";
import type { PartData, TemplateData } from "./schema";
import { unlessOutOfRange } from "./solve";
import { namesWritten, StepWriter, TooLong, type WrittenOut } from "./write-out";

/** The rest of the template, as far as it has been compiled. */
export interface Surroundings {
  data: TemplateData;
  names: Names;
  conditions: readonly Condition[];
}

type Marking = Pick<FormulaPart, "field" | "sample" | "compile" | "keys">;

/** A step that solves an equation is no nearer than this to its closed form. */
const SAME_AS_STEP = 1e-6;

const STATE_IT = "If you know such a formula, give it as the part's answer.";

export function seriesOf(evaluate: (values: Values) => Value | undefined, sample: readonly Values[]): Series {
  return sample.map((values) => Number(unlessOutOfRange(() => evaluate(values))));
}

/** A slip has no value where its condition does not hold. */
export function slipSeries({ value, when }: Slip, sample: readonly Values[]): Series {
  return seriesOf((values) => (when?.evaluate(values) === false ? undefined : value.evaluate(values)), sample);
}

function compilerFor({ method: { book }, unit }: Step, names: Names): FormulaPart["compile"] {
  return (formula) => {
    if (!book) return compileFormula(formula, names) as Evaluate<number>;
    const work = compileFormula(book.asWorked(formula), book.scope);
    return (values) => toSi(work(values) as number, unit);
  };
}

/** The listed givens, and those behind a listed step that would otherwise never change. */
function givensToLoosen(of: Step, listed: readonly string[], { byName, bySlot }: Names): Set<number> {
  const needed = new Set(of.needs);
  for (const slot of needed) {
    const named = bySlot[slot];
    if (named && !listed.includes(named.name)) for (const need of named.needs) needed.add(need);
  }
  return new Set(
    listed.flatMap((name) => {
      const named = byName.get(name);
      if (!named || named.role === "given") return named?.slot ?? [];
      const behind = named.ancestors.map((slot) => bySlot[slot]).filter((it): it is Given => it?.role === "given");
      if (behind.some(({ varies }) => varies)) return [];
      return behind.filter(({ slot }) => !needed.has(slot)).map(({ slot }) => slot);
    }),
  );
}

/** Gravity need not be listed, but a student is offered g only where the step uses it. */
function usesGravity(of: Step, listed: readonly string[], names: Names): boolean {
  if (names.declared.has("g")) return false;
  const steps = new Set([of]);
  for (const { needs, method } of steps) {
    if (someNode(method.formula, (node) => node.kind === "name" && ["g", ENGINE_GRAVITY].includes(node.name)))
      return true;
    for (const named of needs.map((slot) => names.bySlot[slot]))
      if (named?.role === "step" && !listed.includes(named.name)) steps.add(named);
  }
  return false;
}

/** The formula as it reads when a student types it, or why it cannot be typed. */
function asTyped(formula: Formula, field: FormulaField): Formula | string {
  const untyped = (node: Formula): boolean => node.kind === "number" && !["", "°"].includes(node.unit.text);
  if (someNode(formula, untyped)) return "It holds a number with a unit. Make that a given, and list it.";
  if (someNode(formula, (node) => node.kind === "call" && node.name === "if"))
    return "It takes different forms for different students. Keep to one case with a condition.";
  const [call] = writtenNodes(formula).flatMap((node) =>
    node.kind === "call" && !Object.values(FUNCTIONS).includes(node.name) ? node.name : [],
  );
  if (call) return `It uses ${call}, which a student cannot type. List the step that holds it.`;
  const text = typedText(formula, field, "point");
  if (text.length > LONGEST_ANSWER) return `It takes over ${LONGEST_ANSWER} characters. List a step on the way to it.`;
  const reading = readTypedFormula(text, field, "point");
  return reading.kind === "formula" ? reading.formula : STATE_IT;
}

class KeyFinder {
  private readonly listed: string[];

  constructor(
    private readonly of: Step,
    private readonly marking: Omit<Marking, "keys">,
    private readonly around: Surroundings,
    private readonly path: Path,
  ) {
    this.listed = marking.field.names.map(({ name }) => name);
  }

  /** The author's own wording of the answer, which must be the step. */
  stated(source: string): Formula {
    const path = [...this.path, "answer"];
    const { names } = this.around;
    const scope = this.of.method.book ? names.inUnits(this.of.method.book.units) : names;
    const { formula } = scope.expression(
      source,
      path,
      names.parse(source, path, { of: this.of.name, notUnits: this.listed }),
    );
    const stray = namesWritten(formula).find((name) => name !== "pi" && !this.listed.includes(name));
    if (stray) throw new Mistake(path, `The answer uses ${stray}, which is not one of the formula's names.`);
    const typed = asTyped(formula, this.marking.field);
    if (typeof typed !== "string" && this.gives(typed, this.stepValues(false))) return typed;
    throw new Mistake(path, `This answer does not give the values of the step ${this.of.name}.`);
  }

  /** The step written out, by its first methods or its second ones. If that fails, the reason. */
  writtenOut(bySecondMethods: boolean): Formula | Mistake {
    const { of, listed, marking, around } = this;
    const path = [...this.path, "formula"];
    const refusal = (reason: string): Mistake =>
      new Mistake(path, `${of.name} cannot be written in ${listed.join(", ")} alone. ${reason}`);
    let written: WrittenOut;
    try {
      written = new StepWriter(around.names, around.data, listed, marking.sample, bySecondMethods).write(of);
    } catch (error) {
      if (error instanceof TooLong) return refusal("It is too long. List a step on the way to it.");
      throw error;
    }
    const typed = asTyped(written.formula, marking.field);
    if (typeof typed !== "string" && this.gives(typed, this.stepValues(bySecondMethods))) return typed;
    const missing = written.strays.filter((name) => around.names.find(name)?.type.kind === "number");
    if (missing.length === 0) return refusal(typeof typed === "string" ? typed : STATE_IT);
    return refusal(`It also needs ${missing.join(", ")}.`).offering(
      setting(`Allow ${missing.join(", ")}`, path, [...listed, ...missing]),
    );
  }

  private stepValues(bySecondMethods: boolean): Series {
    const { slot, ancestors } = this.of;
    const reworked = (start: Values): Value | undefined => {
      const values = [...start];
      for (const step of [...ancestors, slot].map((each) => this.around.names.bySlot[each])) {
        if (step?.role !== "step" || this.listed.includes(step.name)) continue;
        values[step.slot] = (step.secondMethod?.kind === "formula" ? step.secondMethod : step.method).evaluate(values);
      }
      return values[slot];
    };
    return seriesOf(bySecondMethods ? reworked : (values) => values[slot], this.marking.sample);
  }

  private gives(formula: Formula, expected: Series): boolean {
    return sameValues(seriesOf(this.marking.compile(formula), this.marking.sample), expected, SAME_AS_STEP);
  }
}

function assertNotGivenAway(of: Step, slips: readonly Slip[], marking: Marking, path: Path, names: Names): void {
  const { field, sample } = marking;
  const right = seriesOf((values) => values[of.slot], sample);
  const twin = field.names.find(({ name }) =>
    sameValues(
      seriesOf((values) => names.find(name)?.read(values), sample),
      right,
    ),
  );
  if (twin) {
    const message = `${twin.name} always equals ${of.name}, so naming it would answer the part. Take it out of the list.`;
    throw new Mistake([...path, "formula"], message);
  }
  const harmless = slips.find((slip) => sameValues(slipSeries(slip, sample), right));
  if (harmless) throw new Mistake(harmless.value.path, `The slip ${harmless.id} is the right formula for ${of.name}.`);
}

export function compileFormulaMarking(of: Step, data: PartData, slips: readonly Slip[], around: Surroundings): Marking {
  const { names, conditions } = around;
  const path = ["ask", of.name];
  const written = (data.formula ?? []).filter((name) => name !== "pi");
  const listed = [...new Set(usesGravity(of, written, names) ? [...written, "g"] : written)];
  if (listed.length === 0) throw new Mistake([...path, "formula"], "List the names that the formula may use.");
  const field = formulaField(of, listed, [...path, "formula"], names);
  const sample = samplePoints(names, conditions, givensToLoosen(of, listed, names));
  if (sample.length === 0) {
    const message = "Too few draws meet the conditions for formulas to be compared. Narrow the ranges of the givens.";
    throw new Mistake([...path, "formula"], message);
  }
  const compile = compilerFor(of, names);
  const finder = new KeyFinder(of, { field, sample, compile }, around, path);
  const first = data.answer === undefined ? finder.writtenOut(false) : finder.stated(data.answer);
  const hasSecondMethod = [of, ...of.ancestors.map((slot) => names.bySlot[slot])].some(
    (named) => named?.role === "step" && named.secondMethod,
  );
  const keys = [first, ...(hasSecondMethod ? [finder.writtenOut(true)] : [])].filter(
    (key): key is Formula => !(key instanceof Mistake),
  );
  const marking = { field, sample, compile, keys };
  assertNotGivenAway(of, slips, marking, path, names);
  if (keys.length === 0) throw first;
  return marking;
}

/** Markdown for the solution: the answer in the names that the student had to use, unless the step is written so. */
export function answerInNames({ of, keys, field }: FormulaPart, names: Names): string {
  const print = (name: string): { tex: string; shape: "symbol" } => {
    const tex = names.find(name)?.symbol ?? name;
    return { tex: plainSymbol(tex) ? tex.replace(/^\d+/, "") : tex, shape: "symbol" };
  };
  const [answer, own] = [keys[0] as Formula, of.method.formula].map((it) =>
    formulaTex(inLetters(it, field), { print }),
  );
  return answer === own ? "" : `In the names asked for:\n\n$$${of.symbol} = ${answer}$$`;
}
