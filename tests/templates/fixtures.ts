import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bankFiles, readTemplateFile } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import { DEFAULT_RULES, type MarkingRules } from "@/lib/parts/marks";
import { compileTemplate } from "@/lib/templates/compile";
import { pinnedVariant } from "@/lib/variants/pin";

export const CALIPER_FILE = join(import.meta.dirname, "caliper.yaml");
/** Uses only the format's first keys, with no `possible` conditions to lean on. */
export const CALIPER = readFileSync(CALIPER_FILE, "utf8");
/** By hand: Rf = 126.667 mm, P = 16917.3 N, A = 8458.65 mm², theta = 77.543°. */
export const CALIPER_GIVENS = { T: "1500 N*m", Ro: "150 mm", Ri: "100 mm", mu: "0.35", p: "2 MPa" };

/** Adds the keys that every template needs. They go last, so that `body` keeps its line numbers. */
export function yaml(body: string) {
  const statement = /^statement:/m.test(body) ? "" : "statement: Work it out.\n";
  return `${body.replace(/^\n/, "")}\n${statement}format: 1\ntitle: A test\n`;
}

export const bankSource = (id: string) => readTemplateFile(bankFiles().get(id) as string);

export function casesIn(file: string) {
  const text = readFileSync(join(import.meta.dirname, "../cases", file), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** A template with its givens set, and ways to mark answers to it. */
export function problem(source: string, givens: Record<string, string> = {}, seed = "1") {
  const template = compileTemplate(source);
  const { variant, warnings } = pinnedVariant(template, seed, givens);
  const marks = (answers: Record<string, string | number>, rules: Partial<MarkingRules> = {}) => {
    const typed = Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, String(answer)]));
    return mark(template, variant, typed, { ...DEFAULT_RULES, ...rules });
  };
  const verdicts = (answers: Record<string, string | number>) => {
    const { parts } = marks(answers);
    return Object.keys(answers).map((name) => parts[name]?.verdict);
  };
  const value = (name: string) => variant.values[template.byName.get(name)?.slot as number];
  return { template, variant, warnings, marks, verdicts, value };
}

/** One part, `x`, whose reference is `key`, such as "1500 N*m". */
export function onePart(key: string, part: string = "") {
  const [number, unit = ""] = key.split(" ");
  return problem(
    yaml(
      `given: { k: { value: ${number}, unit: '${unit}' } }\nsteps: { x: { is: k, unit: '${unit}' } }\nask: { x: { ${part} } }`,
    ),
  );
}
