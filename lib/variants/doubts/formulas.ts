import type { Value } from "@/lib/formula/types";
import { compileData } from "@/lib/templates/compile";
import { TemplateError } from "@/lib/templates/faults";
import type { Template, Values, WrittenFormula } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import { type Repair, repairedData, setting } from "@/lib/templates/repairs";
import { ImpossibleGivens } from "@/lib/templates/solve";
import { fromSi, toSi } from "@/lib/units/unit";
import { randomFrom } from "../draw";
import { drawGivens } from "../draw-givens";
import { workAsFarAsPossible, workExample } from "../examples";
import type { Doubt } from "../finding";
import { suspectBareAngle } from "./bare-angles";
import { suspectBookUnits } from "./book-units";
import type { Suspicion } from "./suspicion";

/** Each doubt compiles the template again, to try its repair. */
const MOST_DOUBTS = 10;
const MOST_DRAWS = 20;

/** The book's own numbers if there are any, or else those of one draw. */
function sampleValues(template: Template): Values {
  const ofBook = template.data.examples?.length ? workExample(template, 0).values : undefined;
  const random = randomFrom("sample");
  for (let draw = 0; !ofBook && draw < MOST_DRAWS; draw++) {
    try {
      return workAsFarAsPossible(template, drawGivens(template, random));
    } catch (error) {
      if (!(error instanceof ImpossibleGivens)) throw error;
    }
  }
  return ofBook ?? [];
}

function repairedTemplate(template: Template, repair: Repair): Template | undefined {
  try {
    return compileData(repairedData(template.data, repair), template.library, template.lineOf);
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

/** The givens keep their numbers, even one that the repair gives a unit. */
function sameGivens(from: Template, values: Values, to: Template): Values {
  const givens = to.givens.map(({ name, unit }) => {
    const old = from.byName.get(name);
    const value = values[old?.slot ?? 0] as Value;
    return old && typeof value === "number" ? toSi(fromSi(value, old.unit), unit) : value;
  });
  return [...values.slice(0, to.givens[0]?.slot ?? to.steps[0]?.slot), ...givens];
}

function bothValues(template: Template, repaired: Template, name: string, values: Values): string {
  const print = (of: Template, all: Values): string | undefined => {
    const step = of.byName.get(name);
    const value = all[step?.slot ?? -1];
    return step && value !== undefined ? valueText(of, step, value) : undefined;
  };
  if (values.length === 0) return "";
  const meant = print(repaired, workAsFarAsPossible(repaired, sameGivens(template, values, repaired)));
  return meant
    ? ` As written, ${name} is ${print(template, values) ?? "undefined"}. With the repair, it is ${meant}.`
    : "";
}

function suspectUnitOrName({ source, path, rivalName }: WrittenFormula): Suspicion | undefined {
  const rival = rivalName();
  if (!rival) return undefined;
  const { name, at } = rival;
  const before = source.slice(0, at).trimEnd();
  const [written = name] = /^\w+(?:\^-?\d+|[²³])?/.exec(source.slice(at)) ?? [];
  const number = /[\d.]+$/.exec(before)?.[0];
  return {
    kind: "unit-or-name",
    at,
    message: `In ${number} ${name}, ${name} is taken as the unit. It could also be your own ${name}.`,
    repairs: [
      setting(`Multiply by ${name}`, path, `${before} * ${source.slice(at)}`),
      setting("It is the unit", path, `${before} [${written}]${source.slice(at + written.length)}`),
    ],
  };
}

function doubtOf(template: Template, written: WrittenFormula, suspicion: Suspicion, values: Values): Doubt {
  const { path, source, of, book } = written;
  const tried = suspicion.repairs.map((repair) => ({ repair, repaired: repairedTemplate(template, repair) }));
  const [first] = tried;
  const isStep = path.length === 3 && path[2] === "is";
  const compared = isStep && of && first?.repaired ? bothValues(template, first.repaired, of, values) : "";
  const repairs = tried.filter(({ repaired }) => repaired).map(({ repair }) => repair);
  const advice = repairs.length > 0 ? "" : " Take the conversion out, or say which units the formula is written for.";
  const units = [...(book?.units ?? [])].map(([name, { text }]) => `; ${name} in ${text}`).join("");
  const message = suspicion.message + compared + advice;
  return { path, at: suspicion.at, message, repairs, confirm: `${suspicion.kind}: ${source.trim()}${units}` };
}

/** Formulas that give another value than their author probably means. */
export function formulaDoubts(template: Template): Doubt[] {
  const values = sampleValues(template);
  const doubts: Doubt[] = [];
  for (const written of template.written) {
    const suspicion =
      suspectUnitOrName(written) ?? suspectBookUnits(template, written) ?? suspectBareAngle(template, written, values);
    if (!suspicion) continue;
    const canTry = doubts.filter(({ confirm }) => !template.data.confirmed?.includes(confirm)).length < MOST_DOUBTS;
    doubts.push(doubtOf(template, written, canTry ? suspicion : { ...suspicion, repairs: [] }, values));
  }
  return doubts;
}
