import { enrol, makeAssignment, makeCourse } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

test("a supervised exam: the code, a second device, being let in, and extra time", async ({ visit }) => {
  const made = await makeCourse();
  await enrol(made.course, "Ben Example");
  const settings = { timeLimitMinutes: 30, needsCode: true, networks: "127.0.0.0/8, ::1" };
  const { assignment, problemId } = await makeAssignment(made, settings);
  const exam = `/courses/${made.course.id}/assignments/${assignment.id}`;
  const room = await visit(made.ta);
  await room.goto(exam);
  await room.getByRole("link", { name: "Invigilate" }).click();
  const code = await room.getByRole("region", { name: "Getting in" }).locator("strong").innerText();

  const desk = await visit(made.student);
  await desk.goto(exam);
  expect(await desk.content()).not.toContain(code);
  await desk.getByLabel("Room code").fill("nope");
  await desk.getByRole("button", { name: "Start the exam" }).click();
  await expect(desk.getByText("That is not the room's code.")).toBeVisible();
  await expectSound(desk, "room-code");
  await desk.getByLabel("Room code").fill(code.toLowerCase());
  await desk.getByRole("button", { name: "Start the exam" }).click();
  await new AnnularPadPage(desk).type({ Rf: "123" });
  await expect(desk.getByText("Draft saved")).toBeVisible();

  const phone = await visit(made.student, PHONE);
  await phone.goto(`/courses/${made.course.id}/problems/${problemId}`);
  await expect(phone.getByRole("heading", { name: "Your exam is running" })).toBeVisible();
  expect(await phone.content()).not.toContain("Caliper");
  await room.getByRole("button", { name: "Let in Asha Example" }).click();
  await expect(room.getByText("Their next device is let in")).toBeVisible();
  await phone.getByRole("button", { name: "Go on with the exam" }).click();
  await expect(new AnnularPadPage(phone).field("Rf")).toHaveValue("123");

  await room.getByRole("button", { name: "Extra time for Asha Example" }).click();
  await room.getByLabel("Extra minutes").fill("10");
  await room.keyboard.press("Enter");
  const seat = room.getByRole("listitem").filter({ hasText: "Asha Example" });
  await expect(seat).toContainText("39 min left");
  await expect(seat).toContainText("Has used 2 devices");
  await expectSound(room, "invigilator");
  await desk.reload();
  await expect(desk.getByRole("timer")).toContainText(/^39:/);
});
