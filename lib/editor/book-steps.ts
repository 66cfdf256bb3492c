// From a book's working, one equation a line, to steps that are asked for.
import { knownName, spelledOut } from "@/lib/formula/book-names";
import { FUNCTION_NAMES } from "@/lib/formula/functions";
import { KEYWORDS } from "@/lib/formula/parse";
import { FormulaError } from "@/lib/formula/syntax";
import { anglePowerOf, termsOf } from "@/lib/formula/terms";
import { tokenise } from "@/lib/formula/tokens";
import type { Fault } from "@/lib/templates/faults";
import type { Repair } from "@/lib/templates/repairs";
import { NO_UNIT } from "@/lib/units/unit";
import { analyse } from "./analysis";
import type { DraftDocument } from "./draft-document";
import { declaredNames, objectionToName } from "./names";

export const MOST_LINES = 30;

/** `Belt speed: v = πdN/60`, perhaps followed by `, in m/s`. */
const LINE = /^(?:([^:=]+):)?\s*([^=]+=.+?)(?:,\s+in\s+([^,]+))?$/;

export class BadLine extends Error {}

/** The first name in an equation that the template does not have yet. */
function unknownIn(equation: string, known: ReadonlySet<string>): string | undefined {
  const [left = ""] = equation.split("=");
  const lone = left.trim();
  if (/^[\p{L}][\p{L}\p{N}_]*$/u.test(lone) && !knownName(lone, known)) return spelledOut(lone);
  const tokens = tokenise(equation, known);
  const isBuiltIn = (text: string): boolean =>
    [...FUNCTION_NAMES, ...KEYWORDS, "e"].includes(text) || text.includes(".");
  return tokens.find(
    ({ kind, text }, index) =>
      kind === "name" && !known.has(text) && !isBuiltIn(text) && tokens[index - 1]?.kind !== "number",
  )?.text;
}

function faultOf(draft: DraftDocument, name: string): Fault | undefined {
  return analyse(String(draft.yaml)).faults.find(({ path }) => path[0] === "steps" && path[1] === name);
}

/** Solving the equation for its step and showing the step in its usual unit change no value, so they need no question. */
function isHarmless({ edits }: Repair): boolean {
  return edits.length === 1 && ["is", "unit"].includes(String(edits[0]?.path.at(-1)));
}

function showAngleInDegrees(draft: DraftDocument, name: string): void {
  const { template } = analyse(String(draft.yaml));
  const step = template?.byName.get(name);
  if (!template || step?.role !== "step" || step.type.kind !== "number" || step.unit !== NO_UNIT) return;
  const terms = termsOf(step.method.formula).filter(({ numbers }) => !numbers.some(({ value }) => value === 60));
  const angles = terms.filter((term) => anglePowerOf(term, (it) => template.meaning(it)?.unit ?? NO_UNIT) === 1);
  const isPure = (it: string): boolean => template.meaning(it)?.unit.dimension.every((power) => power === 0) ?? false;
  if (!angles.some(({ names }) => names.every((it) => isPure(it.name)))) return;
  draft.set(["steps", name, "unit"], angles.some(({ piPower }) => piPower > 0) ? "rad" : "deg");
}

function addStep(draft: DraftDocument, line: string): void {
  const [, label, equation, unit] = LINE.exec(line) ?? [];
  if (!equation) throw new BadLine(`"${line}" has no equals sign. Write a line such as v = πdN/60.`);
  const known = new Set([...declaredNames(draft).map(({ name }) => name), "pi", "g"]);
  const name = unknownIn(equation, known);
  if (!name) throw new BadLine(`Every name in "${line}" is in use already, so it gives nothing new.`);
  const objection = objectionToName(draft, name);
  if (objection) throw new BadLine(`In "${line}": ${objection}`);
  const [left = "", right = ""] = equation.split(/=(.*)/s);
  const is = spelledOut(left.trim()) === name ? right.trim() : equation.trim();
  draft.set(["steps", name], { ...(label && { label: label.trim() }), is, ...(unit && { unit: unit.trim() }) });
  if (!draft.has(["checks"]) && !draft.has(["choose"])) draft.set(["ask", name], {});
  for (let tries = 0; tries < 2; tries++) {
    const [repair] = faultOf(draft, name)?.repairs ?? [];
    if (repair && isHarmless(repair)) draft.repair(repair);
  }
  if (!unit) showAngleInDegrees(draft, name);
}

/** Throws BadLine for a line that is no new step. */
export function addBookSteps(draft: DraftDocument, working: string): void {
  const lines = working
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length > MOST_LINES) throw new BadLine(`Add at most ${MOST_LINES} lines at a time.`);
  for (const line of lines) {
    try {
      addStep(draft, line);
    } catch (error) {
      throw error instanceof FormulaError ? new BadLine(`In "${line}": ${error.message}`) : error;
    }
  }
}
