import type { Locator, Page } from "@playwright/test";
import { makeAssignment, makeCourse } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

/** Does what an author does, and counts each field and click. */
function author(page: Page) {
  page.setDefaultTimeout(30_000);
  const hands = {
    count: 0,
    entry: (name: string) => page.getByRole("group", { name, exact: true }),
    async press(name: string | RegExp, within: Page | Locator = page) {
      hands.count++;
      await within.getByRole("button", { name, exact: true }).click();
    },
    async fill(label: string, text: string, within: Page | Locator = page) {
      hands.count++;
      await within.getByLabel(label, { exact: true }).fill(text);
    },
  };
  return hands;
}

test("an open flat belt goes from the book's text to a published template in at most 30 fields and clicks", async ({
  visit,
}) => {
  const made = await makeCourse();
  const courseId = made.course.id;
  const page = await visit(made.instructor);
  const hands = author(page);
  const { entry, press, fill } = hands;
  await page.goto(`/courses/${courseId}/templates`);
  await fill("Title of the problem", "Power of an open flat belt");
  await press("Start from blank");
  await fill(
    "The book's text",
    `A pulley 325 mm in diameter turns at 1040 rpm. An open flat belt joins it to a pulley 650 mm in diameter, with centres 3 m apart.
The tension in the tight side is 1200 N, and the coefficient of friction is 0.3.
Find the belt speed, the wrap on the small pulley, the slack tension and the power.`,
  );
  await fill("What it is", "Diameter of the large pulley", entry("650 mm"));
  await expectSound(page, "book-text");
  await press("Use this text");
  await fill(
    "The book's formulas, one on each line",
    "Belt speed: v = πdN/60\nAngle of wrap: θ = 180 − 2 sin⁻¹((D − d)/2C)\nSlack tension: T₁/T₂ = e^(μθ)\nPower: P = (T₁ − T₂)v/1000",
  );
  await press("Add these steps");
  await expect(entry("Step v")).toContainText("As written, v is 1.853 m/s. With the repair, it is 17.7 m/s.");
  await expectSound(page, "book-doubts");
  await press(/^Write 180 deg/, entry("Step theta"));
  await press(/^Use the book's units/, entry("Step P"));

  await press("Publish");
  await expect(page.getByText("Repair or confirm each doubt")).toBeVisible();
  await expectSound(page, "book-check");
  await press("Use the book's units: d in m, N in rpm");
  await expect(page.getByText("It passes the check")).toBeVisible();
  await press("Publish");
  await press("Add the book's answer");
  await fill("The book's P, kW", "12.69");
  await expect(entry("Example 1")).toContainText("The template gives 12.69 kW, which agrees.");
  await expectSound(page, "book-form");
  await press("Publish");
  await expect(page.getByText("Published as version 1.")).toBeVisible({ timeout: 60_000 });
  expect(hands.count).toBeLessThanOrEqual(30);

  // The instructor then meets it as a student does.
  const templateId = page.url().split("/").at(-1);
  await makeAssignment(made, { title: "Belts", problems: [{ templateId, title: "", points: 10 }] });
  await page.goto(`/courses/${courseId}`);
  await press("See it as a student");
  await expect(page.getByText("You are seeing the course as Test Student")).toBeVisible();
  await page.getByRole("link", { name: /Belts/ }).click();
  await page.getByRole("link", { name: /open flat belt/ }).click();
  const statement = await page.getByRole("region", { name: "Problem" }).innerText();
  const [d, N, D, C, T1, mu] = statement.match(/[\d.]*\d/g).map(Number);
  const v = (Math.PI * d * N) / 60000;
  const wrap = Math.PI - 2 * Math.asin((D - d) / (2000 * C));
  const T2 = T1 / Math.exp(mu * wrap);
  const answers = {
    "Belt speed": v,
    "Angle of wrap": (wrap * 180) / Math.PI,
    "Slack tension": T2,
    Power: ((T1 - T2) * v) / 1000,
  };
  for (const [name, value] of Object.entries(answers))
    await page.getByRole("textbox", { name }).fill(value.toPrecision(4));
  await press("Submit");
  await expect(page.getByRole("form", { name: "Answers" })).toContainText(/10 (?:of|\/) 10/);
  await expectSound(page, "student-view");
  await press("Back to yourself");
  await page.getByRole("link", { name: "Gradebook" }).click();
  await expect(page.getByText("Asha Example")).toBeVisible();
  await expect(page.getByText("Test Student")).toHaveCount(0);
});

test("a bearing is selected from a pasted catalogue, with no YAML", async ({ visit }) => {
  const made = await makeCourse();
  const page = await visit(made.instructor);
  const { entry, press, fill } = author(page);
  await page.goto(`/courses/${made.course.id}/templates`);
  await fill("Title of the problem", "Select a ball bearing");
  await press("Start from blank");
  await fill(
    "The book's text",
    "A ball bearing carries a radial load of 3 kN at 1080 rpm, for a life of 10000 h. Choose the smallest.",
  );
  await press("Use this text");
  // A made-up catalogue, as a spreadsheet with decimal commas copies it.
  await fill(
    "Paste a table",
    "Bearing\tBore (mm)\tC (kN)\n905\t25\t14\n906\t30\t19,5\n907\t35\t25,5\n908\t40\t30,7\n909\t45\t41\n",
  );
  await press("Add the table");
  await fill("Name", "catalogue", entry("Table table1"));
  await page.keyboard.press("Enter");
  await fill("What the student reads", "A ball bearing carries {{Fr}} at {{N}}, for {{Lh}}. {{catalogue}}");
  await fill(
    "The book's formulas, one on each line",
    "Life: L = 60*N*Lh/10^6, in Mrev\nCapacity needed: C = Fr*L^(1/3), in kN\nBearing: b = firstRow(catalogue, catalogue.C >= C)",
  );
  await press("Add these steps");
  await press(/^Use the book's units/, entry("Step L"));
  await press(/^Use the book's units/, entry("Step C"));
  await entry("Part b").getByText("Wording and rules").click();
  await fill("Text before this part", "Now choose the **smallest** bearing for {{Fr}}.", entry("Part b"));
  await press("Move Part L down");
  await fill("The book's C, kN", "25.96");
  await fill("The book's b", "908");
  await expect(entry("Example 1")).toContainText("The template gives 908, which agrees.");
  await expect(page.getByRole("region", { name: "Worked solution" })).toContainText(
    /In the table "catalogue", the first row that passes is 90\d; Bore \d+\smm/,
  );
  await page.getByText("Help with tables").click();
  await expectSound(page, "catalogue-form");
  await press("Publish");
  await expect(page.getByText("Published as version 1.")).toBeVisible({ timeout: 60_000 });

  const { problemId } = await makeAssignment(made, {
    problems: [{ templateId: page.url().split("/").at(-1), title: "", points: 9 }],
  });
  const student = await visit(made.student, PHONE);
  await student.goto(`/courses/${made.course.id}/problems/${problemId}`);
  const [kN, rpm, hours] = (await student.getByRole("region", { name: "Problem" }).innerText())
    .match(/[\d.]*\d/g)
    .map(Number);
  const life = (60 * rpm * hours) / 1e6;
  const needed = kN * Math.cbrt(life);
  await expect(student.getByRole("textbox").first()).toHaveAccessibleName(/^Capacity needed/);
  await student.getByRole("textbox", { name: "Life" }).fill(`${life.toPrecision(4)} million rev`);
  await student.getByRole("textbox", { name: "Capacity needed" }).fill(needed.toPrecision(4));
  await student
    .getByRole("radio", { name: String(905 + [14, 19.5, 25.5, 30.7, 41].findIndex((C) => C >= needed)) })
    .check();
  await student.getByRole("button", { name: "Submit", exact: true }).click();
  await expect(student.getByRole("form", { name: "Answers" })).toContainText(/9 (?:of|\/) 9/);
  await expectSound(student, "catalogue-problem");
});

test("a design with a check, a second method and a plot is built in the form", async ({ visit }) => {
  const made = await makeCourse();
  const page = await visit(made.instructor);
  const { entry, press, fill } = author(page);
  await page.goto(`/courses/${made.course.id}/templates`);
  await fill("Title of the problem", "Size a tie rod");
  await press("Start from blank");
  await fill("The book's text", "Choose a round rod for a force of 50 kN and a stress of 120 MPa.");
  await press("Use this text");
  await press("Add a choice of size");
  await page.keyboard.type("d");
  await page.keyboard.press("Tab");
  await fill("Unit", "mm", entry("Choice d"));
  await fill("One good choice, for the solution", "roundUp(√(4F/(πσ)), 1 mm)");
  await fill("The book's formulas, one on each line", "Stress: s1 = 4F/(πd²)");
  await press("Add these steps");
  await entry("Step s1").getByText("Explanation, symbol and methods").click();
  await page.getByLabel("Accept a second method too").check();
  await fill("Second formula", "F/(0.785*d^2)");
  await press("Add a check");
  await fill("What it checks", "Strength");
  await fill("What must hold", "0.7σ ≤ s1 ≤ σ");
  await press("Add a plot");
  const plot = {
    "Title of the plot": "Stress against size",
    "Along the bottom": "Diameter",
    "Its unit": "mm",
    From: "15",
    To: "40",
  };
  const curve = {
    "Up the side": "Stress",
    "Unit up the side": "MPa",
    "Name of the curve": "Stress",
    "Its formula": "4F/(πx²)",
  };
  for (const [label, text] of Object.entries({ ...plot, ...curve })) await fill(label, text, entry("Plot 1"));
  await expect(
    page.getByRole("region", { name: "Worked solution" }).getByRole("img", { name: /Stress against size/ }),
  ).toBeVisible();
  await expectSound(page, "design-form");
  await press("Publish");
  await expect(page.getByText("Published as version 1.")).toBeVisible({ timeout: 60_000 });
});
