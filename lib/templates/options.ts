import type { QuizPart, Template, Values } from "./model";
import { fillText } from "./text";

/** Each option as a student reads it in this variant. Two that are equal here cannot be told apart. */
export function printedOptions(template: Template, part: QuizPart, values: Values): string[] {
  return part.options.map(({ text }) => fillText(text, template, values, "point").replace(/\s+/g, " ").trim());
}
