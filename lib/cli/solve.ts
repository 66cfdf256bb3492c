import type { Value } from "@/lib/formula/types";
import { againstLimits } from "@/lib/marking/mark-design";
import { referenceAnswers } from "@/lib/marking/reference";
import { letteredOptions } from "@/lib/parts/quiz";
import { answeredParts, kindOf } from "@/lib/parts/registry";
import { drawDiagram } from "@/lib/templates/drawings";
import { valueText } from "@/lib/templates/print-value";
import { type WorkedStep, workedSteps } from "@/lib/templates/solution";
import { fillText } from "@/lib/templates/text";
import { runBatch } from "./batch";
import { type Job, prepareJob, requestFromFlags, type VariantOptions } from "./request";

interface SolveResult {
  values: Record<string, { si?: number; text: string }>;
  asked: string[];
  warnings: string[];
  /** For each concept question, its options by letter. */
  options?: Record<string, Record<string, string>>;
}

function solveResult(job: Job): SolveResult {
  const { template, variant, warnings, numberStyle } = job;
  const values: SolveResult["values"] = {};
  for (const named of [...template.givens, ...template.steps]) {
    const value = variant.values[named.slot] as Value;
    const text = valueText(template, named, value, numberStyle);
    values[named.name] = typeof value === "number" ? { si: value, text } : { text };
  }
  const asked = answeredParts(template).map((part) => part.name);
  for (const part of template.parts.filter((it) => it.kind === "formula" || it.kind === "spelling"))
    values[part.name] = { ...values[part.name], text: kindOf(part).reference(part, job) };
  const quizzes = template.parts.filter((part) => part.kind === "quiz");
  if (quizzes.length === 0) return { values, asked, warnings };

  const reference = referenceAnswers(template, variant);
  for (const { name } of quizzes) values[name] = { text: reference[name] ?? "" };
  const options = Object.fromEntries(
    quizzes.map((part) => [
      part.name,
      Object.fromEntries(letteredOptions(part, job).map(({ value, text }) => [value, text])),
    ]),
  );
  return { values, asked, warnings, options };
}

function stepLines({ name, derivation, workings, standard }: WorkedStep, job: Job): string[] {
  const diagram = drawDiagram(job.template, name, job.variant.values, job.numberStyle);
  const background = [diagram ? `Diagram: ${diagram.description}` : "", derivation];
  return workings
    .flatMap(({ why, tables, inputs, text }, index) => [
      why,
      ...(index === 0 ? background : []),
      ...tables,
      inputs,
      ...text,
    ])
    .concat(standard)
    .flatMap((passage) => passage.trim().split("\n"))
    .filter(Boolean);
}

function solutionText(job: Job): string {
  const { template, variant, numberStyle } = job;
  const { values } = variant;
  const reference = referenceAnswers(template, variant, numberStyle);
  const fill = (text: string = ""): string =>
    fillText(text, template, values, numberStyle)
      .replace(/\n{3,}/g, "\n\n")
      .trim();
  const section = (title: string, lines: readonly string[]): string =>
    lines.length > 0 ? [title, ...lines].join("\n  ") : "";
  const isDesign = template.parts.some((part) => part.kind === "check");
  return [
    template.title,
    fill(template.statement),
    ...template.parts.flatMap((part) => [
      fill(part.before),
      part.kind === "quiz"
        ? section(
            fill(part.richLabel ?? part.label),
            letteredOptions(part, job).map(({ value, text }) => `${value}. ${text}`),
          )
        : fill(part.richLabel),
    ]),
    section(
      "Given",
      template.givens.map(
        (given) =>
          `${given.name} = ${valueText(template, given, values[given.slot] as Value, numberStyle)}  (${given.label})`,
      ),
    ),
    isDesign ? "What follows is one sound design of many." : "",
    ...workedSteps(template, values, numberStyle).map((step) => section(step.label, stepLines(step, job))),
    section(
      "Checks",
      template.parts.flatMap((part) =>
        part.kind === "check"
          ? againstLimits(part, values, numberStyle).map(
              (row) => `${part.label}: ${row.about} = ${row.figure}, which must be ${row.mustBe}`,
            )
          : [],
      ),
    ),
    fill(template.notes),
    section(
      "Answers",
      Object.entries(reference).map(([name, text]) => `${name} = ${text}`),
    ),
  ]
    .filter(Boolean)
    .join("\n\n");
}

export async function solveCommand(template: string | undefined, options: VariantOptions): Promise<void> {
  const request = requestFromFlags(template, options);
  if (options.batch) return runBatch(request, (line) => solveResult(prepareJob(line)));
  const job = prepareJob(request);
  if (options.json) return console.log(JSON.stringify(solveResult(job)));
  for (const warning of job.warnings) console.error(`Warning: ${warning}`);
  console.log(solutionText(job));
}
