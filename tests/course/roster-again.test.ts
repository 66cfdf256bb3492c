import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { dismissedPairs } from "@/db/schema/dismissed-pairs";
import { dismissPair } from "@/lib/course/roster/dismiss-pair";
import { likenesses } from "@/lib/course/roster/likeness";
import { listMembers } from "@/lib/course/roster/list";
import { confirmSamePeople } from "@/lib/course/roster/members";
import { makeCourse } from "../support/made-up";
import { importText, membersNamed } from "../support/people";

const GRADEBOOK = 'Student,ID,SIS User ID,SIS Login ID,Section\n"Example, Bo",5501,0012345,bexample,A';
const ANALYTICS = "Student Name,Student ID,Student SIS ID,Email\nBo Example,5501,0012345,bo@example.edu";

async function courseWith(text: string) {
  const made = await makeCourse();
  await importText(made, text);
  const ids = async () =>
    (await listMembers(made.instructor, made.course.id))
      .filter(({ isPlaceholder }) => isPlaceholder)
      .map(({ studentId }) => studentId)
      .sort();
  return { made, ids };
}

test.each([
  ["Canvas's other export", ANALYTICS],
  ["an address made of the login", "First name,Middle name,Last name,Email\nBo,K,Example,bexample@example.edu"],
  ["an ID without its zeros", "Name,ID\nBo K Example,12345"],
  ["an ID in groups of digits", "Name,ID\nBo Example,001-23 45"],
  ["the ID in a second column", "Name,Roll No,Reg No\nBo Example,21ME07,0012345"],
])("a student is found again by %s, and keeps their ID", async (_, text) => {
  const { made, ids } = await courseWith(GRADEBOOK);
  expect(await importText(made, text)).toMatchObject({ added: [], skipped: [] });
  expect(await ids()).toEqual(["0012345"]);
});

test("a shorter export from Canvas keeps the cells that the gradebook gave", async () => {
  const { made } = await courseWith(GRADEBOOK);
  await importText(made, ANALYTICS);
  expect(await membersNamed(made, "Bo Example")).toMatchObject([
    { email: "bo@example.edu", lmsIdentity: { canvas: { ID: "5501", Student: "Example, Bo" } } },
  ]);
});

test("an ID is replaced only when the instructor says so", async () => {
  const { made, ids } = await courseWith("Name,ID\nBo Example,5501");
  expect((await importText(made, GRADEBOOK)).differentIds).toMatchObject([
    { detail: "5501 in the course, 0012345 in the file" },
  ]);
  expect(await ids()).toEqual(["5501"]);
  await importText(made, GRADEBOOK, { replaceIds: true });
  expect(await ids()).toEqual(["0012345"]);
});

test.each([
  [undefined, ["21ME07"]],
  ["same", ["21ME07"]],
  ["different", ["2021004411", "21ME07"]],
])("a known name with another kind of ID is asked about: %s", async (namesakes, expected) => {
  const { made, ids } = await courseWith("Name,Roll No\nBo Example,21ME07");
  const preview = await importText(made, "Name,Reg No\nBo Example,2021004411", { namesakes, removeAbsent: !namesakes });
  expect(preview.namesakes).toHaveLength(1);
  expect(preview.absent.some(({ name }) => name === "Bo Example")).toBe(namesakes === "different");
  expect(await ids()).toEqual(expected);
});

test("one namesake with an ID of the same form is added, but a whole class of them is asked about", async () => {
  const { made, ids } = await courseWith("Name,ID\nBo Example,1001\nCy Example,1002");
  expect((await importText(made, "Name,ID\nBo Example,7001\nCy Example,7002")).namesakes).toHaveLength(2);
  await importText(made, "Name,ID\nBo Example,1003");
  expect(await ids()).toEqual(["1001", "1002", "1003"]);
});

test("a student who has withdrawn is offered for removal, with the reason", async () => {
  const { made } = await courseWith("Name,ID\nBo Example,1001\nCy Example,1002");
  const text = "Name,ID,Reg Status\nBo Example,1001,Withdrawn\nCy Example,1002,Registered";
  expect((await importText(made, text)).absent).toContainEqual(
    expect.objectContaining({ name: "Bo Example", detail: '1001 · Row 2: The status is "Withdrawn".' }),
  );
  expect(await membersNamed(made, "Bo Example")).toMatchObject([{ removedAt: null }]);
});

test("the preview of Moodle's participants says that it may hold teachers", async () => {
  const text = "First name,Last name,Email address,Groups\nIda,Example,ida@example.edu,";
  expect((await importText(await makeCourse(), text)).warnings).toEqual([expect.stringContaining("has no roles")]);
});

test("a dismissed suggestion stays away, and the two can still be made one", async () => {
  const { made } = await courseWith("Name,ID\nAsha Example,007");
  const { course, instructor, student } = made;
  const suggested = async () => likenesses(await listMembers(instructor, course.id));
  const pair = { placeId: (await suggested())[0].place.userId, userId: student.id };
  const stranger = (await makeCourse()).student.id;
  await expect(dismissPair(instructor, { courseId: course.id, ...pair, placeId: stranger })).rejects.toMatchObject({
    code: "not-found",
  });
  await Promise.all([1, 2].map(() => dismissPair(instructor, { courseId: course.id, ...pair })));
  expect(await db().$count(dismissedPairs)).toBe(1);
  await importText(made, "Name,ID,Section\nAsha Example,007,B");
  expect(await suggested()).toEqual([]);
  expect(await membersNamed(made, "Asha Example")).toHaveLength(2);
  await confirmSamePeople(instructor, { courseId: course.id, pairs: [pair] });
  expect(await membersNamed(made, "Asha Example")).toMatchObject([{ userId: student.id, studentId: "007" }]);
});
