import type { Formula } from "@/lib/formula/syntax";
import type { Value } from "@/lib/formula/types";
import { type Call, isRounding } from "@/lib/formula/wording";
import type { NumberStyle } from "@/lib/units/digits";
import { NO_UNIT } from "@/lib/units/unit";
import { caseTaken, distinct, factsOf, factsOfCases } from "./facts";
import { guardedFigures } from "./guard-figures";
import type { Step, Template, Values } from "./model";
import { asWorkedOnPaper } from "./read-values";
import { unlessOutOfRange } from "./solve";
import { tableNotes, tablesRead } from "./table-notes";
import { tabulation } from "./tabulation";
import { fillText, plainLabel } from "./text";
import { type Setting, type Shown, Workbench } from "./workbench";
import { beforeRounding, bookNote, inputNotes, standardNote } from "./working-notes";

/** One way to a step's value. */
export interface Working {
  /** Markdown. */
  why: string;
  /** Markdown on the values that go in: the case that applies, conversions and roundings. */
  inputs: string;
  /** The tables that it reads, in Markdown. */
  tables: readonly string[];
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
  /** Markdown that shows where the formula comes from, or nothing. */
  derivation: string;
  workings: readonly Working[];
  /** A sentence on the standard size that may be taken, or nothing. */
  standard: string;
}

const prefixed = ({ tex, text }: Shown, before: Shown): Shown => ({ tex: before.tex + tex, text: before.text + text });
const equals = (piece: Shown): Shown => prefixed(piece, { tex: "= ", text: "= " });
const hence = (piece: Shown): Shown => prefixed(piece, { tex: "\\quad\\Rightarrow\\nobreak\\quad ", text: "" });
const and = (piece: Shown): Shown => prefixed(piece, { tex: "\\quad\\text{and}\\quad ", text: "and " });
const isStep = ({ symbol, name }: Step, piece: Shown): Shown =>
  prefixed(piece, { tex: `${symbol} = `, text: `${name} = ` });

/** The first piece as it is, and each later one through `link`. */
function linked(pieces: readonly Shown[], link: (piece: Shown) => Shown): Shown[] {
  return pieces.map((piece, index) => (index === 0 ? piece : link(piece)));
}

function equalities(step: Step, sides: readonly Shown[]): Shown[] {
  return distinct(sides).map((side, index) => (index === 0 ? isStep(step, side) : equals(side)));
}

function numberLines(formula: Formula, result: Shown, bench: Workbench): Shown[] {
  const { step, method } = bench;
  const symbols = bench.inSymbols(formula);
  if (method.kind === "root") {
    const numbers = bench.inNumbers(asWorkedOnPaper(formula, bench));
    return linked([...distinct([symbols, numbers]), isStep(step, result)], hence);
  }
  if (formula.kind === "name" && !method.book && bench.meaning(formula.name).unit.text === step.unit.text)
    return equalities(step, [symbols, result]);
  if (!isRounding(formula))
    return equalities(step, [symbols, bench.inNumbers(asWorkedOnPaper(formula, bench)), result]);
  const unrounded = beforeRounding(formula as Call, method.book ? NO_UNIT : step.unit, bench);
  return [
    isStep(step, symbols),
    ...linked(unrounded, equals).map((piece, index) =>
      index === 0 ? prefixed(piece, { tex: "\\text{Unrounded: }\\allowbreak ", text: "Unrounded: " }) : piece,
    ),
    hence(isStep(step, result)),
  ];
}

/** What settles a word or a yes or no: the facts that chose it, or the look-up. */
function wordLines(formula: Formula, result: Shown, bench: Workbench): Shown[] {
  const { step, method } = bench;
  const conclusion = { tex: result.tex, text: `${step.name} = ${result.text}` };
  if (step.type.kind === "truth") {
    const { tex, text } = bench.inSymbols(formula);
    const facts = distinct(factsOf(method.formula, bench));
    const asks = formula.kind === "binary" && !facts.some((fact) => fact.inWords);
    const question = asks ? [{ tex: `\\text{Is }${tex}\\,\\text{?}\\quad`, text: `Is ${text}?` }] : [];
    return [...question, ...linked(facts, and), hence(conclusion)];
  }
  const facts = linked(factsOfCases(method.formula, bench), and);
  const lookUp =
    formula.kind === "word"
      ? []
      : distinct([bench.inSymbols(formula), bench.inNumbers(asWorkedOnPaper(formula, bench))]);
  return [...facts, ...[...lookUp, conclusion].map((it, index) => (index + facts.length === 0 ? it : hence(it)))];
}

function workingOf(bench: Workbench, value: Value, tablesShown: Set<string>): Working {
  const { step, method, setting } = bench;
  const result = bench.named(step.name, value);
  const formula = caseTaken(method.formula, bench);
  const isNumber = step.type.kind === "number";
  const tabulated = method.kind === "tabulated" ? tabulation(bench) : undefined;
  const lines =
    method.kind === "tabulated"
      ? equalities(step, tabulated?.reading ? [tabulated.reading, result] : [result])
      : (isNumber ? numberLines : wordLines)(formula, result, bench);
  const idea = fillText(method.why ?? "", setting.template, setting.values, setting.numberStyle);
  const tables = tabulated ? [tabulated.table] : tablesRead(method.formula, bench).filter((it) => !tablesShown.has(it));
  for (const table of tables) tablesShown.add(table);
  return {
    why: [idea, bookNote(bench), ...tableNotes(method.formula, bench)].filter(Boolean).join(" "),
    inputs: isNumber && method.kind !== "tabulated" ? inputNotes(bench).join(" ") : "",
    tables,
    tex: lines.map(({ tex }) => tex),
    text: lines.map(({ text }) => text),
  };
}

/** The worked solution in a variant's own numbers. A step that only words the statement is left out. */
export function workedSteps(template: Template, values: Values, numberStyle: NumberStyle): WorkedStep[] {
  const setting: Setting = { template, values, numberStyle, figures: guardedFigures(template, values) };
  const asked = new Set(template.parts.map((part) => part.name));
  const isExplained = ({ name, label, method, derivation }: Step): boolean =>
    label !== name || Boolean(method.why || derivation) || template.diagrams.has(name);
  const tablesShown = new Set<string>();
  return template.steps
    .filter((step) => asked.has(step.name) || isExplained(step) || step.type.kind === "number")
    .map((step) => {
      const { secondMethod } = step;
      const bench = new Workbench(setting, step, step.method);
      const second = secondMethod && unlessOutOfRange(() => secondMethod.evaluate(values));
      const workings = [workingOf(bench, values[step.slot] as Value, tablesShown)];
      if (secondMethod && second !== undefined)
        workings.push(workingOf(new Workbench(setting, step, secondMethod), second, tablesShown));
      return {
        name: step.name,
        label: plainLabel(step.label),
        chosen: step.role === "choice",
        derivation: fillText(step.derivation ?? "", template, values, numberStyle).trim(),
        workings,
        standard: standardNote(bench),
      };
    });
}
