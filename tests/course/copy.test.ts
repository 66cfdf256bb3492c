import { eq, sql } from "drizzle-orm";
import { expect, it } from "vitest";
import { db } from "@/db/connection";
import { loadAssignments, loadProblems } from "@/db/queries/assignments";
import { courses } from "@/db/schema/courses";
import { assignmentCategories, gradeCategories, paperColumns } from "@/db/schema/gradebook";
import { paperInstructions } from "@/db/schema/scripts";
import { templateImages } from "@/db/schema/templates";
import { copyCourse } from "@/lib/course/courses/copy";
import { shiftedTimes } from "@/lib/course/courses/copy-dates";
import { listRegradable } from "@/lib/course/regrade/browse";
import { BEFORE_DUE, changeAssignment, enrol, makeAssignment, makeCourse } from "../support/made-up";
import { makeRegradable, openDrum, RIGHT } from "../support/regrading";

const COPIED = [
  "paper_instructions",
  ...["assignments", "problems", "templates", "template_versions", "template_images"],
  ...["grade_categories", "assignment_categories", "paper_columns"],
];

/** People, their work, what was done to it, and links to an LMS. The copy's own first rows are not the original's. */
const LEFT_BEHIND = [
  ...["enrolments", "audit_events", "account_links", "practice_variants"],
  ...[
    "variants",
    "drafts",
    "submissions",
    "marks",
    "pool_draws",
    "frozen_problem_sets",
    "pending_rescores",
    "extensions",
    "sittings",
  ],
  ...["excusals", "override_comments", "paper_marks", "review_requests", "regrades", "regraded_variants"],
  ...["dismissed_pairs", "exam_devices", "exam_entries", "help_progress", "printed_papers", "script_entries"],
  ...["marking_claims", "uploads", "workings"],
  ...["lti_courses", "lti_members", "lti_line_items", "lti_scores", "lti_outbox"],
];

async function rowCounts(tables: string[]) {
  const counts = tables.map(async (table) => [table, await db().$count(sql`${sql.identifier(table)}`)] as const);
  return Object.fromEntries(await Promise.all(counts));
}

it("knows of every table that belongs to a course", async () => {
  const owned = await db().execute<{ name: string }>(sql`
    with recursive owned(id) as (
      select 'courses'::regclass::oid
      union select table_name::text::regclass::oid from information_schema.columns
        where table_schema = 'public' and column_name = 'course_id'
      union select conrelid from pg_constraint join owned on confrelid = owned.id where contype = 'f')
    select id::regclass::text as name from owned`);
  expect(
    owned.map(({ name }) => name).sort(),
    "Copy a new table in lib/course/courses/copy.ts, or list it here as left behind",
  ).toEqual(["courses", ...COPIED, ...LEFT_BEHIND].sort());
});

// The first test with data, so that every row in the database is this course's.
it("copies all the teaching material, and no people or work", async () => {
  const c = await makeRegradable();
  const { course, instructor } = c.made;
  const courseId = course.id;
  const ann = await c.join();
  await ann.submit(ann.right);
  await c.apply({ parts: { T: "granted" } });
  await c.publish(RIGHT);
  await makeAssignment(c.made, { dueAt: "2099-06-08T09:30" });
  const bytes = Buffer.from([1, 2, 3]);
  await db().insert(templateImages).values({ courseId, name: "a.png", bytes });
  await db()
    .insert(gradeCategories)
    .values({ courseId, key: "all", position: 0, name: "All", weight: 100, dropLowest: 1 });
  await db()
    .update(assignmentCategories)
    .set({ categoryKey: "all" })
    .where(eq(assignmentCategories.assignmentId, c.assignment.id));
  await db().insert(paperColumns).values({ courseId, categoryKey: "all", title: "Final", points: 50, released: true });
  await db().insert(paperInstructions).values({ assignmentId: c.assignment.id, text: "No phones." });
  const [material, rest] = [await rowCounts(COPIED), await rowCounts(LEFT_BEHIND)];
  expect(Object.values(material)).not.toContain(0);

  const copy = await copyCourse(instructor, { courseId, title: "Next term", firstDue: "2100-01-04" }, BEFORE_DUE);
  expect(await rowCounts(COPIED)).toEqual(Object.fromEntries(COPIED.map((name) => [name, 2 * (material[name] ?? 0)])));
  expect(await rowCounts(LEFT_BEHIND)).toEqual({
    ...rest,
    enrolments: (rest.enrolments ?? 0) + 1,
    audit_events: (rest.audit_events ?? 0) + 3,
  });
  const copied = await loadAssignments(db(), copy.id);
  expect(copied).toMatchObject([
    { published: false, dueAt: new Date("2100-01-04T12:00Z") },
    { published: false, dueAt: new Date("2100-01-11T09:30Z") },
  ]);
  expect(await db().select().from(templateImages).where(eq(templateImages.courseId, copy.id))).toMatchObject([
    { bytes },
  ]);
  expect(await db().select().from(paperColumns).where(eq(paperColumns.courseId, copy.id))).toMatchObject([
    { title: "Final", released: false },
  ]);
  const [one, other] = await db().select().from(courses);
  expect([one?.secret === other?.secret, one?.joinCode === other?.joinCode]).toEqual([false, false]);
  expect((await listRegradable(instructor, copy.id, {}))[0]).toMatchObject({
    version: expect.stringMatching(/^Version 2/),
    newer: undefined,
  });
  expect((await listRegradable(instructor, c.made.course.id, {}))[0]?.newer?.label).toMatch(/^Version 2/);

  const next = { ...c.made, course: copy };
  const { id } = await changeAssignment(next, copied[0]?.id as string, { published: true });
  const ben = await openDrum(next, await enrol(copy, "Ben Example"), (await loadProblems(db(), [id]))[0]?.id as string);
  expect((await ben.submit({ C: ben.right.C })).progress.earned).toBe(2.5);
});

it("is for an instructor who may create courses", async () => {
  const { course, ta } = await makeCourse();
  const input = { courseId: course.id, title: "Next term", firstDue: "2100-01-04" };
  await expect(copyCourse({ ...ta, canCreateCourses: true }, input, BEFORE_DUE)).rejects.toThrow("instructors");
  await expect(copyCourse(await enrol(course, "Co", "instructor"), input, BEFORE_DUE)).rejects.toThrow("administrator");
});

// In 2027 New York's clocks go forward on 14 March and back on 7 November.
it.each([
  [
    "across a change",
    ["2027-01-04T09:00-05:00", "2027-01-10T23:59-05:00"],
    63,
    ["2027-03-08T09:00-05:00", "2027-03-14T23:59-04:00"],
  ],
  [
    "into the skipped hour",
    ["2027-03-07T01:00-05:00", "2027-03-07T02:30-05:00"],
    7,
    ["2027-03-14T01:00-05:00", "2027-03-14T03:30-04:00"],
  ],
  [
    "in order around it",
    ["2027-03-07T02:30-05:00", "2027-03-07T03:15-05:00"],
    7,
    ["2027-03-14T01:30-05:00", "2027-03-14T03:15-04:00"],
  ],
  [
    "into the repeated hour",
    ["2027-11-14T00:30-05:00", "2027-11-14T01:30-05:00"],
    -7,
    ["2027-11-07T00:30-04:00", "2027-11-07T01:30-05:00"],
  ],
])("shifts times %s", (_, before, days, after) => {
  const times = ([opensAt = "", dueAt = ""]: string[]) => ({
    opensAt: new Date(opensAt),
    dueAt: new Date(dueAt),
    closesAt: null,
  });
  expect(shiftedTimes("America/New_York", times(before), days)).toEqual(times(after));
});
