import { makeCourse } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

test("standard tables fit a phone with no scrolling sideways", async ({ visit }) => {
  const made = await makeCourse();
  const page = await visit(made.instructor, PHONE);
  for (const id of ["journal-raimondi-boyd", "fit-limits", "design-rolling-bearing"]) {
    await page.goto(`/courses/${made.course.id}/bank/${id}`);
    const tables = page.locator(".prose table");
    await expect(tables.first()).toBeVisible();
    await expectSound(page, id);
    const hidden = await tables.evaluateAll((all) =>
      all.map(({ parentElement: frame }) => frame.scrollWidth - frame.clientWidth),
    );
    expect(Math.max(...hidden), id).toBe(0);
  }
});
