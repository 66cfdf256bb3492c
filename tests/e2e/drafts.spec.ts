import type { Page } from "@playwright/test";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { submissions } from "@/db/schema/work";
import { makeAssignment, makeCourse, type Person, sit } from "../support/made-up";
import { makeRegradable, RIGHT } from "../support/regrading";
import { expect, PHONE, signIn, test } from "./support/fixtures";
import { AnnularPadPage } from "./support/problem-page";

async function openOnPhone(visit: (person: Person, viewport: typeof PHONE) => Promise<Page>) {
  const made = await makeCourse();
  const { problemId } = await makeAssignment(made);
  const { variantId, right } = await sit(made.student, made.course, problemId);
  const page = await visit(made.student, PHONE);
  await page.goto(`/courses/${made.course.id}/problems/${problemId}`);
  const stored = () => db().$count(submissions, eq(submissions.variantId, variantId));
  return { page, problem: new AnnularPadPage(page), student: made.student, right, stored };
}

test("a draft survives an instant reload, and reaches another device", async ({ visit }) => {
  const { page, problem, student } = await openOnPhone(visit);
  await problem.type({ Rf: "12" });
  await page.reload();
  await expect(problem.field("Rf")).toHaveValue("12");
  await problem.type({ P: "3 kN" });
  await expect(problem.form.getByText("Draft saved.")).toBeVisible();

  const laptop = new AnnularPadPage(await visit(student));
  await laptop.page.goto(page.url());
  await expect(laptop.field("P")).toHaveValue("3 kN");
  await laptop.type({ P: "4 kN" });
  await expect(laptop.form.getByText("Draft saved.")).toBeVisible();
  await page.reload();
  await expect(problem.field("P")).toBeEnabled();
  await expect(problem.field("P")).toHaveValue("4 kN");
});

test("with the connection down the student is told, and nothing typed is lost", async ({ visit }) => {
  const { page, problem, right, stored } = await openOnPhone(visit);
  await expect(problem.field("Rf")).toBeEnabled();
  await page.context().setOffline(true);
  await problem.type(right);
  await problem.submit();
  await expect(problem.notice).toContainText("Not received yet.");
  await expect(problem.form.getByText("saved on this device only")).toBeVisible();
  await page.getByRole("link", { name: "All problems" }).click();
  await expect(page.getByText("You are offline")).toBeVisible();
  expect(await stored()).toBe(0);

  await page.context().setOffline(false);
  await expect(problem.form.getByText("Draft saved.")).toBeVisible();
  await problem.submit();
  await expect(problem.notice).toContainText("Attempt 1 was received");
});

test("a draft is still sent after its page is left, and going back shows what was submitted", async ({ visit }) => {
  const { page, problem, right, stored } = await openOnPhone(visit);
  await problem.type({ Rf: right.Rf });
  await page.keyboard.press("Enter");
  await expect(problem.field("P")).toBeFocused();
  await problem.form.getByRole("button", { name: "Submit" }).press("Enter");
  await expect(problem.notice).toContainText("Attempt 1 was received");
  await expect(problem.form.getByRole("button", { name: "Submit" })).toBeFocused();

  await page.route("**/draft", (route) => route.abort());
  await problem.type({ P: "7" });
  await page.getByRole("link", { name: "All problems" }).click();
  await expect(page.getByRole("heading", { name: "Made-up assignment" })).toBeFocused();
  await expect(page.getByText("on this device only")).toBeVisible();
  await page.unroute("**/draft");
  const saved = page.waitForResponse((reply) => reply.url().endsWith("/draft") && reply.ok());
  await page.evaluate(() => window.dispatchEvent(new Event("online")));
  expect((await saved).request().postDataJSON().answers.P).toBe("7");
  await page.goBack();
  await expect(problem.form.getByText("2 attempts left")).toBeVisible();
  expect(await stored()).toBe(1);
});

test("a regrade costs an open page no attempt, and a draft on the device keeps its unit", async ({ visit }) => {
  const c = await makeRegradable(RIGHT);
  const page = await visit(c.made.student, PHONE);
  await page.goto(`/courses/${c.made.course.id}/problems/${c.problemId}`);
  const torque = page.getByRole("textbox", { name: "Torque" });
  await torque.fill("120");
  await c.apply({ version: await c.publish(RIGHT.replace("across", "wide").replace("unit: N*m", "unit: kN*m")) });
  await page.getByRole("button", { name: "Submit" }).click();
  await expect(page.getByRole("status")).toContainText("no attempt used");

  // Not by routing, which can hang on a request sent as the page unloads.
  await page.evaluate(() => {
    window.fetch = () => Promise.reject(new TypeError("No connection"));
  });
  await torque.fill("130");
  await page.getByRole("button", { name: "Show the new problem" }).click();
  await expect(torque).toHaveValue("130 N·m");
  await expect(page.getByText("3 attempts left")).toBeVisible();
});

test("answers typed after the sign-in expired are there after signing in again", async ({ visit }) => {
  const { page, problem, right, student } = await openOnPhone(visit);
  await expect(problem.field("Rf")).toBeEnabled();
  await page.context().clearCookies();
  await problem.type(right);
  await problem.submit();
  await problem.notice.getByRole("button", { name: "Sign in again" }).click();
  await signIn(page, student.email);
  await expect(problem.field("theta")).toHaveValue(right.theta);
  await problem.submit();
  await expect(problem.notice).toContainText("It earns 10 of 10 points.");
});

test("a double click is one attempt, and so is a request whose reply is lost", async ({ visit }) => {
  const { page, problem, right, stored } = await openOnPhone(visit);
  await problem.type({ Rf: "1" });
  await problem.form.getByRole("button", { name: "Submit" }).dblclick();
  await expect(problem.form.getByText("2 attempts left")).toBeVisible();

  await page.route("**/submissions", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await problem.type(right);
  await problem.submit();
  await expect(problem.notice).toContainText("Attempt 2 was received");
  expect(await stored()).toBe(2);
});

test("the device's clock has no say in what is late", async ({ visit }) => {
  const { page, problem, right } = await openOnPhone(visit);
  await page.clock.setFixedTime(new Date("2150-01-01"));
  await page.reload();
  await problem.type(right);
  await problem.submit();
  await expect(problem.notice).toContainText(/was received on .* It earns 10 of 10/);
});
