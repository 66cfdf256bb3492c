import type { Locator } from "@playwright/test";
import { copyFromBank } from "@/lib/course/authoring/drafts";
import { enrol, makeAssignment, makeCourse } from "../support/made-up";
import { ringPng } from "../support/pictures";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

async function fill(entry: Locator, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) await entry.getByLabel(label, { exact: true }).fill(text);
}

test("an instructor writes a problem with the form alone and publishes it, and a student answers it", async ({
  visit,
}) => {
  const made = await makeCourse();
  const page = await visit(made.instructor);
  page.setDefaultTimeout(20_000);
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const entry = (name: string) => page.getByRole("group", { name, exact: true });
  async function add(kind: "Given" | "Step", name: string, fields: Record<string, string>) {
    await press(`Add a ${kind.toLowerCase()}`);
    await page.keyboard.type(name);
    await page.keyboard.press("Tab");
    await fill(entry(`${kind} ${name}`), fields);
  }

  await page.goto(`/courses/${made.course.id}/templates`);
  await page.getByLabel("Title of the problem").fill("Torque of a short block");
  await press("Start from blank");
  await add("Given", "P", { "What it is": "Force on the block", Unit: "kN", From: "1", To: "5", "In steps of": "0.1" });
  await add("Given", "D", { "What it is": "Drum diameter", Unit: "mm", From: "250", To: "600", "In steps of": "10" });
  await add("Given", "mu", { "What it is": "Coefficient of friction" });
  await entry("Given mu").getByLabel("Each student gets").selectOption("One from a list");
  await entry("Given mu").getByLabel("List", { exact: true }).pressSequentially("0.25, 0.3");

  await add("Step", "F", { "What it is": "Friction force", Unit: "N" });
  await entry("Step F").getByLabel("Formula", { exact: true }).pressSequentially("P * m");
  await page.getByRole("option", { name: /^mu.*Coefficient of friction/ }).click();
  await expect(entry("Step F").locator("annotation")).toHaveText(/F = P.*\\mu/);
  await add("Step", "T", { "What it is": "Braking torque", Unit: "N*m", Formula: "F / 2" });
  await expect(entry("Step T")).toContainText("This gives a force, but the unit is N·m");

  await page
    .getByLabel("What the student reads")
    .fill("A block presses with {{P}} on a drum {{D}} across. Friction is");
  await press("Insert mu");
  await page.keyboard.type(" here.");
  await press("Ask for F");
  await press("Ask for T");
  await press("Publish");
  await expect(page.getByText("It fails the check, so it was not published.")).toBeVisible();

  await press("Form");
  await fill(entry("Step T"), { Formula: "F * D / 2" });
  await entry("Part T").getByRole("button", { name: "Add a common slip" }).click();
  await fill(entry("Slip 1 in T"), {
    "What the slip gives": "F * D",
    "What to tell the student": "Is that the radius?",
  });
  await press("Add a condition");
  await fill(entry("Condition 1"), { "For a good problem": "T >= 60 [N*m]" });
  await page
    .getByLabel("Upload an image")
    .setInputFiles({ name: "drum.png", mimeType: "image/png", buffer: ringPng() });
  await fill(entry("Image"), { Description: "The drum, seen from its end" });

  const preview = page.getByRole("region", { name: "Preview" });
  await preview.getByText("Try other numbers").click();
  await fill(preview, { "Force on the block, kN": "2", "Drum diameter, mm": "400", "Coefficient of friction": "0.3" });
  await preview.getByRole("textbox", { name: "Friction force" }).fill("600");
  await preview.getByRole("textbox", { name: "Braking torque" }).fill("240");
  await press("Check answers");
  await expect(preview).toContainText("Is that the radius?");
  await expect(preview).toContainText("Score: 50 %");
  await expectSound(page, "template-form");

  await press("Publish");
  await press("Publish without an example");
  await expect(page.getByText("Published as version 1.")).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole("img", { name: /^Histogram of Braking torque/ })).toBeVisible();
  await expectSound(page, "template-check");
  const templateId = page.url().split("/").at(-1);
  await page.getByRole("link", { name: "Assign it" }).click();
  await expect(page.getByText("1. Torque of a short block")).toBeVisible();

  const { problemId } = await makeAssignment(made, { problems: [{ templateId, title: "", points: 10 }] });
  const student = await visit(made.student, PHONE);
  const scripts: Promise<string>[] = [];
  student.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  await student.goto(`/courses/${made.course.id}/problems/${problemId}`);
  const statement = await student.getByRole("region", { name: "Problem" }).innerText();
  const [kN, mm, mu] = statement.match(/[\d.]*\d/g).map(Number);
  const image = student.getByRole("img", { name: "The drum, seen from its end" });
  await expect(image).toHaveJSProperty("naturalWidth", 240);
  const served = await student.request.get(await image.getAttribute("src"));
  expect(served.headers()).toMatchObject({ "content-type": "image/png", "x-content-type-options": "nosniff" });
  await student.getByRole("textbox", { name: "Friction force" }).fill((1000 * kN * mu).toFixed(1));
  await student.getByRole("textbox", { name: "Braking torque" }).fill(((kN * mu * mm) / 2).toFixed(1));
  await student.getByRole("button", { name: "Submit", exact: true }).click();
  await expect(student.getByRole("form", { name: "Answers" })).toContainText(/10 (?:of|\/) 10/);
  expect(scripts.length).toBeGreaterThan(0);
  expect((await Promise.all(scripts)).some((script) => script.includes("cm-content"))).toBe(false);
});

test("two instructors edit one template, in both views, and nothing is lost", async ({ visit }) => {
  const made = await makeCourse();
  const courseId = made.course.id;
  const [first, second] = [
    await visit(made.instructor),
    await visit(await enrol(made.course, "Ivo Example", "instructor")),
  ];
  for (const page of [first, second]) page.setDefaultTimeout(20_000);
  const press = (name: string) => second.getByRole("button", { name, exact: true }).click();
  await copyFromBank(made.instructor, { courseId, bankId: "concept-fade" }, new Date());
  await first.goto(`/courses/${courseId}/bank/disc-annular-pad`);
  await first.getByRole("button", { name: "Copy and edit" }).click();
  await expect(first.getByText("Draft saved")).toBeVisible();
  await second.goto(first.url());
  await press("Publish");
  await expect(second.getByText("Published as version 1.")).toBeVisible({ timeout: 60_000 });

  await first.getByLabel("Title", { exact: true }).fill("A winch's brake");
  await expect(first.getByText("Saving…")).toBeVisible();
  await expect(first.getByText("Draft saved")).toBeVisible();
  await press("YAML");
  await second.getByLabel("The template as YAML").press("Control+Home");
  await second.keyboard.insertText("# For the resit\n");
  await expect(second.getByText("Ida Example changed this draft")).toBeVisible();
  await expectSound(second, "template-conflict");
  await press("Combine both");
  await press("Form");
  await fill(second.getByRole("group", { name: "Given T", exact: true }), { To: "2000" });
  await expect(second.getByText("Draft saved")).toBeVisible();

  await second.reload();
  await press("Versions");
  await second.getByText("Changes since version 1").click();
  await expect(second.locator("ins:visible")).toHaveText([/# For the resit/, /title: A winch's brake/, /to: 2000/]);
  await press("Restore version 1");
  await expect(second.getByText("They are the same.")).toBeVisible();
  await press("Undo");
  await expect(second.getByRole("heading", { level: 1 })).toHaveText("A winch's brake");
  await expect(second.getByText("Draft saved")).toBeVisible();
  await expectSound(second, "template-versions");

  await second.getByRole("link", { name: "Templates" }).last().click();
  const [download] = await Promise.all([second.waitForEvent("download"), second.getByText("Download all").click()]);
  await second.getByLabel("Upload a file").setInputFiles(await download.path());
  await expect(second.getByText("0 added, 0 changed, 2 unchanged")).toBeVisible();
  await expectSound(second, "templates");
});
