import { readFile } from "node:fs/promises";
import Papa from "papaparse";
import { annularPad, makeCourse, PASSWORD, typed } from "../support/made-up";
import { confirmDryRun, expect, expectSound, PHONE, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

test("a term: import, assign, extend, sit an exam, ask for a review, override and export", async ({ visit }) => {
  test.slow();
  const { course, instructor, ta } = await makeCourse();
  const [staff, assistant, student] = [await visit(instructor), await visit(ta), await visit(undefined, PHONE)];
  for (const page of [staff, assistant, student]) page.setDefaultTimeout(20_000);
  const base = `/courses/${course.id}`;
  const problem = new AnnularPadPage(student);

  async function assign(title: string, fields: Record<string, string>, { movesMarks = false } = {}) {
    await staff.goto(`${base}/assignments/new?problem=disc-annular-pad`);
    await expect(staff.getByLabel("Title")).toBeEnabled();
    await staff.getByText("More settings").click();
    for (const [label, text] of Object.entries({ Title: title, ...fields }))
      await staff.getByLabel(new RegExp(`^${label}`)).fill(text);
    await staff.getByLabel("Gradebook category").selectOption("assignments");
    await staff.getByLabel("Show solutions").selectOption("held");
    await staff.getByLabel("Published", { exact: true }).check();
    await staff.getByRole("button", { name: "Save the assignment" }).click();
    if (movesMarks) await confirmDryRun(staff);
    await expect(staff.getByRole("heading", { name: title, level: 1 })).toBeVisible();
  }

  await test.step("a roster is imported, and a student with no email gets in", async () => {
    await staff.goto(`${base}/people/import`);
    await staff.getByLabel("Or paste rows").fill("Roll No\tName\tSection\n0042\tExample, Noor\tB\n0043\t=1+1\tA");
    await staff.getByRole("button", { name: "Preview the rows" }).click();
    await staff.getByRole("button", { name: "Import", exact: true }).click();
    await staff.getByRole("link", { name: "Go on to invite them" }).click();
    await staff.getByRole("link", { name: "Noor Example" }).click();
    await staff.getByRole("button", { name: "Make an invitation link" }).click();
    await student.goto(await staff.getByLabel("Link for Noor Example").inputValue());
    await student.getByLabel("Choose a user name").fill("noor.example");
    await student.getByLabel("Choose a password").fill(PASSWORD);
    await student.getByRole("button", { name: "Create my account" }).click();
    await expect(student.getByText("Nothing is due")).toBeVisible();
    await expectSound(student, "term-empty");
  });

  await test.step("homework that has closed is extended for one section, and answered by keyboard alone", async () => {
    await assign("Homework", { Due$: "2020-01-15T17:00" }, { movesMarks: true });
    await staff.getByRole("link", { name: "Extensions" }).click();
    await staff.getByLabel("Section", { exact: true }).selectOption("B");
    await staff.getByRole("button", { name: "Choose all 1" }).click();
    await staff.getByLabel("New due time").fill("2099-01-15T17:00");
    await staff.getByRole("button", { name: "Give the extension" }).click();
    await confirmDryRun(staff);
    await expect(staff.getByText("1 student has more time.")).toBeVisible();
    await expectSound(staff, "term-extension");

    await student.reload();
    for (const link of ["Homework", "Caliper brake"]) await tabTo(link);
    const givens = await problem.givens();
    await expect(problem.field("Rf")).toBeEnabled();
    await tabUntil(() => problem.field("Rf").evaluate((field) => field === document.activeElement));
    for (const text of Object.values(typed(annularPad(givens)))) {
      await student.keyboard.type(text);
      await student.keyboard.press("Tab");
    }
    await student.keyboard.press("Enter");
    await expect(problem.notice).toContainText(/was received on .* It earns 10 of 10/);
  });

  async function tabUntil(arrived: () => Promise<boolean>) {
    for (let presses = 0; !(await arrived()); presses++) {
      expect(presses, "presses of Tab").toBeLessThan(30);
      await student.keyboard.press("Tab");
    }
  }

  async function tabTo(name: string) {
    const link = student.getByRole("link", { name });
    await tabUntil(() => link.evaluate((element) => element === document.activeElement));
    await student.keyboard.press("Enter");
  }

  await test.step("a timed exam is sat", async () => {
    await assign("Quiz", { Due$: "2099-02-01T12:00", "Time limit": "20" });
    await student.goto(base);
    await student.getByRole("link", { name: "Quiz" }).click();
    await student.getByRole("button", { name: "Start the exam" }).click();
    await expect(student.getByRole("timer")).toHaveText(/^(20:00|19:\d\d)$/);
    const { Rf, P } = typed(annularPad(await problem.givens()));
    await problem.type({ Rf, P });
    await problem.submit();
    await expect(problem.notice).toContainText("Marks come later.");
  });

  await test.step("the student asks for a review, and the TA overrides the mark", async () => {
    await student.goto(`${base}/grades`);
    await student.getByRole("link", { name: "Homework" }).click();
    await student.getByText("Ask for a review", { exact: true }).click();
    await student.getByLabel("What should staff look at?").fill("A friend worked the radius for me.");
    await student.getByRole("button", { name: "Send the request" }).click();
    await expect(student.getByText("Waiting")).toBeVisible();

    await assistant.goto(`${base}/reviews`);
    await assistant.getByRole("link", { name: "Noor Example" }).click();
    await assistant.getByLabel("Reply to the student").fill("Thank you for saying so.");
    await assistant.getByLabel("New mark for the whole problem").fill("7.5");
    await assistant.getByRole("button", { name: "Send the reply" }).click();
    await expect(assistant.getByText("Tam Example replied")).toBeVisible();
    await assistant.goto(`${base}/gradebook`);
    await assistant.getByRole("link", { name: "Noor Example" }).click();
    await expect(assistant.getByRole("heading", { name: "Noor Example", level: 1 })).toBeVisible();
    await expectSound(assistant, "term-student");
  });

  await test.step("the export holds those marks", async () => {
    await assistant.goto(`${base}/gradebook/export`);
    const download = assistant.waitForEvent("download");
    await assistant.getByText("Download CSV").click();
    const [header, ...rows] = Papa.parse<string[]>(await readFile(await (await download).path(), "utf8")).data;
    const noor = rows.find((row) => row.includes("Noor Example")) ?? [];
    const cell = (title: string) => Number(noor[header.findIndex((heading) => heading.startsWith(title))]);
    expect([cell("Homework"), cell("Quiz")]).toEqual([7.5, 5]);
    expect(rows.flat()).toContain("'=1+1");
  });
});
