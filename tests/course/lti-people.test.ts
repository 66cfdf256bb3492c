import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { ltiMembers } from "@/db/schema/lti";
import { exportGradebook } from "@/lib/course/gradebook/export";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { unlinkCourse } from "@/lib/course/lms/course-link";
import { chooseAssignment } from "@/lib/course/lms/launch-steps";
import { type LinkStatus, lmsStatus } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";
import { loadMembers } from "@/lib/course/roster/list";
import { changeDetails, changeRole } from "@/lib/course/roster/members";
import { agreedRole, platformRoleOf } from "@/lib/lti/roles";
import { launchAs, linkedCourse } from "../support/lms";
import type { LmsKind } from "../support/lms-gradebook";
import type { LmsUser } from "../support/lms-platform";
import { makeAssignment } from "../support/made-up";

async function peopleIn(kind: LmsKind) {
  const linked = await linkedCourse(kind);
  const { lms, instructor, courseId } = linked;
  const members = async () =>
    (await loadMembers(db(), eq(enrolments.courseId, courseId))).filter(({ removedAt }) => !removedAt);
  const named = async (name: string) => (await members()).filter((member) => member.name === name);
  const sync = () => syncCourse(instructor, { courseId }, new Date());
  const launch = (user: LmsUser, hint = "course") => launchAs(lms, user, hint, { choice: "new" });
  return {
    ...{ ...linked, members, named, sync, launch },
    notes: async () => ((await lmsStatus(instructor, courseId)) as LinkStatus).roleNotes,
    /** Their role after each step. */
    async rolesAfter(user: LmsUser, ...steps: ("launch" | "sync")[]) {
      const roles = [];
      for (const step of steps) {
        await (step === "sync" ? sync() : launch(user));
        roles.push((await named(user.name)).map(({ role }) => role).join());
      }
      return roles.join(" ");
    },
  };
}

describe("in Moodle", () => {
  test("a non-editing teacher is a TA and stays one, whether a launch or a sync comes first", async () => {
    const { lms, rolesAfter, notes } = await peopleIn("moodle");
    const tam = lms.addUser("Tam Tutor", "ta");
    expect(await rolesAfter(tam, "launch", "sync", "launch", "sync")).toBe("ta ta ta ta");
    const tia = lms.addUser("Tia Tutor", "ta");
    expect(await rolesAfter(tia, "sync", "launch", "sync", "launch")).toBe("student ta ta ta");
    expect(await notes()).toEqual([]);
    tam.role = "instructor";
    expect(await rolesAfter(tam, "sync", "launch")).toBe("instructor instructor");
    tia.role = "student";
    expect(await rolesAfter(tia, "launch", "sync")).toBe("student student");
  });

  test("one whom an earlier release made an instructor becomes a TA", async () => {
    const { lms, rolesAfter } = await peopleIn("moodle");
    for (const first of ["sync", "launch"] as const) {
      const user = lms.addUser(`Before a ${first}`, "instructor");
      await rolesAfter(user, "launch");
      await db().update(ltiMembers).set({ launchRole: null, rosterRole: null }).where(eq(ltiMembers.subject, user.sub));
      user.role = "ta";
      expect(await rolesAfter(user, first, "sync", "launch")).toBe("ta ta ta");
    }
  });

  test("one who is a TA here already connects that account, and leaves no student behind", async () => {
    const { lms, ta, sync, named } = await peopleIn("moodle");
    const user = lms.addUser("Tam Tutor", "ta");
    await sync();
    expect((await launchAs(lms, user, "course", { self: ta, choice: "connect" })).actor.id).toBe(ta.id);
    await sync();
    expect(await named("Tam Tutor")).toEqual([]);
    expect(await named(ta.name)).toMatchObject([{ role: "ta" }]);
  });

  test("switching role does not demote a teacher, but being made a student does", async () => {
    const { lms, rolesAfter } = await peopleIn("moodle");
    const mia = lms.addUser("Mia Teacher", "instructor");
    expect(await rolesAfter(mia, "launch")).toBe("instructor");
    mia.isSwitched = true;
    expect(await rolesAfter(mia, "launch", "sync", "launch")).toBe("instructor instructor instructor");
    mia.isSwitched = false;
    await rolesAfter(mia, "launch");
    mia.role = "student";
    expect(await rolesAfter(mia, "launch", "sync")).toBe("student student");
  });

  test("with no roster to ask, a teacher is a TA until they choose an assignment", async () => {
    const { lms, rolesAfter, launch, notes } = await peopleIn("moodle");
    lms.deniedScopes.push("contextmembership.readonly");
    const mia = lms.addUser("Mia Teacher", "instructor");
    expect(await rolesAfter(mia, "launch")).toBe("ta");
    expect(await notes()).toMatchObject([{ name: "Mia Teacher", lmsRole: "staff" }]);
    mia.isSwitched = true;
    expect(await rolesAfter(mia, "launch")).toBe("ta");
    mia.isSwitched = false;
    await launch(mia, "choose");
    mia.isSwitched = true;
    expect(await rolesAfter(mia, "launch")).toBe("instructor");
  });
});

test.each(["canvas", "moodle"] as const)("a role set by hand outlasts every change in %s", async (kind) => {
  const { lms, rolesAfter, launch, instructor, courseId, notes } = await peopleIn(kind);
  const user = lms.addUser("Tam Tutor", "instructor");
  await changeRole(instructor, { courseId, userId: (await launch(user)).actor.id, role: "ta" });
  for (const role of ["ta", "instructor", "student"] as const) {
    user.role = role;
    expect(await rolesAfter(user, "launch", "sync")).toBe("ta ta");
  }
  expect(await notes()).toMatchObject([{ name: "Tam Tutor", role: "ta", lmsRole: "student" }]);
  const enrolAgain = lms.unenrol(user);
  expect(await rolesAfter(user, "sync")).toBe("");
  enrolAgain();
  expect(await rolesAfter(user, "sync", "launch")).toBe("ta ta");
});

test("Canvas's word on a role is followed at once", async () => {
  const { lms, rolesAfter } = await peopleIn("canvas");
  const user = lms.addUser("Tam Tutor", "student");
  for (const [index, role] of (["student", "ta", "student", "instructor", "ta", "instructor"] as const).entries()) {
    user.role = role;
    expect(await rolesAfter(user, index % 2 ? "launch" : "sync", "sync", "launch")).toBe(`${role} ${role} ${role}`);
  }
});

test("Blackboard's staff are TAs until an instructor says otherwise, and it takes a chosen assignment", async () => {
  const linked = await peopleIn("blackboard");
  const { lms, rolesAfter, notes, named, instructor, teacher, courseId } = linked;
  const grader = lms.addUser("Gus Grader", "ta");
  expect(await rolesAfter(grader, "launch", "sync")).toBe("ta ta");
  expect(await named(instructor.name)).toMatchObject([{ role: "instructor" }]);
  const [{ userId }] = await notes();
  await changeRole(instructor, { courseId, userId, role: "instructor" });
  expect(await rolesAfter(grader, "launch", "sync")).toBe("instructor instructor");
  expect(await notes()).toEqual([]);

  const { assignment } = await makeAssignment(linked);
  const { proof } = await launchAs(lms, teacher, "choose");
  const { returnUrl, token } = await chooseAssignment(instructor, proof, assignment.id, new Date());
  expect((await fetch(returnUrl, { method: "POST", body: new URLSearchParams({ JWT: token }) })).status).toBe(200);
});

test.each([
  ["#Instructor /Instructor#Grader", "ta"],
  ["/Instructor#TeachingAssistantSection", "ta"],
  ["#TeachingAssistant #Learner", "ta"],
  ["#Instructor /Instructor#GuestInstructor", "staff"],
  ["#Instructor #Facilitator", "staff"],
  ["#Instructor #Learner", "staff"],
  ["#Instructor /Instructor#PrimaryInstructor #ContentDeveloper", "instructor"],
  ["#Learner #Mentor", "student"],
  ["#ContentDeveloper", null],
])("the roles %s come to %s", (roles, role) => {
  const uris = roles.split(" ").map((each) => `http://purl.imsglobal.org/vocab/lis/v2/membership${each}`);
  expect(platformRoleOf(uris).role).toBe(role);
});

test("nobody gets a role above both that the LMS gave, on any platform", () => {
  const ranked = [null, "student", "ta", "staff", "instructor"] as const;
  for (const product of [null, "canvas", "moodle", "blackboardlearn"])
    for (const [launch, launchRole] of ranked.entries())
      for (const [roster, rosterRole] of ranked.entries()) {
        const role = agreedRole({ launchRole, rosterRole }, product);
        const most = Math.max(launch, roster);
        // Both of these are a TA here.
        expect(ranked.indexOf(role)).toBeLessThanOrEqual(ranked[most] === "ta" ? most + 1 : most);
        expect(role === null).toBe(most === 0);
      }
});

test("names that were withheld are filled in once shared, and what staff entered stays", async () => {
  const { lms, sync, launch, named, members, instructor, courseId } = await peopleIn("moodle");
  lms.sharesNames = false;
  const [bo, cy, di] = ["Bo", "Cy", "Di"].map((name) => lms.addUser(name, "student", { email: `${name}@example.edu` }));
  await launch(bo);
  await sync();
  const place = (await members()).find(({ name }) => name.includes(di.sub.slice(0, 8)));
  const details = { name: "Diana", email: "diana@example.edu", studentId: null, section: null };
  await changeDetails(instructor, { courseId, userId: place?.userId as string, ...details });
  lms.sharesNames = true;
  await launch(bo);
  expect(await named("Bo")).toMatchObject([{ rosterName: "Bo", rosterEmail: "bo@example.edu", email: null }]);
  await sync();
  expect(await named(cy.name)).toMatchObject([{ rosterName: "Cy", rosterEmail: "cy@example.edu" }]);
  expect(await named("Diana")).toMatchObject([{ rosterName: "Diana", rosterEmail: "diana@example.edu" }]);
});

test("Canvas's test student is in no gradebook or export", async () => {
  const { lms, launch, instructor, courseId } = await peopleIn("canvas");
  await launch(lms.addUser("Test Student", "test"));
  await launch(lms.addUser("Bo Example", "student"));
  const { rows } = await readGradebook(instructor, courseId, new Date());
  expect(rows.map(({ student }) => student.name)).toEqual(["Asha Example", "Bo Example"]);
  const { bytes } = await exportGradebook(instructor, { courseId, format: "csv" }, new Date());
  expect(Buffer.from(bytes).toString()).not.toContain("Test Student");
});

test("Canvas's test student is replaced by the next, and goes with the link", async () => {
  const { lms, launch, named, instructor, courseId } = await peopleIn("canvas");
  await launch(lms.addUser("Test Student", "test"));
  const { actor } = await launch(lms.addUser("Test Student", "test"));
  expect(await named("Test Student")).toMatchObject([{ userId: actor.id }]);
  await unlinkCourse(instructor, { courseId });
  expect(await named("Test Student")).toEqual([]);
});
