import { expect, test } from "vitest";
import { loadOwnAssignments } from "@/lib/course/assignments/student";
import { createDemoCourse } from "@/lib/course/demo/create";
import { demoPerson } from "@/lib/course/demo/view-as";
import { joinCodeOf, joinCourse, setJoinLink } from "@/lib/course/roster/join";
import { changeRole, setRemoved } from "@/lib/course/roster/members";
import { BEFORE_DUE, makeAssignment, makeCourse, makePerson, sit } from "../support/made-up";

test("removal takes effect at once, the link does not undo it, and the work comes back on restoring", async () => {
  const made = await makeCourse();
  const { course, instructor, student } = made;
  const { submit, right } = await sit(student, course, (await makeAssignment(made)).problemId);
  await submit(right);
  const member = { courseId: course.id, userId: student.id };
  await setRemoved(instructor, { ...member, removed: true });
  await expect(submit({ Rf: "1" })).rejects.toMatchObject({ code: "not-found" });
  await expect(joinCourse(student, await joinCodeOf(instructor, course.id))).rejects.toThrow("removed");
  await setRemoved(instructor, { ...member, removed: false });
  expect(await loadOwnAssignments(student, course.id, BEFORE_DUE)).toMatchObject([{ earned: 10 }]);
});

test("a course keeps an instructor, even when two remove each other at once", async () => {
  const { course, instructor, ta } = await makeCourse();
  await expect(changeRole(instructor, { courseId: course.id, userId: instructor.id, role: "ta" })).rejects.toThrow(
    "needs an instructor",
  );
  await changeRole(instructor, { courseId: course.id, userId: ta.id, role: "instructor" });
  const results = await Promise.allSettled([
    setRemoved(instructor, { courseId: course.id, userId: ta.id, removed: true }),
    setRemoved(ta, { courseId: course.id, userId: instructor.id, removed: true }),
  ]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("replacing the course link ends the old one", async () => {
  const { course, instructor } = await makeCourse();
  const old = await joinCodeOf(instructor, course.id);
  await setJoinLink(instructor, { courseId: course.id, on: true });
  const newcomer = await makePerson("Bo Example");
  await expect(joinCourse(newcomer, old)).rejects.toThrow("not valid");
  expect(await joinCourse(newcomer, await joinCodeOf(instructor, course.id))).toMatchObject({ courseId: course.id });
});

test("only a demo's own instructor can act as its made-up people, and never as a real one", async () => {
  const [real, other] = [await makeCourse(), await makeCourse()];
  const demo = await createDemoCourse(real.instructor, "Europe/Berlin");
  expect(await demoPerson(real.instructor, demo.id, "student")).toMatchObject({ name: "Ada Example", isDemo: true });
  await expect(demoPerson(other.instructor, demo.id, "student")).rejects.toMatchObject({ code: "not-found" });
  await expect(demoPerson(real.instructor, real.course.id, "student")).rejects.toMatchObject({ code: "not-found" });
});
