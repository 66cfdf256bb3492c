import { blankPart, LeftOut, type NumberAnswer, type QuestionPart, readNumber, type TextAnswer } from "../question";
import { decodeEntities } from "../text/html-tree";
import type { Fill, Texts } from "../text/texts";

/** A sign ends nothing if a backslash escapes it, or if it is the # of an entity. */
const GAP = /\{(\d*):([A-Z_]+):((?:\\\}|[^}]){1,20000})(?<!\\)\}/g;
const ALTERNATIVE = /^(?:(=)|%(-?\d+(?:[.,]\d*)?)%)?(.*?)(?:(?<!\\|&|&amp;)#(.*))?$/s;
const NUMERICAL = /^(?:NUMERICAL|NM)$/;
const SHORT = /^(?:SHORTANSWER(?:_C)?|SAC?|MWC?)$/;
const CHOICE = /^(?:MULTICHOICE(?:_[VH]?S?)?|MC[VH]?S?|MULTIRESPONSE(?:_H?S?)?|MRH?S?)$/;

interface Alternative extends TextAnswer {
  hasPercentage: boolean;
}

const unescaped = (text: string): string =>
  decodeEntities(text)
    .replace(/\\([}#~])/g, "$1")
    .trim();

function alternativesIn(body: string, texts: Texts): Alternative[] {
  return body.split(/(?<!\\|&|&amp;)~/).flatMap((written) => {
    const [, equals, percentage, text = "", feedback = ""] = ALTERNATIVE.exec(written) ?? [];
    const credit = equals ? 1 : readNumber(percentage ?? "0", "A grade") / 100;
    const say = texts.inline({ text: unescaped(feedback), format: "html" });
    return text.trim() === ""
      ? []
      : [{ text: unescaped(text), credit, say, hasPercentage: Number(percentage ?? 0) !== 0 || percentage === "0.0" }];
  });
}

function numberAnswer({ text, credit, say }: TextAnswer): NumberAnswer {
  if (/^\*(?::|$)/.test(text)) return { kind: "any", credit, say };
  const [value = "", ...rest] = text.split(":");
  const tolerance = Math.abs(readNumber(rest.join(":") || "0", "A tolerance"));
  return { kind: "absolute", value: readNumber(value, "An answer"), tolerance, credit, say };
}

/** The right options share the points. Unless percentages are given, a wrong one costs as much as a right one earns. */
function sharedOut(options: readonly Alternative[]): Alternative[] {
  const total = options.reduce((sum, { credit }) => sum + Math.max(0, credit), 0) || 1;
  const isWeighted = options.some(({ hasPercentage }) => hasPercentage);
  return options.map((it) => ({
    ...it,
    credit: it.credit > 0 ? it.credit / total : isWeighted ? it.credit : -1 / total,
  }));
}

function gapPart(number: number, weight: string, type: string, body: string, texts: Texts): QuestionPart {
  const common = { ...blankPart(number), points: Number(weight || 1) };
  const alternatives = alternativesIn(body, texts);
  if (NUMERICAL.test(type)) return { ...common, kind: "number", answers: alternatives.map(numberAnswer) };
  if (SHORT.test(type)) {
    const answers = alternatives.map(({ text, credit, say }) => ({ text, credit, say }));
    return { ...common, kind: "spelling", answers, matchCase: type.endsWith("C"), wildcards: true };
  }
  if (!CHOICE.test(type)) throw new LeftOut(`It has a blank of the type ${type}, which cannot be imported.`);
  const multiple = /^(?:MR|MULTIRESPONSE)/.test(type);
  const answers = (multiple ? sharedOut(alternatives) : alternatives).map(({ text, credit, say }) => ({
    text: texts.inline({ text, format: "html" }),
    credit,
    say,
  }));
  return { ...common, kind: "options", answers, multiple, shuffle: type.endsWith("S") };
}

/** Puts a blank in place of each embedded answer, and adds its part to `parts`. */
export function clozeFill(parts: QuestionPart[], texts: Texts): Fill {
  return (text, slots) => {
    const filled = text.replace(GAP, (_, weight: string, type: string, body: string) => {
      const part = gapPart(parts.length + 1, weight, type, body, texts);
      parts.push(part);
      return slots.addPlaceholder(`blank ${part.name}`);
    });
    // Its answers would be printed for the student to read.
    if (/\{[\d. ]*: ?(?:NUMERICAL|NM|SHORTANSWER|SA|MW|MULTI|MC|MR)\w* ?:/i.test(filled))
      throw new LeftOut("One of its blanks is not written as Moodle requires.");
    return filled;
  };
}
