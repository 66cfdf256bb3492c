import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { launchStep } from "@/lib/course/lms/launch-steps";
import { lmsStatus } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";
import { listMembers } from "@/lib/course/roster/list";
import { addMember } from "@/lib/course/roster/members";
import { verifyEmail } from "@/lib/course/roster/places";
import { request } from "@/lib/lti/request";
import { launchAs, linkedCourse, registeredPlatform } from "../support/lms";
import type { Answer } from "../support/lms-gradebook";
import { makeAssignment, makePerson } from "../support/made-up";

async function toSync(kind?: "canvas" | "moodle") {
  const linked = await linkedCourse(kind);
  const { instructor, courseId } = linked;
  const students = async () =>
    (await listMembers(instructor, courseId)).filter(({ role, removedAt }) => role === "student" && !removedAt);
  return { ...linked, students, sync: () => syncCourse(instructor, { courseId }, new Date()) };
}

test.each(["canvas", "moodle"] as const)(
  "a sync with %s reads every page, and follows who comes and goes",
  async (kind) => {
    const { lms, sync, students, instructor, courseId } = await toSync(kind);
    const listed = Array.from({ length: 120 }, (_, n) =>
      lms.addUser(`Student ${n}`, "student", { studentId: `00${n}` }),
    );
    lms.addUser("Left Example", "student", { status: "Inactive" });
    lms.addUser("Parent Example", "observer");
    if (kind === "canvas") lms.addUser("Test Student", "test");
    const imported = {
      name: "Imported Example",
      email: null,
      studentId: "007",
      section: "A",
      role: "student",
    } as const;
    await addMember(instructor, { courseId, ...imported }, new Date());

    expect(await sync()).toEqual({ added: 119, matched: 1, changed: 0, removed: 0, problems: [] });
    expect(await sync()).toMatchObject({ added: 0, matched: 0, changed: 0, removed: 0 });
    expect(await lmsStatus(instructor, courseId)).toMatchObject({ strangers: ["Asha Example"] });
    const { actor } = await launchAs(lms, listed[7]);
    expect((await students()).filter(({ studentId }) => studentId === "007")).toMatchObject([
      { userId: actor.id, section: "A", isPlaceholder: false },
    ]);

    listed[7].status = "Inactive";
    expect(await sync()).toMatchObject({ removed: 1 });
    expect(await students()).toHaveLength(120);
    listed[7].status = "Active";
    expect(await sync()).toMatchObject({ changed: 1 });
    expect(await students()).toHaveLength(121);
  },
);

test("a student who launched before the sync gets the LMS's details, unless a place may be theirs", async () => {
  const { lms, sync, students, instructor, courseId } = await toSync();
  const place = { name: "Imported Example", email: null, studentId: "008", section: null, role: "student" } as const;
  await addMember(instructor, { courseId, ...place }, new Date());
  const early = await launchAs(lms, lms.addUser("Early", "student", { email: "early@example.edu", studentId: "007" }));
  const twin = await launchAs(lms, lms.addUser("Twin", "student", { studentId: "008" }));
  await sync();
  const byId = new Map((await students()).map((member) => [member.userId, member]));
  expect(byId.get(early.actor.id)).toMatchObject({
    rosterName: "Early",
    rosterEmail: "early@example.edu",
    studentId: "007",
  });
  expect(byId.get(twin.actor.id)).toMatchObject({ rosterName: null, studentId: null });
});

test("a roster's address never lets its LMS user into the account that has it", async () => {
  const { lms, sync, student } = await toSync();
  await db().transaction((tx) => verifyEmail(tx, student, student.email));
  const later = await makePerson("Later Example");
  const claimants = [student, later].map(({ email }) => lms.addUser("Claimant", "student", { email }));
  expect(await sync()).toMatchObject({ added: 1, matched: 1 });
  await db().transaction((tx) => verifyEmail(tx, later, later.email));
  for (const claimant of claimants) {
    const { actor, proof } = await launchAs(lms, claimant, "course", { choice: "new" });
    expect(actor).toBeUndefined();
    expect(await launchStep(undefined, proof, new Date())).toMatchObject({ kind: "account", canBeNew: false });
  }
  const stranger = { self: await makePerson("Other Example"), choice: "connect" } as const;
  await expect(launchAs(lms, claimants[0], "course", stranger)).rejects.toThrow(/another Brakepoint account/);
  expect((await launchAs(lms, claimants[0], "course", { self: student, choice: "connect" })).actor.id).toBe(student.id);
});

test("a roster that cannot be read whole changes nothing, and no token leaves the platform's origins", async () => {
  const [{ lms, sync, students }, other] = [await toSync(), await registeredPlatform()];
  lms.addUser("Bo Example", "student");
  await sync();
  const page = (next: string) => ({ body: { members: [] }, headers: { link: `<${next}>; rel=next` } });
  const faults: [(url: URL) => Answer | null, RegExp][] = [
    [() => page(`${other.url}/members`), /not one of its registered site addresses/],
    [() => ({ status: 307, headers: { location: `${other.url}/members` } }), /307/],
    [() => page("/members"), /does not end/],
    [(url) => page(`/members?page=${Number(url.searchParams.get("page")) + 1}`), /within 400 pages/],
    [() => ({ body: "x".repeat(17 * 1024 * 1024) }), /over 16 MB/],
    [() => ({ body: "<html>" }), /could not be read/],
    [() => ({ body: { members: [] } }), /listed nobody/],
    [() => null, /could not be reached/],
  ];
  for (const [answer, message] of faults) {
    lms.meddle = async (url, proceed) => (url.pathname === "/members" ? answer(url) : proceed());
    await expect(sync()).rejects.toThrow(message);
  }
  expect(other.paths).toEqual([]);
  expect(await students()).toHaveLength(2);
  lms.meddle = () => new Promise(() => {});
  await expect(request(lms.url, {}, 20)).rejects.toThrow(/did not answer in time/);
});

test("the status names what the LMS does not get, and calls students what the roster does", async () => {
  const linked = await linkedCourse();
  const { lms, teacher, student, instructor, courseId } = linked;
  const { assignment } = await makeAssignment(linked, { title: "Linked" });
  await makeAssignment(linked, { title: "Only here" });
  await makeAssignment(linked, { title: "A draft", published: false });
  await launchAs(lms, teacher, lms.addActivity(assignment.id));
  await db().update(enrolments).set({ rosterName: "Example, A." }).where(eq(enrolments.userId, student.id));
  expect(await lmsStatus(instructor, courseId)).toMatchObject({
    withoutColumn: ["Only here"],
    strangers: ["Example, A."],
  });
});
