import { isAbsolute, relative } from "node:path";
import { bankFiles, readTemplateFile, templateFilesIn, templateId } from "@/lib/bank/files";
import { type Fault, TemplateError } from "@/lib/templates/faults";
import { type AnswerSpread, type CheckReport, checkTemplate } from "@/lib/variants/check";
import { CommandError } from "./failure";
import { faultLine, kindOfPath, templateFile } from "./template-argument";

const MOST_VARIANTS = 1_000_000;

function percent(share: number): string {
  return `${Number((share * 100).toFixed(1))} %`;
}

function spreadText(spread: AnswerSpread): string {
  if (spread.kind === "number") return `${spread.name}: ${spread.least} to ${spread.greatest}, median ${spread.median}`;
  return `${spread.name}: ${Object.entries(spread.shares)
    .map(([word, share]) => `${word} ${percent(share)}`)
    .join(", ")}`;
}

function surveyText(file: string, { survey, faults }: CheckReport): string {
  const heading = `${templateId(file)}: ${faults.length > 0 ? "FAILS" : "passes"}`;
  if (!survey) return heading;
  const { variants, distinct, keptShare, rejections, answers, classmate, guesses, lazyDesigns = [] } = survey;
  return [
    `${heading}; ${variants} variants, ${distinct} distinct; ${percent(keptShare)} of draws kept`,
    ...rejections.map(({ line, reason, share }) => `${percent(share)} redrawn (line ${line}): ${reason}`),
    ...answers.map(spreadText),
    `a classmate's answers would score ${percent(classmate.score)}, and are correct on ${percent(classmate.correctShare)} of numeric parts`,
    ...(answers.length > 1
      ? [
          `a classmate's answers follow through on ${percent(classmate.followThroughShare)} of parts, and random answers on ${percent(guesses.followThroughShare)}`,
        ]
      : []),
    ...lazyDesigns.map(
      ({ rule, score, soundShare }) =>
        `with no calculation, scores ${percent(score)} and is sound in ${percent(soundShare)} of variants: ${rule}`,
    ),
  ].join("\n  ");
}

function findingText(file: string, { line, message, repairs = [], confirm }: Fault, prefix: string): string {
  return [
    faultLine(file, { line, message: prefix + message }),
    ...repairs.map(({ label }) => `repair: ${label}`),
    ...(confirm ? [`if it is right, add under confirmed: ${JSON.stringify(confirm)}`] : []),
  ].join("\n  ");
}

function checkFile(file: string, variants: number): CheckReport {
  try {
    return checkTemplate(readTemplateFile(file), variants);
  } catch (error) {
    if (error instanceof TemplateError) return { faults: [...error.faults], warnings: [] };
    throw error;
  }
}

function filesNamed(argument: string): string[] {
  const inBank = bankFiles().get(argument);
  if (inBank) {
    const nearby = relative(process.cwd(), inBank);
    return [nearby.startsWith("..") || isAbsolute(nearby) ? inBank : nearby];
  }
  if (kindOfPath(argument) !== "folder") return [templateFile(argument)];
  const files = templateFilesIn(argument);
  if (files.length === 0) throw new CommandError(`The folder ${argument} holds no .yaml file.`);
  return files;
}

export function checkCommand(templates: readonly string[], options: { variants: string; json?: boolean }): void {
  const variants = Number(options.variants);
  if (!Number.isInteger(variants) || variants < 1 || variants > MOST_VARIANTS) {
    throw new CommandError(`--variants takes a whole number from 1 to ${MOST_VARIANTS}, not "${options.variants}".`);
  }
  const files = (templates.length > 0 ? templates : [...bankFiles().keys()]).flatMap(filesNamed);
  const reports = files.map((file) => {
    const report = checkFile(file, variants);
    if (!options.json) {
      console.log(surveyText(file, report));
      for (const fault of report.faults) console.log(findingText(file, fault, ""));
      for (const warning of report.warnings) console.log(findingText(file, warning, "warning: "));
    }
    return { template: templateId(file), file, ...report };
  });
  const failed = reports.filter((report) => report.faults.length > 0).length;
  const summary = `${files.length - failed} of ${files.length} ${files.length === 1 ? "template passes" : "templates pass"}.`;
  console.log(options.json ? JSON.stringify({ passed: failed === 0, templates: reports }) : summary);
  if (failed > 0) process.exitCode = 1;
}
