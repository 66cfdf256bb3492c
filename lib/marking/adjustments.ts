import type { Answers, Marks, PartMark } from "@/lib/parts/marks";
import type { Part, Template } from "@/lib/templates/model";
import type { StaffMarks } from "./rubric";

/** Every submission earns a `granted` part's points, and a `dropped` part counts for nothing. */
export type PartOption = "granted" | "dropped";

/** By the part's name. */
export type PartOptions = Readonly<Record<string, PartOption>>;

export interface AdjustedMark extends PartMark {
  option?: PartOption;
  /** Another submission's choice counts here. */
  uncounted?: boolean;
  /** Present if the student had help with the part: the share of its points that this cost. */
  helpCost?: number;
}

export type AdjustedParts = Record<string, AdjustedMark>;

/** Help that a student took with one part, at the cost that they accepted. It counts in their later attempts. */
export interface HelpTaken {
  cost: number;
  afterAttempt: number;
}

/** What regrades, markers and the help that its student took have laid down for one variant. */
export interface Adjustments {
  /** By the part's name. */
  help?: Record<string, HelpTaken>;
  parts?: PartOptions;
  staffMarks?: StaffMarks;
  /** By attempt, the least that it scores before penalties. */
  floors?: Record<number, number>;
  /** By attempt, what was typed for an earlier version, worded so that it means the same in this one. */
  answers?: Record<number, Answers>;
  /** The attempts that were made after the student saw a mark that a regrade has since raised. */
  forgiven?: number[];
  /** The attempts after which a regrade changed what the problem says. */
  restatedAfter?: number[];
  /** Attempts up to this one were marked before there was a search for one mistake. A regrade takes this away. */
  withoutSearchUpTo?: number;
}

export function optionOf(options: PartOptions | undefined, name: string): PartOption | undefined {
  return options && Object.hasOwn(options, name) ? options[name] : undefined;
}

export function helpWith({ help }: Adjustments, name: string): HelpTaken | undefined {
  return help && Object.hasOwn(help, name) ? help[name] : undefined;
}

export function answersAsMarked(adjustments: Adjustments, submission: { attempt: number; answers: Answers }): Answers {
  return adjustments.answers?.[submission.attempt] ?? submission.answers;
}

type Options = Readonly<Record<string, Pick<AdjustedMark, "option">>>;

export function weightOf(part: Part, parts: Options): number {
  return parts[part.name]?.option === "dropped" ? 0 : part.points;
}

export function totalWeight(template: Template, parts: Options): number {
  return template.parts.reduce((sum, part) => sum + weightOf(part, parts), 0);
}

/** What the parts add up to, whatever floor the submission has. */
export function scoreOfParts(template: Template, parts: AdjustedParts): number {
  const earned = template.parts.reduce((sum, part) => sum + weightOf(part, parts) * (parts[part.name]?.credit ?? 0), 0);
  return earned / totalWeight(template, parts);
}

function withFloor(template: Template, parts: AdjustedParts, { floors }: Adjustments, attempt: number): Marks {
  return { score: Math.max(scoreOfParts(template, parts), floors?.[attempt] ?? 0), parts };
}

/** A verdict stays what the answer deserves. Only what it earns changes. */
export function adjustMarks(template: Template, marks: Marks, adjustments: Adjustments, attempt: number): Marks {
  const parts = Object.fromEntries(
    Object.entries(marks.parts).map(([name, marked]) => {
      const option = optionOf(adjustments.parts, name);
      // No mark could change what such a part earns.
      const verdict = marked.verdict === "awaiting" ? "received" : marked.verdict;
      if (option) return [name, { ...marked, verdict, option, credit: option === "granted" ? 1 : 0 }];
      const help = helpWith(adjustments, name);
      if (!help || attempt <= help.afterAttempt) return [name, marked];
      return [name, { ...marked, helpCost: help.cost, credit: marked.credit * (1 - help.cost) }];
    }),
  );
  return withFloor(template, parts, adjustments, attempt);
}

/** Takes away what the choices at these parts earn. A part that everyone is given is earned all the same. */
export function withoutChoices(
  template: Template,
  { attempt, marks }: { attempt: number; marks: Marks },
  adjustments: Adjustments,
  names: readonly string[],
): Marks {
  const parts: AdjustedParts = { ...marks.parts };
  for (const name of names) {
    if (!optionOf(adjustments.parts, name)) parts[name] = { ...(parts[name] as PartMark), credit: 0, uncounted: true };
  }
  return names.length > 0 ? withFloor(template, parts, adjustments, attempt) : marks;
}
