// Plays students against every design problem in the bank. Their designs are made here, not by the checker's search.
import seedrandom from "seedrandom";
import { beforeAll, describe, expect, it } from "vitest";
import { bankFiles } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { drawVariant } from "@/lib/variants/draw";
import { bankSource } from "../templates/fixtures";

const VARIANTS = 40;
const DESIGNS_A_VARIANT = 12;
const ids = [...bankFiles().keys()].filter((id) => /^choose:/m.test(bankSource(id)));

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
const isLength = ({ type, unit }) => type.kind === "number" && unit.dimension.join() === "1,0,0,0";
const typed = ({ unit }, value) =>
  typeof value === "number" ? String(Number((value / unit.factor - unit.zero).toPrecision(6))) : value;

it("finds the design problems", () => expect(ids.length).toBeGreaterThanOrEqual(9));

describe.each(ids)("%s", (id) => {
  const template = compileTemplate(bankSource(id));
  const partsOf = (kind) => template.parts.filter((part) => part.kind === kind);
  const [choices, figures, checks] = ["choice", "design-value", "check"].map(partsOf);
  let variants = [];

  /** The chain with these choices, or undefined if the design is impossible. */
  function workOut(variant, choose) {
    const values = [...variant.values];
    try {
      for (const step of template.steps) {
        const chosen = step.role === "choice" ? choose(step) : step.method.evaluate(values);
        values[step.slot] =
          step.role === "choice" && typeof chosen === "number" ? Number(chosen.toPrecision(6)) : chosen;
      }
      for (const check of checks) check.condition.evaluate(values);
      return template.possible.every((condition) => condition.evaluate(values)) ? values : undefined;
    } catch {
      return undefined;
    }
  }

  const answersAt = (parts, values) =>
    Object.fromEntries(parts.map(({ name, of }) => [name, typed(of, values[of.slot])]));
  const wholeSheet = (values) =>
    answersAt(
      template.parts.filter((part) => "of" in part),
      values,
    );

  /** Designs near the sample and far from it, with whether each is safe and sound. Those on a knife's edge are left out. */
  function* someDesigns() {
    const random = seedrandom(id);
    for (const variant of variants) {
      for (let index = 0; index < DESIGNS_A_VARIANT; index++) {
        const spread = [0.03, 0.15, 0.6, 3][index % 4];
        const values = workOut(variant, ({ slot, type }) => {
          const sample = variant.values[slot];
          if (random() < 0.4) return sample;
          if (type.kind === "word")
            return random() < spread ? type.words[Math.floor(random() * type.words.length)] : sample;
          const size = sample * Math.exp(spread * (2 * random() - 0.7));
          return Number.isInteger(sample) ? Math.round(size) : size;
        });
        if (!values) continue;
        const isOnEdge = ({ figure, limit }) => Math.abs(figure(values) / limit(values) - 1) < 0.002;
        const failed = checks.filter(({ condition }) => !condition.evaluate(values));
        if (failed.some(({ limits }) => limits.some(isOnEdge))) continue;
        yield { variant, values, isSound: failed.length === 0, isSafe: !failed.some(({ mustPass }) => mustPass) };
      }
    }
  }

  let designs = [];
  beforeAll(() => {
    variants = Array.from({ length: VARIANTS }, (_, seed) => drawVariant(template, `design/${seed}`));
    designs = [...someDesigns()].map((design) => ({
      ...design,
      calculated: mark(template, design.variant, wholeSheet(design.values)),
      choicesOnly: mark(template, design.variant, answersAt(choices, design.values)),
    }));
  });

  it("gives everything to any sound design that is calculated, and under 40 % to any that is not", () => {
    const sound = designs.filter(({ isSound }) => isSound);
    expect(sound.length).toBeGreaterThan(10);
    expect(sound.map(({ calculated }) => calculated.score).filter((score) => score !== 1)).toEqual([]);
    expect(Math.max(...designs.map(({ choicesOnly }) => choicesOnly.score))).toBeLessThan(0.4);
  });

  it("gives an unsafe design under 40 %, and less than any safe one", () => {
    const [safe, unsafe] = [true, false].map((wanted) => designs.filter(({ isSafe }) => isSafe === wanted));
    expect(unsafe.length).toBeGreaterThan(10);
    const bestUnsafe = Math.max(...unsafe.map(({ calculated }) => calculated.score));
    expect(bestUnsafe).toBeLessThan(0.4);
    expect(Math.min(...safe.map(({ choicesOnly }) => choicesOnly.score))).toBeGreaterThan(bestUnsafe);
  });

  it("never calls a part correct and gives it nothing", () => {
    const marks = designs.flatMap(({ calculated, choicesOnly }) => [calculated, choicesOnly]);
    const parts = marks.flatMap((marked) => Object.values(marked.parts));
    expect(parts.filter(({ verdict, credit }) => verdict === "correct" && credit < 0.05)).toEqual([]);
  });

  it("does not show a figure to a student who has not worked it out", () => {
    for (const { name, of } of figures) {
      // A stated limit can be the same number by chance, but not often.
      const shown = designs.filter(({ values, choicesOnly }) => {
        const figure = Math.abs(Number(typed(of, values[of.slot])));
        const numbers = JSON.stringify(checks.map((check) => choicesOnly.parts[check.name])).match(/\d+(\.\d+)?/g);
        return numbers.some((number) => Math.abs(Number(number) / figure - 1) < 0.0005);
      });
      expect(shown.length / designs.length, name).toBeLessThan(0.1);
    }
  });

  it("gives under 40 % for a classmate's design, as it is or scaled by any limit, with the figures guessed", () => {
    const atItsLimit = ({ of }, values) =>
      checks
        .flatMap(({ limits }) => limits)
        .find(({ about }) => about === of.label)
        ?.limit(values);
    for (const limit of [undefined, ...template.givens.filter(isLength)]) {
      for (const guessesLimits of [false, true]) {
        const scores = variants.map((variant, index) => {
          const theirs = variants.at(index - 1).values;
          const scale = limit ? variant.values[limit.slot] / theirs[limit.slot] : 1;
          const values = [...variant.values];
          for (const { of } of choices) values[of.slot] = isLength(of) ? theirs[of.slot] * scale : theirs[of.slot];
          for (const part of figures)
            values[part.of.slot] = (guessesLimits && atItsLimit(part, variant.values)) || theirs[part.of.slot];
          return mark(template, variant, answersAt([...choices, ...figures], values)).score;
        });
        expect(mean(scores), limit?.name).toBeLessThan(0.4);
      }
    }
  });
});

it("gives under 40 % for a cone of 0.9 times the largest diameter and middling proportions, which is seldom sound", () => {
  const template = compileTemplate(bankSource("design-cone-brake"));
  const marks = Array.from({ length: 100 }, (_, seed) => {
    const variant = drawVariant(template, `cone/${seed}`);
    const given = (name) => variant.values[template.byName.get(name).slot];
    const D = 900 * given("D_max");
    const lining = given("hot") < 374 ? "Woven cotton" : given("hot") < 449 ? "Moulded, flexible" : "Moulded, rigid";
    const answers = { lining, alpha: 14, D, face: 0.17 * D, F: given("F_max"), F_free: 0.6 * given("F_max"), p: 0.7 };
    return mark(template, variant, Object.fromEntries(Object.entries(answers).map(([name, it]) => [name, String(it)])));
  });
  expect(mean(marks.map(({ score }) => score))).toBeLessThan(0.4);
  expect(mean(marks.map(({ parts }) => Number(parts.D.verdict === "correct")))).toBeLessThan(0.35);
});
