import { findInBank } from "@/lib/bank/bank";
import type { Value } from "@/lib/formula/types";
import type { VariantWork } from "@/lib/insights/work";
import { mark } from "@/lib/marking/mark";
import type { Answers } from "@/lib/parts/marks";
import type { Named, Template, Variant } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { fromSi, toSi } from "@/lib/units/unit";
import { drawVariant, randomFrom } from "@/lib/variants/draw";

// These students know the templates and nothing of the search: they work the chain by hand, step by step.

type Random = () => number;

export const bank = (id: string) => findInBank(id)?.template as Template;

function pick<Item>(random: Random, items: readonly Item[]) {
  return items[Math.floor(random() * items.length)] as Item;
}

function rounded(si: number, { unit }: Named, figures: number) {
  return toSi(Number(fromSi(si, unit).toPrecision(figures)), unit);
}

function swapDigits(si: number, { unit }: Named) {
  const swapped = fromSi(si, unit)
    .toExponential(3)
    .replace(/\.(\d)(\d)/, ".$2$1");
  return toSi(Number(swapped), unit);
}

function slipAt(template: Template, step: Named, values: Value[], random: Random) {
  const right = values[step.slot] as number;
  const part = template.parts.find(({ name }) => name === step.name);
  const declared = part?.kind === "number" && part.slips.length > 0 ? pick(random, part.slips) : undefined;
  const kind = random();
  if (kind < 0.35 && declared) return unlessOutOfRange(() => declared.value.evaluate(values)) ?? right;
  if (kind < 0.6) return right * pick(random, [2, 0.5, 4, 10, 0.1, 1000, -1, 9.81, Math.PI, 180 / Math.PI]);
  return kind < 0.7 ? swapDigits(right, step) : right * Math.exp(1.2 * (random() - 0.5));
}

/** One sitting, by a student who slips at each step with the chance `slipRate`, and works on from the slip. */
function workAlone(template: Template, variant: Variant, slipRate: number, random: Random): Answers {
  const figures = pick(random, [3, 3, 3, 4, 4, 5]);
  const roundsSteps = random() < 0.4;
  const values = [...variant.values];
  const misread = pick(random, template.givens);
  if (random() < slipRate && typeof values[misread.slot] === "number") {
    // Half or double, or a number that a classmate might well have been given.
    const another = drawVariant(template, String(random())).values[misread.slot] as number;
    const own = values[misread.slot] as number;
    values[misread.slot] = pick(random, [own * 2, own / 2, another]);
  }
  const answers: Record<string, string> = {};
  for (const step of template.steps) {
    const method = step.secondMethod && random() < 0.3 ? step.secondMethod : step.method;
    let value = unlessOutOfRange(() => method.evaluate(values));
    if (value === undefined) break;
    values[step.slot] = value;
    if (typeof value === "number") {
      if (random() < slipRate) value = slipAt(template, step, values, random) as number;
      values[step.slot] = roundsSteps ? rounded(value, step, figures) : value;
    }
    if (!template.parts.some(({ name }) => name === step.name) || random() < slipRate / 3) continue;
    if (typeof value !== "number") answers[step.name] = String(value);
    else if (random() < slipRate / 3) answers[step.name] = guess(variant, step, random);
    else answers[step.name] = fromSi(value, step.unit).toPrecision(random() < 0.03 ? 2 : figures);
  }
  return answers;
}

function guess(variant: Variant, step: Named, random: Random) {
  if (random() < 0.3) return pick(random, ["1", "10", "100", "123", "999"]);
  const near = fromSi(variant.values[step.slot] as number, step.unit) * Math.exp(1.5 * (random() - 0.5));
  return near.toPrecision(pick(random, [1, 2, 3]));
}

function guessAll(template: Template, variant: Variant, random: Random): Answers {
  return Object.fromEntries(
    template.parts.flatMap((part) => (part.kind === "number" ? [[part.name, guess(variant, part.of, random)]] : [])),
  );
}

export function rightAnswers(template: Template, variant: Variant, figures = 4): Record<string, string> {
  return Object.fromEntries(
    template.parts.flatMap((part) => {
      if (part.kind !== "number") return [];
      return [[part.name, fromSi(variant.values[part.of.slot] as number, part.of.unit).toPrecision(figures)]];
    }),
  );
}

export function workOf(userId: string, template: Template, variant: Variant, sheets: Answers[], hour = 0): VariantWork {
  const attempts = sheets.map((answers, index) => ({
    attempt: index + 1,
    receivedAt: new Date((hour + index) * 3_600_000),
    answers,
    numberStyle: "point" as const,
    parts: mark(template, variant, answers).parts,
  }));
  return { userId, problemId: template.title, template, variant, retired: false, attempts };
}

/** One problem's work from a class in which the first `copiers` copy all of it. `sources` says from whom. */
export function madeUpClass(template: Template, seed: string, { students = 300, copiers = 30, anySheet = false } = {}) {
  const random = randomFrom(`${seed}/${template.title}`);
  const draw = (id: number) => drawVariant(template, `${seed}/${template.title}/${id}`);
  const guessed = new Set<Answers>();
  const asked = template.parts.filter(({ kind }) => kind === "number" || kind === "word").length;
  const honest = Array.from({ length: students - copiers }, (_, index) => {
    const variant = draw(copiers + index);
    const slipRate = pick(random, [0.02, 0.08, 0.15, 0.3]);
    const guesses = random() < 0.04 ? guessAll(template, variant, random) : undefined;
    if (guesses) guessed.add(guesses);
    const sheets = [guesses ?? workAlone(template, variant, slipRate, random)];
    while (sheets.length < 3 && mark(template, variant, sheets.at(-1) ?? {}).score < 1 && random() < 0.5)
      sheets.push(workAlone(template, variant, slipRate / 2, random));
    return workOf(`s${copiers + index}`, template, variant, sheets, 48 * random());
  });

  // To copy a whole problem takes a classmate who worked it and filled in every part, rightly or not.
  const complete = honest.flatMap((source) =>
    source.attempts
      .filter(({ answers }) => anySheet || (!guessed.has(answers) && Object.keys(answers).length === asked))
      .map(({ answers }) => ({ source, answers })),
  );
  const sources = new Map<string, string>();
  const copied = Array.from({ length: copiers }, (_, id) => {
    const { source, answers } = pick(random, complete);
    const figures = pick(random, [3, 4, 6]);
    const theirs = random() < 0.6 ? answers : rightAnswers(template, source.variant);
    const round = (text: string) => (Number.isFinite(Number(text)) ? Number(text).toPrecision(figures) : text);
    const sheets: Answers[] = [Object.fromEntries(Object.entries(theirs).map(([name, text]) => [name, round(text)]))];
    const variant = draw(id);
    if (random() < 0.4) sheets.push(workAlone(template, variant, 0.08, random));
    sources.set(`s${id}`, source.userId);
    // A copier may well submit before the classmate does.
    return workOf(`s${id}`, template, variant, sheets, 12 + 48 * random());
  });
  return { works: [...copied, ...honest], sources };
}
