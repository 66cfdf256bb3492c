import type { Page } from "@playwright/test";
import { madeUpSketch } from "@/lib/course/demo/made-up-sketch";
import { changeAssignment } from "../support/made-up";
import { makeWritten, PDF } from "../support/written-work";
import { confirmDryRun, expect, expectSound, PHONE, test } from "./support/fixtures";

/** Twelve megapixels, with a note of where it was taken, as a phone's camera gives. */
async function cameraPhoto(page: Page) {
  const sketch = madeUpSketch({ friction: true, reactions: false }, () => 0.5).toString("base64");
  const url = await page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: 4000, height: 3000 });
    canvas.getContext("2d")?.drawImage(image, 0, 0, 4000, 3000);
    return canvas.toDataURL("image/jpeg");
  }, sketch);
  const jpeg = Buffer.from(url.split(",")[1], "base64");
  const note = Buffer.from("\xff\xe1\x00\x14Exif\0\0GPS 12N 77E ", "latin1");
  return {
    name: "IMG_1.jpg",
    mimeType: "image/jpeg",
    buffer: Buffer.concat([jpeg.subarray(0, 2), note, jpeg.subarray(2)]),
  };
}

test("a photo goes from a phone to a released rubric mark", async ({ visit }) => {
  test.slow();
  const scene = await makeWritten({ marksRelease: "held", asksForWorking: true });
  const ben = await scene.join();
  const base = `/courses/${scene.courseId}`;
  const phone = await visit(ben.student, PHONE);
  await phone.goto(`${base}/problems/${scene.problemId}`);
  const form = phone.getByRole("form", { name: "Answers" });
  const submit = form.getByRole("button", { name: "Submit", exact: true });
  await form.getByRole("textbox", { name: "Torque" }).fill(ben.right.T);
  await form.getByRole("textbox", { name: "Explain" }).fill("The arm is <b>half</b>.\nSo is the torque.");

  const heic = {
    name: "IMG_0.HEIC",
    mimeType: "image/heic",
    buffer: Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"),
  };
  await form.getByLabel("Choose files").setInputFiles(heic);
  await expect(form.getByRole("alert")).toContainText("This is a HEIC photo");
  await form.getByRole("button", { name: "Leave it out" }).click();

  await phone.route("**/uploads?*", (route) => route.abort(), { times: 1 });
  await form.getByLabel("Take a photo").setInputFiles(await cameraPhoto(phone));
  await expect(form.getByRole("alert")).toContainText("Trying again");
  await submit.click();
  await expect(form.getByText("A file has not arrived")).toBeVisible();
  await form.getByRole("button", { name: "Try again" }).click();
  await expect(form.getByText("No file is waiting now")).toBeVisible();
  const photo = form.getByRole("img", { name: "File 1" });
  const size = () => photo.evaluate((image: HTMLImageElement) => [image.naturalWidth, image.naturalHeight]);
  await expect.poll(size).toEqual([2309, 1732]);
  await form.getByRole("button", { name: "Turn file 1" }).click();
  await expect.poll(size).toEqual([1732, 2309]);
  await form.getByLabel("Choose files").setInputFiles({ name: "more.pdf", mimeType: "application/pdf", buffer: PDF });
  await expect(form.getByRole("link", { name: "File 2: PDF" })).toBeVisible();
  const working = phone.getByRole("region", { name: "Your working" });
  await working.getByLabel("Choose files").setInputFiles({ name: "all.pdf", mimeType: "application/pdf", buffer: PDF });
  await expect(working.getByRole("status")).toHaveText("1 file handed in.");

  await phone.reload();
  await expect(form.getByRole("listitem")).toHaveCount(2);
  const stored = await phone.request.get((await photo.getAttribute("src")) as string);
  expect((await stored.body()).includes("GPS")).toBe(false);
  const pdf = await phone.request.get(
    (await form.getByRole("link", { name: "File 2" }).getAttribute("href")) as string,
  );
  expect(pdf.headers()).toMatchObject({
    "content-disposition": expect.stringMatching(/^attachment/),
    "content-security-policy": expect.stringMatching(/^sandbox allow-downloads; default-src 'none'/),
  });
  await submit.click();
  await expect(form.getByText("Attempt 1 was received")).toBeVisible();

  const desk = await visit(scene.ta);
  await desk.goto(`${base}/gradebook/${ben.student.id}/${scene.assignment.id}`);
  await expect(desk.getByText("Awaiting marking").first()).toBeVisible();
  await desk.getByRole("link", { name: "Marking", exact: true }).click();
  await expect(desk.getByText("1 to mark")).toHaveCount(2);
  await expectSound(desk, "marking");
  await desk.getByRole("link", { name: "Sketch the drum" }).click();
  await desk.getByRole("link", { name: "Hide names" }).click();
  await desk.getByRole("link", { name: "Show names" }).waitFor();
  await desk.getByRole("link", { name: "Start marking" }).click();
  await expect(desk.getByRole("heading", { name: /^Student [\dA-F]{6}$/ })).toBeFocused();
  await expect(desk.getByRole("img", { name: "File 1" })).toHaveJSProperty("naturalHeight", 2309);
  await desk.keyboard.press("Enter");
  await expect(desk.getByText("Nothing is ticked")).toBeVisible();
  await desk.keyboard.type("13cLabel all 3 forces.");
  await expect(desk.getByRole("region", { name: "Mark" }).getByRole("status")).toHaveText("2 / 4");
  await expectSound(desk, "marking-desk");
  await desk.keyboard.press("Control+Enter");
  await expect(desk.getByText("All marked")).toBeVisible();
  await desk.goto(`${base}/marking/${scene.problemId}/why/desk`);
  await expect(desk.getByText("The arm is <b>half</b>.")).toBeVisible();
  await desk.getByLabel("Points for item 1").fill("1,5");
  await desk.keyboard.press("Enter");
  await expect(desk.getByText("All marked")).toBeVisible();

  const office = await visit(scene.instructor);
  await office.goto(`${base}/marking/${scene.problemId}/sketch`);
  await office.getByLabel("3. No labels").fill("-0.5");
  await expectSound(office, "marking-rubric");
  await office.getByRole("button", { name: "Change the points" }).click();
  await expect(office.getByRole("article", { name: "Ben Example" })).toContainText(/6\.5 \/ 10.*7 \/ 10/);
  await confirmDryRun(office);
  await expect(office.getByText("2.5 / 4")).toBeVisible();

  await phone.reload();
  await expect(phone.getByText("Label all 3 forces.")).toHaveCount(0);
  await changeAssignment(scene.made, scene.assignment.id, { marksRelease: "at-once" });
  await phone.reload();
  await expect(form.getByText("7 / 10")).toBeVisible();
  await expect(form.getByRole("group", { name: "Sketch the drum" })).toContainText(
    /Partly correct 2\.5 \/ 4.*The force is shown3 \/ 3.*The torque is \? for \d+\sN0 \/ 1.*Label all 3 forces\./,
  );
  await expectSound(phone, "marked-work");
});
