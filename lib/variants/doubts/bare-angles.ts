// Degrees that are written as a plain number, which a formula takes as radians.
import { takesAngle } from "@/lib/formula/functions";
import { type Formula, isComparison, writtenNodes } from "@/lib/formula/syntax";
import { anglePowerOf, type Term, termsOf } from "@/lib/formula/terms";
import type { Named, Template, Values, WrittenFormula } from "@/lib/templates/model";
import { setting } from "@/lib/templates/repairs";
import { isDegrees, NO_UNIT, type Unit } from "@/lib/units/unit";
import type { Suspicion } from "./suspicion";

/** More than a whole turn in radians. */
const TOO_MANY_RADIANS = 7;
/** A rope may go round a capstan four times. */
const TOO_LONG_A_WRAP = 30;
const ANGLE_WORDS = /^(?:alpha|beta|gamma|delta|theta|phi|psi|lambda)|angle|wrap|\blap\b|arc\b/i;

class AngleFinder {
  private readonly unitOf: (name: string) => Unit;

  constructor(
    private readonly template: Template,
    private readonly written: WrittenFormula,
    private readonly values: Values,
  ) {
    this.unitOf = (name) => template.meaning(name)?.unit ?? NO_UNIT;
  }

  /** The terms that have to be angles, though nothing in them is one. */
  bareTerms(): Term[] {
    const { formula, of, book, path } = this.written;
    const isAngle = (term: Term): boolean =>
      anglePowerOf(term, this.unitOf) === 1 && term.names.every(({ name }) => this.isPure(name));
    const besideAngles = (node: Formula): Term[] => {
      if (node.kind !== "binary" || !(["+", "-"].includes(node.operator) || isComparison(node.operator))) return [];
      const terms = [node.left, node.right].flatMap(termsOf);
      return terms.some(isAngle) ? terms : [];
    };
    const inSines = writtenNodes(formula)
      .flatMap((node) => (node.kind === "call" && takesAngle(node.name) ? node.args.map(termsOf) : []))
      .filter((terms) => !(book && terms.some(isAngle)));
    const givesDegrees = path[0] === "steps" && isDegrees(this.template.byName.get(of ?? "")?.unit);
    const others = book
      ? []
      : [...writtenNodes(formula).flatMap(besideAngles), ...(givesDegrees ? termsOf(formula) : [])];
    return [...inSines.flat(), ...others].filter((term) => this.isBare(term));
  }

  /** The terms of powers of e that hold no angle, as a belt's should. */
  barePowers(): Term[] {
    return writtenNodes(this.written.formula)
      .flatMap((node) => (node.kind === "call" && node.name === "exp" ? node.args.flatMap(termsOf) : []))
      .filter((term) => this.isBare(term) && this.hasOnlyPureNames(term));
  }

  hasOnlyPureNames({ names }: Term): boolean {
    return names.every(({ name }) => this.isPure(name));
  }

  /** A value with no unit that is used as an angle, and is too large to be radians. */
  unitlessAngle(bare: readonly Term[]): Named | undefined {
    const powers = this.barePowers();
    const large = (terms: readonly Term[], least: number): Named[] =>
      terms
        .filter(({ numbers }) => numbers.every(({ value }) => value >= 0.25 && value <= 4))
        .flatMap(({ names }) =>
          names.filter(({ power }) => power === 1).flatMap(({ name }) => this.template.byName.get(name) ?? []),
        )
        .filter(
          ({ unit, slot, role }) =>
            role === "given" && unit === NO_UNIT && Math.abs(this.values[slot] as number) >= least,
        );
    const isNamedAngle = ({ name, label }: Named): boolean => ANGLE_WORDS.test(name) || ANGLE_WORDS.test(label);
    const alone = bare.filter(({ names }) => names.length === 1);
    return (
      large(alone, TOO_MANY_RADIANS)[0] ??
      large(powers, TOO_LONG_A_WRAP).find((it) => isNamedAngle(it) || powers.some(({ names }) => names.length === 2))
    );
  }

  private isPure(name: string): boolean {
    return this.unitOf(name).dimension.every((power) => power === 0);
  }

  private isBare(term: Term): boolean {
    return term.piPower === 0 && anglePowerOf(term, this.unitOf) === 0;
  }
}

function withDegrees(source: string, places: readonly number[]): string {
  return places
    .toSorted((a, b) => b - a)
    .reduce((text, at) => text.slice(0, at) + text.slice(at).replace(/^[\d.]+/, "$& deg"), source);
}

export function suspectBareAngle(template: Template, written: WrittenFormula, values: Values): Suspicion | undefined {
  const finder = new AngleFinder(template, written, values);
  const bare = finder.bareTerms();
  const largeNumber = ({ numbers }: Term, least: number): Term["numbers"] =>
    numbers.filter(({ value, power }) => power === 1 && value >= least).slice(0, 1);
  function leastDegrees(term: Term): number {
    // On its own, even 5 is likelier to be degrees than radians. Beside sizes, only a number that holds 57.3 is.
    if (term.names.length === 0 && term.numbers.length === 1) return 4;
    return finder.hasOnlyPureNames(term) ? TOO_MANY_RADIANS : 50;
  }
  const numbers = [
    ...bare.flatMap((term) => largeNumber(term, leastDegrees(term))),
    ...finder
      .barePowers()
      .flatMap((term) => (term.names.length <= 1 && !written.book ? largeNumber(term, TOO_LONG_A_WRAP) : [])),
  ];
  const [first] = numbers;
  if (first) {
    const repaired = withDegrees(written.source, [...new Set(numbers.map(({ at }) => at))]);
    const message = `${first.value} is taken as radians here. If it is degrees, write ${first.value} deg.`;
    return {
      kind: "bare-angle",
      message,
      at: first.at,
      repairs: [setting(`Write ${repaired}`, written.path, repaired)],
    };
  }
  const given = finder.unitlessAngle(bare);
  if (!given) return undefined;
  const repairs = [setting(`Give ${given.name} the unit deg`, [...given.path, "unit"], "deg")];
  return { kind: "bare-angle", message: `${given.name} has no unit, so it is taken as radians here.`, repairs };
}
