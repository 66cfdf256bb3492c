import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Request } from "@playwright/test";
import { figure, median } from "../figures";
import { seedAssignment } from "../seed";
import type { Stage } from "../stage";
import { PROBLEMS } from "../students";

async function scriptOf(stage: Stage, bankId: string, answer: string, work: string) {
  const [service, seeded] = [await stage.service(), await stage.classOf()];
  const { problemId } = await seedAssignment(seeded, [bankId]);
  const sizes = await stage.withBrowser(service, seeded.cookies[0], async (page) => {
    const scripts: Request[] = [];
    page.on("request", (request) => request.resourceType() === "script" && scripts.push(request));
    await page.goto(`/courses/${seeded.courseId}/problems/${problemId}`);
    await page.getByRole("textbox").first().fill(answer);
    await page.getByRole("button", { name: "Submit" }).click();
    await page.getByText("Attempt 1").first().waitFor();
    await page.waitForLoadState("networkidle");
    return Promise.all(scripts.map(async (script) => (await script.sizes()).responseBodySize));
  });
  assert(sizes.length > 0 && sizes.every((size) => size > 0));
  const kB = sizes.reduce((sum, size) => sum + size) / 1000;
  return { work, measured: `${kB.toFixed(1)} kB`, target: "200 kB", met: kB <= 200 };
}

export async function scriptRow(stage: Stage) {
  return [
    await scriptOf(stage, PROBLEMS[0], "1.5 kN", "Compressed script fetched to open a problem and submit it"),
    await scriptOf(
      stage,
      "derive-band-tension-ratio",
      "e^(mu theta)",
      "The same, for a problem that is answered with a formula",
    ),
  ];
}

export async function restRow(stage: Stage) {
  const seeded = await stage.classOf();
  const { problemId } = await seedAssignment(seeded, PROBLEMS);
  const measure = () =>
    stage.withFreshInstance(async ({ client, memory }) => {
      await client.send({ path: `/courses/${seeded.courseId}/problems/${problemId}` }, seeded.cookies[0]);
      await sleep(3000);
      return memory();
    });
  const { memory } = await stage.service();
  const afterWork = memory();
  await sleep(30_000);
  const rested = memory();
  const megabytes = median([await measure(), await measure(), await measure()]);
  const work = "The service at rest, without Postgres, after a start and a page";
  return [
    { work, measured: `${figure(megabytes)} MB`, target: "300 MB", met: megabytes <= 300 },
    {
      work: "The same, 30 s after the rows above",
      measured: `${figure(rested)} MB, down from ${figure(afterWork)}`,
      target: "300 MB",
      met: rested <= 300,
    },
  ];
}
