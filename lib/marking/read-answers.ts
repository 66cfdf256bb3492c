import type { Answers } from "@/lib/parts/marks";
import type { AnsweredPart, Context, Reading } from "@/lib/parts/part-kind";
import { answeredParts, kindOf } from "@/lib/parts/registry";
import type { Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { LONGEST_ANSWER } from "@/lib/units/read-quantity";

export type Readings = ReadonlyMap<string, Reading>;

function readAnswer(part: AnsweredPart, text: string, context: Context): Reading {
  const typed = text.trim();
  if (/^[\s\p{Cf}]*$/u.test(typed)) return { kind: "blank" };
  const longest = kindOf(part).longestAnswer ?? LONGEST_ANSWER;
  if (typed.length > longest) return { kind: "unreadable", reason: `An answer is at most ${longest} characters.` };
  return kindOf(part).read(part, typed, context);
}

/** Reads every answer. No reading depends on a reference value. */
export function readAnswers(
  template: Template,
  variant: Variant,
  answers: Answers,
  numberStyle: NumberStyle,
): Readings {
  return new Map(
    answeredParts(template).map((part) => {
      const text = Object.hasOwn(answers, part.name) ? (answers[part.name] ?? "") : "";
      return [part.name, readAnswer(part, text, { template, variant, numberStyle })];
    }),
  );
}
