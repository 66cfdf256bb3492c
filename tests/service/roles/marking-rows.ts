import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { assignments } from "@/db/schema/assignments";
import { leaveDesk } from "@/lib/course/marking/claims";
import { openWork } from "@/lib/course/marking/desk";
import { giveMark } from "@/lib/course/marking/give-mark";
import { receiveUpload } from "@/lib/course/submissions/uploads";
import { newPageId } from "@/lib/parts/pages";
import { makeAssignment } from "../../support/made-up";
import { GREY_JPEG } from "../../support/pictures";
import { addVersion, openDrum } from "../../support/regrading";
import { WRITTEN } from "../../support/written-work";
import { INSTRUCTOR, ids, OWNER, type Row, type Scene, STAFF, THEIR_STAFF } from "./scene";

/** The student has handed in a photo, which awaits marking, and a text, which is marked. */
async function handedIn(scene: Scene) {
  const { courseId, student, ta } = scene;
  const { templateId } = await addVersion(scene, WRITTEN);
  const { problemId } = await makeAssignment(scene, { problems: [{ templateId, title: "", points: 10 }] });
  const { variantId, submit } = await openDrum(scene, student, problemId);
  const upload = { variantId, id: newPageId(false), part: "sketch", chunks: [GREY_JPEG] };
  const { id: uploadId } = await receiveUpload(student, upload, () => new Date());
  await submit({ sketch: uploadId, why: "Because" });
  async function opened(part: string) {
    const place = { courseId, problemId, part };
    const { work } = await openWork(ta, place, new Date());
    await leaveDesk(ta, place);
    return { ...place, variantId, attempt: 1, revision: work?.revision as string, comment: "" };
  }
  await giveMark(ta, { ...(await opened("why")), shares: [1] }, new Date());
  return { uploadId, variantId, place: { courseId, problemId, part: "sketch" }, opened };
}

const given = (input: (work: Awaited<ReturnType<typeof handedIn>>) => object) => (scene: Scene) =>
  handedIn(scene).then(input);

async function askForWorking({ assignmentId, variantId }: Scene) {
  await db().update(assignments).set({ asksForWorking: true }).where(eq(assignments.id, assignmentId));
  return { variantId };
}

const file = (part?: string) => ({ search: { id: newPageId(false), ...(part && { part }) }, body: GREY_JPEG });

export const ROWS: Row[] = [
  ["POST /api/variants/[variantId]/uploads", OWNER, given(({ variantId }) => ({ variantId, ...file("sketch") }))],
  ["POST /api/variants/[variantId]/uploads", OWNER, async (s) => ({ ...(await askForWorking(s)), ...file() })],
  ["POST /api/variants/[variantId]/uploads", [], (s) => ({ variantId: s.examVariantId, ...file() })],
  [
    "PUT /api/variants/[variantId]/working",
    OWNER,
    async (s) => ({ ...(await askForWorking(s)), body: { files: "", seen: "" } }),
  ],
  ["GET /api/uploads/[uploadId]", [...OWNER, ...THEIR_STAFF], given(({ uploadId }) => ({ uploadId }))],
  ["COURSE/marking", STAFF, (s) => handedIn(s).then(() => ids()(s))],
  ["COURSE/marking/[problemId]/[part]", STAFF, given(({ place }) => ({ ...place, part: "why" }))],
  ["COURSE/marking/[problemId]/[part]/desk", STAFF, given(({ place }) => place)],
  ["COURSE/marking open", STAFF, given(({ place }) => place)],
  ["COURSE/marking open", THEIR_STAFF, given(({ place, variantId }) => ({ ...place, variantId }))],
  ["COURSE/marking keepOpen", THEIR_STAFF, given(({ place, variantId }) => ({ ...place, variantId }))],
  ["COURSE/marking leave", STAFF, (s) => ({ ...ids("problemId")(s), part: "sketch" })],
  [
    "COURSE/marking saveMark",
    THEIR_STAFF,
    given(async ({ opened }) => ({ ...(await opened("sketch")), shares: [1, 0, 0] })),
  ],
  ["COURSE/marking saveRubric", INSTRUCTOR, given(({ place }) => ({ ...place, part: "why", seen: [2], points: [1] }))],
];
