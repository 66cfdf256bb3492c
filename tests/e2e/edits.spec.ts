import { grantExtension } from "@/lib/course/assignments/extensions";
import { overrideMark } from "@/lib/course/marks/overrides";
import { changeAssignment, confirmed, enrol, makeAssignment, makeCourse, sit } from "../support/made-up";
import { makeRegradable } from "../support/regrading";
import { confirmDryRun, expect, expectSound, PHONE, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

const LATE = new Date("2099-06-03T12:00Z");

test("an edit shows who goes up and down, and is saved only once that is confirmed", async ({ visit }) => {
  const made = await makeCourse();
  const { assignment, problemId } = await makeAssignment(made, {
    closesAt: "2099-06-08T12:00",
    oneChoiceCounts: false,
  });
  const ids = { courseId: made.course.id, assignmentId: assignment.id };
  const [bo, cy] = [await enrol(made.course, "Bo Example"), await enrol(made.course, "Cy Example")];
  await confirmed(grantExtension, made.instructor, { ...ids, userIds: [cy.id], dueAt: "2099-06-05T12:00" });
  for (const student of [made.student, cy]) {
    const { submit, right } = await sit(student, made.course, problemId);
    await submit(right, LATE);
  }
  await overrideMark(made.ta, { ...ids, problemId, userId: bo.id, points: 10, reason: "On paper", comment: "" });

  const page = await visit(made.instructor);
  const base = `/courses/${made.course.id}`;
  await page.goto(`${base}/assignments/${assignment.id}/edit`);
  await expect(page.getByText("students can try the options in turn")).toBeVisible();
  await expectSound(page, "edit-form");
  await page.getByLabel("Points").fill("20");
  await page.getByLabel("Late work earns").fill("20");
  const save = page.getByRole("button", { name: "Save the assignment" });
  await save.click();
  const dryRun = page.getByRole("dialog", { name: "Dry run" });
  await expect(dryRun.getByRole("article")).toHaveText([
    /Asha Example Down5 \/ 10\D+4 \/ 20.*what late work earns.*Course total: 50\D+20/,
    /Bo Example 10 \/ 10\D+20 \/ 20.*override keeps its share/,
    /Cy Example 10 \/ 10\D+20 \/ 20/,
  ]);
  await expectSound(page, "edit-dry-run");
  await page.keyboard.press("Escape");
  await expect(save).toBeFocused();
  await page.getByLabel("Late work earns").fill("30");
  await save.click();
  await expect(dryRun.getByRole("article", { name: "Asha Example" })).toContainText("6 / 20");
  await confirmDryRun(page);

  await page.getByRole("link", { name: "Extensions" }).click();
  await page.getByRole("button", { name: "Withdraw from Cy Example" }).click();
  await expect(dryRun.getByRole("article")).toHaveText([/Cy Example Down20 \/ 20\D+6 \/ 20.*now late/]);
  await confirmDryRun(page);
  await expect(page.getByText("Everyone has the class's times")).toBeVisible();

  await page.goto(`${base}/gradebook`);
  await expect(page.locator(`a[href$="${assignment.id}"]:is([href*="/gradebook/"])`)).toHaveText(["L6", "✎20", "L6"]);
  await page.getByRole("link", { name: "History" }).click();
  await expect(page.getByText("changed the mark from 5 of 10 to 6 of 20")).toBeVisible();
  await expectSound(page, "edit-history");
});

test("a student is warned before a submission that must lower the mark, and told of a dropped problem", async ({
  visit,
}) => {
  const made = await makeCourse();
  const pool = [1, 2].map(() => ({ bankId: "disc-annular-pad", title: "", points: 10, pool: "A" }));
  const settings = {
    counted: "last",
    penaltyPercent: 10,
    problems: [...pool, { ...pool[0], bankId: "concept-self-locking" }],
    draws: { A: 3 },
  };
  const { assignment, problems, problemId } = await makeAssignment(made, settings);
  const { submit, right } = await sit(made.student, made.course, problemId);
  await submit(right, new Date());
  const problem = new AnnularPadPage(await visit(made.student, PHONE));
  const { page } = problem;
  const base = `/courses/${made.course.id}`;
  await page.goto(`${base}/problems/${problemId}`);
  await problem.type({ theta: "1" });
  await problem.submit();
  await expect(problem.notice).toContainText("at most 9 of 10 points. You have 10 now");
  await expectSound(page, "would-lower");
  await problem.notice.getByRole("button", { name: "Submit it all the same" }).click();
  await expect(problem.notice).toContainText("Attempt 2 was received");

  await page.goto(`${base}/problems/${problems[2].id}`);
  await expect(page.getByText("your first choice counts")).toBeVisible();
  const rows = problems.map(({ id }, index) => ({ ...pool[0], problemId: id, points: index === 2 ? 0 : 10 }));
  await changeAssignment(made, assignment.id, { problems: rows, draws: { A: 2 } });
  await page.goto(`${base}/assignments/${assignment.id}`);
  await expect(page.getByText("worth 10 points, and the mark is scaled to 20")).toBeVisible();
  await expect(page.getByText("13.5 / 20")).toBeVisible();
  await expectSound(page, "dropped-problem");
});

test("a regrade asks about a unit and an option, and shows what students will read", async ({ visit }) => {
  const source = (unit: string, mu: number, option: string) => `format: 1
title: Band
given:
  wrap: { label: Wrap, pick: [144] ${unit} }
  mu: { label: Friction, value: ${mu} }
steps: { x: { label: Exponent, is: mu * wrap } }
statement: A band wraps {{wrap}} of a drum, and the coefficient of friction between them is {{mu}}. Find the exponent.
ask:
  x: {}
  q: { label: When hot, shuffle: false, options: [{ text: ${option}, right: true }, It squeals.] }`;
  const c = await makeRegradable(source("", 3.5, "It rusts."));
  const ann = await sit(c.made.student, c.made.course, c.problemId);
  await ann.submit({ x: "0.8796", q: "B" });
  await c.publish(source(", unit: deg", 0.35, "It fades."));

  const page = await visit(c.made.instructor);
  await page.goto(`/courses/${c.made.course.id}/assignments/${c.assignment.id}`);
  await expect(page.getByText("A newer version exists: Version 2")).toBeVisible();
  await expectSound(page, "newer-version");
  await page.getByRole("link", { name: "Drum", exact: true }).click();
  await expect(page.getByText("between them is 3.5")).toBeVisible();
  await expectSound(page, "pinned-version");
  await page.goBack();
  await page.getByRole("link", { name: "Move to it" }).click();
  const start = page.getByRole("button", { name: "Dry run", exact: true });
  await start.click();
  await page.getByLabel("Wrap (wrap)").selectOption({ label: "The same number, now in °" });
  await page.getByLabel('what became of "It rusts."').selectOption({ label: "It was removed" });
  await start.click();
  const reading = page.getByRole("region", { name: "What students will read differently" });
  await expect(reading).toContainText(/Wrap.*144\D+144°.*Friction.*3.5\D+0.35.*It rusts.\D+Gone.*It fades./);
  await expectSound(page, "regrade-questions");
  await page.getByLabel("Reason").fill("The angle had no unit.");
  await page.getByRole("button", { name: "Apply the regrade" }).click();
  await expect(page.getByText("Done. 1 mark changed.")).toBeVisible();
});
