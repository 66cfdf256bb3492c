import { expect, test } from "vitest";
import { loadAssignmentWork } from "@/lib/course/insights/class-work";
import { listMembers } from "@/lib/course/roster/list";
import { confirmSamePeople } from "@/lib/course/roster/members";
import { makeScene, minute } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment } from "../support/made-up";
import { importText } from "../support/people";
import { scriptDesk } from "../support/scripts";

test("a script shows its student nothing until the exam is over, and a longer limit does not reopen it", async () => {
  const scene = await makeScene({ timeLimitMinutes: 60 });
  await scriptDesk(scene, scene.assignment.id).enter([{ Rf: "1" }], { now: BEFORE_DUE });
  await changeAssignment(scene, scene.assignment.id, { timeLimitMinutes: 180 });
  expect(await scene.own(minute(1))).toMatchObject({ phase: "ended", problems: [] });
  await expect(scene.open(minute(1))).rejects.toMatchObject({ code: "not-found" });
  expect((await scene.open(AFTER_DUE)).solution).not.toBeNull();
});

test("insights leave out a typing mistake that was corrected", async () => {
  const scene = await makeScene();
  for (const Rf of ["1", "2"]) await scriptDesk(scene, scene.assignment.id).enter([{ Rf }]);
  expect(await loadAssignmentWork(scene.assignment.id)).toMatchObject([{ attempts: [{ answers: { Rf: "2" } }] }]);
});

test("a script entered for a roster place is not lost when the place joins an account with its own paper", async () => {
  const scene = await makeScene({ timeLimitMinutes: 60 });
  const { instructor, student, course } = scene;
  await importText(scene, "Name,ID\nAsha Example,007");
  const placeId = (await listMembers(instructor, course.id)).find(({ studentId }) => studentId === "007").userId;
  const desk = scriptDesk(scene, scene.assignment.id);
  const { code, problems, student: who } = (await desk.print()).find((paper) => paper.student.id === placeId);
  await desk.enter([problems[0].reference], { who });
  const confirm = () =>
    confirmSamePeople(instructor, { courseId: course.id, pairs: [{ placeId, userId: student.id }] });
  await expect(confirm()).rejects.toThrow("has a paper script");
  await desk.enter("absent", { who });
  await confirm();
  expect((await desk.enter([problems[0].reference], { code, treatment: "override" })).earned).toBe(10);
});
