import type { Answers, Marks, PartMark } from "@/lib/parts/marks";
import type { Context } from "@/lib/parts/part-kind";
import { staffMarkedParts } from "@/lib/parts/written";
import type { Template, WrittenPart } from "@/lib/templates/model";
import { fillText, PLACEHOLDER } from "@/lib/templates/text";
import { creditOf, markKey, pointsOfItem, presentItems, type StaffMark, type StaffMarks } from "./rubric";

interface Marked {
  attempt: number;
  enteredBy?: string | null;
  answers: Answers;
}

export function marksAtPart(staffMarks: StaffMarks | undefined, name: string): StaffMarks[string] {
  return (staffMarks && Object.hasOwn(staffMarks, name) ? staffMarks[name] : undefined) ?? {};
}

export function staffMarkOf(staffMarks: StaffMarks | undefined, name: string, of: Marked): StaffMark | undefined {
  return marksAtPart(staffMarks, name)[markKey(of)];
}

/** A student may read an item while they still have attempts, so it shows their givens and no other value. */
function itemForStudent(text: string, { template, variant, numberStyle }: Context): string {
  const isGiven = (name: string): boolean => template.byName.get(name.split(".")[0] ?? "")?.role === "given";
  const masked = text.replace(PLACEHOLDER, (whole, name) => (isGiven(name) ? whole : "?"));
  return fillText(masked, template, variant.values, numberStyle);
}

function asMarked(part: WrittenPart, engine: PartMark, mark: StaffMark, context: Context): PartMark {
  const credit = creditOf(part, mark);
  const rubric = presentItems(part, mark)?.map((item) => ({
    text: itemForStudent(item.text, context),
    points: pointsOfItem(item),
    share: item.share,
  }));
  return {
    ...engine,
    verdict: credit === 1 ? "correct" : credit === 0 ? "incorrect" : "partly-correct",
    credit,
    feedback: "",
    byStaff: { rubric: rubric ?? [], outOf: part.points, comment: mark.comment },
  };
}

/** Puts in the marks that staff have given. On a paper script the work is on the paper, so a blank awaits marking too. */
export function withStaffMarks(context: Context, marks: Marks, of: Marked, staffMarks?: StaffMarks): Marks["parts"] {
  const parts = { ...marks.parts };
  // An entry with no answers at all takes back a script that was never handed in.
  const isOnPaper = Boolean(of.enteredBy) && Object.keys(of.answers).length > 0;
  for (const part of staffMarkedParts(context.template)) {
    const engine = parts[part.name] as PartMark;
    if (engine.verdict !== "awaiting" && !isOnPaper) continue;
    const mark = staffMarkOf(staffMarks, part.name, of);
    parts[part.name] = mark ? asMarked(part, engine, mark, context) : { ...engine, verdict: "awaiting", feedback: "" };
  }
  return parts;
}

/** Notes what each mark earns under this template, so that it can keep that under a rubric with other items. */
export function withPresentCredits(template: Template, staffMarks: StaffMarks = {}): StaffMarks {
  const updated = { ...staffMarks };
  for (const part of staffMarkedParts(template)) {
    const marks = Object.entries(marksAtPart(staffMarks, part.name));
    if (marks.length === 0) continue;
    updated[part.name] = Object.fromEntries(
      marks.map(([key, mark]) => [key, { ...mark, credit: creditOf(part, mark) }]),
    );
  }
  return updated;
}
