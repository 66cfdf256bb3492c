import { readFile } from "node:fs/promises";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { makeAssignment, makeCourse, sit } from "../support/made-up";
import { confirmDryRun, expect, expectSound, test } from "./support/fixtures";

test("a review, an override, a paper exam and an export", async ({ visit }) => {
  test.slow();
  const made = await makeCourse();
  const { problemId } = await makeAssignment(made, { title: "Disc brakes" });
  await makeAssignment(made, { title: "Band brakes", dueAt: "2020-01-15T17:00" });
  const { submit, right } = await sit(made.student, made.course, problemId);
  await submit({ ...right, Rf: "1" });
  const others = await db()
    .insert(users)
    .values(Array.from({ length: 60 }, (_, index) => ({ name: `Made-up ${index + 1}` })))
    .returning();
  await db()
    .insert(enrolments)
    .values(
      others.map(({ id }, index) => ({
        ...{ courseId: made.course.id, userId: id, role: "student" as const },
        ...{ section: "AB"[index % 2], studentId: `00${1001 + index}` },
      })),
    );
  const course = `/courses/${made.course.id}`;
  const [student, staff] = [await visit(made.student), await visit(made.instructor)];
  for (const page of [student, staff]) page.setDefaultTimeout(20_000);

  await test.step("the student asks for a review, and staff answer it from the queue", async () => {
    await student.goto(`${course}/grades`);
    await student.getByRole("link", { name: "Disc brakes" }).click();
    await student.getByText("Ask for a review", { exact: true }).click();
    await student.getByLabel("What should staff look at?").fill("I typed the wrong line of my working.");
    await student.getByRole("button", { name: "Send the request" }).click();
    await expect(student.getByText("Waiting")).toBeVisible();

    await staff.goto(`${course}/reviews`);
    await expectSound(staff, "reviews");
    await staff.getByRole("link", { name: "Asha Example: Friction radius" }).click();
    await staff.getByLabel("Reply to the student").fill("Your later parts show that you had it.");
    await staff.getByLabel("New mark for the whole problem").fill("9");
    await staff.getByRole("button", { name: "Send the reply" }).click();
    await expect(staff.getByText("Ida Example replied")).toBeVisible();
    await expect(staff.getByRole("link", { name: "Back to Reviews" })).toBeVisible();
    await staff.getByText("Override the mark").click();
    await expect(staff.getByLabel("Points, out of 10")).toHaveValue("9");
    await staff.getByLabel("Points, out of 10").fill("9.5");
    await staff.getByLabel("Reason").first().fill("Agreed with the TA");
    await staff.getByLabel("Comment to the student").fill("Half a point off for the slip.");
    await staff.getByRole("button", { name: "Save the override" }).click();
    await expect(staff.getByText("Ida Example overrode the mark, from 9 to 9.5.")).toBeVisible();
    await expectSound(staff, "override");

    await student.reload();
    await expect(student.getByText("Half a point off for the slip.")).toBeVisible();
    expect(await student.content()).not.toContain("Agreed with the TA");
    await expectSound(student, "staff-notes");
  });

  await test.step("paper marks are typed and imported", async () => {
    await staff.goto(`${course}/gradebook/paper/new`);
    await staff.getByLabel("Title").fill("Midterm");
    await staff.getByLabel("Out of").fill("50");
    await staff.getByLabel("Released").check();
    await staff.getByRole("button", { name: "Add the column" }).click();
    await staff.getByLabel("Find a student").fill("asha");
    await staff.keyboard.type("\n400\n");
    await staff.getByRole("button", { name: "1 mark not saved" }).click();
    await staff.keyboard.type("40\n");
    await expect(staff.getByText("1 of 61 entered")).toBeVisible();
    // The browser keeps a page as it was first drawn, without the marks typed since.
    await staff.getByRole("link", { name: "Gradebook" }).last().click();
    await expect(staff.getByRole("grid")).toBeVisible();
    await staff.goBack();
    await expect(staff.getByLabel("Asha Example")).toHaveValue("40");
    await staff.getByText("Release, change or delete").click();
    for (const released of [false, true]) {
      await staff.getByLabel("Released").setChecked(released);
      await staff.getByRole("button", { name: "Save the column" }).click();
      await expect(staff.getByText(released ? "Students see their marks" : "Withheld from students")).toBeVisible();
    }
    await staff.getByText("Release, change or delete").click();
    await staff.getByText("Import from a file").click();
    const buffer = Buffer.from("Roll No;Marks\n1001;45,5\n1002;EX\n9999;3\n");
    await staff.getByLabel("A CSV or xlsx file").setInputFiles({ name: "marks.csv", mimeType: "text/csv", buffer });
    await expect(staff.getByText("2 marks to save, 0 the same as now, 1 row skipped.")).toBeVisible();
    await expectSound(staff, "paper");
    await staff.getByRole("button", { name: "Import 2 marks" }).click();
    await expect(staff.getByLabel("Made-up 1 001001")).toHaveValue("45.5");
  });

  await test.step("the weights change, and the student sees the total", async () => {
    await staff.goto(`${course}/gradebook/categories`);
    await staff.getByLabel("Drop lowest").first().fill("1");
    await staff.getByRole("button", { name: "Remove" }).last().click();
    await staff.getByLabel("Weight (%)").last().fill("80");
    await staff.getByRole("button", { name: "Save the categories" }).click();
    await confirmDryRun(staff);
    await expect(staff.getByText("Saved.")).toBeVisible();
    await expectSound(staff, "categories");
    await student.goto(`${course}/grades`);
    // 0.2 × 95 + 0.8 × 80
    await expect(student.getByRole("region", { name: "Total so far" })).toContainText("83.00");
    await expectSound(student, "grades");
  });

  await test.step("the grid is searched, sorted and crossed by keyboard", async () => {
    await staff.goto(`${course}/gradebook`);
    await expect(staff.getByRole("searchbox")).toBeEnabled();
    const asha = staff.getByRole("row", { name: "Asha Example" });
    await expect(asha).toContainText("83.00");
    await expect(asha.getByRole("link", { name: "9.5" })).toHaveAccessibleDescription("Overridden");
    await expectSound(staff, "grid");
    await asha.getByRole("link").first().focus();
    for (const key of ["Control+End", "Home", "ArrowUp"]) await staff.keyboard.press(key);
    await expect(staff.getByRole("link", { name: "Made-up 59" })).toBeFocused();
    await expect(staff.getByRole("link", { name: "Made-up 59" })).toBeInViewport();
    await expect(staff.getByRole("columnheader", { name: "Total" })).toBeInViewport();
    expect(await staff.getByRole("row").count()).toBeLessThan(30);

    await staff.getByLabel("Section").selectOption("B");
    await staff.getByRole("searchbox").fill("00100");
    await staff.getByRole("button", { name: "Student" }).click();
    await expect(staff.getByRole("rowheader")).toHaveText([/up 8/, /up 6/, /up 4/, /up 2/]);
    await staff.getByRole("link", { name: "Made-up 2" }).click();
    await expect(staff.getByText("changed the mark from no mark to excused")).toBeVisible();
    await staff.goBack();
    await expect(staff.getByRole("rowheader")).toHaveText([/up 8/, /up 6/, /up 4/, /up 2/]);
    await staff.getByRole("link", { name: "History" }).click();
    await expect(staff.getByText("Reason: Agreed with the TA")).toBeVisible();
    await expectSound(staff, "history");
  });

  await test.step("an export says who is left out, and is for staff only", async () => {
    await staff.goto(`${course}/gradebook/export?to=brightspace`);
    await expect(staff.getByText("Asha Example: Has no student ID or login.")).toBeVisible();
    await expectSound(staff, "export");
    await staff.getByLabel("Band brakes").uncheck();
    const download = staff.waitForEvent("download");
    await staff.getByRole("button", { name: "Download for Brightspace" }).click();
    expect(await readFile(await (await download).path(), "utf8")).toContain("\n#001001,,,45.5,#");
    expect((await student.request.get(`/api${course}/gradebook/csv`)).status()).toBe(403);
    expect((await (await visit()).request.get(`/api${course}/gradebook/csv`)).status()).toBe(401);
  });
});
