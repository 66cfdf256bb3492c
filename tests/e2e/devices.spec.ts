import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { sittings } from "@/db/schema/exams";
import { variants } from "@/db/schema/work";
import { startExam } from "@/lib/course/exams/sittings";
import { makeAssignment, makeCourse, sit } from "../support/made-up";
import { expect, expectSound, PHONE, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

async function examOnTwoDevices(visit) {
  const made = await makeCourse();
  const { assignment, problemId } = await makeAssignment(made, { timeLimitMinutes: 30 });
  await startExam(made.student, { assignmentId: assignment.id }, new Date());
  const url = `/courses/${made.course.id}/problems/${problemId}`;
  const [phone, laptop] = [await visit(made.student, PHONE), await visit(made.student)].map(
    (page) => new AnnularPadPage(page),
  );
  for (const device of [phone, laptop]) {
    await device.page.goto(url);
    await expect(device.field("Rf")).toBeEnabled();
  }
  const { variantId, right } = await sit(made.student, made.course, problemId);
  async function scoreAtTheEnd() {
    const ofExam = eq(sittings.assignmentId, assignment.id);
    await db().update(sittings).set({ endsAt: new Date() }).where(ofExam);
    await expect.poll(async () => (await db().select().from(sittings).where(ofExam))[0].markedAt).not.toBeNull();
    return (await db().select().from(variants).where(eq(variants.id, variantId)))[0].score;
  }
  return { phone, laptop, url, variantId, right, scoreAtTheEnd };
}

async function save(device: AnnularPadPage, answers: Record<string, string>) {
  await device.type(answers);
  await expect(device.form.getByText("Draft saved.")).toBeVisible();
}

const wake = (device: AnnularPadPage) =>
  device.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

test("parts typed on two devices and in two tabs are shown on each, and all handed in", async ({ visit }) => {
  const { phone, laptop, url, right, scoreAtTheEnd } = await examOnTwoDevices(visit);
  const tab = new AnnularPadPage(await laptop.page.context().newPage());
  await tab.page.goto(url);
  await save(phone, { Rf: right.Rf });
  await save(laptop, { P: right.P });
  await expect(laptop.field("Rf")).toHaveValue(right.Rf);
  await expect(laptop.form.getByText("Updated from another tab or device.")).toHaveCount(1);
  await expect(tab.field("P")).toHaveValue(right.P);
  await save(tab, { A: right.A });

  await laptop.submit();
  await expect(laptop.notice).toContainText("Attempt 1 was received");
  await wake(phone);
  await expect(phone.field("A")).toHaveValue(right.A);
  await expect(phone.form.getByText("2 attempts left")).toBeVisible();
  await save(phone, { theta: right.theta });
  expect(await scoreAtTheEnd()).toBe(1);
});

test("a laptop that reconnects overwrites nothing, and the student chooses", async ({ visit }) => {
  const { phone, laptop, right, scoreAtTheEnd } = await examOnTwoDevices(visit);
  await laptop.page.context().setOffline(true);
  await laptop.type({ Rf: "11", P: "22", A: right.A });
  await expect(laptop.form.getByText("saved on this device only")).toBeVisible();
  await save(phone, { Rf: right.Rf, P: right.P, A: "33", theta: right.theta });

  await laptop.page.context().setOffline(false);
  const choice = (device: AnnularPadPage, label: string) =>
    device.form.getByRole("group", { name: `Choose for ${label}` });
  await expect(choice(laptop, "Friction radius")).toContainText(`${right.Rf} is the one that is handed in`);
  await expect(laptop.field("Rf")).toHaveValue("11");
  await expect(laptop.field("theta")).toHaveValue(right.theta);
  await expectSound(laptop.page, "two-devices");

  await phone.page.reload();
  await choice(phone, "Area of one pad")
    .getByRole("button", { name: `Keep ${right.A}` })
    .click();
  await expect(phone.field("A")).toHaveValue(right.A);
  await choice(phone, "Force on one pad")
    .getByRole("button", { name: `Keep ${right.P}` })
    .click();
  await expect(phone.form.getByText("Draft saved.")).toBeVisible();
  await wake(laptop);
  await expect(laptop.field("P")).toHaveValue(right.P);
  await expect(laptop.form.getByRole("group", { name: "Choose for" })).toHaveCount(1);
  expect(await scoreAtTheEnd()).toBe(1);
});

test("what is typed offline arrives, on a slow clock and from a page of the first release", async ({ visit }) => {
  const { phone, laptop, variantId, right, scoreAtTheEnd } = await examOnTwoDevices(visit);
  await save(laptop, { Rf: right.Rf });
  await phone.page.addInitScript(() => {
    const { now } = Date;
    Date.now = () => now() - 300_000;
  });
  await phone.page.reload();
  await expect(phone.field("P")).toBeEnabled();
  // Not by routing, which can hang on a request sent as the page unloads.
  await phone.page.evaluate(() => {
    window.fetch = () => Promise.reject(new TypeError("No connection"));
  });
  await phone.type({ P: right.P });
  const leftOnDevice = { answers: { Rf: "", P: "", A: right.A, theta: "" }, savedAt: 0, unsent: true };
  await phone.page.evaluate(
    ([key, draft]) => localStorage.setItem(key, draft),
    [`brakepoint-draft/${variantId}`, JSON.stringify(leftOnDevice)],
  );
  await phone.page.reload();
  await expect(phone.form.getByText("Draft saved.")).toBeVisible();

  const answers = { Rf: "", P: "", A: "", theta: right.theta };
  await expect(await laptop.page.request.put(`/api/variants/${variantId}/draft`, { data: { answers } })).toBeOK();
  expect(await scoreAtTheEnd()).toBe(1);
});
