import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { templates, templateVersions } from "@/db/schema/templates";
import { sha256 } from "@/lib/auth/secrets";
import { findInBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { bank, madeUpClass } from "../insights/made-up-class";
import { type SeededClass, seedAssignment, seedWork, settle } from "./seed";
import { PROBLEMS, worksOn } from "./students";

export const ASSIGNMENTS = 30;

/** A term's marks: 30 assignments of three problems, and none that another row set. Gives each student's points in one. */
export async function seedTerm(seeded: SeededClass) {
  await db().update(assignments).set({ published: false }).where(eq(assignments.courseId, seeded.courseId));
  const bankIds = PROBLEMS.slice(0, 3);
  const set = [];
  for (let number = 1; number <= ASSIGNMENTS; number++)
    set.push((await seedAssignment(seeded, bankIds, { title: `Sheet ${number}` })).problems);
  const points: number[] = Array(1000).fill(0);
  for (const [index, bankId] of bankIds.entries()) {
    const works = worksOn(bankId, 1);
    const problemIds = set.map((problems) => problems[index].id);
    await seedWork(seeded, problemIds, works, { history: false });
    for (const [student, { template, variant, attempts }] of works.entries())
      points[student] += 10 * mark(template, variant, attempts[0].answers).score;
  }
  await settle();
  return points;
}

/** One problem with ten submissions a student, and later versions that by turns double an answer and put it right. */
export async function seedRegrading(seeded: SeededClass, regrades: number) {
  const { courseId } = seeded;
  const { source, template } = findInBank("clutch-plate") as NonNullable<ReturnType<typeof findInBank>>;
  const sources = [source, source.replace("is: T_worn * n", "is: 2 * T_worn * n")];
  const { title } = template;
  const { problemId } = await seedAssignment(seeded, ["clutch-plate"], { attempts: null });
  const [{ id: templateId }] = await db()
    .insert(templates)
    .values({ courseId, title, name: problemId, draft: source })
    .returning();
  const versions = await db()
    .insert(templateVersions)
    .values(
      Array.from({ length: regrades + 1 }, (_, index) => ({
        ...{ courseId, templateId, title, number: index + 1 },
        source: sources[index % 2],
        sourceHash: sha256(sources[index % 2]),
      })),
    )
    .returning({ id: templateVersions.id });
  await db().update(problems).set({ versionId: versions[0].id }).where(eq(problems.id, problemId));

  const works = worksOn("clutch-plate", 10);
  await seedWork(seeded, [problemId], works);
  await settle();
  const slot = template.byName.get("power_worn")?.slot as number;
  const scores = sources
    .map((source) => compileTemplate(source))
    .map((version, doubled) =>
      works.map(({ variant, attempts }) => {
        const values = variant.values.with(slot, (variant.values[slot] as number) * (1 + doubled));
        return Math.max(...attempts.map(({ answers }) => mark(version, { ...variant, values }, answers).score));
      }),
    );
  return { problemId, works, versions: versions.map(({ id }, index) => ({ id, scores: scores[index % 2] })) };
}

export const COPIERS = 20;

/** Three problems, worked by simulated students who slip and try again. The first few copy from a classmate. */
export async function seedCopying(seeded: SeededClass) {
  const bankIds = ["clutch-plate", "band-simple", "brake-factors"];
  const { assignment, problems } = await seedAssignment(seeded, bankIds);
  for (const [index, bankId] of bankIds.entries()) {
    const { works } = madeUpClass(bank(bankId), "bench", { students: seeded.size, copiers: COPIERS });
    await seedWork(seeded, [problems[index].id], works);
  }
  await settle();
  return assignment.id;
}
