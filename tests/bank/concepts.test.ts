import { describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { bankFiles } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import type { QuizPart, Template } from "@/lib/templates/model";
import { printedOptions } from "@/lib/templates/options";
import { drawVariant } from "@/lib/variants/draw";
import { problemView } from "@/lib/views/problem";

const concepts = [...bankFiles().keys()]
  .filter((id) => id.startsWith("concept-"))
  .map((id) => {
    const template = findInBank(id)?.template as Template;
    const part = template.parts[0] as QuizPart;
    const texts = printedOptions(template, part, drawVariant(template, "1").values);
    return { id, template, part, texts };
  });

it("explains every option of every concept question", () => {
  expect(concepts.filter(({ part }) => part.options.some(({ why }) => !why)).map(({ id }) => id)).toEqual([]);
});

describe("a student who knows no engineering", () => {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]{4,}/g) ?? [];
  const shared = (text: string, other: string) => wordsOf(text).filter((word) => wordsOf(other).includes(word)).length;
  const HEDGE = /\b(may|might|can|could|tends?|usually|often|likely|mostly|about|nearly|some|slightly)\b/i;
  const ABSOLUTE = /\b(always|never|only|all|none|no|every|any|alone|neither|both)\b/i;

  // Each rates an option. The student picks at random among those rated highest.
  const tricks: Record<string, (text: string, all: string[], statement: string) => number> = {
    "the longest option": (text) => text.length,
    "the shortest option": (text) => -text.length,
    "a hedged option": (text) => Number(HEDGE.test(text)),
    "an option with no absolute word": (text) => Number(!ABSOLUTE.test(text)),
    "the option that echoes the question": (text, _, statement) => shared(text, statement),
    "the option most like the others": (text, all) =>
      all.reduce((sum, other) => sum + (other === text ? 0 : shared(text, other)), 0),
  };

  it.each(Object.entries(tricks))("scores under a third by picking %s", (_, rate) => {
    const scores = concepts
      .filter(({ part }) => !part.multiple)
      .map(({ template, part, texts }) => {
        const ratings = texts.map((text) => rate(text, texts, template.statement));
        const picked = part.options.filter((_, index) => ratings[index] === Math.max(...ratings));
        return picked.filter(({ right }) => right).length / picked.length;
      });
    expect(scores.reduce((sum, score) => sum + score) / scores.length).toBeLessThan(1 / 3);
  });
});

describe("a question on manufacture", () => {
  /** Words of the description that only the better design has. */
  const BETTER = {
    "casting-walls": "one thickness",
    "casting-fillets": "in a curve",
    "casting-draft": "sides slope",
    "casting-cores": "turn outwards",
    "forging-draft": "ribs taper",
    "forging-parting": "one level plane",
    "forging-grain": "curve outwards",
    "stock-sizes": "50 mm wide",
    "stock-bends": "twice the plate's thickness",
    "turned-bar": "20 mm",
    "turned-relief": "a groove",
    "turned-slender": "twice as long",
    "hole-through": "right through",
    "hole-entry": "level pad",
    "hole-depth": "wide for most",
    "milled-cutters": "12 mm",
    "milled-corners": "rounded",
    "milled-setups": "all three slots",
    "weld-access": "outer side",
    "weld-balance": "two equal V-grooves",
    "weld-pieces": "two bends",
    "fewer-parts": "one piece",
    "tolerance-cost": "0.2 mm",
    "hole-basis": "both holes have one band",
  };

  it.each(Object.entries(BETTER))("%s: the key follows the drawing, on either side", (name, words) => {
    const template = findInBank(`concept-make-${name}`)?.template as Template;
    const sides = new Set();
    for (let seed = 1; seed <= 8; seed++) {
      const variant = drawVariant(template, String(seed));
      const { figure, fields, statementHtml } = problemView(template, variant, "point");
      const [, left, right] = figure.description.split(/On the (?:left|right), /);
      expect(left.includes(words)).not.toBe(right.includes(words));
      const side = left.includes(words) ? "left" : "right";
      sides.add(side);
      const earning = fields[0].options.filter(({ value }) => mark(template, variant, { answer: value }).score > 0);
      expect(earning.map(({ html }) => html)).toEqual([expect.stringContaining(`The one on the ${side},`)]);
      expect(figure.svg).not.toMatch(/better|worse|good|poor|bad|data-name/i);
      expect(statementHtml).not.toMatch(/\b(left|on the right)\b/);
    }
    expect(sides.size).toBe(2);
  });
});
