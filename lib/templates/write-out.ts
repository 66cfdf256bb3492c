// Writes a step in the names that a formula answer may use. What comes out is a proposal, which the caller tests.
import { cancelled } from "@/lib/formula/cancel";
import { compileFormula } from "@/lib/formula/compile";
import { mapChildren } from "@/lib/formula/expand";
import { isolate } from "@/lib/formula/isolate";
import { binaryNode, nameNode, numberNode } from "@/lib/formula/nodes";
import { type Formula, writtenNodes } from "@/lib/formula/syntax";
import { isAngle } from "@/lib/units/unit";
import { needsBookUnit } from "./book-units";
import type { Method, Named, Step, Values } from "./model";
import { ENGINE_GRAVITY, type Names } from "./names";
import type { TemplateData } from "./schema";
import { unlessOutOfRange } from "./solve";

/** Writing steps into each other can double a formula at every turn. */
const MOST_NODES = 3000;

export class TooLong extends Error {}

export interface WrittenOut {
  formula: Formula;
  /** The names outside the list that it read. Each has been set to 1, which is right only if it cancels. */
  strays: string[];
}

export function namesWritten(formula: Formula): string[] {
  return [...new Set(writtenNodes(formula).flatMap((node) => (node.kind === "name" ? node.name : [])))];
}

export class StepWriter {
  private nodes = 0;

  constructor(
    private readonly names: Names,
    private readonly data: TemplateData,
    private readonly listed: readonly string[],
    private readonly points: readonly Values[],
    private readonly prefersSecondMethods: boolean,
  ) {}

  write(step: Step): WrittenOut {
    const own = this.formulaOf(step);
    if (!own) return { formula: numberNode(1), strays: [] };
    const opened = this.opened(own);
    const formula = this.workedBack(opened);
    const strays = this.straysIn(formula);
    const isAsWritten = namesWritten(own).every((name) => this.isListed(name));
    const withoutStrays = strays.reduce((rest, name) => this.replaced(rest, name, numberNode(1)), formula);
    return { formula: isAsWritten ? opened : cancelled(withoutStrays), strays };
  }

  private isListed(name: string): boolean {
    return name === "pi" || this.listed.includes(name === ENGINE_GRAVITY ? "g" : name);
  }

  private straysIn(formula: Formula): string[] {
    return namesWritten(formula).filter((name) => !this.isListed(name));
  }

  private methodOf({ method, secondMethod }: Step): Method {
    return this.prefersSecondMethods && secondMethod?.kind === "formula" ? secondMethod : method;
  }

  private formulaOf(named: Named): Formula | undefined {
    if (named.role !== "given") {
      const { kind, formula } = this.methodOf(named);
      return kind === "formula" ? formula : isolate(this.withoutEngine(formula), named.name);
    }
    const source = named.varies ? this.data.given?.[named.name]?.value : undefined;
    return source === undefined ? undefined : this.names.expression(source, [...named.path, "value"]).formula;
  }

  /** What a name stands for inside another formula. One in a book's units cannot go there. */
  private definitionOf(name: string): Formula | undefined {
    const named = this.names.byName.get(name);
    if (named?.type.kind !== "number" || (named.role !== "given" && this.methodOf(named).book)) return undefined;
    return this.formulaOf(named);
  }

  /** A pure number or an angle that is the same for every student. */
  private constantOf(name: string): Formula | undefined {
    const meaning = this.names.find(name);
    if (meaning?.type.kind !== "number" || (needsBookUnit(meaning.unit) && !isAngle(meaning.unit))) return undefined;
    const [si, ...others] = new Set(this.points.map(meaning.read)) as Set<number>;
    if (si === undefined || others.length > 0) return undefined;
    return meaning.unit.text === "°" ? { kind: "number", si, unit: meaning.unit, at: 0 } : numberNode(si);
  }

  /** The branch that every student takes, if there is one. */
  private onlyBranch([condition, yes, no]: readonly Formula[]): Formula | undefined {
    const isMet = compileFormula(condition as Formula, this.names);
    const outcomes = new Set(this.points.map((values) => unlessOutOfRange(() => isMet(values))));
    if (outcomes.size > 1) return undefined;
    return outcomes.has(true) ? yes : no;
  }

  private withoutEngine(formula: Formula): Formula {
    if (formula.kind === "applied") return this.withoutEngine(formula.body);
    return mapChildren(formula, (child) => this.withoutEngine(child));
  }

  /** With each name that is not listed replaced by its own formula, as far as that goes. */
  private opened(formula: Formula): Formula {
    this.count();
    if (formula.kind === "applied") return this.opened(formula.body);
    if (formula.kind === "name") {
      if (formula.name === ENGINE_GRAVITY) return nameNode("g");
      const inner = this.isListed(formula.name) ? undefined : this.definitionOf(formula.name);
      if (inner) return this.opened(inner);
      return (this.isListed(formula.name) ? undefined : this.constantOf(formula.name)) ?? formula;
    }
    const branch = formula.kind === "call" && formula.name === "if" ? this.onlyBranch(formula.args) : undefined;
    return branch ? this.opened(branch) : mapChildren(formula, (child) => this.opened(child));
  }

  /** Takes strays out by turning the listed steps round: with R = D/2 listed, D is 2R. */
  private workedBack(start: Formula): Formula {
    let formula = start;
    if (this.straysIn(formula).length === 0) return formula;
    let equations = this.listed.flatMap((name) => {
      const definition = this.definitionOf(name);
      return definition ? [binaryNode(nameNode(name), "==", this.opened(definition))] : [];
    });
    for (;;) {
      const strays = this.straysIn(formula);
      const ways = equations.flatMap((equation) =>
        strays.flatMap((name) => {
          const value = isolate(equation, name);
          return value ? [{ equation, name, value, left: this.straysIn(value) }] : [];
        }),
      );
      const [best] = ways
        .filter(({ left }) => left.every((name) => strays.includes(name)))
        .sort((a, b) => a.left.length - b.left.length);
      if (!best) return formula;
      formula = this.replaced(formula, best.name, best.value);
      equations = equations.filter((it) => it !== best.equation).map((it) => this.replaced(it, best.name, best.value));
    }
  }

  private replaced(formula: Formula, name: string, value: Formula): Formula {
    this.count();
    if (formula.kind === "name" && formula.name === name) return value;
    return mapChildren(formula, (child) => this.replaced(child, name, value));
  }

  private count(): void {
    if (++this.nodes > MOST_NODES) throw new TooLong();
  }
}
