import { join } from "node:path";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { sittings } from "@/db/schema/exams";
import { annularPad, enrol, makeAssignment, makeCourse, typed } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

test("a timed exam is started, runs out with the browser closed, and is reopened", async ({ visit }) => {
  test.slow();
  const made = await makeCourse();
  const { assignment, problemId } = await makeAssignment(made, { title: "Mid-semester", timeLimitMinutes: 30 });
  const base = `/courses/${made.course.id}`;
  const examUrl = `${base}/assignments/${assignment.id}`;
  const endIn = (ms: number) =>
    db()
      .update(sittings)
      .set({ startedAt: new Date(Date.now() + ms - 30 * 60_000), endsAt: new Date(Date.now() + ms) })
      .where(eq(sittings.assignmentId, assignment.id));
  const student = await visit(made.student, PHONE);
  student.setDefaultTimeout(20_000);
  const problem = new AnnularPadPage(student);

  await student.goto(examUrl);
  expect(await student.content()).not.toContain("Caliper");
  expect((await student.request.get(`${base}/problems/${problemId}`)).status()).toBe(404);
  await expectSound(student, "exam-start");
  await student.getByRole("button", { name: "Start the exam" }).click();
  const right = typed(annularPad(await problem.givens()));
  await problem.type({ Rf: right.Rf, P: right.P, theta: "about so much" });
  await expect(problem.form.getByText("Draft saved.")).toBeVisible();

  // The device is a day ahead.
  await student.addInitScript(() => {
    const { now } = Date;
    Date.now = () => now() + 86_400_000;
  });
  await endIn(600_000);
  await student.reload();
  await expect(student.getByRole("timer")).toHaveText(/^(10:00|9:\d\d)$/);
  await expectSound(student, "exam-problem");

  await student.goto("about:blank");
  await endIn(0);
  const sitting = async () => (await db().select().from(sittings).where(eq(sittings.assignmentId, assignment.id)))[0];
  await expect.poll(async () => (await sitting()).markedAt).not.toBeNull();
  await student.goto(`${base}/problems/${problemId}`);
  await expect(student.getByText("Handed in when time ended")).toHaveCount(1);
  await expect(problem.field("Rf")).toBeDisabled();
  await expect(problem.form.getByText("10 points")).toBeVisible();

  const instructor = await visit(made.instructor);
  instructor.setDefaultTimeout(20_000);
  await db().update(enrolments).set({ section: "A" }).where(eq(enrolments.userId, made.student.id));
  await enrol(made.course, "Bo Example");
  await instructor.goto(examUrl);
  await instructor.getByRole("link", { name: "Extra time" }).click();
  await instructor.getByLabel("Section", { exact: true }).selectOption("A");
  await instructor.getByRole("button", { name: "Choose all 1" }).click();
  await instructor.getByLabel("Extra minutes").fill("15");
  await instructor.getByRole("button", { name: "Give the time" }).click();
  await expect(instructor.getByText("1 student has more time.")).toBeVisible();
  await expectSound(instructor, "extra-time");

  await student.evaluate(() => window.dispatchEvent(new Event("online")));
  await expect(student.getByRole("timer")).toHaveText(/^1[345]:\d\d$/);
  await problem.type({ theta: right.theta });
  await expect(problem.form.getByText("Draft saved.")).toBeVisible();
  await endIn(1500);
  await student.evaluate(() => window.dispatchEvent(new Event("online")));
  await expect(student.getByText("Handed in when time ended")).toHaveCount(2);
  await expect(problem.field("Rf")).toBeDisabled();
});

test("the problem that an exam opens on leads on and back, and outlasts a refresh", async ({ visit }) => {
  const made = await makeCourse();
  const problems = ["disc-annular-pad", "clutch-plate"].map((bankId) => ({ bankId, title: "", points: 10 }));
  const student = await visit(made.student, PHONE);
  const problem = new AnnularPadPage(student);
  const startAnother = async () => {
    const { assignment, problemId } = await makeAssignment(made, { title: "Quiz", problems, timeLimitMinutes: 30 });
    await student.goto(`/courses/${made.course.id}/assignments/${assignment.id}`);
    await student.getByRole("button", { name: "Start the exam" }).click();
    await expect(student.getByRole("heading", { name: /^Caliper/ })).toBeFocused();
    await problem.type({ Rf: "123" });
    await expect(student).toHaveTitle(/^Caliper/);
    return { assignment, ownPage: new RegExp(`/problems/${problemId}$`) };
  };

  for (const [link, arrived] of [
    ["Next problem", "Problem 2 of 2"],
    ["Quiz", "2. Plate clutch"],
  ]) {
    const { ownPage } = await startAnother();
    await student.getByRole("link", { name: link }).click();
    await expect(student.getByText(arrived)).toBeVisible();
    await student.goBack();
    await expect(student).toHaveURL(ownPage);
    await expect(problem.field("Rf")).toHaveValue("123");
  }

  const { assignment, ownPage } = await startAnother();
  await expect(problem.form.getByText("Draft saved.")).toBeVisible();
  await db().update(sittings).set({ endsAt: new Date() }).where(eq(sittings.assignmentId, assignment.id));
  await student.evaluate(() => window.dispatchEvent(new Event("online")));
  await expect(student).toHaveURL(ownPage);
  await expect(problem.field("Rf")).toBeDisabled();
  await expect(problem.field("Rf")).toHaveValue("123");
});

test("a pool is built by keyboard, and printed one problem to a page", async ({ visit }) => {
  test.slow();
  const made = await makeCourse();
  await enrol(made.course, "Bo Example");
  const page = await visit(made.instructor);
  page.setDefaultTimeout(20_000);
  await page.goto(`/courses/${made.course.id}/assignments/new`);
  await page.getByLabel("Title").fill("Paper quiz");
  const search = page.getByRole("combobox", { name: "Add a problem" });
  const rows = page.getByRole("list", { name: "Problems" }).getByRole("listitem");
  await search.fill("band");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp"]) await search.press(key);
  await expect(rows).toHaveCount(0);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, "picker-open.png") });
  for (const id of ["design-disc-brake", "disc-annular-pad", "disc-circular-pad", "concept-self-locking"]) {
    await search.fill(id);
    await search.press("Enter");
  }
  await search.press("Escape");
  await expect(rows).toHaveCount(4);
  await rows.nth(3).getByRole("button", { name: / up$/ }).press("Enter");
  await expect(rows.nth(2).getByRole("button", { name: / up$/ })).toBeFocused();
  for (const index of [1, 3]) await rows.nth(index).getByLabel("Set for").selectOption("A");
  await page.getByLabel("Each student draws from pool A").fill("3");
  await page.getByText("More settings").click();
  await page.getByLabel("Time limit").fill("45");
  await page.getByRole("button", { name: "Save the assignment" }).click();
  await expect(page.getByText("Choose where the exam counts.")).toBeVisible();
  await page.getByLabel("Gradebook category").selectOption("mid-semester");
  await page.getByRole("button", { name: "Save the assignment" }).click();
  await expect(page.getByText("A student can draw from 1 to 2 of pool A.")).toBeVisible();
  await page.getByLabel("Each student draws from pool A").fill("1");
  await expectSound(page, "pool-form");
  await page.getByRole("button", { name: "Save the assignment" }).click();
  await expect(page.getByText("Each student draws 1 of the 2 in pool A. 22 points in all.")).toBeVisible();
  await expect(page.getByText("Mid-semester (30 % of the total)")).toBeVisible();
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, "exam-staff.png") });

  const pagesPrinted = async (name: string) => {
    await expect(page.getByRole("heading", { name, level: 1 })).toBeVisible();
    await expectSound(page, name);
    const path = process.env.SCREENSHOTS && join(process.env.SCREENSHOTS, `${name}.pdf`);
    return (await page.pdf({ format: "A4", margin: { top: "1cm", bottom: "1cm", left: "1cm", right: "1cm" }, path }))
      .toString("latin1")
      .match(/\/Type \/Page\b/g)?.length;
  };
  await page.getByRole("link", { name: "Papers and keys" }).click();
  expect(await pagesPrinted("Papers")).toBe(2 * 3);
  await page.getByRole("link", { name: "Show the keys" }).click();
  expect(await pagesPrinted("Keys")).toBe(2);
});
