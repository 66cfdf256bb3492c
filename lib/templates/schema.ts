import * as z from "zod";
import { suggestion } from "@/lib/formula/suggest";
import { LONGEST_ANSWER } from "@/lib/units/read-quantity";
import type { FaultList, Path } from "./faults";

export const MOST_NAMES = 200;
const MOST_PARTS = 50;
const MOST_FORMULA_NAMES = 20;

const LONGEST_TEXT = 20_000;
const LONGEST_PHRASE = 300;

function textUpTo(most: number): z.ZodType<string> {
  return z
    .union([z.string(), z.number()], "This must be text.")
    .transform(String)
    .refine((written) => written.length <= most, `This is at most ${most} characters.`);
}

const prose = textUpTo(LONGEST_TEXT);
const text = textUpTo(LONGEST_PHRASE);
const formula = z.union([z.string(), z.number(), z.boolean()], "This must be a number or a formula.").transform(String);
const flag = z.boolean("This must be true or false.");
const points = z
  .number("Points are a number.")
  .min(0, "Points cannot be negative.")
  .max(1000, "That is too many points.");
const cell = z
  .union([z.string(), z.number(), z.literal(Number.POSITIVE_INFINITY)], "This must be a number or a word.")
  .refine((written) => String(written).length <= LONGEST_ANSWER, `This is at most ${LONGEST_ANSWER} characters.`);

function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys")
        return `This must hold keys such as ${Object.keys(shape).slice(0, 4).join(", ")}.`;
      const key = issue.keys[0] ?? "";
      return `Unknown key ${key}.${suggestion(key, Object.keys(shape)) || ` The keys here are ${Object.keys(shape).join(", ")}.`}`;
    },
  });
}

function list<Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> {
  return z.array(item, "This must be a list.").max(most, `This list has at most ${most} items.`);
}

function named<Item extends z.ZodType>(item: Item, most: number): z.ZodType<Record<string, z.output<Item>>> {
  const entries = z
    .record(z.string().regex(/^[A-Za-z]\w{0,39}$/), item, {
      error: ({ code }) =>
        code === "invalid_key"
          ? "A name is up to 40 letters a to z, digits and _, and starts with a letter."
          : "This must hold names, each followed by a colon.",
    })
    .refine((found) => Object.keys(found).length <= most, `There can be at most ${most} of these.`);
  return z.preprocess((value) => (value === null ? {} : value), entries);
}

/** Lets `Rf: 2 * R` stand for `Rf: { is: 2 * R }`, and a bare `Rf:` for `Rf: {}`. */
function orShort<Whole extends z.ZodType>(key: string, whole: Whole): z.ZodType<z.output<Whole>> {
  return z.preprocess((value) => (value === null ? {} : typeof value === "object" ? value : { [key]: value }), whole);
}

const described = { label: text.optional(), symbol: text.optional(), unit: text.optional() };

/** By name, which may be a table's cell such as `lining.mu`. */
function byName<Item extends z.ZodType>(item: Item, example: string): z.ZodType<Record<string, z.output<Item>>> {
  return z
    .record(z.string().max(81), item, `This must hold names, each followed by a colon: { ${example} }.`)
    .refine((found) => Object.keys(found).length <= 2 * MOST_NAMES, `There can be at most ${2 * MOST_NAMES} of these.`);
}

const bookUnits = byName(text, "d: mm").optional();

const given = keys({
  ...described,
  from: formula.optional(),
  to: formula.optional(),
  step: formula.optional(),
  pick: list(cell, 1000).min(1, "There is nothing to pick from.").optional(),
  value: formula.optional(),
  row: text.optional(),
});

const figure = z.object({ kind: text }, "A figure needs a kind.").catchall(formula);

const step = keys({
  ...described,
  is: formula.optional(),
  in: bookUnits,
  solve: formula.optional(),
  between: z.tuple([formula, formula], "This must be the two ends to search between: [0, 1].").optional(),
  why: prose.optional(),
  derivation: prose.optional(),
  diagram: figure.optional(),
  also: orShort(
    "is",
    keys({ is: formula.optional(), in: bookUnits, every: formula.optional(), why: prose.optional() }),
  ).optional(),
});

const choice = keys({ ...described, row: text.optional(), sample: formula, why: prose.optional() });

const condition = orShort("that", keys({ that: formula, say: prose.optional() }));

const slip = keys({ id: text.optional(), is: formula, in: bookUnits, when: formula.optional(), say: prose });

const option = orShort(
  "text",
  keys({ text: textUpTo(2000), right: flag.optional(), credit: text.optional(), why: prose.optional() }),
);

const credited = { credit: text.optional(), say: prose.optional() };
const spelling = orShort("text", keys({ text: textUpTo(LONGEST_ANSWER), ...credited }));
const namedAnswer = orShort(
  "is",
  keys({
    is: formula.optional(),
    tolerance: text.optional(),
    from: formula.optional(),
    above: formula.optional(),
    to: formula.optional(),
    ...credited,
  }),
);
const unitText = textUpTo(40);
const otherUnits = z.union(
  [
    list(unitText, 30),
    z.record(z.string().max(40), z.number().positive()).refine((units) => Object.keys(units).length <= 30),
  ],
  "This must be up to 30 units: [V, volts], or each with how many of it make one: { V: 1, mV: 1000 }.",
);

const itemPoints = z
  .number("Points are a number.")
  .min(-1000, "That is too many points.")
  .max(1000, "That is too many points.");
const rubricItem = orShort("for", keys({ for: text, points: itemPoints.optional() }));

const part = keys({
  label: text.optional(),
  points: points.optional(),
  before: prose.optional(),
  hints: list(prose, 10).optional(),
  formula: z
    .array(text, "This must be the names that the formula may use: [P, R, mu].")
    .max(MOST_FORMULA_NAMES, `A formula may use at most ${MOST_FORMULA_NAMES} names.`)
    .optional(),
  answer: formula.optional(),
  tolerance: text.optional(),
  whole: flag.optional(),
  standard: text.optional(),
  unrounded: flag.optional(),
  wraps: text.optional(),
  signed: flag.optional(),
  requireUnit: flag.optional(),
  arithmetic: flag.optional(),
  keepTolerance: flag.optional(),
  unit: unitText.optional(),
  otherUnits: otherUnits.optional(),
  answers: list(namedAnswer, 50).optional(),
  slips: list(slip, 20).optional(),
  spellings: list(spelling, 200).min(1, "There must be a spelling.").optional(),
  matchCase: flag.optional(),
  wildcards: flag.optional(),
  feedback: keys({ right: prose.optional(), partly: prose.optional(), wrong: prose.optional() }).optional(),
  options: list(option, 26).min(2, "There must be at least two options.").optional(),
  multiple: flag.optional(),
  shuffle: flag.optional(),
  handIn: z.enum(["text", "files"], "This is text or files.").optional(),
  rubric: list(rubricItem, 20).optional(),
  modelAnswer: prose.optional(),
});

const check = keys({
  label: text.optional(),
  that: formula,
  unit: text.optional(),
  points: points.optional(),
  mustPass: flag.optional(),
  needs: list(text, MOST_PARTS).optional(),
  say: prose.optional(),
});

const ownTable = keys({
  label: text.optional(),
  across: keys({ ...described, values: list(cell, 19).min(1, "A two-way table needs a column.") }).optional(),
  columns: named(orShort("label", keys(described)), 20),
  rows: list(list(cell, 20), 500).min(1, "A table needs a row."),
});

const usedTable = keys({
  use: text,
  label: text.optional(),
  only: list(cell, 500).min(1, "A table needs a row.").optional(),
});

/** The key `use` decides which of the two it is, so that a mistake is reported for that one alone. */
const table = z.unknown().transform((value, context) => {
  const isUsed = typeof value === "object" && value !== null && "use" in value;
  const result = (isUsed ? usedTable : ownTable).safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
  return z.NEVER;
});

const plot = keys({
  title: text,
  x: keys({ name: text, label: text, unit: text.optional(), from: formula, to: formula }),
  y: keys({ label: text, unit: text.optional() }),
  curves: list(keys({ label: text, is: formula }), 5).min(1, "A plot needs a curve."),
  mark: keys({ at: formula, label: text }).optional(),
});

const image = keys({
  file: text.refine((file) => /\.(?:png|jpe?g)$/i.test(file), "An image is a .png or .jpg file."),
  description: textUpTo(2000).refine(
    (words) => words.trim() !== "",
    "Say what the image shows, for a student who cannot see it.",
  ),
});

const stated = z
  .union([z.string(), z.number(), z.boolean()], "This must be a number with its unit, or a word.")
  .transform((value) => (typeof value === "boolean" ? (value ? "yes" : "no") : String(value)));

const example = keys({
  source: text.optional(),
  set: byName(stated, "d: 325 mm").optional(),
  expect: byName(stated, "v: 17.7 m/s").optional(),
});

const templateSchema = keys({
  format: z.literal([1, "1"], "This release reads format 1."),
  title: text.refine((title) => title.trim() !== "" && title.length <= 200, "A title is 1 to 200 characters."),
  topic: text.optional(),
  level: z.enum(["tutorial", "exam"], "This is tutorial or exam.").optional(),
  tables: named(table, 20).optional(),
  given: named(orShort("value", given), MOST_NAMES).optional(),
  choose: named(choice, MOST_PARTS).optional(),
  steps: named(orShort("is", step), MOST_NAMES).optional(),
  possible: list(condition, 100).optional(),
  require: list(condition, 100).optional(),
  figure: figure.optional(),
  image: image.optional(),
  images: named(image, 50).optional(),
  statement: prose,
  ask: named(orShort("tolerance", part), MOST_PARTS).optional(),
  checks: named(orShort("that", check), MOST_PARTS).optional(),
  plots: list(plot, 4).optional(),
  notes: prose.optional(),
  examples: list(example, 20).optional(),
  confirmed: list(prose, 200).optional(),
});

export type TemplateData = z.output<typeof templateSchema>;
export type GivenData = z.output<typeof given>;
export type StepData = z.output<typeof step>;
export type ChoiceData = z.output<typeof choice>;
export type ConditionData = z.output<typeof condition>;
export type PartData = z.output<typeof part>;
export type CheckData = z.output<typeof check>;
export type TableData = z.output<typeof ownTable>;
export type UsedTableData = z.output<typeof usedTable>;
export type FigureData = z.output<typeof figure>;
export type ExampleData = z.output<typeof example>;
export type BookUnits = z.output<typeof bookUnits>;
export type PlotData = z.output<typeof plot>;

/** Checks a template's keys and the kinds of their values. */
export function readTemplateData(data: unknown, faults: FaultList): TemplateData {
  const result = templateSchema.safeParse(data, { reportInput: true });
  const issues = result.error?.issues ?? [];
  const misspelt = new Set(issues.filter(({ code }) => code === "unrecognized_keys").map(({ path }) => path.join()));
  for (const issue of issues) {
    const path = issue.path as Path;
    if (issue.code === "unrecognized_keys") faults.add([...path, ...issue.keys.slice(0, 1)], issue.message);
    else if (issue.input === null && path.length > 0) faults.add(path, `${path.at(-1)} has nothing after it.`);
    else if (issue.input !== undefined)
      faults.add(path, path.length > 0 ? `${path.at(-1)}: ${issue.message}` : issue.message);
    // A key that is missing beside one that is misspelt is the same mistake.
    else if (!misspelt.has(path.slice(0, -1).join())) faults.add(path, `The key ${path.at(-1)} is missing.`);
  }
  faults.throwIfAny();
  return result.data as TemplateData;
}
