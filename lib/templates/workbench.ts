import { checkFormula } from "@/lib/formula/check";
import { compileFormula } from "@/lib/formula/compile";
import { formulaText } from "@/lib/formula/plain";
import { type Formula, writtenNodes } from "@/lib/formula/syntax";
import { formulaTex, type NamePrinter } from "@/lib/formula/tex";
import type { Scope, Value } from "@/lib/formula/types";
import type { NumberStyle } from "@/lib/units/digits";
import { SPEED, sameDimension } from "@/lib/units/dimension";
import { type PrintOptions, printQuantity, quantityTex } from "@/lib/units/print";
import { findUnit, unitOf } from "@/lib/units/read-unit";
import { isAngle, isAngularSpeed, NO_UNIT, type Unit } from "@/lib/units/unit";
import { usualUnits } from "@/lib/units/usual";
import type { Meaning, Method, Step, Template, Values } from "./model";
import { ENGINE_GRAVITY } from "./names";
import { valueTex, valueText } from "./print-value";
import { fitsUnit } from "./shown-unit";
import { unlessOutOfRange } from "./solve";

/** The same mathematics for a page and for a terminal. */
export interface Shown {
  tex: string;
  text: string;
}

/** A variant, and how its solution prints numbers. */
export interface Setting {
  template: Template;
  values: Values;
  numberStyle: NumberStyle;
  /** By name, the significant figures of each step. */
  figures: ReadonlyMap<string, number>;
}

const [RADIAN, RADIAN_PER_SECOND, METRE_PER_SECOND] = [unitOf("rad"), unitOf("rad/s"), unitOf("m/s")];

/** The units that a text asks for with words such as "in m/s". */
function unitsCalledFor(why: string): Unit[] {
  return [...why.matchAll(/\bin ([^\s,;:$]{1,12}?)\.?(?=[\s,;:]|$)/g)].flatMap(([, word = ""]) => findUnit(word) ?? []);
}

/** Prints and works out pieces of one method's formula, in one variant. */
export class Workbench {
  readonly scope: Scope;
  /** The names that have gone into the working in another unit than their own. */
  readonly converted = new Map<string, Unit>();
  private readonly calledFor: readonly Unit[];

  constructor(
    readonly setting: Setting,
    readonly step: Step,
    readonly method: Method,
  ) {
    const { template } = setting;
    this.scope = method.book?.scope ?? { find: template.meaning, names: () => [], library: template.library };
    this.calledFor = unitsCalledFor(method.why ?? "");
  }

  evaluate(formula: Formula, values: Values = this.setting.values): Value | undefined {
    return unlessOutOfRange(() => compileFormula(this.method.book?.asWorked(formula) ?? formula, this.scope)(values));
  }

  holds(condition: Formula): boolean {
    return this.evaluate(condition) === true;
  }

  meaning(name: string): Meaning {
    return this.setting.template.meaning(name) as Meaning;
  }

  inSymbols(formula: Formula): Shown {
    return this.print(formula, (name) => this.symbol(name));
  }

  inNumbers(formula: Formula): Shown {
    return this.print(formula, (name, insideTrig) => this.substitute(name, insideTrig));
  }

  /** A value as the solution shows it wherever it stands in its own unit. */
  named(name: string, value: Value = this.meaning(name).read(this.setting.values)): Shown {
    const { template, numberStyle, figures } = this.setting;
    const printed = [template, this.meaning(name), value, numberStyle, figures.get(name)] as const;
    return { tex: valueTex(...printed), text: valueText(...printed) };
  }

  quantity(si: number, unit: Unit, figures = 4): Shown {
    const options: PrintOptions = { figures, numberStyle: this.setting.numberStyle };
    return { tex: quantityTex(si, unit, options), text: printQuantity(si, unit, options) };
  }

  inUnit(name: string, unit: Unit): Shown {
    const figures = Math.max(5, this.setting.figures.get(name) ?? 0);
    return this.quantity(this.meaning(name).read(this.setting.values) as number, unit, figures);
  }

  /** The unit in which to show a piece of a formula: that of a like value in `near`, if there is one. */
  unitFor(formula: Formula, near: readonly Formula[] = [formula]): Unit {
    if (this.method.book) return NO_UNIT;
    const type = checkFormula(formula, this.scope);
    const unitsIn = (nodes: readonly Formula[]): Unit[] =>
      nodes.flatMap((it) => (it.kind === "name" ? this.meaning(it.name).unit : it.kind === "number" ? it.unit : []));
    const beside = unitsIn(near).find((unit) => unit !== NO_UNIT && fitsUnit(type, unit));
    if (beside || type.kind !== "number" || fitsUnit(type, NO_UNIT)) return beside ?? NO_UNIT;
    // A piece of a formula may be a difference of temperatures, which °C would misstate.
    const inside = unitsIn(near.flatMap(writtenNodes)).filter(({ zero }) => zero === 0);
    return [...inside, ...usualUnits(type.dimension)].find((unit) => fitsUnit(type, unit)) ?? NO_UNIT;
  }

  private print(formula: Formula, name: (name: string, insideTrig: boolean) => Shown & { isSymbol?: boolean }): Shown {
    const how = { numberStyle: this.setting.numberStyle, decide: (condition: Formula) => this.holds(condition) };
    const print: NamePrinter["print"] = (it, insideTrig) => {
      const { tex, isSymbol } = name(it, insideTrig);
      if (isSymbol) return { tex, shape: "symbol" };
      return { tex, shape: tex.startsWith("-") ? "negative" : /^[\d.{,}]+$/.test(tex) ? "number" : "quantity" };
    };
    return {
      tex: formulaTex(formula, { ...how, print }),
      text: formulaText(formula, (it, insideTrig) => name(it, insideTrig).text, { ...how, worded: true }),
    };
  }

  private symbol(name: string): Shown & { isSymbol: true } {
    const { symbol, type } = this.meaning(name);
    const text = type.kind === "column" ? name.replace(/^.*\./, "") : name.replace(ENGINE_GRAVITY, "g");
    return { tex: symbol, text, isSymbol: true };
  }

  private substitute(name: string, insideTrig: boolean): Shown {
    const meaning = this.meaning(name);
    if (name === "pi" || name === this.step.name || ["column", "table"].includes(meaning.type.kind))
      return this.symbol(name);
    if (this.method.book?.units.has(name)) {
      const number = this.scope.find(name)?.read(this.setting.values) as number;
      return this.quantity(number, NO_UNIT, this.setting.figures.get(name) ?? 7);
    }
    const unit = insideTrig || meaning.type.kind !== "number" ? undefined : this.workingUnit(meaning.unit);
    if (!unit || unit.factor === meaning.unit.factor) return this.named(name);
    this.converted.set(name, unit);
    return this.inUnit(name, unit);
  }

  /** Degrees, rpm and km/h must be converted before they are multiplied, and the solution must show that. */
  private workingUnit(own: Unit): Unit | undefined {
    const { type, unit: result } = this.step;
    if (own === NO_UNIT || own.zero !== 0) return undefined;
    const called = this.calledFor.find(
      ({ dimension, angle, zero }) => sameDimension(dimension, own.dimension) && angle === own.angle && zero === 0,
    );
    if (called || type.kind !== "number") return called;
    if (sameDimension(own.dimension, SPEED)) return /min|\bh\b/.test(result.text) ? undefined : METRE_PER_SECOND;
    if (result.angle !== 0) return undefined;
    return isAngle(own) ? RADIAN : isAngularSpeed(own) ? RADIAN_PER_SECOND : undefined;
  }
}
