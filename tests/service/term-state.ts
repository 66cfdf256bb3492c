import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { assignments } from "@/db/schema/assignments";
import { variants } from "@/db/schema/work";
import { exportGradebook } from "@/lib/course/gradebook/export";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { loadTemplate } from "@/lib/course/versions/versions";
import { workedSteps } from "@/lib/templates/solution";
import { fillText } from "@/lib/templates/text";
import { restoreVariant } from "@/lib/variants/stored";

async function variantState({ id, reference, progress, override, draft }) {
  const [row] = await db().select().from(variants).where(eq(variants.id, id));
  const template = await loadTemplate(db(), row.versionId);
  const { values } = restoreVariant(template, row.drawn);
  const results = workedSteps(template, values, "point").map(
    ({ name, workings }) => `${name} ${workings[0].text.at(-1).replace(/^.*= /, "")}`,
  );
  return {
    statement: fillText(template.statement, template, values, "point").replace(/\s+/g, " "),
    reference: JSON.stringify(reference),
    solution: results.join("; "),
    earned: progress.earned,
    attemptsLeft: progress.attemptsLeft,
    submissions: progress.submissions.map(({ earned, late, parts }) =>
      [
        earned,
        late ? "late" : "on time",
        ...parts.map(({ name, typed, mark }) => `${name} ${typed} ${mark?.earned.toFixed(4)}`),
      ].join("; "),
    ),
    override,
    draft: JSON.stringify(draft?.answers ?? null),
  };
}

/** Every mark, variant, solution's result and export of a course. The first release was asked in the same way. */
export async function termState(instructor, courseId: string, now: Date) {
  const { columns, rows } = await readGradebook(instructor, courseId, now);
  const all = await db().select().from(assignments).where(eq(assignments.courseId, courseId));
  const work = {};
  for (const { student } of rows) {
    for (const { id, title } of all) {
      const { problems, schedule } = await reviewWork(instructor, courseId, student.id, id, now);
      const states = await Promise.all(problems.flatMap((problem) => problem.variants).map(variantState));
      work[`${student.name}: ${title}`] = { closesInMinutes: Math.floor((schedule.closesAt - now) / 60_000), states };
    }
  }
  const exports = {};
  for (const format of ["csv", "canvas", "moodle"]) {
    const named = new Map(columns.map(({ id }) => [id, ""]));
    exports[format] = Buffer.from(
      (await exportGradebook(instructor, { courseId, format, columns: named }, now)).bytes,
    ).toString();
  }
  const marks = rows.map(({ student, cells, total }) =>
    [student.name, ...cells.map(({ points }) => points), total].join("; "),
  );
  return { marks, work, exports };
}
