import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { assignments } from "@/db/schema/assignments";
import { uploads } from "@/db/schema/marking";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { startExam } from "@/lib/course/exams/sittings";
import { loadSubmissions } from "@/lib/course/submissions/context";
import { saveDraft } from "@/lib/course/submissions/draft";
import { readUpload } from "@/lib/course/submissions/uploads";
import { arrangeWorking } from "@/lib/course/submissions/working";
import { newPageId } from "@/lib/parts/pages";
import { withShortNames } from "@/lib/rules/drafts";
import { minute } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, makeAssignment } from "../support/made-up";
import { GREY_JPEG } from "../support/pictures";
import { makeWritten, PDF } from "../support/written-work";

const MB = 1024 * 1024;

async function student(settings = {}) {
  const scene = await makeWritten(settings);
  const ben = await scene.join();
  return {
    ...{ scene, ...ben },
    draft: async () => (await ben.open()).draft,
    save: (answers, replaces) => saveDraft(ben.student, ben.variantId, answers, BEFORE_DUE, { replaces }),
    handedIn: async () => (await loadSubmissions(db(), [ben.variantId])).map(({ answers }) => answers.sketch),
  };
}

describe("a file", () => {
  test("is in the draft once it has arrived, and once only, however often it is sent", async () => {
    const ben = await student();
    const id = newPageId(false);
    await Promise.all([ben.upload({ id }), ben.upload({ id })]);
    await ben.upload({ id }, GREY_JPEG, [AFTER_DUE]);
    const pdf = await ben.upload({}, PDF);
    const turned = await ben.upload({ replaces: id });
    expect((await ben.draft()).answers).toEqual({ sketch: `${turned} ${pdf}` });
  });

  test("from a phone survives what a laptop that never saw it saves and submits", async () => {
    const ben = await student();
    const [first, second, fromPhone] = [await ben.upload(), await ben.upload(), await ben.upload()];
    await ben.save({ sketch: second }, { sketch: [`${first} ${second}`] });
    expect(await ben.draft()).toMatchObject({ answers: { sketch: `${second} ${fromPhone}` }, alternatives: {} });

    const send = () => ben.submit({ ...ben.right, sketch: second }, { key: "the-same-key", replaces: {} });
    expect(await send()).toMatchObject({ outcome: "recorded", attempt: 1 });
    await ben.upload();
    expect(await send()).toMatchObject({ outcome: "recorded", attempt: 1 });
    expect(await ben.handedIn()).toEqual([`${second} ${fromPhone}`]);
  });

  test("of a classmate's cannot be handed in, or have its id taken", async () => {
    const ben = await student();
    const theirs = await (await ben.scene.join("Cy Example")).upload();
    expect(await ben.submit({ ...ben.right, sketch: theirs })).toMatchObject({ outcome: "unreadable" });
    expect((await ben.draft()).answers).toEqual(ben.right);
    await expect(ben.upload({ id: theirs })).rejects.toMatchObject({ code: "conflict" });
  });
});

describe("at the end of an exam", () => {
  test("a file on its way is handed in, even after the exam has been marked", async () => {
    const ben = await student({ timeLimitMinutes: 60 });
    const early = await ben.upload();
    await markEndedExams(minute(60.1));
    const late = await ben.upload({}, GREY_JPEG, [minute(59.9), minute(61.9)]);
    expect(await ben.handedIn()).toEqual([early, `${early} ${late}`]);
    expect((await ben.scene.desk("sketch")).work.answer).toBe(`${early} ${late}`);
  });

  test.each([
    ["begun too late", [minute(60.01)]],
    ["finished too late", [minute(59), minute(62.01)]],
  ])("a file that is %s is refused", async (_, times) => {
    const ben = await student({ timeLimitMinutes: 60 });
    await expect(ben.upload({}, GREY_JPEG, times)).rejects.toThrow("Your time ended");
  });
});

test("a supervised exam takes files only from an admitted device, and closes the files of homework", async () => {
  const ben = await student();
  const { scene } = ben;
  const id = await ben.upload();
  const { assignment } = await makeAssignment(scene.made, { timeLimitMinutes: 60 });
  await startExam(ben.student, { courseId: scene.courseId, assignmentId: assignment.id }, BEFORE_DUE);
  await db().update(assignments).set({ roomCode: "ACDEFH" }).where(eq(assignments.id, assignment.id));
  await expect(readUpload(ben.student, id, minute(1))).rejects.toThrow("closed until your time");
  expect((await readUpload(ben.student, id, minute(61))).type).toBe("image/jpeg");

  const sitter = await student({ timeLimitMinutes: 60 });
  const own = await sitter.upload();
  await db().update(assignments).set({ roomCode: "ACDEFH" }).where(eq(assignments.id, sitter.scene.assignment.id));
  await expect(sitter.upload()).rejects.toMatchObject({ code: "not-admitted" });
  await expect(readUpload(sitter.student, own, minute(1))).rejects.toMatchObject({ code: "not-admitted" });
});

describe("limits", () => {
  const unread = { [Symbol.iterator]: () => expect.unreachable("The file was read.") };

  test("a file that is too large, or one too many, is refused before it is read", async () => {
    const ben = await student();
    await expect(ben.upload({ size: 10 * MB + 1, chunks: unread })).rejects.toThrow("at most 10 MB");
    await expect(ben.upload({ chunks: [GREY_JPEG, Buffer.alloc(10 * MB)] })).rejects.toThrow("at most 10 MB");
    const ids = [];
    while (ids.length < 12) ids.push(await ben.upload());
    await expect(ben.upload({ chunks: unread })).rejects.toThrow("at most 12 files");
    await ben.upload({ replaces: ids[0] });
  });

  test("a student at their quota gets back the room of removed files, but never of submitted ones", async () => {
    const ben = await student();
    const submitted = await ben.upload();
    await ben.submit({ sketch: submitted });
    const drafted = await ben.upload();
    await db()
      .update(uploads)
      .set({ size: 100 * MB })
      .where(eq(uploads.variantId, ben.variantId));
    await expect(ben.upload({ size: 1, chunks: unread })).rejects.toThrow("limit of 200 MB");
    await ben.save({ sketch: "" }, { sketch: [`${submitted} ${drafted}`] });
    const added = await ben.upload();
    const kept = await db().select({ id: uploads.id }).from(uploads).where(eq(uploads.variantId, ben.variantId));
    expect(kept.map(({ id }) => id).sort()).toEqual([submitted, added].sort());
  });

  test("an essay is saved by a short name for the text that it replaces, and a number stays short", async () => {
    const ben = await student();
    const essay = "A long thought. ".repeat(600);
    await ben.save({ why: essay }, { why: [""] });
    await ben.save({ why: `${essay}More.` }, withShortNames({ why: [essay] }));
    expect((await ben.draft()).alternatives).toEqual({});
    await ben.save({ why: `${essay}Else.` }, withShortNames({ why: [`${essay}Mode.`] }));
    expect((await ben.draft()).alternatives).toEqual({ why: [`${essay}Else.`] });
    await expect(ben.save({ T: essay }, { T: [""] })).rejects.toThrow("at most 200 characters");
  });
});

test("working is taken only where it is asked for, and changes no mark", async () => {
  await expect((await student()).upload({ part: undefined })).rejects.toThrow("does not ask");
  const ben = await student({ asksForWorking: true });
  await ben.submit(ben.right);
  const [first, unseen] = [await ben.upload({ part: undefined }), await ben.upload({ part: undefined })];
  const arrange = (now) => arrangeWorking(ben.student, ben.variantId, { files: randomUUID(), seen: first }, now);
  expect(await arrange(BEFORE_DUE)).toEqual({ files: unseen });
  await expect(arrange(AFTER_DUE)).rejects.toThrow("closed on");
  expect(await ben.open()).toMatchObject({ working: unseen, progress: { earned: 4, attemptsLeft: 2 } });

  const unsubmitted = await student({ asksForWorking: true });
  await unsubmitted.upload({ part: undefined });
  const problems = [{ bankId: "disc-annular-pad", title: "", points: 10 }];
  const { made, assignment } = unsubmitted.scene;
  await expect(changeAssignment(made, assignment.id, { problems })).rejects.toThrow("so it stays");
});
