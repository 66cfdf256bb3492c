import type { Page } from "@playwright/test";
import { LmsPlatform, type LmsUser } from "../support/lms-platform";
import { makeAssignment, makeCourse, makePerson, sit } from "../support/made-up";
import { expect, expectSound, signIn, test } from "./support/fixtures";

test("a platform is registered, a course linked from a frame, and a student's mark goes back", async ({
  visit,
  baseURL,
}) => {
  // The list of platforms that may frame a page is cached, and this waits for it twice.
  test.slow();
  const keys = async () => (await fetch(`${baseURL}/api/lti/keys`)).json();
  const lms = await new LmsPlatform("canvas", { url: baseURL as string, keys }).start("localhost");
  const made = await makeCourse();
  const { assignment, problemId } = await makeAssignment(made);
  const [ida, bo] = [lms.addUser("Ida Example", "instructor"), lms.addUser("Bo Example", "student")];
  const browse = async (person?: { email: string }) => {
    const page = await visit(person);
    page.context().setDefaultTimeout(20_000);
    return page;
  };
  const launch = async (page: Page, user: LmsUser, open: string, target = "_self") => {
    await page.goto(`${lms.url}/course?as=${user.sub}&open=${open}&in=${target}`);
    await page.getByRole("button", { name: "Launch" }).click();
  };
  const openFromFrame = async (page: Page) => {
    const opened = page.context().waitForEvent("page");
    await page.frameLocator("iframe").getByRole("link", { name: "Open Brakepoint" }).click();
    return opened;
  };

  try {
    const admin = await browse(await makePerson("Ada Example", { isAdministrator: true }));
    await admin.goto("/admin");
    await admin.getByRole("link", { name: "LMS platforms" }).click();
    await admin.locator("#invitation input[name=name]").fill("Made-up canvas");
    await admin.locator("#invitation input[name=siteOrigins]").fill(`${lms.url} ${lms.issuer}`);
    await admin.getByRole("button", { name: "Make an address" }).click();
    const address = await admin.getByLabel("Registration address").inputValue();
    await expectSound(admin, "lms-platforms");
    await admin.goto(`${lms.url}/add-tool?at=${address}`);
    await expect(admin.frameLocator("iframe").getByText("Brakepoint now knows Made-up canvas.")).toBeVisible();
    await admin.frameLocator("iframe").getByRole("button", { name: "Return to the LMS" }).click();
    await expect(admin.getByText("org.imsglobal.lti.close")).toBeVisible();
    await admin.goto("/admin/lms");
    await admin.getByRole("link", { name: "Edit Made-up canvas" }).click();
    await expect(admin.getByLabel("Issuer")).toHaveValue(lms.issuer);
    await admin.getByLabel("Deployment IDs").fill(lms.registration.deploymentIds);
    await admin.getByRole("button", { name: "Save" }).click();
    await expect(admin.getByText("Made-up canvas is saved.")).toBeVisible();

    const student = await browse();
    await launch(student, bo, "course");
    await expect(student.getByText("This course is not linked to Brakepoint yet.")).toBeVisible();
    await expect
      .poll(async () => (await fetch(`${baseURL}/api/health`)).headers.get("content-security-policy"))
      .toContain(`frame-ancestors ${lms.url}`);

    // The frame is another site's, so it has no cookies. The choice made in a new window must come back to it.
    const teacher = await browse();
    await launch(teacher, ida, "choose", "frame");
    const frame = teacher.frameLocator("iframe");
    const window = await openFromFrame(teacher);
    await expect(window.getByText("Made-up canvas knows you as Ida Example.")).toBeVisible();
    await expectSound(window, "lms-account");
    await expect((await openFromFrame(teacher)).getByText("reload the page in the LMS")).toBeVisible();
    await signIn(window, made.instructor.email);
    await window.getByRole("button", { name: "Connect to Ida Example" }).click();
    await window.getByRole("button", { name: "Link Made-up course" }).click();
    await expect(window.getByRole("heading", { name: "Choose an assignment" })).toBeVisible();
    await expectSound(window, "lms-choose");
    await window.getByRole("button", { name: "Add Made-up assignment" }).click();
    await expect(frame.getByText("Added Made-up assignment, out of 10")).toBeVisible();

    const delivered = student.waitForRequest("**/api/lti/launch");
    await launch(student, bo, "0");
    await expect(student).toHaveURL(new RegExp(`/assignments/${assignment.id}$`));
    await expect(student.getByRole("banner")).toContainText("Bo Example");
    const replay = await fetch(`${baseURL}/api/lti/launch`, { method: "POST", body: (await delivered).postData() });
    expect(await replay.text()).toContain("This launch has been used or has expired.");

    // The platform answers a hint once, and a second click must still get there.
    await launch(student, bo, "0", "frame");
    for (const _ of [1, 2])
      await expect(await openFromFrame(student)).toHaveURL(new RegExp(`/assignments/${assignment.id}$`));

    const asha = lms.addUser("Asha Example", "student");
    const direct = await browse(made.student);
    await launch(direct, asha, "0");
    await direct.getByRole("button", { name: "Connect to Asha Example" }).click();
    await expect(direct).toHaveURL(new RegExp(`/assignments/${assignment.id}$`));
    lms.activities[0].published = false;
    const { submit, right } = await sit(made.student, made.course, problemId);
    await submit(right, new Date());

    await teacher.goto(`/courses/${made.course.id}`);
    await teacher.getByRole("link", { name: "LMS", exact: true }).click();
    await expect(teacher.getByText("422: This assignment is still unpublished")).toBeVisible();
    await expectSound(teacher, "lms-course");
    lms.activities[0].published = true;
    lms.addUser("Cy Example", "student");
    await teacher.getByRole("button", { name: "Sync the roster" }).click();
    await expect(teacher.getByText("Synced: 1 added.")).toBeVisible();
    await expect.poll(() => lms.gradeOf(asha)).toBe("10/10");
    lms.activities[0].enter(bo.sub, 40);
    await teacher.getByRole("button", { name: "Compare now" }).click();
    await expect(teacher.getByText("There: 40 of 100")).toBeVisible();
    await teacher.goto(`/courses/${made.course.id}/gradebook/export?to=canvas`);
    await expect(teacher.getByText("so they are left out: Made-up assignment")).toBeVisible();

    await admin.getByRole("button", { name: "Remove Made-up canvas" }).click();
    await expect(admin.getByText("No platform is registered")).toBeVisible();
    // Other specs share the service, and expect that nothing may frame it.
    await expect
      .poll(async () => (await fetch(`${baseURL}/api/health`)).headers.get("content-security-policy"))
      .toContain("frame-ancestors 'none'");
  } finally {
    lms.stop();
  }
});
