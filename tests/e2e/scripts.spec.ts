import { annularPad, enrol, givensOf, makeAssignment, makeCourse, typed } from "../support/made-up";
import { scriptDesk } from "../support/scripts";
import { expect, expectSound, test } from "./support/fixtures";

test("a TA enters twenty scripts by keyboard alone", async ({ visit }) => {
  const made = await makeCourse();
  for (let number = 2; number <= 20; number++) await enrol(made.course, `Student ${number} Example`);
  const problems = ["disc-annular-pad", "concept-self-locking"].map((bankId) => ({ bankId, title: "", points: 10 }));
  const { assignment } = await makeAssignment(made, { timeLimitMinutes: 60, problems });
  const desk = scriptDesk(made, assignment.id);
  const papers = await desk.print();
  const page = await visit(made.ta);
  await page.goto(`/courses/${made.course.id}/assignments/${assignment.id}/scripts`);
  const { keyboard } = page;
  const finder = page.getByRole("searchbox");
  const status = page.getByRole("region", { name: "Scripts" }).getByRole("status");
  const field = (name: string) => page.getByRole("textbox", { name });
  await expect(finder).toBeFocused();

  for (const [index, { student, code, problems: onPaper }] of papers.entries()) {
    // By code, by name, or simply the next.
    await keyboard.type(`${[code.toLowerCase(), index < 9 ? "" : student.name, ""][index % 3]}\n`);
    await expect(field("Friction radius")).toBeFocused();
    const { Rf, P, A, theta } = typed(annularPad(await givensOf(onPaper[0].variantId)));
    const letters = Object.values(onPaper[1].reference).map((text) => text.replaceAll(", ", "").toLowerCase());
    for (const answer of [Rf, P, A, index % 2 ? "?" : theta, ...letters]) {
      await keyboard.insertText(answer);
      await keyboard.press("Enter");
    }
    if (index === 1) await expectSound(page, "script-form");
    await keyboard.press("Enter");
    await expect(status).toHaveText(`Saved ${student.name}: ${index % 2 ? 17.5 : 20} of 20.`);
  }
  await expect(page.getByText("Every script is entered.")).toBeVisible();
  expect(await desk.statuses()).toEqual(Array(20).fill("entered"));

  await test.step("a correction outlasts a dropped connection, and does not replace a colleague's unseen", async () => {
    await keyboard.type("asha\n");
    await expect(field("Friction radius")).toBeFocused();
    await keyboard.type("0.2 m");
    await expect(page.getByText(/Read as 0.2.m.*200.mm|Read as 200.mm/)).toBeVisible();
    await page.context().setOffline(true);
    await keyboard.press("Control+Enter");
    await expect(page.getByText("Not saved. The server could not be reached.")).toBeVisible();
    await page.context().setOffline(false);
    await page.reload();
    await expect(page.getByText("Typed here, not saved")).toBeVisible();
    await expect(finder).toBeFocused();
    await keyboard.type("asha\n");
    await expect(field("Friction radius")).toHaveValue("0.2 m");

    await desk.enter([{ Rf: "77", P: "88" }], { by: made.instructor });
    await keyboard.press("Control+Enter");
    await expect(page.getByText("Saved as 77")).toBeVisible();
    await expect(field("Force on one pad")).toHaveValue("88");
    await keyboard.press("Control+Enter");
    await expect(status).toContainText("Saved Asha Example");
    expect((await desk.open()).history[0].deed).toBe('changed 1a from "77" to "0.2 m"');
  });
});

test("papers are printed compactly, and their scripts imported from a sheet", async ({ visit }) => {
  const made = await makeCourse();
  await enrol(made.course, "Bo Example");
  const bankIds = ["disc-annular-pad", "band-simple", "cone-brake", "concept-self-locking"];
  const problems = bankIds.map((bankId) => ({ bankId, title: "", points: 10 }));
  const { assignment } = await makeAssignment(made, { problems });
  const base = `/courses/${made.course.id}/assignments/${assignment.id}`;
  const page = await visit(made.instructor);
  await page.goto(`${base}/papers?layout=compact`);
  await page.getByText("Instructions to students").click();
  await page.getByLabel("Printed at the top").fill("No phones.");
  await page.getByRole("button", { name: "Save the instructions" }).click();
  await expect(page.getByRole("article").getByText("No phones.")).toHaveCount(2);
  await expectSound(page, "compact-papers");
  const pdf = await page.pdf({
    format: "A4",
    path: process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/compact.pdf`,
  });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length).toBeLessThanOrEqual(2 * 2);

  const [{ code, problems: onPaper }] = await scriptDesk(made, assignment.id).print();
  const { Rf } = typed(annularPad(await givensOf(onPaper[0].variantId)));
  await page.goto(`${base}/scripts/import`);
  const buffer = Buffer.from(`Name,Paper code,1a\n,${code},${Rf}\nBo Example,,12 kg\n`);
  await expect(page.getByLabel("The sheet")).toBeEnabled();
  await page.getByLabel("The sheet").setInputFiles({ name: "scripts.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText("1 script to save, 0 the same as now, 1 row skipped.")).toBeVisible();
  await expectSound(page, "script-import");
  await page.getByRole("button", { name: "Import 1 script" }).click();
  await expect(page.getByText("Imported 1 script.")).toBeVisible();
  expect((await scriptDesk(made, assignment.id).open()).problems[0].earned).toBe(2.5);
});
