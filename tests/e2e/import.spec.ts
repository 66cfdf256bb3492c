import { listTemplates } from "@/lib/course/authoring/browse";
import { answer, datasets, question, quiz, tolerance } from "../imports/exports";
import { makeAssignment, makeCourse } from "../support/made-up";
import { ringPng } from "../support/pictures";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

const picture = (name, size) =>
  `<file name="${name}" path="/" encoding="base64">${ringPng(size, size).toString("base64")}</file>`;
const EXPORT = quiz(
  question(
    "cloze",
    "Drum brake",
    String.raw`<p>A force of 400 N acts 0.5 m from the pivot. <img src="@@PLUGINFILE@@/a.png" alt="The drum"> <img src="@@PLUGINFILE@@/b.png" alt="The shoe"></p>
    <p>Its moment \(M\) is {2:NM:=200:2~%50%-200:2#Mind the sign.} N·m. The {1:SA:=lining~=pad} turns work into {1:MC:light~=heat}.</p>`,
    "",
    picture("a.png", 90) + picture("b.png", 60),
  ),
  question(
    "calculated",
    "Shaft",
    "A shaft carries {T} N·m at {w} rad/s. Find the power, in W.",
    answer(100, "{T}*{w}", tolerance(0.01, 1)) + datasets({ T: [20, 30], w: [5, 7] }),
  ),
  question("truefalse", "Fade", "Hot brakes grip better.", answer(0, "true") + answer(100, "false")),
  question("stack", "Proof", "Prove it."),
);

test("an uploaded export ends in a student's mark", async ({ visit }) => {
  const made = await makeCourse();
  const page = await visit(made.instructor);
  await page.goto(`/courses/${made.course.id}/templates`);
  const upload = async (text) => {
    await expect(page.getByLabel("Import questions")).toBeEnabled();
    await page
      .getByLabel("Import questions")
      .setInputFiles({ name: "bank.xml", mimeType: "text/xml", buffer: Buffer.from(text) });
  };
  await upload(EXPORT.slice(0, -50));
  await expect(page.getByText("bank.xml: The file is cut short.")).toBeVisible();
  await upload(EXPORT);
  await expect(page.getByText("Converted 3 of 4 questions into 3 templates.")).toBeVisible();
  await expect(page.getByText("Questions of the type “stack” cannot be imported.")).toBeVisible();
  await page.getByRole("button", { name: "Preview Drum brake" }).click();
  await expect(page.getByRole("img", { name: "The shoe" })).toHaveJSProperty("naturalWidth", 60);
  await expectSound(page, "import");
  await page.getByRole("checkbox", { name: "Fade" }).uncheck();
  await page.getByRole("button", { name: "Add 2 drafts" }).click();
  await expect(page.getByText("Added 2 drafts")).toBeVisible();
  await upload(EXPORT);
  await expect(page.getByText("The course has 2 of them already.")).toBeVisible();
  await page.getByRole("button", { name: "Publish all 2 drafts" }).click();
  await expect(page.getByText("Published 2 of 2.")).toBeVisible({ timeout: 60_000 });

  const [{ id: templateId }] = await listTemplates(made.instructor, made.course.id);
  const { problemId } = await makeAssignment(made, { problems: [{ templateId, title: "", points: 4 }] });
  const phone = await visit(made.student, PHONE);
  await phone.goto(`/courses/${made.course.id}/problems/${problemId}`);
  await expect(phone.getByRole("img", { name: "The shoe" })).toHaveJSProperty("naturalWidth", 60);
  const form = phone.getByRole("form", { name: "Answers" });
  await phone.getByLabel("Blank 1, in the text").pressSequentially("-0.2 kNm");
  await expect(form.getByText("Read as -200 N·m")).toBeVisible();
  await form.getByRole("textbox", { name: "Blank 2" }).fill("Pad");
  await expect(phone.getByLabel("Blank 2, in the text")).toHaveValue("Pad");
  await phone.getByLabel("Blank 3, in the text").selectOption({ label: "B. heat" });
  await phone.reload();
  await expect(phone.getByLabel("Blank 1, in the text")).toHaveValue("-0.2 kNm");
  await form.getByRole("button", { name: "Submit", exact: true }).click();
  await expect(form.getByRole("textbox", { name: "Blank 1" })).toHaveAccessibleDescription(
    /Partly correct 1 \/ 2.*Mind the sign/,
  );
  await expect(phone.getByText("3 / 4").first()).toBeVisible();
  await expectSound(phone, "blanks");

  await page.getByRole("link", { name: "Drum brake" }).click();
  const entry = (name: string) => page.getByRole("group", { name, exact: true });
  await entry("Other answer 1 for blank1").getByLabel("It earns").fill("25%");
  await entry("Part blank2").getByRole("button", { name: "Add a spelling" }).click();
  await entry("Spelling 3").getByLabel("What is typed").fill("shoe");
  const trial = page.getByRole("form", { name: "Answers" });
  await expect(async () => {
    await trial.getByRole("textbox", { name: "Blank 1" }).fill("-200");
    await trial.getByRole("textbox", { name: "Blank 2" }).fill("shoe");
    await trial.getByRole("button", { name: "Check answers" }).click();
    await expect(trial.getByText("Score: 37.5 %")).toBeVisible({ timeout: 1000 });
  }).toPass();
  await expectSound(page, "partial-credit-form");
});
