import { makeCourse } from "../support/made-up";
import { expect, expectSound, test } from "./support/fixtures";

test("an import waits for the instructor's answers, and a wrong suggestion is dismissed", async ({ visit }) => {
  const { course, instructor } = await makeCourse();
  const page = await visit(instructor);
  const people = `/courses/${course.id}/people`;
  async function preview(text: string) {
    await page.goto(`${people}/import`);
    await page.getByLabel("Or paste rows").fill(text);
    await page.getByRole("button", { name: "Preview the rows" }).click();
  }
  const importButton = page.getByRole("button", { name: "Import", exact: true });
  await preview("Name,ID\nBo Example,21ME07\nCy Example,77");
  await importButton.click();
  await expect(page.getByText("2 added")).toBeVisible();

  await preview(`Name,Roll No,Reg No,Groups,Status
Asha Example,21ME01,2021004401,"Lab 1, Section A",Registered
Bo Example,21ME07,2021004407,"Lab 2, Section B",Registered
Cy Example,21ME09,2021004409,Section B,Registered
Di Example,21ME11,2021004411,Section A,Withdrawn`);
  await expect(page.getByRole("button", { name: "Answer below to import" })).toBeDisabled();
  await page.getByLabel("Column of IDs").selectOption({ label: "Reg No, such as 2021004401" });
  await expect(page.getByRole("region", { name: "To add" })).toContainText("2021004401 · Section A");
  await expectSound(page, "roster-questions");
  await page.getByRole("button", { name: "Untick all" }).click();
  await page.getByLabel("Lab 1").check();
  await page.getByLabel("These rows are").selectOption("same");
  await page.getByLabel("Replace their IDs").check();
  await expect(page.getByRole("region", { name: "To change" })).toContainText("ID: 77 → 2021004409");
  await expect(page.getByRole("region", { name: "To add" })).toContainText("2021004401 · Lab 1");
  await importButton.click();
  await expect(page.getByText("1 added, 2 changed, 0 unchanged, 1 skipped.")).toBeVisible();

  await page.goto(people);
  await page.getByRole("button", { name: "Different people: Asha Example" }).click();
  await expect(page.getByText("Listed twice")).toHaveCount(0);
});
