import type { Answers, Marks, PartMark } from "@/lib/parts/marks";
import type { Context } from "@/lib/parts/part-kind";
import { staffMarkedParts } from "@/lib/parts/written";
import type { Template, WrittenPart } from "@/lib/templates/model";
import { fillText, PLACEHOLDER } from "@/lib/templates/text";
import {
  type ChangedRubrics,
  markKey,
  pointsOfItem,
  rubricInForce,
  type StaffMark,
  type StaffMarks,
  sharesOn,
  ticked,
} from "./rubric";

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
  const { credit } = mark;
  const rubric = (sharesOn(part, mark) ? mark.items : []).map((item) => ({
    text: itemForStudent(item.text, context),
    points: pointsOfItem(item),
    share: item.share,
  }));
  return {
    ...engine,
    verdict: credit === 1 ? "correct" : credit === 0 ? "incorrect" : "partly-correct",
    credit,
    feedback: "",
    byStaff: { rubric, outOf: part.points, comment: mark.comment },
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

/** Puts each mark on the rubric that is now in force, and keeps its ticks. One whose rubric has other items stays as it is. */
export function onPresentRubrics(template: Template, changed: ChangedRubrics, staffMarks: StaffMarks = {}): StaffMarks {
  const updated = { ...staffMarks };
  for (const part of staffMarkedParts(template)) {
    const rubric = rubricInForce(part, Object.hasOwn(changed, part.name) ? changed[part.name] : undefined);
    const marks = Object.entries(marksAtPart(staffMarks, part.name)).map(([key, mark]) => {
      const shares = sharesOn(part, mark);
      return [key, shares ? { ...mark, ...ticked(part, rubric, shares) } : mark];
    });
    if (marks.length > 0) updated[part.name] = Object.fromEntries(marks);
  }
  return updated;
}
