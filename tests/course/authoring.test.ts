import { strToU8, unzipSync, zipSync } from "fflate";
import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { findInBank } from "@/lib/bank/bank";
import { listTemplates, openTemplate, versionSource } from "@/lib/course/authoring/browse";
import { checkApart } from "@/lib/course/authoring/check-apart";
import {
  archiveTemplate,
  copyFromBank,
  createTemplate,
  keepAsCopy,
  saveTemplateDraft,
} from "@/lib/course/authoring/drafts";
import { downloadTemplate, downloadTemplates } from "@/lib/course/authoring/files/download";
import { readImage, uploadImage } from "@/lib/course/authoring/files/images";
import { uploadTemplates } from "@/lib/course/authoring/files/upload";
import { publishTemplate } from "@/lib/course/authoring/publish";
import { offeredProblems } from "@/lib/course/bank/offers";
import { openProblem } from "@/lib/course/submissions/open";
import { latestVersion, pinProblem } from "@/lib/course/versions/versions";
import { enrol, type MadeUpCourse, makeAssignment, makeCourse, BEFORE_DUE as NOW } from "../support/made-up";
import { GREY_JPEG, ringPng } from "../support/pictures";

const SOURCE = `format: 1
title: Weight at 20 °C
given:
  m: { unit: kg, from: 10, to: 900, step: 1 }
steps:
  W: { is: m * g, unit: N }
statement: What does {{m}} weigh?
ask: { W: {} }
`;
const withImage = (file: string) => `${SOURCE}image: { file: ${file}, description: A ring }\n`;
const sent = (name: string, bytes: Uint8Array | string) => ({ name, chunks: [Buffer.from(bytes)] });

let made: MadeUpCourse;
let courseId: string;
beforeEach(async () => {
  made = await makeCourse();
  courseId = made.course.id;
});

const upload = (name: string, bytes: Uint8Array | string) =>
  uploadTemplates(made.instructor, courseId, sent(name, bytes), NOW);

async function draftOf(source: string) {
  const { id } = await createTemplate(made.instructor, { courseId, title: "Weight" }, NOW);
  const key = { courseId, templateId: id };
  await saveTemplateDraft(made.instructor, { ...key, revision: 1, source }, NOW);
  return { ...key, revision: 2 };
}

const assign = (templateId: string) => makeAssignment(made, { problems: [{ templateId, title: "", points: 5 }] });

describe("drafts and versions", () => {
  test("a draft with a doubt is published only once the doubt is confirmed", async () => {
    const doubtful = SOURCE.replace("{{m}}", "{{m}} kg");
    await expect(publishTemplate(made.instructor, await draftOf(doubtful), NOW)).rejects.toThrow(/repair or confirm/);
    const confirmed = await draftOf(`${doubtful}confirmed: ["unit twice: {{m}} kg"]\n`);
    expect(await publishTemplate(made.instructor, confirmed, NOW)).toMatchObject({ number: 1 });
  });

  test("of two saves from one revision, one is kept and the other editor is told", async () => {
    const key = await draftOf(SOURCE);
    const editors = [made.instructor, await enrol(made.course, "Ivo Example", "instructor")];
    const save = (index: number) => saveTemplateDraft(editors[index], { ...key, source: `# ${index}` }, NOW);
    const outcomes = await Promise.all([save(0), save(1)]);
    const first = outcomes.findIndex(({ saved }) => saved);
    expect(outcomes[1 - first]).toEqual({
      saved: false,
      other: { source: `# ${first}`, revision: 3, editor: editors[first].name },
    });
    expect(await save(first)).toEqual({ saved: true, revision: 3 });
    await expect(publishTemplate(made.instructor, key, NOW)).rejects.toThrow("changed since you saw it");
  });

  test("an assignment keeps its version, and new ones get the latest", async () => {
    const key = await draftOf(SOURCE);
    await expect(assign(key.templateId)).rejects.toThrow("no such published template");
    const twice = await Promise.all([1, 2].map(() => publishTemplate(made.instructor, key, NOW)));
    expect(twice.map(({ number, isNew }) => [number, isNew]).sort()).toEqual([
      [1, false],
      [1, true],
    ]);
    const { problemId } = await assign(key.templateId);
    await saveTemplateDraft(made.instructor, { ...key, source: SOURCE.replace("Weight", "Load") }, NOW);
    expect((await offeredProblems(made.instructor, courseId))[0].problem).toMatchObject({
      templateId: key.templateId,
      title: "Weight at 20 °C",
    });

    const second = await publishTemplate(made.instructor, { ...key, revision: 3 }, NOW);
    expect(await pinProblem(db(), courseId, key)).toBe(second.versionId);
    expect((await openProblem(made.student, courseId, problemId, NOW)).problem.title).toBe("Weight at 20 °C");
    expect(await versionSource(made.ta, { ...key, number: 1 })).toBe(SOURCE);
    expect(await listTemplates(made.ta, courseId)).toMatchObject([{ published: { number: 2 }, upToDate: true }]);
    await expect(pinProblem(db(), (await makeCourse()).course.id, key)).rejects.toThrow("no such");

    await archiveTemplate(made.instructor, { ...key, archived: true });
    expect((await offeredProblems(made.instructor, courseId)).some(({ problem }) => problem.templateId)).toBe(false);
  });

  test("a copy remembers its bank problem, and stays apart from the bank's own version", async () => {
    const bankId = "concept-fade";
    const { id } = await copyFromBank(made.instructor, { courseId, bankId }, NOW);
    const { versionId } = await publishTemplate(made.instructor, { courseId, templateId: id, revision: 1 }, NOW);
    expect(await latestVersion(db(), courseId, id)).toMatchObject({
      bankId,
      number: 1,
      source: findInBank(bankId).source,
    });
    expect(await pinProblem(db(), courseId, { bankId })).not.toBe(versionId);
  });

  test.each([
    [SOURCE.replace("unit: N", "unit: N*m"), "Line 6: This gives a force, but the unit is N·m"],
    [`${SOURCE}require: [W < 1 N]`, "No fair variant"],
    [withImage("elsewhere.png"), "no image elsewhere.png"],
  ])("a template that fails is not published (%#)", async (source, message) => {
    const key = await draftOf(source);
    await expect(publishTemplate(made.instructor, key, NOW)).rejects.toThrow(message);
    expect(await latestVersion(db(), courseId, key.templateId)).toBeUndefined();
  });

  test("a check past its time is stopped, and the next still runs", async () => {
    await expect(checkApart(SOURCE, 1)).rejects.toThrow("was stopped");
    expect((await checkApart(SOURCE)).faults).toEqual([]);
  });

  test("TAs read, instructors write, and nobody else does either", async () => {
    const key = await draftOf(SOURCE);
    const other = await makeCourse();
    const reads = (who) => [
      listTemplates(who, courseId),
      openTemplate(who, key),
      versionSource(who, { ...key, number: 1 }),
      downloadTemplate(who, key),
      downloadTemplates(who, courseId),
    ];
    const writes = (who) => [
      createTemplate(who, { courseId, title: "T" }, NOW),
      copyFromBank(who, { courseId, bankId: "concept-fade" }, NOW),
      saveTemplateDraft(who, { ...key, source: "" }, NOW),
      keepAsCopy(who, { ...key, source: "" }, NOW),
      publishTemplate(who, key, NOW),
      archiveTemplate(who, { ...key, archived: true }),
      uploadImage(who, courseId, sent("a.png", ringPng())),
      uploadTemplates(who, courseId, sent("a.yaml", SOURCE), NOW),
    ];
    const codes = async (tries) => new Set((await Promise.allSettled(tries)).map(({ reason }) => reason?.code));
    expect(await codes([...writes(made.ta), ...writes(made.student), ...reads(made.student)])).toEqual(
      new Set(["forbidden"]),
    );
    const viaOwnCourse = openTemplate(other.instructor, { ...key, courseId: other.course.id });
    expect(await codes([viaOwnCourse, ...writes(other.instructor), ...reads(other.instructor)])).toEqual(
      new Set(["not-found"]),
    );
    expect(await openTemplate(made.ta, key)).toMatchObject({ draft: SOURCE, canEdit: false });
  });
});

describe("images", () => {
  test("reach staff, and a student once they have the problem, with nothing but the picture in them", async () => {
    const script = "<script>alert(1)</script>";
    const file = sent("My Ring.jpg", Buffer.concat([ringPng(240, 120, script), Buffer.from(script)]));
    const { name } = await uploadImage(made.instructor, courseId, file);
    expect(name).toMatch(/^my-ring-[0-9a-f]{16}\.png$/);
    expect(await readImage(made.ta, name)).toEqual({ type: "image/png", bytes: ringPng() });

    const key = await draftOf(withImage(name));
    await publishTemplate(made.instructor, key, NOW);
    const { problemId } = await assign(key.templateId);
    await expect(readImage(made.student, name)).rejects.toThrow("no such image");
    await openProblem(made.student, courseId, problemId, NOW);
    expect((await readImage(made.student, name)).bytes).toEqual(ringPng());
    for (const stranger of [await enrol(made.course, "Bo Example"), (await makeCourse()).instructor]) {
      await expect(readImage(stranger, name)).rejects.toThrow("no such image");
    }
    const photo = await uploadImage(
      made.instructor,
      courseId,
      sent("a.png", Buffer.concat([GREY_JPEG, Buffer.from(script)])),
    );
    expect(await readImage(made.ta, photo.name)).toEqual({ type: "image/jpeg", bytes: GREY_JPEG });
  });

  test.each([
    ["not a PNG or JPEG", '<svg xmlns="http://www.w3.org/2000/svg"/>'],
    ["damaged", ringPng().subarray(0, -20)],
    ["damaged", GREY_JPEG.subarray(0, -2)],
    ["5000 pixels", ringPng(5001, 1)],
    ["at most 1 MB", Buffer.alloc(2 ** 20 + 1)],
  ])("are refused: %s", async (message, bytes) => {
    await expect(uploadImage(made.instructor, courseId, sent("a.png", bytes))).rejects.toThrow(message);
  });
});

describe("files", () => {
  test("give the same template however they were saved", async () => {
    const [{ templateId }] = await upload("weight.yaml", SOURCE);
    const windows = `\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`;
    for (const bytes of [windows, Buffer.from(windows, "utf16le"), Buffer.from(windows, "utf16le").swap16()]) {
      expect(await upload("Weight.YML", bytes)).toMatchObject([{ templateId, outcome: "unchanged" }]);
    }
    expect((await downloadTemplate(made.ta, { courseId, templateId })).bytes.toString()).toBe(SOURCE);
    await expect(upload("weight.yaml", Buffer.from(SOURCE, "latin1"))).rejects.toThrow(/weight.yaml: line 2.*UTF-8/);
  });

  test("carry a whole course, with its images, to another and back unchanged", async () => {
    const files = {
      "git/a.yaml": strToU8(withImage("pics/Ring.png")),
      "git/b.yml": strToU8(SOURCE),
      "git/pics/Ring.png": ringPng(),
    };
    await upload(
      "c.zip",
      zipSync({ ...files, "__MACOSX/git/._a.yaml": strToU8("\0"), "git/.github/ci.yml": strToU8("on: push") }),
    );
    const { bytes } = await downloadTemplates(made.ta, courseId);
    const unpacked = unzipSync(bytes);
    const [, , image] = Object.keys(unpacked);
    expect(Object.keys(unpacked)).toEqual(["a.yaml", "b.yaml", expect.stringMatching(/^images\/ring-\w+\.png$/)]);
    expect(Buffer.from(unpacked["a.yaml"]).toString()).toBe(withImage(image.slice("images/".length)));

    const other = await makeCourse();
    await uploadTemplates(other.instructor, other.course.id, sent("c.zip", bytes), NOW);
    expect(unzipSync((await downloadTemplates(other.instructor, other.course.id)).bytes)).toEqual(unpacked);
  });

  test("do not discard unpublished edits", async () => {
    const key = await draftOf(`${SOURCE}# mine\n`);
    expect(await upload("weight.yaml", SOURCE)).toMatchObject([{ outcome: "changed", keptAs: "weight-copy" }]);
    const copy = (await listTemplates(made.ta, courseId)).find(({ name }) => name === "weight-copy");
    expect((await openTemplate(made.ta, { courseId, templateId: copy.id })).draft).toContain("# mine");
    expect((await saveTemplateDraft(made.instructor, { ...key, source: "stale" }, NOW)).saved).toBe(false);
  });

  test("are refused whole when a zip is too large, lies, is cut short or is ambiguous", async () => {
    const many = (count: number, bytes: Uint8Array) =>
      zipSync(Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.png`, bytes])), { level: 1 });
    const lying = Buffer.from(zipSync({ "a.yaml": new Uint8Array(5e6) }));
    lying.writeUInt32LE(100, lying.indexOf("PK\x01\x02") + 24);
    const good = strToU8(SOURCE);
    for (const [zip, message] of [
      [many(51, new Uint8Array(2 ** 20)), "at most 50 MB"],
      [many(2001, new Uint8Array(0)), "at most 2000 files"],
      [lying, "damaged"],
      [zipSync({ "a.yaml": good }).subarray(0, -30), "damaged"],
      [zipSync({ "a.yaml": good, "b.yaml": new Uint8Array(3e5).fill(35) }), "b.yaml: A template is at most 256 kB"],
      [zipSync({ "x/a.yaml": good, "y/A.yml": good }), "same name"],
      [zipSync({ "notes.txt": good }), "no template here"],
    ]) {
      await expect(upload("c.zip", zip)).rejects.toThrow(message);
    }
    expect(await listTemplates(made.ta, courseId)).toEqual([]);
  });
});
