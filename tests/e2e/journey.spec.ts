import { annularPad, typed } from "../support/made-up";
import { confirmDryRun, expect, expectSound, fillAccount, PHONE, signIn, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

test("from the set-up link to a mark in the gradebook", async ({ visit }) => {
  test.slow();
  const instructor = await visit();
  const student = await visit(undefined, PHONE);
  const ta = await visit();
  const problem = new AnnularPadPage(student);
  let courseUrl = "";

  await test.step("the first administrator is made, once", async () => {
    await instructor.goto(process.env.E2E_SETUP_LINK ?? "");
    await fillAccount(instructor, "Ida Example", "ida@example.edu");
    await expectSound(instructor, "set-up");
    await instructor.getByRole("button", { name: "Create the administrator" }).click();
    await expect(instructor.getByText("Demo: Machine Design")).toBeVisible();
    await expectSound(instructor, "demo");
    await ta.goto(process.env.E2E_SETUP_LINK ?? "");
    await expect(ta.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
  });

  await test.step("the demo can be seen as a student and as a TA", async () => {
    await instructor.getByRole("button", { name: "See it as a student" }).click();
    await expect(instructor.getByRole("heading", { name: "Due next" })).toBeVisible();
    await expectSound(instructor, "student-assignments");
    await instructor.getByRole("button", { name: "Back to yourself" }).click();
    await instructor.getByRole("button", { name: "See it as a TA" }).click();
    await expect(instructor.getByRole("rowheader", { name: "Lena Example" })).toBeVisible();
    await expectSound(instructor, "gradebook");
    await instructor.getByRole("button", { name: "Back to yourself" }).click();
    await expect(instructor.getByRole("button", { name: "See it as a TA" })).toBeVisible();
  });

  await test.step("the instructor makes a course, previews a problem and publishes it", async () => {
    await instructor.getByRole("link", { name: "Brakepoint" }).click();
    await expect(instructor.getByRole("heading", { name: "Your courses" })).toBeVisible();
    await expectSound(instructor, "courses");
    await instructor.getByRole("link", { name: "New course" }).click();
    await instructor.getByLabel("Title").fill("Machine Design II");
    await instructor.getByLabel("Time zone").fill("Asia/Kolkata");
    await expectSound(instructor, "new-course");
    await instructor.getByRole("button", { name: "Create the course" }).click();
    await expect(instructor.getByText("No assignments yet")).toBeVisible();
    courseUrl = instructor.url();

    await instructor.getByRole("link", { name: "Problems" }).click();
    await instructor.getByRole("searchbox").fill("disc");
    await instructor.getByRole("button", { name: "Search" }).click();
    await expect(instructor).toHaveURL(/search=disc/);
    await expect(instructor.getByRole("link", { name: "Differential band brake" })).toBeHidden();
    await expectSound(instructor, "bank");
    await instructor.getByRole("link", { name: "Caliper brake with annular pads" }).click();
    const preview = new AnnularPadPage(instructor);
    const first = await preview.givens();
    await instructor.getByRole("link", { name: "Next variant" }).click();
    await expect.poll(() => preview.givens()).not.toEqual(first);
    await preview.type(typed(annularPad(await preview.givens())));
    await instructor.getByRole("button", { name: "Check answers" }).click();
    await expect(preview.notice).toHaveText("Score: 100 %");
    await expectSound(instructor, "preview");

    await instructor.getByRole("link", { name: "Assign", exact: true }).click();
    await instructor.getByLabel("Title").fill("Disc brakes");
    await instructor.getByLabel("Due", { exact: true }).fill("2099-01-15T17:00");
    await expectSound(instructor, "new-assignment");
    await instructor.getByText("More settings").click();
    await instructor.getByLabel("Attempts at each problem").fill("2");
    await instructor.getByLabel("Published", { exact: true }).check();
    await expectSound(instructor, "assignment-form");
    await instructor.getByRole("button", { name: "Save the assignment" }).click();
    await expect(instructor.getByText("15 Jan 2099, 17:00 GMT+5:30")).toBeVisible();
    await expectSound(instructor, "assignment-staff");
  });

  await test.step("two people join by the course link, and one is made a TA", async () => {
    await instructor.getByRole("link", { name: "People" }).click();
    const link = await instructor.getByRole("textbox", { name: "Course link" }).inputValue();
    for (const [page, name] of [
      [student, "Asha"],
      [ta, "Tam"],
    ] as const) {
      await page.goto(link);
      await fillAccount(page, `${name} Example`, `${name}@example.edu`);
      if (page === student) await expectSound(page, "join");
      await page.getByRole("button", { name: "Create an account and join" }).click();
      await expect(page.getByRole("heading", { name: "Due next" })).toBeVisible();
    }
    await instructor.reload();
    await instructor.getByLabel("Role of Tam Example").selectOption("ta");
    await expect(instructor.getByLabel("Role of Tam Example")).toHaveValue("ta");
    await expectSound(instructor, "people");
  });

  await test.step("the student makes a slip, follows it through, and then gets it right", async () => {
    await student.getByRole("link", { name: "Disc brakes" }).click();
    await expect(student.getByText("You have 2 attempts at each problem.")).toBeVisible();
    await expectSound(student, "assignment-student");
    await student.getByRole("link", { name: "Caliper brake" }).click();
    const givens = await problem.givens();
    await expect(student.getByRole("img", { name: /pad/i })).toBeVisible();

    await problem.type({ P: "1.5 kg" });
    await expect(problem.form.getByText("kg is a mass; did you mean kgf?")).toBeVisible();
    await problem.submit();
    await expect(problem.notice).toContainText("no attempt used");
    await problem.type({ P: "1,5 KN" });
    await expect(problem.form.getByText("Read as 1500 N")).toBeVisible();

    await problem.type(typed(annularPad(givens, (givens.Ro + givens.Ri) / 2 - 0.00001)));
    await problem.submit();
    await expect(problem.notice).toContainText("It earns 7.5 of 10 points.");
    await expect(problem.form.getByText("Did you take the mean radius?")).toBeVisible();
    await expect(problem.form.getByText("Follow-through")).toHaveCount(3);
    await expectSound(student, "problem");

    await student.reload();
    expect(await problem.givens()).toEqual(givens);
    await expect(problem.form.getByText("1 attempt left")).toBeVisible();
    const right = annularPad(givens);
    await problem.type({ ...typed(right), P: `${(right.P / 1000).toFixed(3)} kN` });
    await problem.submit();
    await expect(problem.notice).toContainText("It earns 10 of 10 points.");
    await expect(problem.form.getByText("You have used all your attempts.")).toBeVisible();
    await expect(student.getByRole("heading", { name: "Worked solution" })).toBeHidden();
  });

  await test.step("the TA drills down from the gradebook", async () => {
    await ta.goto(`${courseUrl}/gradebook`);
    await ta.getByRole("row", { name: "Asha Example" }).getByRole("link", { name: "10" }).first().click();
    const reference = `Reference ${Number(annularPad(await problem.givens()).Rf.toPrecision(4))} mm`;
    await expect(
      ta.getByRole("listitem").filter({ hasText: "Friction radius" }).filter({ hasText: reference }),
    ).toHaveCount(2);
    await expect(ta.getByText(/^Typed [\d.]+ kN/)).toBeVisible();
    await ta.getByText("The student's variant").click();
    await expect(ta.getByText(`${(await problem.givens()).T} N·m`).first()).toBeVisible();
    await expectSound(ta, "student-work");
  });

  await test.step("once it closes, the student sees the solution in their own numbers", async () => {
    await instructor.goto(courseUrl);
    await instructor.getByRole("link", { name: "Disc brakes" }).click();
    await instructor.getByRole("link", { name: "Edit" }).click();
    await instructor.getByLabel("Due", { exact: true }).fill("2020-01-15T17:00");
    await instructor.getByRole("button", { name: "Save the assignment" }).click();
    await confirmDryRun(instructor);
    await expect(instructor.getByText("Closed")).toBeVisible();
    await student.reload();
    const { A } = annularPad(await problem.givens());
    await expect(student.getByRole("region", { name: "Worked solution" })).toContainText(`=${Math.round(A)}`);
    await expectSound(student, "solution");
  });

  await test.step("removal takes effect on the next request, and signing out and in works", async () => {
    await instructor.goto(`${courseUrl}/people`);
    await instructor.getByRole("button", { name: "Remove Tam Example" }).click();
    await expect(instructor.getByRole("button", { name: "Restore Tam Example" })).toBeVisible();
    expect((await ta.reload())?.status()).toBe(404);
    await expectSound(ta, "not-found");

    await student.getByRole("button", { name: "Sign out" }).click();
    await signIn(student, "asha@example.edu", "not the password");
    await expect(student.getByText("The email address or the password is wrong.")).toBeVisible();
    await expectSound(student, "sign-in");
    await signIn(student, "ASHA@example.edu");
    await expect(student.getByRole("link", { name: "Machine Design II" })).toBeVisible();
  });
});
