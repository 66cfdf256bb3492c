import { makeAssignment, makeCourse } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

test("a student types formulas on a phone, and loses no attempt to one that cannot be read", async ({ visit }) => {
  const made = await makeCourse();
  const problems = [{ bankId: "derive-band-torque", title: "", points: 5 }];
  const { problemId } = await makeAssignment(made, { problems });
  const page = await visit(made.student, PHONE);
  await page.goto(`/courses/${made.course.id}/problems/${problemId}`);
  const form = page.getByRole("form", { name: "Answers" });
  const torque = form.getByRole("textbox", { name: "Braking torque" });
  const submit = form.getByRole("button", { name: "Submit", exact: true });

  await torque.fill("P1(1-e^-mu theta)");
  await expect(torque).toHaveAccessibleDescription(/This gives a force, but the answer is a torque/);
  await submit.click();
  await expect(form.getByText("no attempt used")).toBeVisible();

  await torque.clear();
  const symbols = form.getByRole("toolbar", { name: "Symbols for Braking torque" });
  const press = async (...names: string[]) => {
    for (const name of names) await symbols.getByRole("button", { name: new RegExp(`^${name}(,|$)`) }).click();
  };
  await press("P1", "R", "Open bracket");
  await page.keyboard.type("1-");
  await press("Exponential", "Minus", "μ", "θ", "Close bracket", "Close bracket");
  await expect(torque).toHaveValue("P1 R(1-e^(-μθ))");
  await expect(form.locator("msup").filter({ visible: true })).toHaveText("e−μθ");

  const pressure = form.getByRole("textbox", { name: "Highest pressure" });
  await pressure.fill("p1/wR theta");
  await expect(pressure).toHaveAccessibleDescription(/Is "theta" below the line too/);
  await pressure.fill("p1/wRtheta");
  await page.reload();
  await expect(torque).toHaveAccessibleDescription(/Read as P1·R·\(1 - exp\(-μ·θ\)\)/);
  await submit.click();
  await expect(torque).toHaveAccessibleDescription(/Correct/);
  await expect(pressure).toHaveAccessibleDescription(/Incorrect.*the lining's whole area/);
  await expect(form.getByText("2 attempts left")).toBeVisible();
  await expectSound(page, "formula");
});

test("an author asks for a formula in the form, and an option that is all maths has a spoken name", async ({
  visit,
}) => {
  const made = await makeCourse();
  const page = await visit(made.instructor);
  await page.goto(`/courses/${made.course.id}/templates`);
  await page.getByLabel("Title of the problem").fill("A lever");
  await page.getByRole("button", { name: "Start from blank" }).click();
  const entry = (name: string) => page.getByRole("group", { name, exact: true });
  await page.getByLabel("The book's text").fill("A force of 200 N acts on a lever 300 mm long. Derive its moment.");
  await entry("200 N").getByLabel("Name").fill("F");
  await entry("300 mm").getByLabel("Name").fill("a");
  await page.getByRole("button", { name: "Use this text" }).click();
  await page.getByLabel("The book's formulas, one on each line").fill("Moment: M = F * a");
  await page.getByRole("button", { name: "Add these steps" }).click();
  await expect(page.getByRole("textbox", { name: "Moment in N·m" })).toBeVisible();

  const part = entry("Part M");
  await part.getByText("More ways to ask and help").click();
  await part.getByLabel("The student derives it").check();
  await expect(part).toContainText("Any form of F·a is right.");
  await part.getByLabel("a", { exact: true }).uncheck();
  await expect(part).toContainText("M cannot be written in F alone. It also needs a.");
  await part.getByRole("button", { name: "Allow a" }).click();
  await part.getByRole("button", { name: "Add a hint" }).click();
  await part.getByLabel("What guided help says").fill("Take moments.");

  await page.getByText("Use a standard table").click();
  await page.getByLabel("Standard data to add").selectOption({ index: 1 });
  await page.getByRole("button", { name: "Use these data" }).click();
  await expect(page.getByText("A standard table:")).toBeVisible();

  await page.getByRole("button", { name: "Add a multiple-choice question" }).click();
  await entry("Option 1").getByLabel("Text", { exact: true }).fill(String.raw`$\frac{F}{\mu}$`);
  await entry("Option 2").getByLabel("Text", { exact: true }).fill("$a < b^2$");
  await expect(page.getByRole("radio", { name: /^[AB]\. start fraction F divided by mu end fraction$/ })).toBeVisible();
  await expect(page.getByRole("radio", { name: /^[AB]\. a is less than b squared$/ })).toBeVisible();
  await page.getByRole("textbox", { name: "Moment" }).last().fill("aF");
  await page.getByRole("button", { name: "Check answers" }).click();
  await expect(page.getByText("Score: 50 %")).toBeVisible();
  await expectSound(page, "formula-form");
});
