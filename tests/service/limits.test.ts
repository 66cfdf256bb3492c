import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { signUpCounts } from "@/db/schema/limits";
import { admitSignUp } from "@/lib/server/http/sign-up-limit";
import { admitWork } from "@/lib/server/http/work-limit";
import { BEFORE_DUE, enrol, makeAssignment, makeCourse, sit } from "../support/made-up";

const after = (seconds: number) => new Date(BEFORE_DUE.getTime() + seconds * 1000);

test("past the limit a new submission waits, but a retry, a draft and a classmate do not", async () => {
  const made = await makeCourse();
  const { student, course } = made;
  const { variantId, right, submit } = await sit(student, course, (await makeAssignment(made)).problemId);
  await submit(right, BEFORE_DUE, "received-key");
  for (let count = 0; count < 60; count++) await admitWork(student, variantId, `key-${count}`, after(0));

  const tooMany = { code: "too-many" };
  await expect(admitWork(student, variantId, "new-key", after(0))).rejects.toMatchObject(tooMany);
  await expect(admitWork(student, "no id", "new-key", after(0))).rejects.toMatchObject(tooMany);
  await admitWork(student, variantId, "received-key", after(0));
  await admitWork(await enrol(course, "Bo Example"), variantId, "new-key", after(0));
  await admitWork(student, variantId, "new-key", after(1));

  for (let count = 0; count < 300; count++) await admitWork(student, variantId, undefined, after(0));
  await expect(admitWork(student, variantId, undefined, after(0))).rejects.toMatchObject(tooMany);
});

test("an address has 3,000 tries to sign up in an hour", async () => {
  expect(await admitSignUp("192.0.2.1", after(0))).toBe(true);
  await db().update(signUpCounts).set({ count: 2995 });
  const together = await Promise.all(Array.from({ length: 8 }, () => admitSignUp("192.0.2.1", after(3599))));
  expect(together.filter(Boolean)).toHaveLength(5);
  expect(await admitSignUp("192.0.2.2", after(3599))).toBe(true);
  expect(await admitSignUp("192.0.2.1", after(3600))).toBe(true);
});
