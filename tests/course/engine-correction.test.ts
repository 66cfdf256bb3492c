import { eq } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { problems } from "@/db/schema/assignments";
import { templateVersions } from "@/db/schema/templates";
import { sha256 } from "@/lib/auth/secrets";
import { describeAssignment } from "@/lib/course/assignments/staff";
import { previewVersion } from "@/lib/course/bank/browse";
import { copyCourse } from "@/lib/course/courses/copy";
import { publishEngineCorrections } from "@/lib/course/jobs/engine-versions";
import { listRegradable } from "@/lib/course/regrade/browse";
import { openProblem } from "@/lib/course/submissions/open";
import { compileVersion, withoutExamples } from "@/lib/course/versions/content";
import { pinBankProblem } from "@/lib/course/versions/versions";
import { drawVariant } from "@/lib/variants/draw";
import { AFTER_DUE, BEFORE_DUE, sit } from "../support/made-up";
import { makeRegradable, RIGHT } from "../support/regrading";
import { bankSource } from "../templates/fixtures";

// Stands for a later release, in which the friction radius is that of uniform wear.
vi.mock("@/lib/engine/disc", async (original) => {
  const { disc } = await original();
  const frictionRadius = { ...disc.formulas.frictionRadius, is: "(Ro + Ri) / 2" };
  return { disc: { ...disc, formulas: { ...disc.formulas, frictionRadius } } };
});

const PAD = bankSource("disc-annular-pad");

async function expectCorrectionOffered(c: Awaited<ReturnType<typeof makeRegradable>>, label: string | RegExp) {
  const { instructor, student, course } = c.made;
  const { submit, right, givens } = await sit(student, course, c.problemId);
  expect((await submit({ Rf: right.Rf })).progress.earned).toBe(2.5);
  const solution = async () =>
    JSON.stringify((await openProblem(student, course.id, c.problemId, AFTER_DUE)).solution.steps[0]);
  expect(await solution()).toContain("^{3}");

  const {
    versions,
    problems: [{ versionId }],
  } = await describeAssignment(instructor, course.id, c.assignment.id, BEFORE_DUE);
  const { newer } = versions.get(c.problemId);
  expect(newer.label).toMatch(label);
  const preview = await previewVersion(instructor, { courseId: course.id, versionId, variant: 1 });
  expect([preview.newer, JSON.stringify(preview.solution.steps[0]).includes("^{3}")]).toEqual([newer.label, true]);
  const copy = await copyCourse(instructor, { courseId: course.id, title: "Next", firstDue: "2100-01-04" }, BEFORE_DUE);
  expect(await listRegradable(instructor, copy.id, {})).toMatchObject([{ newer: undefined }]);

  await c.apply({ version: newer.key });
  expect(await solution()).not.toContain("^{3}");
  expect((await submit({ Rf: String(500 * (givens.Ro + givens.Ri)) })).progress.earned).toBe(2.5);
}

test("a course's template from the first release keeps its formulas, and gets one new version", async () => {
  const [c, untouched] = [await makeRegradable(PAD), await makeRegradable(RIGHT)];
  await Promise.all([1, 2].map(() => publishEngineCorrections(BEFORE_DUE)));
  await publishEngineCorrections(BEFORE_DUE);
  const count = ({ templateId }) => db().$count(templateVersions, eq(templateVersions.templateId, templateId));
  expect([await count(c), await count(untouched)]).toEqual([2, 1]);
  await expectCorrectionOffered(c, /^Version 2/);
});

test("so does a problem of the bank, though its text is the same", async () => {
  const c = await makeRegradable();
  const asReleased = (bankId: string) =>
    db()
      .insert(templateVersions)
      .values({
        courseId: c.made.course.id,
        bankId,
        title: "",
        source: withoutExamples(bankSource(bankId)),
        sourceHash: sha256(withoutExamples(bankSource(bankId))),
      })
      .returning();
  const [[pad], [band]] = [await asReleased("disc-annular-pad"), await asReleased("band-simple")];
  await db().update(problems).set({ versionId: pad.id }).where(eq(problems.id, c.problemId));
  expect(await pinBankProblem(db(), c.made.course.id, "band-simple")).toBe(band.id);
  await expectCorrectionOffered(c, "The bank's present version");
});

test("a version made today is worked by the formulas stored with it, in the order of their parameters", async () => {
  const c = await makeRegradable();
  const id = await pinBankProblem(db(), c.made.course.id, "disc-annular-pad");
  const [stored] = await db().select().from(templateVersions).where(eq(templateVersions.id, id));
  expect(Object.keys(stored.engineFormulas)).not.toContain("disc.circularPadRadius");
  const formula = { ...stored.engineFormulas["disc.frictionRadius"], is: "(3 * Ro + Ri) / 4" };
  const template = compileVersion({
    ...stored,
    engineFormulas: { ...stored.engineFormulas, "disc.frictionRadius": formula },
  });
  const { values } = drawVariant(template, "1");
  const [Rf, Ro, Ri] = ["Rf", "Ro", "Ri"].map((name) => values[template.byName.get(name).slot]);
  expect(Rf).toBeCloseTo((3 * Ro + Ri) / 4, 12);
});
