import type { Queryable } from "@/db/connection";
import { findInBank } from "@/lib/bank/bank";
import type { Value } from "@/lib/formula/types";
import { optionOf, type PartOptions } from "@/lib/marking/adjustments";
import { Refusal } from "@/lib/support/refusal";
import type { Template } from "@/lib/templates/model";
import { ImpossibleGivens } from "@/lib/templates/solve";
import type { NumberStyle } from "@/lib/units/digits";
import type { Fill, Fills, GivenChoices } from "@/lib/variants/carry-givens";
import { type Matching, reversed, storedMatching } from "@/lib/variants/matching";
import { BadSetting, pinnedVariant } from "@/lib/variants/pin";
import { isInBankOnly, loadVersions, versionChoices } from "../versions/choices";
import { loadTemplate } from "../versions/versions";
import type { DryRunInput, RegradeRequest } from "./inputs";
import { nextToUndo, type Regrade, type Subject } from "./subject";

/** A request that has been checked against the problem. */
export interface Change extends Matching, GivenChoices {
  subject: Subject;
  numberStyle: NumberStyle;
  /** The version that the problem has afterwards: its id, or its key while it is only in the bank. */
  version: string;
  template: Template;
  /** Whether variants of other versions move to it. */
  moves: boolean;
  parts: PartOptions;
  leaveBehind: boolean;
  neverLower: boolean;
  undoes?: Regrade;
}

export async function chosenTemplate(tx: Queryable, { version }: Subject, key: string): Promise<Template> {
  if (key === "" || key === version.id) return loadTemplate(tx, version.id);
  if (!versionChoices(await loadVersions(tx, version.courseId), version.id).some((choice) => choice.key === key))
    throw new Refusal("conflict", "This problem cannot move to that version. Reload the page.");
  return isInBankOnly(key) ? (findInBank(version.bankId ?? "")?.template as Template) : loadTemplate(tx, key);
}

export function leavesPoints(template: Template, parts: PartOptions): boolean {
  return template.parts.some(({ name, points }) => points > 0 && optionOf(parts, name) !== "dropped");
}

function checkParts(present: Template, template: Template, { parts, renames }: RegradeRequest): void {
  const stray = Object.keys(parts).find((name) => !template.parts.some((it) => it.name === name && it.points > 0));
  if (stray) throw new Refusal("invalid", `That version has no part ${stray} that earns points.`);
  if (!leavesPoints(template, parts)) {
    throw new Refusal(
      "invalid",
      "One part must stay. To drop the whole problem, set its points to 0 in the assignment.",
    );
  }
  const has = (version: Template, name: string): boolean => version.parts.some((part) => part.name === name);
  const taken = new Set<string>();
  for (const [name, oldName] of Object.entries(renames)) {
    if (!has(template, name) || has(present, name) || !has(present, oldName) || has(template, oldName))
      throw new Refusal("invalid", `The part ${oldName} was not renamed ${name}.`);
    if (taken.has(oldName)) throw new Refusal("invalid", `The answers to ${oldName} can go to only one new part.`);
    taken.add(oldName);
  }
}

function checkOptionPairs(template: Template, { optionPairs }: RegradeRequest): void {
  for (const [name, pairs] of Object.entries(optionPairs)) {
    const part = template.parts.find((it) => it.name === name);
    const texts = part?.kind === "quiz" ? part.options.map(({ text }) => text) : [];
    const taken = pairs.flatMap(({ to }) => to ?? []);
    const stray = taken.find((text) => !texts.includes(text));
    if (stray !== undefined) throw new Refusal("invalid", `That version's part ${name} has no option "${stray}".`);
    const twice = taken.find((text, index) => taken.indexOf(text) < index);
    if (twice !== undefined) throw new Refusal("invalid", `"${twice}" can be the new wording of only one option.`);
  }
}

function readFills(template: Template, fills: RegradeRequest["fills"], numberStyle: NumberStyle): Fills {
  return Object.fromEntries(
    Object.entries(fills).map(([name, { how, text }]): [string, Fill] => {
      const given = template.byName.get(name);
      if (given?.role !== "given") throw new Refusal("invalid", `That version has no given ${name}.`);
      if (how === "draw" || how === "keep" || how === "number") return [name, { how }];
      if (how === "renamed") {
        if (!/^\w+$/.test(text)) throw new Refusal("invalid", `Choose the given that is now called ${name}.`);
        return [name, { how, from: text }];
      }
      try {
        const { values } = pinnedVariant(template, name, { [name]: text }, numberStyle).variant;
        return [name, { how, value: values[given.slot] as Value }];
      } catch (error) {
        throw error instanceof BadSetting || error instanceof ImpossibleGivens
          ? new Refusal("invalid", error.message)
          : error;
      }
    }),
  );
}

async function undoing(tx: Queryable, subject: Subject, numberStyle: NumberStyle): Promise<Change> {
  const undoes = nextToUndo(subject.history);
  if (!undoes) throw new Refusal("conflict", "This problem has no regrade to undo.");
  const fills = Object.entries(undoes.fills).flatMap(([name, fill]): [string, Fill][] => {
    if (fill.how === "renamed") return [[fill.from, { how: "renamed", from: name }]];
    return fill.how === "keep" || fill.how === "number" ? [[name, fill]] : [];
  });
  const template = await loadTemplate(tx, undoes.versionBefore);
  return {
    subject,
    numberStyle,
    undoes,
    template,
    ...reversed(storedMatching(undoes, template, await loadTemplate(tx, undoes.versionAfter))),
    version: undoes.versionBefore,
    moves: undoes.versionBefore !== undoes.versionAfter,
    parts: undoes.optionsBefore,
    fills: Object.fromEntries(fills),
    // A variant drawn since keeps the fixed values that its student has read.
    optionalFills: Object.fromEntries(template.givens.map(({ name }) => [name, { how: "keep" }])),
    leaveBehind: true,
    neverLower: false,
  };
}

export async function changeFor(
  tx: Queryable,
  subject: Subject,
  { request, regradesSeen }: DryRunInput,
  numberStyle: NumberStyle,
): Promise<Change> {
  if (regradesSeen !== subject.history.length)
    throw new Refusal("conflict", "This problem has been regraded since you opened the page. Reload it.");
  if (request.kind === "undo") return undoing(tx, subject, numberStyle);
  const template = await chosenTemplate(tx, subject, request.version);
  checkParts(await loadTemplate(tx, subject.version.id), template, request);
  checkOptionPairs(template, request);
  const { parts, renames, optionPairs, leaveBehind, neverLower } = request;
  return {
    subject,
    numberStyle,
    template,
    parts,
    renames,
    optionPairs,
    leaveBehind,
    neverLower,
    version: request.version || subject.version.id,
    moves: request.version !== "",
    fills: readFills(template, request.fills, numberStyle),
    optionalFills: readFills(template, request.optionalFills, numberStyle),
  };
}
