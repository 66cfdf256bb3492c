import { eq, sql } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { db } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { problems } from "@/db/schema/assignments";
import { auditEvents } from "@/db/schema/audit";
import { courses } from "@/db/schema/courses";
import { templateVersions } from "@/db/schema/templates";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { overrideMark } from "@/lib/course/marks/overrides";
import { applyRegrade } from "@/lib/course/regrade/apply";
import { listRegradable, openRegrade } from "@/lib/course/regrade/browse";
import { dryRun } from "@/lib/course/regrade/dry-run";
import { giveExtraAttempt, giveFreshVariant } from "@/lib/course/regrade/second-chance";
import { saveDraft } from "@/lib/course/submissions/draft";
import { rescoreAssignment } from "@/lib/course/submissions/rescore";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, enrol, givensOf, makeCourse } from "../support/made-up";
import { makeRegradable, openDrum, RIGHT, WRONG } from "../support/regrading";

type Regradable = Awaited<ReturnType<typeof makeRegradable>>;

async function expectRecomputable({ made, assignment, state }: Regradable) {
  const stored = await state();
  await db().transaction(async (tx) =>
    rescoreAssignment(tx, await findAssignment(tx, made.course.id, assignment.id, "lock"), { markAgain: true }),
  );
  expect(await state()).toEqual(stored);
}

/** Ann has the true torque and Bob the wrong template's. The torque is 7.5 of the 10 points. */
async function answered(source = WRONG, settings = {}) {
  const course = await makeRegradable(source, settings);
  const [ann, bob] = [await course.join("Ann Example"), await course.join("Bob Example")];
  await ann.submit(ann.right);
  await bob.submit(bob.wrong);
  return { ...course, ann, bob, marks: async () => [await ann.earned(), await bob.earned()] };
}

function override({ made, assignment, problemId }: Regradable, userId: string, points: number) {
  const ids = { courseId: made.course.id, assignmentId: assignment.id, problemId, userId };
  return overrideMark(made.ta, { ...ids, points, reason: "Seen on paper", comment: "Good method." });
}

describe("a corrected formula", () => {
  it("changes nothing until it is applied, and then does what the dry run said", async () => {
    const c = await answered();
    const before = await c.state();
    const version = await c.publish(RIGHT);
    const { students } = await c.dry({ version });
    expect(await c.state()).toEqual(before);
    expect(students).toMatchObject([
      { name: "Ann Example", direction: "up", before: 2.5, after: 10 },
      { name: "Bob Example", direction: "down", before: 10, after: 2.5 },
    ]);
    const [part, ...others] = students[0]?.parts ?? [];
    expect(others).toEqual([]);
    expect(part).toMatchObject({ label: "Torque", typed: c.ann.right.T, after: { verdict: "correct", earned: 7.5 } });
    expect(Number.parseFloat(part?.referenceBefore ?? "")).toBeCloseTo(c.ann.F * c.ann.d, 0);
    const listed = () => listRegradable(c.made.instructor, c.made.course.id, { templateId: c.templateId });
    expect(await listed()).toMatchObject([{ id: c.problemId, newer: { key: version } }]);

    expect(await c.apply({ version })).toEqual({ changed: 2, leftBehind: 0 });
    expect(await c.marks()).toEqual([10, 2.5]);
    expect(await givensOf(c.ann.variantId)).toEqual({ F: c.ann.F, d: c.ann.d });
    expect(await listed()).toEqual([]);
    expect(await db().select().from(auditEvents).where(eq(auditEvents.subjectId, c.bob.student.id))).toMatchObject([
      { action: "mark.regraded", actorId: c.made.instructor.id, details: { before: 10, after: 2.5 } },
    ]);
    await expectRecomputable(c);
    await c.apply("undo");
    expect(await c.state()).toEqual(before);
    await expect(c.apply("undo")).rejects.toThrow("no regrade to undo");
  });

  it("reads stored text in the number style of its day, and leaves overrides alone", async () => {
    const c = await answered();
    const style = (numberStyle: "comma" | "point") =>
      db().update(courses).set({ numberStyle }).where(eq(courses.id, c.made.course.id));
    await style("comma");
    const cy = await c.join("Cy Example");
    await cy.submit({ T: cy.right.T.replace(".", ",") });
    await style("point");
    await override(c, c.bob.student.id, 9);
    const version = await c.publish(RIGHT);
    expect((await c.dry({ version })).students[1]).toMatchObject({ direction: "overridden", before: 9, after: 9 });
    await c.apply({ version });
    expect([await cy.earned(), await c.bob.earned()]).toEqual([7.5, 9]);
  });

  it("keeps a floor through a change of the rules and a later regrade, but not for later work", async () => {
    const c = await answered();
    const request = { version: await c.publish(RIGHT), neverLower: true };
    expect((await c.dry(request)).students[1]).toMatchObject({ direction: "kept", after: 10 });
    await c.apply(request);
    await changeAssignment(c.made, c.assignment.id, { followThroughPercent: 50 });
    await c.apply({ parts: { C: "dropped" } });
    const cy = await c.join();
    await cy.submit(cy.wrong);
    expect([...(await c.marks()), await cy.earned()]).toEqual([10, 10, 0]);
    expect((await c.bob.open()).progress.submissions[0]?.kept).toBe(true);
    await expectRecomputable(c);
  });

  it("is undone for work and variants that came after it too", async () => {
    const c = await answered(WRONG, { counted: "last" });
    await c.apply({ version: await c.publish(RIGHT.replace("unit: N*m", "unit: kN*m")), parts: { C: "granted" } });
    const cy = await c.join();
    await cy.submit({ T: String((cy.F * cy.d) / 1000) });
    await c.bob.submit({ T: String((c.bob.F * c.bob.d) / 2000) });
    expect([await cy.earned(), await c.bob.earned()]).toEqual([2.5, 10]);
    await c.apply("undo");
    // Bob's second attempt answered a mark that the undo takes back, so it does not count against him.
    expect([await cy.earned(), ...(await c.marks())]).toEqual([7.5, 2.5, 10]);
    await expectRecomputable(c);
  });

  it("moves a bank problem to the bank's present version, or to the course's copy", async () => {
    const c = await makeRegradable();
    const [old] = await db()
      .insert(templateVersions)
      .values({
        courseId: c.made.course.id,
        bankId: "disc-annular-pad",
        title: "Old",
        source: WRONG,
        sourceHash: "old",
      })
      .returning();
    await db().update(problems).set({ versionId: old?.id }).where(eq(problems.id, c.problemId));
    const open = () => openRegrade(c.made.instructor, c.made.course.id, c.problemId);
    await c.apply({ version: (await open()).offer.version });
    expect(await open()).toMatchObject({ title: "Caliper brake with annular pads", choices: [{ key: "" }] });

    const copy = { courseId: c.made.course.id, bankId: "disc-annular-pad", templateId: c.templateId, number: 2 };
    await db()
      .insert(templateVersions)
      .values({ ...copy, title: "Our copy", source: RIGHT, sourceHash: "copy" });
    await c.apply({ version: (await open()).offer.version });
    expect((await open()).title).toBe("Our copy");
  });
});

describe("options for parts", () => {
  it.each([
    ["granted", [10, 10, 7.5]],
    ["dropped", [10, 10, 0]],
  ] as const)("holds a part %s for later variants as well", async (option, expected) => {
    const c = await answered();
    await c.apply({ parts: { T: option } });
    const cy = await c.join();
    await cy.submit({ C: "1" });
    expect([...(await c.marks()), await cy.earned()]).toEqual(expected);
    const shown = (await c.ann.open()).progress.submissions[0]?.parts.map(({ mark }) => mark?.earned);
    expect(shown).toEqual(option === "granted" ? [7.5, 2.5] : [0, 10]);
    await expectRecomputable(c);
  });

  it("refuses what makes no sense, and anyone but the course's instructors", async () => {
    const c = await answered();
    await expect(c.apply({ parts: { T: "dropped", C: "dropped" } })).rejects.toThrow("One part must stay");
    await expect(c.apply({ parts: { X: "granted" } })).rejects.toThrow("no part X");
    await expect(c.apply({})).rejects.toThrow("would change nothing");
    await expect(c.apply({ version: await (await makeRegradable()).publish(RIGHT) })).rejects.toThrow("cannot move");
    const input = await c.inputFor({ parts: { T: "granted" } });
    for (const actor of [c.made.ta, c.made.student, (await makeCourse()).instructor]) {
      await expect(dryRun(actor, input)).rejects.toThrow(/Only the course's instructors|no such course/);
      await expect(applyRegrade(actor, input, BEFORE_DUE)).rejects.toThrow(
        /Only the course's instructors|no such course/,
      );
    }
    const twice = await Promise.allSettled([1, 2].map(() => applyRegrade(c.made.instructor, input, BEFORE_DUE)));
    expect(twice.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  });
});

describe("a version of another shape", () => {
  it("follows a renamed part in another unit: in submissions, drafts and pages opened before", async () => {
    const c = await answered();
    const cy = await c.join();
    await saveDraft(cy.student, cy.variantId, cy.right, BEFORE_DUE);
    const version = await c.publish(RIGHT.replaceAll("  T:", "  M:").replace("unit: N*m", "unit: kN*m"));
    const { renames } = (await openRegrade(c.made.instructor, c.made.course.id, c.problemId)).offer;
    expect(renames).toEqual({ M: "T" });
    expect((await c.dry({ version })).students[0]).toMatchObject({ direction: "same", after: 2.5 });
    await c.apply({ version, renames });
    expect(await c.marks()).toEqual([10, 2.5]);
    expect((await cy.open()).draft?.answers).toEqual({ M: `${cy.right.T} N·m`, C: cy.right.C });
    expect((await cy.submit(cy.right, { versionId: cy.versionId })).progress.earned).toBe(10);
    expect((await c.ann.submit(c.ann.right, { versionId: c.ann.versionId })).outcome).toBe("repeated");
    await expectRecomputable(c);
  });

  it("finds the answers again when a removed part comes back", async () => {
    const c = await answered(RIGHT);
    await c.apply({ version: await c.publish(RIGHT.replace("  C: {}\n", "")) });
    expect(await c.marks()).toEqual([10, 0]);
    await c.apply({ version: await c.publish(RIGHT) });
    expect(await c.marks()).toEqual([10, 2.5]);
  });

  it("offers the choices for a given that old variants lack", async () => {
    const c = await answered();
    const given = "given:\n  k: { label: Share, from: 0.6, to: 0.9, step: 0.01 }";
    const version = await c.publish(WRONG.replace("given:", given).replace("F * d", "k * F * d"));
    const before = await c.state();
    expect(await c.dry({ version })).toMatchObject({
      canApply: false,
      needs: [{ name: "k", reasons: [{ students: 2 }] }],
    });
    await expect(c.apply({ version })).rejects.toThrow("do not fit");
    await expect(c.dry({ version, fills: { k: { how: "value", text: "half" } } })).rejects.toThrow('k = "half"');
    expect(await c.state()).toEqual(before);

    await c.apply({ version, fills: { k: { how: "value", text: "0.5" } } });
    expect(await c.marks()).toEqual([10, 2.5]);
    await c.apply("undo");

    const drawn = { version, fills: { k: { how: "draw", text: "" } } } as const;
    const shown = (await c.dry(drawn)).students[1]?.parts[0]?.referenceAfter ?? "";
    await c.apply(drawn);
    const { k, F, d } = await givensOf(c.bob.variantId);
    expect([F, d, k >= 0.6 && k <= 0.9]).toEqual([c.bob.F, c.bob.d, true]);
    expect(Number.parseFloat(shown)).toBeCloseTo(k * F * d, 0);
    await c.apply("undo");

    expect(await c.apply({ version, leaveBehind: true, parts: { C: "dropped" } })).toMatchObject({ leftBehind: 2 });
    expect(await c.marks()).toEqual([0, 10]);
    expect(await givensOf((await c.join()).variantId)).toHaveProperty("k");
    await c.apply({ version, fills: { k: { how: "value", text: "0.5" } } });
    expect(await c.marks()).toEqual([10, 2.5]);
    await expectRecomputable(c);
  });
});

describe("what the student is told", () => {
  it.each([
    [{}, { points: { before: 10, after: 2.5 }, reason: "The formula was wrong.", parts: [{ label: "Torque" }] }],
    [{ feedback: "score" }, { points: { before: 10, after: 2.5 }, parts: [] }],
    [{ marksRelease: "held" }, { points: null, reason: null, parts: [], restated: true }],
  ])("under %o", async (settings, expected) => {
    const c = await answered(WRONG, settings);
    await c.apply({ version: await c.publish(RIGHT.replace("A force", "A tangential force")) });
    expect((await c.bob.open()).notices.regrades).toMatchObject([expected]);
  });

  it("is nothing while marks are held and the problem reads the same", async () => {
    const c = await answered(WRONG, { marksRelease: "held" });
    await c.apply({ version: await c.publish(RIGHT) });
    expect((await c.bob.open()).notices.regrades).toEqual([]);
  });
});

describe("safety", () => {
  it("changes nothing if its last write fails", async () => {
    const c = await answered();
    const version = await c.publish(RIGHT);
    const before = await c.state();
    await db().execute(
      sql`alter table audit_events add constraint fail check (action <> 'problem.regraded') not valid`,
    );
    await expect(c.apply({ version })).rejects.toThrow("audit_events");
    await db().execute(sql`alter table audit_events drop constraint fail`);
    expect(await c.state()).toEqual(before);
  });

  it("misses no submission or variant that arrives meanwhile", async () => {
    const c = await makeRegradable(WRONG, { attempts: null, counted: "last" });
    const version = await c.publish(RIGHT.replace("unit: N*m", "unit: kN*m"));
    const people = await Promise.all(Array.from({ length: 24 }, (_, n) => enrol(c.made.course, `Student ${n}`)));
    let regrading = true;
    const early = await Promise.all(people.slice(0, 4).map((it) => openDrum(c.made, it, c.problemId)));
    const submitting = early.map(async (it) => {
      let sent = 0;
      while (regrading) await it.submit({ ...it.right, C: String(++sent) }, { versionId: it.versionId });
      return sent;
    });
    const opening = (async () => {
      for (const person of people.slice(4)) await openDrum(c.made, person, c.problemId);
    })();
    for (const request of [{ version }, "undo", { version }] as const) await c.apply(request);
    regrading = false;
    const [sent] = await Promise.all([Promise.all(submitting), opening]);

    const { rows, marked } = await c.state();
    expect(rows.map(({ versionId }) => versionId)).toEqual(people.map(() => version));
    expect(marked.map(({ marks }) => marks.parts.T?.verdict)).toEqual(
      Array(sent.reduce((a, b) => a + b)).fill("correct"),
    );
    await expectRecomputable(c);
  });
});

describe("second chances", () => {
  it("gives another attempt, while the student can submit", async () => {
    const c = await answered(RIGHT, { attempts: 1 });
    const input = { courseId: c.made.course.id, variantId: c.bob.variantId, reason: "Power cut" };
    await expect(c.bob.submit(c.bob.right)).rejects.toThrow("all your attempts");
    await expect(giveExtraAttempt(c.bob.student, input, BEFORE_DUE)).rejects.toThrow("staff");
    await expect(giveExtraAttempt(c.made.ta, input, AFTER_DUE)).rejects.toThrow("extension");
    await giveExtraAttempt(c.made.ta, input, BEFORE_DUE);
    expect((await c.bob.submit(c.bob.right)).progress).toMatchObject({ earned: 10, attemptsLeft: 0 });
  });

  it("gives a fresh variant, keeping the old work and any override", async () => {
    const c = await answered(RIGHT);
    await override(c, c.bob.student.id, 6);
    const fresh = (variantId: string, { ta, course } = c.made) =>
      giveFreshVariant(ta, { courseId: course.id, variantId, reason: "Saw the key" }, BEFORE_DUE);
    await expect(fresh(c.ann.variantId, await makeCourse())).rejects.toThrow("no such problem");
    for (const { variantId } of [c.ann, c.bob]) await fresh(variantId);
    await expect(fresh(c.ann.variantId)).rejects.toThrow("already");
    await expect(c.ann.submit(c.ann.wrong)).rejects.toThrow("fresh variant");
    expect(await c.marks()).toEqual([null, 6]);
    expect(await c.ann.open()).toMatchObject({ progress: { attemptsLeft: 3 }, notices: { isFreshVariant: true } });
    const seen = await reviewWork(c.made.ta, c.made.course.id, c.bob.student.id, c.assignment.id, BEFORE_DUE);
    expect(seen.problems[0]?.variants).toMatchObject([
      { retiredAt: BEFORE_DUE, progress: { submissions: [{ earned: 2.5 }] } },
      { retiredAt: null, override: { points: 6, comment: "Good method." } },
    ]);
  });
});
