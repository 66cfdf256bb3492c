import { makeCourse } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

test("an instructor narrows the bank, and finds a way back from an empty list", async ({ visit }) => {
  const made = await makeCourse();
  const page = await visit(made.instructor, PHONE);
  const choose = (name: string, value: string) => page.getByRole("combobox", { name, exact: true }).selectOption(value);
  const link = (name: string) => page.getByRole("link", { name, exact: true });
  await page.goto(`/courses/${made.course.id}/bank`);
  await expect(link("Differential band brake")).toBeVisible();
  await expectSound(page, "bank-whole");

  await link("Gears").click();
  await expect(link("Differential band brake")).toBeHidden();
  await expect(link("Why a worm wheel is bronze")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Topic" })).toHaveValue("Gears");
  await expectSound(page, "bank-topic");

  await choose("Module", "Bearings and manufacture");
  await choose("Kind", "Concept");
  await page.getByRole("button", { name: "Search" }).click();
  await expect(page.getByText("No problem has all of these")).toBeVisible();
  await expectSound(page, "bank-empty");

  await page.getByRole("link", { name: /^Any topic/ }).click();
  await expect(page.getByRole("combobox", { name: "Topic" })).toHaveValue("");
  await link("Casting a hollow base").click();
  await expect(page.getByRole("img", { name: /the feet turn inwards/ })).toBeVisible();
  await expectSound(page, "bank-two-designs");
});

test("the problem picker takes the same filters", async ({ visit }) => {
  const made = await makeCourse();
  const page = await visit(made.instructor, PHONE);
  await page.goto(`/courses/${made.course.id}/assignments/new`);
  const search = page.getByRole("combobox", { name: "Add a problem" });
  const offered = page.getByRole("listbox", { name: "Problems to add" }).getByRole("option");
  await page.getByText("Filter the list").click();
  await expect(async () => {
    await page.getByRole("combobox", { name: "Topic" }).selectOption("Disc brakes");
    await page.getByRole("combobox", { name: "Kind" }).selectOption("Design");
    await expect(search).toHaveAttribute("placeholder", "Search 1 problem", { timeout: 500 });
  }).toPass();
  await search.click();
  await expect(offered).toHaveText([/Disc brakes · Design$/]);
  await offered.click();
  await search.press("Escape");
  await expect(page.getByRole("list", { name: "Problems" }).getByRole("listitem")).toHaveCount(1);
  await expectSound(page, "picker-filtered");
});
