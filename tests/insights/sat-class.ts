import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { variants } from "@/db/schema/work";
import { loadTemplate } from "@/lib/course/versions/versions";
import { drawVariant } from "@/lib/variants/draw";
import { storeVariant } from "@/lib/variants/stored";
import { annularPad, enrol, makeAssignment, makeCourse, sit, typed } from "../support/made-up";

/**
 * Eight students sit one problem. Ada and Bo are right. Chitra, Dev and Eun give 1.5 times the angle. Femi takes the
 * mean radius. Gita types Ada's answers and then her own. Asha submits nothing. Only Femi and Gita are in section B.
 */
export async function satClass() {
  const made = await makeCourse();
  const { assignment, problems, problemId } = await makeAssignment(made);
  const versionId = problems[0]?.versionId as string;
  const template = await loadTemplate(db(), versionId);
  const change = (userId: string, values: Partial<typeof enrolments.$inferInsert>) =>
    db()
      .update(enrolments)
      .set(values)
      .where(and(eq(enrolments.courseId, made.course.id), eq(enrolments.userId, userId)));
  const seat = async (name: string, section: string) => {
    const person = await enrol(made.course, `${name} Example`);
    await change(person.id, { section });
    // A seed of its own in place of the course's random secret, so that the class is the same in every run.
    const drawn = storeVariant(template, drawVariant(template, name));
    await db().insert(variants).values({ problemId, userId: person.id, versionId, drawn });
    return { ...person, ...(await sit(person, made.course, problemId)) };
  };

  const ada = await seat("Ada", "A");
  for (const student of [ada, await seat("Bo", "A")]) await student.submit(student.right);
  for (const name of ["Chitra", "Dev", "Eun"]) {
    const { right, submit } = await seat(name, "A");
    await submit({ ...right, theta: String(Number(right.theta) * 1.5) });
  }
  const femi = await seat("Femi", "B");
  await femi.submit(typed(annularPad(femi.givens, (femi.givens.Ro + femi.givens.Ri) / 2)));
  const gita = await seat("Gita", "B");
  await gita.submit(ada.right);
  await gita.submit(gita.right);
  return { ...made, assignment, change, ada, femi, gita };
}
