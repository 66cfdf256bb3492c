import { givensOf, sit } from "../support/made-up";
import { makeRegradable } from "../support/regrading";
import { WINCH, winch } from "../support/winch";
import { expect, expectSound, PHONE, test } from "./support/fixtures";

async function openWinch(visit, settings) {
  const { made, problemId, assignment } = await makeRegradable(WINCH, settings);
  const right = winch(await givensOf((await sit(made.student, made.course, problemId)).variantId));
  const page = await visit(made.student, PHONE);
  await page.goto(`/courses/${made.course.id}/problems/${problemId}`);
  await page.getByRole("button", { name: "Help me with this part" }).last().click();
  return { made, assignment, right, page, help: page.getByRole("region", { name: /^Help/ }) };
}

test("a stuck student on a phone reaches full marks through the guided steps, which leak nothing", async ({
  visit,
}) => {
  const { right, page, help } = await openWinch(visit, { help: "free" });
  const press = (name: string) => help.getByRole("button", { name, exact: true }).last().click();
  const answer = (name: string) => page.getByRole("textbox", { name: new RegExp(`^${name}`) });

  await expect(help).toContainText("Friction builds up the tension");
  await expect(help.getByRole("textbox")).toHaveCount(0);
  await press("Show the formula");
  const ratio = help.getByRole("textbox", { name: "Tension ratio" });
  await ratio.fill((right.K * 10).toPrecision(4));
  await ratio.press("Enter");
  await expect(help).toContainText("Is a power of ten out?");
  await ratio.fill(right.K.toPrecision(5));
  await press("Check");
  await press("Show the formula");
  await expect(help).toContainText("Type your result under “Slack-side tension”");
  expect(await help.innerHTML()).not.toContain(right.P2.toPrecision(4));
  await answer("Slack-side tension").fill(right.P2.toPrecision(5));
  await press("Next");
  await expect(help).toContainText("3 of 4");

  // The server remembers how far they came.
  await expect(page.getByText("Draft saved")).toBeVisible();
  await page.reload();
  await page.getByRole("button", { name: "Help me with this part" }).last().click();
  await press("Show the formula");
  await help.getByRole("textbox", { name: "Tight-side tension" }).fill(`${(right.P1 / 1000).toPrecision(4)} kN`);
  await press("Check");
  await press("Show the formula");
  await expect(help).toContainText("Type your result under “Pull on each");
  await expectSound(page, "guided-steps");
  await expect(page.getByText("3 attempts left")).toBeVisible();
  await answer("Pull on each").fill(right.p.toPrecision(4));
  await page.getByRole("button", { name: "Submit", exact: true }).click();
  await expect(page.getByRole("form", { name: "Answers" })).toContainText("10 / 10");
});

test("help at a cost is accepted first, and staff see it", async ({ visit }) => {
  const { made, assignment, right, page, help } = await openWinch(visit, { help: "cost", helpPercent: 20 });
  await expect(help).toContainText("costs 20 %");
  await expectSound(page, "help-price");
  await help.getByRole("button", { name: "Accept, and lose up to 2 points" }).click();
  await expect(help).toContainText("1 of 4");
  await page.getByRole("textbox", { name: /^Slack-side/ }).fill(right.P2.toPrecision(4));
  await page.getByRole("button", { name: "Submit", exact: true }).click();
  await expect(page.getByRole("form", { name: "Answers" })).toContainText("Help with this part cost 20 %");

  const staff = await visit(made.ta);
  await staff.goto(`/courses/${made.course.id}/gradebook/${made.student.id}/${assignment.id}`);
  await expect(staff.getByText("Slack-side tension, before attempt 1: costs 20 % of the part")).toBeVisible();
  await staff.goto(`/courses/${made.course.id}/insights/${assignment.id}`);
  await expectSound(staff, "help-insights");
  await staff.getByRole("link", { name: "1 student", exact: true }).first().click();
  await expect(staff.getByText("had help with this")).toBeVisible();
});
