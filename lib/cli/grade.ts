import { suggestion } from "@/lib/formula/suggest";
import { mark } from "@/lib/marking/mark";
import type { Marks } from "@/lib/parts/marks";
import { answeredParts } from "@/lib/parts/registry";
import { runBatch } from "./batch";
import { CommandError } from "./failure";
import { type Job, prepareJob, requestFromFlags, type VariantOptions } from "./request";

function grade({
  template,
  variant,
  answers,
  numberStyle,
  followThroughCredit,
  warnings,
}: Job): Marks & { warnings: string[] } {
  const asked = answeredParts(template).map((part) => part.name);
  // A misspelt name would otherwise be marked as a blank. A step that is not asked is only working shown.
  const stray = Object.keys(answers).filter((name) => !asked.includes(name));
  const unknown = stray.find((name) => !template.byName.has(name));
  if (unknown !== undefined) {
    throw new CommandError(`${unknown} is not asked.${suggestion(unknown, asked)} The parts are: ${asked.join(", ")}.`);
  }
  const unmarked = stray.map((name) => `${name} is not asked, so it was not marked.`);
  return {
    ...mark(template, variant, answers, { numberStyle, followThroughCredit }),
    warnings: [...warnings, ...unmarked],
  };
}

function marksText({ score, parts }: Marks): string {
  const width = Math.max(...Object.keys(parts).map((name) => name.length));
  const lines = Object.entries(parts).flatMap(([name, { verdict, readAs, feedback }]) => [
    `${name.padEnd(width)}  ${verdict.padEnd("follow-through".length)}  ${readAs ?? ""}`.trimEnd(),
    ...(feedback ? [`${"".padEnd(width)}  ${feedback}`] : []),
  ]);
  const soFar = Object.values(parts).some(({ verdict }) => verdict === "awaiting") ? " so far" : "";
  return [...lines, `Score: ${Number((score * 100).toFixed(1))} %${soFar}`].join("\n");
}

export async function gradeCommand(template: string | undefined, options: VariantOptions): Promise<void> {
  const request = requestFromFlags(template, options);
  if (options.batch) return runBatch(request, (line) => grade(prepareJob(line)));
  const result = grade(prepareJob(request));
  if (options.json) return console.log(JSON.stringify(result));
  for (const warning of result.warnings) console.error(`Warning: ${warning}`);
  console.log(marksText(result));
}
