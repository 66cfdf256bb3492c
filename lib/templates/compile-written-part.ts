import { Mistake, type Path } from "./faults";
import type { RubricItem, WrittenPart } from "./model";
import type { Names } from "./names";
import type { PartData } from "./schema";
import { assertKnownPlaceholders } from "./text";

export const WRITTEN_KEYS = ["handIn", "rubric", "modelAnswer"] as const;
const OWN_KEYS: readonly string[] = [...WRITTEN_KEYS, "label", "points", "before", "hints"];

const USUAL_ITEM = "The answer is right and complete";

/** The most that a rubric can give. Items below zero take points away. */
export function rubricTotal(items: readonly { points: number }[]): number {
  const total = items.reduce((sum, { points }) => sum + Math.max(points, 0), 0);
  return Number(total.toPrecision(12));
}

export function isWritten(data: PartData): boolean {
  return WRITTEN_KEYS.some((key) => data[key] !== undefined);
}

function compileRubric(items: NonNullable<PartData["rubric"]>, path: Path, names: Names): RubricItem[] {
  return items.map(({ for: text, points = 1 }, index) => {
    if (text.trim() === "") throw new Mistake([...path, index], `Rubric item ${index + 1} has no text.`);
    if (items.findIndex((other) => other.for.trim() === text.trim()) < index)
      throw new Mistake([...path, index], "Two rubric items say the same.");
    assertKnownPlaceholders(text, [...path, index], names);
    return { text: text.trim(), points };
  });
}

export function compileWritten(
  name: string,
  data: PartData,
  names: Names,
): Omit<WrittenPart, "label" | "richLabel" | "before" | "hints"> {
  const path = ["ask", name];
  const { handIn, modelAnswer } = data;
  if (!handIn) throw new Mistake(path, "Say what the student hands in: add handIn: text or handIn: files.");
  if (names.declared.has(name))
    throw new Mistake(path, `A part that staff mark needs a name of its own, and ${name} is taken.`);
  const stray = Object.keys(data).find((key) => !OWN_KEYS.includes(key));
  if (stray) throw new Mistake([...path, stray], `${stray} does not apply here: staff mark this part.`);
  assertKnownPlaceholders(modelAnswer ?? "", [...path, "modelAnswer"], names);

  const listed = data.rubric?.length ? compileRubric(data.rubric, [...path, "rubric"], names) : undefined;
  const points = data.points ?? (listed ? rubricTotal(listed) : 1);
  const rubric = listed ?? [{ text: USUAL_ITEM, points }];
  if (listed && rubricTotal(listed) === 0) throw new Mistake([...path, "rubric"], "No rubric item earns a point.");
  if (rubricTotal(rubric) < points) {
    const message = `The rubric gives at most ${rubricTotal(rubric)}, so nobody could earn ${points} points.`;
    throw new Mistake([...path, "points"], message);
  }
  return { kind: "written", name, path, points, handIn, rubric, modelAnswer };
}
