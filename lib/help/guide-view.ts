import { type Formula, namesIn } from "@/lib/formula/syntax";
import { formulaTex } from "@/lib/formula/tex";
import { branchesOf } from "@/lib/formula/wording";
import { inSentence } from "@/lib/marking/roles";
import type { Verdict } from "@/lib/parts/marks";
import type { Context } from "@/lib/parts/part-kind";
import { inlineHtml, markdownHtml, symbolHtml, texHtml } from "@/lib/templates/html";
import { fillKnown, isKnown, knownSlots } from "@/lib/templates/known";
import type { Step, Template } from "@/lib/templates/model";
import { plainLabel } from "@/lib/templates/text";
import { Workbench } from "@/lib/templates/workbench";
import { bookNote } from "@/lib/templates/working-notes";
import type { QuantityField } from "@/lib/units/read-quantity";
import { canBeChecked } from "./check-step";
import { type HelpProgress, MOST_CHECKS, progressAt, type Stage, stopsReached } from "./progress";
import type { Stop } from "./route";

export interface StopView {
  key: string;
  title: string;
  stage: Stage;
  ideaHtml: string;
  /** This and what follows are absent while only the idea is shown. */
  formulaHtml?: string;
  /** The label of the answer field in which its result belongs. */
  askedAs?: string;
  check?: {
    symbolHtml: string;
    field: QuantityField;
    checksLeft: number;
    last?: { text: string; verdict: Verdict; feedbackHtml: string };
  };
}

/** The stops that a student has reached. It holds no value that they have to find. */
export interface GuideView {
  stops: StopView[];
  total: number;
}

/** A case is decided only by what the student is told, since which case applies may be what they have to find. */
function caseToShow(formula: Formula, bench: Workbench): Formula {
  const { template } = bench.setting;
  const branches = branchesOf(formula);
  const known = knownSlots(template);
  if (!branches || ![...namesIn(branches[0])].every((name) => isKnown(template, name, known))) return formula;
  return caseToShow(branches[bench.holds(branches[0]) ? 1 : 2], bench);
}

/** A statement need not use the symbols, so the givens among them are explained. */
function legendOf(template: Template, formula: Formula): string {
  const givens = template.givens.filter(({ name, label }) => label !== name && namesIn(formula).has(name));
  const meanings = givens.map((given) => `$${given.symbol}$ is ${inSentence(given)}`);
  return meanings.length > 0 ? `Here ${new Intl.ListFormat("en-GB").format(meanings)}.` : "";
}

function formulaHtml({ template, variant, numberStyle }: Context, step: Step): string {
  const { method, symbol, type } = step;
  const bench = new Workbench({ template, values: variant.values, numberStyle, figures: new Map() }, step, method);
  const formula = caseToShow(method.formula, bench);
  const askedAs = template.parts.find(({ name }) => name === step.name)?.kind;
  // The rule for a word spells out the word, and a formula with no name in it is its own value.
  const isTheAnswer = askedAs !== "number" && type.kind !== "truth";
  if (askedAs && (isTheAnswer || namesIn(formula).size === 0)) return "";
  const tex = formulaTex(formula, {
    numberStyle,
    print: (name) => ({ tex: bench.meaning(name).symbol, shape: "symbol" }),
  });
  const notes = inlineHtml(`${legendOf(template, formula)} ${bookNote(bench)}`);
  if (type.kind === "truth") return texHtml(`\\text{Is }${tex}\\,\\text{?}`, true) + notes;
  if (method.kind === "root") return inlineHtml(`Solve this for $${symbol}$.`) + texHtml(tex, true) + notes;
  return texHtml(type.kind === "word" ? tex : `${symbol} = ${tex}`, true) + notes;
}

function stopView(context: Context, stop: Stop, progress: HelpProgress): StopView {
  const { template, variant, numberStyle } = context;
  const { stage, checks, last } = progressAt(progress, stop);
  const html = (text: string = ""): string => markdownHtml(fillKnown(text, template, variant.values, numberStyle));
  if ("hint" in stop) return { key: stop.key, title: "Hint", stage, ideaHtml: html(stop.hint) };
  const { step, askedAs } = stop;
  const idea = { key: stop.key, title: plainLabel(step.label), stage, ideaHtml: html(step.method.why) };
  if (stage === "idea") return idea;
  const check = {
    symbolHtml: symbolHtml(step.symbol),
    field: { unit: step.unit },
    checksLeft: MOST_CHECKS - checks,
    last: last && { text: last.text, verdict: last.mark.verdict, feedbackHtml: inlineHtml(last.mark.feedback) },
  };
  return {
    ...idea,
    formulaHtml: formulaHtml(context, step),
    askedAs: askedAs?.label,
    check: canBeChecked(context, step) ? check : undefined,
  };
}

export function guideView(context: Context, route: readonly Stop[], progress: HelpProgress): GuideView {
  return { stops: stopsReached(route, progress).map((stop) => stopView(context, stop, progress)), total: route.length };
}
