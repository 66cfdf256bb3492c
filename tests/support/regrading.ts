import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { problems } from "@/db/schema/assignments";
import { regrades } from "@/db/schema/regrades";
import { templates, templateVersions } from "@/db/schema/templates";
import { variants } from "@/db/schema/work";
import { sha256 } from "@/lib/auth/secrets";
import { applyRegrade } from "@/lib/course/regrade/apply";
import { dryRun } from "@/lib/course/regrade/dry-run";
import type { RegradeRequest } from "@/lib/course/regrade/inputs";
import { loadSubmissions } from "@/lib/course/submissions/context";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { BEFORE_DUE, enrol, givensOf, type MadeUpCourse, makeAssignment, makeCourse, type Person } from "./made-up";

export const RIGHT = `format: 1
title: Drum
given:
  F: { label: Force, unit: N, from: 100, to: 900, step: 10 }
  d: { label: Diameter, unit: mm, from: 200, to: 400, step: 10 }
steps:
  T: { label: Torque, is: F * d / 2, unit: N*m }
  C: { label: Circumference, is: pi * d, unit: mm }
statement: A force of {{F}} acts on the rim of a drum {{d}} across.
ask:
  T: { points: 3 }
  C: {}
`;

/** Takes the diameter for the radius. */
export const WRONG = RIGHT.replace("F * d / 2", "F * d");

/** Stores a template's next version, without the editor's check. */
export async function addVersion({ course }: MadeUpCourse, source: string, templateId: string = randomUUID()) {
  const own = { courseId: course.id, title: "Drum" };
  await db()
    .insert(templates)
    .values({ ...own, id: templateId, name: `drum-${templateId.slice(0, 4)}`, draft: source })
    .onConflictDoNothing();
  const number = (await db().$count(templateVersions, eq(templateVersions.templateId, templateId))) + 1;
  const [version] = await db()
    .insert(templateVersions)
    .values({ ...own, templateId, number, source, sourceHash: sha256(source) })
    .returning();
  return { templateId, versionId: version?.id as string };
}

/** Opens the drum problem, and gives the answers to it, worked by hand. */
export async function openDrum({ course }: MadeUpCourse, student: Person, problemId: string) {
  const open = () => openProblem(student, course.id, problemId, BEFORE_DUE);
  const { variantId, versionId } = await open();
  const { F, d } = await givensOf(variantId);
  const right = { T: ((F * d) / 2).toFixed(3), C: (Math.PI * d * 1000).toFixed(1) };
  const submit = (answers: Record<string, string>, more = {}) =>
    submitAnswers(student, { variantId, key: randomUUID(), answers, receivedAt: BEFORE_DUE, ...more });
  const earned = async () => (await open()).progress.earned;
  const wrong = { ...right, T: (F * d).toFixed(3) };
  return { student, variantId, versionId, F, d, right, wrong, open, submit, earned };
}

/** A course with one problem of ten points, from a template of its own. */
export async function makeRegradable(source = WRONG, settings = {}) {
  const made = await makeCourse();
  const { templateId } = await addVersion(made, source);
  const { assignment, problemId } = await makeAssignment(made, {
    problems: [{ templateId, title: "", points: 10 }],
    ...settings,
  });
  const inputFor = async (request: Partial<RegradeRequest> | "undo") => ({
    courseId: made.course.id,
    problemId,
    regradesSeen: await db().$count(regrades, eq(regrades.problemId, problemId)),
    reason: "The formula was wrong.",
    request:
      request === "undo"
        ? ({ kind: "undo" } as const)
        : ({
            ...{ kind: "regrade", version: "", parts: {}, renames: {}, optionPairs: {}, fills: {}, optionalFills: {} },
            ...{ leaveBehind: false, neverLower: false, ...request },
          } as RegradeRequest),
  });
  type Request = Parameters<typeof inputFor>[0];
  return {
    ...{ made, assignment, problemId, templateId, inputFor },
    publish: async (next: string) => (await addVersion(made, next, templateId)).versionId,
    join: async (name = "Ben Example") => openDrum(made, await enrol(made.course, name), problemId),
    dry: async (request: Request) => dryRun(made.instructor, await inputFor(request)),
    apply: async (request: Request) => applyRegrade(made.instructor, await inputFor(request), BEFORE_DUE),
    /** All that a regrade changes. */
    async state() {
      const rows = await db().select().from(variants).where(eq(variants.problemId, problemId)).orderBy(variants.id);
      const marked = await loadSubmissions(
        db(),
        rows.map(({ id }) => id),
      );
      const problem = await db().select().from(problems).where(eq(problems.id, problemId));
      return { problem, rows, marked: marked.sort((a, b) => a.id.localeCompare(b.id)) };
    },
  };
}
