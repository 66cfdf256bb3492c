import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { variants } from "@/db/schema/work";
import { markPractice, openPractice, renewPractice } from "@/lib/course/practice/practice";
import { makeScene } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, enrol, makeAssignment, makeCourse } from "../support/made-up";

const bankId = "disc-annular-pad";

test("the solution comes after a real try, goes with a fresh variant, and no grade is touched", async () => {
  const { course, student } = await makeCourse();
  const wanted = { courseId: course.id, bankId };
  const { id: practiceId } = await openPractice(student, wanted, BEFORE_DUE);
  const solutionAfter = async (answers) => {
    await markPractice(student, { ...wanted, practiceId, answers }, BEFORE_DUE);
    return (await openPractice(student, wanted, BEFORE_DUE)).solution;
  };
  expect(await solutionAfter({ Rf: "", P: "no idea" })).toBeNull();
  expect(await solutionAfter({ Rf: "100" })).not.toBeNull();
  await renewPractice(student, wanted, BEFORE_DUE);
  expect((await openPractice(student, wanted, BEFORE_DUE)).solution).toBeNull();
  await expect(solutionAfter({ Rf: "100" })).rejects.toThrow("new numbers");
  expect(await db().$count(variants)).toBe(0);
});

test("a problem is held back while it is open for marks in any of the student's courses", async () => {
  const [{ course, student }, other] = [await makeCourse(), await makeCourse()];
  const wanted = { courseId: course.id, bankId };
  const { id: practiceId } = await openPractice(student, wanted, BEFORE_DUE);
  await db().insert(enrolments).values({ courseId: other.course.id, userId: student.id, role: "student" });
  await makeAssignment(other);
  await expect(openPractice(student, wanted, BEFORE_DUE)).rejects.toThrow("open for marks");
  await expect(markPractice(student, { ...wanted, practiceId, answers: { Rf: "1" } }, BEFORE_DUE)).rejects.toThrow(
    "open for marks",
  );
  expect((await openPractice(student, wanted, AFTER_DUE)).id).toBe(practiceId);
});

test("the solution waits for the last extension to end, and for the assignment's own solutions", async () => {
  const scene = await makeScene({ solutionsRelease: "held" });
  const { course, student, assignment } = scene;
  await scene.grant({ userIds: [(await enrol(course, "Ben Example")).id], dueAt: "2099-06-20T12:00" });
  const wanted = { courseId: course.id, bankId };
  await expect(openPractice(student, wanted, new Date("2099-06-10"))).rejects.toThrow("open for marks");

  const tryOut = async (bankId: string) => {
    const open = () => openPractice(student, { ...wanted, bankId }, AFTER_DUE);
    const { id: practiceId, problem } = await open();
    await markPractice(
      student,
      { ...wanted, bankId, practiceId, answers: { [problem.fields[0].name]: "1" } },
      AFTER_DUE,
    );
    return open();
  };
  expect(await tryOut(bankId)).toMatchObject({ solution: null, solutionIsHeld: true });
  expect((await tryOut("clutch-plate")).solution).not.toBeNull();
  await changeAssignment(scene, assignment.id, { solutionsRelease: "after-close" });
  expect((await tryOut(bankId)).solution).not.toBeNull();
});

test("practice is refused unless the instructor allows it", async () => {
  const { course, student } = await makeCourse({ practiceAllowed: false });
  await expect(openPractice(student, { courseId: course.id, bankId }, BEFORE_DUE)).rejects.toThrow("turned off");
});
