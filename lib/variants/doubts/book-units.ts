// Formulas that expect a book's units: `converts`, `turns`, and a wrong constant under `in`.
import { checkFormula } from "@/lib/formula/check";
import { takesAngle } from "@/lib/formula/functions";
import { type Formula, FormulaError, writtenNodes } from "@/lib/formula/syntax";
import { anglePowerOf, sumOverUnits, type Term, termsOf } from "@/lib/formula/terms";
import { needsBookUnit, quantitiesIn, writtenUnits } from "@/lib/templates/book-units";
import type { Named, Template, WrittenFormula } from "@/lib/templates/model";
import { type Repair, setting } from "@/lib/templates/repairs";
import { fitsUnit } from "@/lib/templates/shown-unit";
import { sameDimension } from "@/lib/units/dimension";
import { unitOf } from "@/lib/units/read-unit";
import { isAngle, isAngularSpeed, isInTurns, NO_UNIT, type Unit } from "@/lib/units/unit";
import { typedUnit, usualUnits } from "@/lib/units/usual";
import { type Convention, converts, hasRightConstant, turnsIn } from "./constants";
import type { Suspicion } from "./suspicion";

/** The units that a formula may have been written for. `guesses` counts those that differ from the template's. */
interface Candidate extends Convention {
  units: ReadonlyMap<string, Unit>;
  guesses: number;
}

const MOST_GUESSES = 2.5;
const MOST_CANDIDATES = 300;
/** Books do not write formulas for these. */
const NEVER_GUESSED = ["min", "m/min", "rev/s", "rad", "rad/s", "Mrev", "GPa", "kPa", "J", "kJ"];

function candidate(units: ReadonlyMap<string, Unit>, result: Unit, guesses: number): Candidate {
  return { units, result, guesses, unitOf: (name) => units.get(name) ?? NO_UNIT };
}

function othersLike(unit: Unit): Unit[] {
  return usualUnits(unit.dimension).filter(
    (other) => other.angle === unit.angle && other.text !== unit.text && !NEVER_GUESSED.includes(other.text),
  );
}

/** The stated units first, then with the fewest changes. Names that measure the same thing change together. */
function candidatesLike(stated: Candidate): Candidate[] {
  const kinds = [...stated.units.values()].filter(
    (unit, index, all) => all.findIndex((other) => sameDimension(other.dimension, unit.dimension)) === index,
  );
  let all = [stated, ...othersLike(stated.result).map((result) => candidate(stated.units, result, 1.5))];
  for (const kind of kinds) {
    const changed = ({ units, result, guesses }: Candidate, to: Unit): Candidate => {
      const entries = [...units].map(
        ([name, unit]) => [name, sameDimension(unit.dimension, to.dimension) ? to : unit] as const,
      );
      return candidate(new Map(entries), result, guesses + 1);
    };
    const more = all.flatMap((sofar) => [...othersLike(kind), kind].map((to) => changed(sofar, to)));
    all = [...all, ...more.filter(({ guesses }) => guesses <= MOST_GUESSES)].slice(0, MOST_CANDIDATES);
  }
  return all.sort((a, b) => a.guesses - b.guesses);
}

/** The terms inside these functions, which must come to a pure number or to radians. */
function termsInside(formula: Formula, isWanted: (name: string) => boolean): Term[] {
  return writtenNodes(formula).flatMap((node) =>
    node.kind === "call" && isWanted(node.name) ? node.args.flatMap(termsOf) : [],
  );
}

class Formulas {
  readonly terms: readonly Term[];
  readonly stated: Candidate;
  private readonly powers: readonly Term[];
  private readonly angles: readonly Term[];

  constructor(
    template: Template,
    private readonly written: WrittenFormula,
    private readonly step: Named,
  ) {
    const { formula, book } = written;
    this.terms = termsOf(formula);
    this.powers = termsInside(formula, (name) => name === "exp");
    this.angles = termsInside(formula, takesAngle);
    const read = [...quantitiesIn(formula, template.meaning)].filter(([, unit]) => needsBookUnit(unit));
    this.stated = candidate(new Map(read.map(([name, unit]) => [name, book?.units.get(name) ?? unit])), step.unit, 0);
  }

  convertsFor(units: Candidate): boolean {
    const isGuess = units.guesses > 0;
    // A fraction of one length, such as a clearance of 0.001 d, is no conversion.
    const isFraction = ({ names }: Term): boolean =>
      isGuess &&
      names.length === 1 &&
      sameDimension(units.unitOf(names[0]?.name ?? "").dimension, units.result.dimension);
    return (
      this.terms.some((term) => !isFraction(term) && converts(term, units, isGuess)) ||
      [...this.powers, ...this.angles].some((term) => converts(term, { ...units, result: NO_UNIT }, isGuess))
    );
  }

  isRightFor(units: Candidate): boolean {
    return (
      this.terms.every((term) => hasRightConstant(term, units)) &&
      this.powers.every((term) => hasRightConstant(term, { ...units, result: NO_UNIT }))
    );
  }

  repair({ units, result }: Candidate): Repair {
    const holder = this.written.path.slice(0, -1);
    const list = [...units].map(([name, unit]) => `${name} in ${typedUnit(unit)}`);
    const edits = [{ path: [...holder, "in"], value: writtenUnits(units) }];
    if (result === this.step.unit)
      return { label: `Use the book's units${list.length > 0 ? ": " : ""}${list.join(", ")}`, edits };
    return {
      label: `Use the book's units: ${[...list, `${this.step.name} in ${result.text}`].join(", ")}`,
      edits: [...edits, { path: [...this.step.path, "unit"], value: typedUnit(result) }],
    };
  }
}

function convertsItself(formulas: Formulas): Suspicion | undefined {
  const converting = candidatesLike(formulas.stated).filter((units) => formulas.convertsFor(units));
  if (converting.length === 0) return undefined;
  const meant = converting.find((units) => formulas.isRightFor(units));
  const message = "This formula seems to convert units itself, but every value is already converted for it.";
  return { kind: "converts", message, repairs: meant ? [formulas.repair(meant)] : [] };
}

function takesTurns(formulas: Formulas, template: Template, step: Named): Suspicion | undefined {
  // An engine formula is written for radians a second.
  if (step.role === "step" && step.method.formula.kind === "applied" && !step.method.book) return undefined;
  const { stated, terms } = formulas;
  const speedPower = (term: Term): number =>
    sumOverUnits(term, stated.unitOf, (unit) => Number(isInTurns(unit) && isAngularSpeed(unit)));
  const hasTeeth = ({ names }: Term): boolean =>
    names.some(
      ({ name, power }) =>
        power > 0 && /teeth/i.test(`${template.meaning(name)?.unit.text} ${template.meaning(name)?.label}`),
    );
  const countsTurns = (term: Term): boolean => {
    const turns = turnsIn(term, stated);
    if (turns === 0 || (speedPower(term) === 0 && !isAngularSpeed(step.unit))) return false;
    // Dividing by 2π has turned the radians into turns already.
    if (term.piPower * turns < 0) return false;
    const isRatio = anglePowerOf(term, stated.unitOf) === step.unit.angle;
    return term.piPower * turns > 0 || (!isRatio && (!needsBookUnit(step.unit) || hasTeeth(term)));
  };
  if (!terms.some(countsTurns)) return undefined;
  const perSecond = (unit: Unit): Unit => (isAngularSpeed(unit) ? unitOf("rev/s") : (usualSi(unit) ?? unit));
  const inSi = candidate(new Map([...stated.units].map(([name, unit]) => [name, perSecond(unit)])), step.unit, 0);
  const results = [step.unit, perSecond(step.unit)];
  const meant = [stated, ...results.map((result) => ({ ...inSi, result }))].find((units) => formulas.isRightFor(units));
  const message = "This formula seems to take a speed as whole turns, but speeds are in radians a second here.";
  return { kind: "turns", message, repairs: meant ? [formulas.repair(meant)] : [] };
}

function usualSi({ dimension }: Unit): Unit | undefined {
  return usualUnits(dimension).find(({ factor }) => factor === 1);
}

/** `(C/P)^3` is a number of millions of revolutions, and not an angle to be converted into them. */
function givesBareTurns(formulas: Formulas, step: Named): Suspicion | undefined {
  const { stated, terms } = formulas;
  if (!isAngle(step.unit) || !isInTurns(step.unit) || terms.some((term) => anglePowerOf(term, stated.unitOf) !== 0))
    return undefined;
  const alike = new Map([...stated.units].map(([name, unit]) => [name, usualSi(unit) ?? unit]));
  const message = `This gives a plain number, which is taken as radians and then converted to ${step.unit.text}.`;
  return { kind: "turns", message, repairs: [formulas.repair(candidate(alike, step.unit, 0))] };
}

/** A life or a number of coils that is used as a plain number, as in `P * L^(1/3)`. */
function usesCountOfTurns(term: Term, stated: Candidate): boolean {
  const counts = term.names.filter(({ name }) => isAngle(stated.unitOf(name)) && isInTurns(stated.unitOf(name)));
  const isArc = (name: string, power: number): boolean =>
    stated.unitOf(name).text === "rev" && power === 1 && term.piPower === 0;
  return (
    anglePowerOf(term, stated.unitOf) !== stated.result.angle && counts.some(({ name, power }) => !isArc(name, power))
  );
}

/** The same units, but with counts of turns as the plain numbers that such a formula takes them for. */
function withPlainCounts({ units, result }: Candidate): Candidate {
  const plain = (unit: Unit): Unit => (isAngle(unit) && isInTurns(unit) ? NO_UNIT : unit);
  return candidate(new Map([...units].map(([name, unit]) => [name, plain(unit)])), plain(result), 0);
}

function takesCountOfTurns(formulas: Formulas): Suspicion | undefined {
  if (!formulas.terms.some((term) => usesCountOfTurns(term, formulas.stated))) return undefined;
  const meant = candidatesLike(formulas.stated).find((units) => formulas.isRightFor(withPlainCounts(units)));
  const message = "This formula seems to take a number of revolutions as a plain number, but it is in radians here.";
  return { kind: "turns", message, repairs: meant ? [formulas.repair(meant)] : [] };
}

/** Hz has no 2π in a formula, which is wrong where the formula wants an angular speed. */
function takesHertz({ terms }: Formulas, template: Template, step: Named): Suspicion | undefined {
  const isSpeedInHertz = (named: Named | undefined): boolean =>
    named?.role === "given" && named.unit.text === "Hz" && (isAngularSpeed(step.unit) || /speed/i.test(named.label));
  const given = terms
    .filter((term) => term.piPower === 0 && step.unit.text !== "Hz")
    .flatMap(({ names }) => names.map(({ name }) => template.byName.get(name)))
    .find(isSpeedInHertz);
  if (!given) return undefined;
  const repairs = [setting(`State ${given.name} in rev/s`, [...given.path, "unit"], "rev/s")];
  return {
    kind: "turns",
    message: `${given.name} is in Hz, so this formula gets it in turns a second, with no 2π.`,
    repairs,
  };
}

function isSoundInSi(template: Template, { formula }: WrittenFormula, step: Named): boolean {
  try {
    return fitsUnit(
      checkFormula(formula, { find: template.meaning, names: () => [], library: template.library }),
      step.unit,
    );
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

function wrongConstant(formulas: Formulas, step: Named): Suspicion | undefined {
  const isLife = isAngle(step.unit) && formulas.terms.every((term) => anglePowerOf(term, formulas.stated.unitOf) === 0);
  const stated = isLife ? { ...formulas.stated, result: NO_UNIT } : formulas.stated;
  const countsTurns = formulas.terms.some((term) => usesCountOfTurns(term, formulas.stated));
  if (countsTurns && formulas.isRightFor(withPlainCounts(stated))) return undefined;
  const givesDegrees =
    isAngle(step.unit) &&
    formulas.terms.every(({ names }) =>
      names.every(({ name }) => !stated.units.has(name) || isAngle(stated.unitOf(name))),
    );
  if (formulas.isRightFor(stated) || (givesDegrees && formulas.terms.some(({ anglePower }) => anglePower !== 0)))
    return undefined;
  const meant = candidatesLike(formulas.stated).find((units) => formulas.isRightFor(units));
  const list = [...stated.units].map(([name, unit]) => `${name} in ${typedUnit(unit)}`).join(", ");
  const message = `The numbers in this formula do not fit ${list}${step.unit.text && `, with the result in ${step.unit.text}`}.`;
  return { kind: "constant", message, repairs: meant ? [formulas.repair(meant)] : [] };
}

export function suspectBookUnits(template: Template, written: WrittenFormula): Suspicion | undefined {
  const step = template.byName.get(written.of ?? "");
  if (step?.type.kind !== "number") return undefined;
  // A slip is a wrong formula on purpose.
  if (written.path[0] !== "steps") return undefined;
  const formulas = new Formulas(template, written, step);
  if (written.book) return isSoundInSi(template, written, step) ? wrongConstant(formulas, step) : undefined;
  return (
    convertsItself(formulas) ??
    takesTurns(formulas, template, step) ??
    givesBareTurns(formulas, step) ??
    takesCountOfTurns(formulas) ??
    takesHertz(formulas, template, step)
  );
}
