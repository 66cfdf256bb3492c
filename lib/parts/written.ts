import type { Template, WrittenPart } from "@/lib/templates/model";
import { partMark } from "./marks";
import { filesText, isPageId, LONGEST_WRITTEN_ANSWER, pageIds } from "./pages";
import type { AnsweredKind, PlacedText, Reading } from "./part-kind";

function readPages(typed: string): Reading {
  const ids = pageIds(typed);
  if (!ids.every(isPageId)) return { kind: "unreadable", reason: "This part takes photos or a PDF, not text." };
  return { kind: "read", value: ids.join(" "), readAs: filesText(ids.length) };
}

function readText(typed: string): Reading {
  const words = typed.split(/\s+/).length;
  return { kind: "read", value: typed, readAs: words === 1 ? "1 word" : `${words} words` };
}

/** The parts that wait for a person. One that is worth nothing is only handed in. */
export function staffMarkedParts(template: Template): WrittenPart[] {
  return template.parts.filter((part) => part.kind === "written").filter(({ points }) => points > 0);
}

export function partsWithFiles(template: Template): string[] {
  return template.parts.flatMap((part) => (part.kind === "written" && part.handIn === "files" ? part.name : []));
}

/** Text, photos or a PDF. The engine only notes that it awaits marking; a member of staff gives the mark. */
export const writtenKind: AnsweredKind<WrittenPart> = {
  earnsPoints: true,
  isGuessable: false,
  answerStandsAlone: true,
  longestAnswer: LONGEST_WRITTEN_ANSWER,
  texts: ({ path, rubric, modelAnswer }) => [
    ...rubric.map(({ text }, index): PlacedText => [[...path, "rubric", index], text]),
    [[...path, "modelAnswer"], modelAnswer],
  ],
  slotsNeeded: () => [],
  describeAnswer: ({ handIn }) => (handIn === "text" ? "written text" : "photos or a PDF"),
  describeTolerance: ({ rubric }) => rubric.map(({ text, points }) => `${text} (${points})`).join("; "),
  input: ({ handIn, points }) => ({
    kind: "written",
    handIn,
    hint: points > 0 ? "Course staff mark this part." : "This part earns no points. Course staff can read it.",
  }),
  read: ({ handIn }, typed) => (handIn === "text" ? readText(typed) : readPages(typed)),
  mark: ({ points }, { readAs }) => partMark(points > 0 ? "awaiting" : "received", readAs),
  reference: () => "",
  carry: (part, { oldPart, text }) => (oldPart.kind === "written" && oldPart.handIn !== part.handIn ? "" : text),
};
