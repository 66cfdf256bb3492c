import "server-only";
import { and, arrayContains, eq, inArray, or, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { loadSchedules } from "@/db/queries/schedules";
import { assignments, problems } from "@/db/schema/assignments";
import { courses, enrolments } from "@/db/schema/courses";
import { templateImages, templateVersions } from "@/db/schema/templates";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { IMAGE_TOO_LARGE, type VerifiedImage, verifyImage } from "@/lib/files/images";
import { LARGEST_IMAGE_BYTES, megabytes } from "@/lib/files/limits";
import { problemsAreVisible } from "@/lib/rules/deadlines";
import { readBytes } from "@/lib/support/read-bytes";
import { notFound, Refusal } from "@/lib/support/refusal";
import { barrierTo } from "../../access/admission";
import { enrolled, INSTRUCTORS, requireRole, STAFF } from "../../access/roles";
import { COURSE_IMAGE_BYTES } from "../limits";
import { lockAdditions } from "../rows";
import type { SentFile } from "./sent";

export async function storeImages(
  tx: Transaction,
  actor: Actor,
  courseId: string,
  images: readonly VerifiedImage[],
): Promise<void> {
  await lockAdditions(tx, courseId);
  const names: string[] = [];
  for (const image of images) {
    const added = await tx
      .insert(templateImages)
      .values({ ...image, courseId })
      .onConflictDoNothing()
      .returning({ name: templateImages.name });
    if (added.length > 0) names.push(image.name);
  }
  if (names.length === 0) return;
  const [stored] = await tx
    .select({ size: sql`sum(octet_length(${templateImages.bytes}))`.mapWith(Number) })
    .from(templateImages)
    .where(eq(templateImages.courseId, courseId));
  if ((stored?.size ?? 0) > COURSE_IMAGE_BYTES) {
    throw new Refusal("invalid", `A course's images come to at most ${megabytes(COURSE_IMAGE_BYTES)}.`);
  }
  await recordAudit(tx, actor, { courseId, action: "template.images-added", details: { names } });
}

/** Gives the name by which a template shows it. */
export async function uploadImage(actor: Actor, courseId: string, file: SentFile): Promise<{ name: string }> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const bytes = await readBytes(file.chunks, LARGEST_IMAGE_BYTES, () => new Refusal("invalid", IMAGE_TOO_LARGE));
  const image = verifyImage(file.name, bytes);
  await db().transaction((tx) => storeImages(tx, actor, courseId, [image]));
  return { name: image.name };
}

/** The courses in which a problem that the student can open shows this image. */
async function coursesShowing(student: Actor, name: string, now: Date): Promise<string[]> {
  const rows = await db()
    .select({ assignment: assignments })
    .from(variants)
    .innerJoin(templateVersions, eq(templateVersions.id, variants.versionId))
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, and(eq(assignments.id, problems.assignmentId), eq(assignments.published, true)))
    .where(
      and(
        eq(variants.userId, student.id),
        or(eq(templateVersions.imageName, name), arrayContains(templateVersions.imageNames, [name])),
      ),
    );
  const set = rows.map(({ assignment }) => assignment);
  const scheduleFor = await loadSchedules(db(), set, student.id);
  const showing: string[] = [];
  for (const assignment of set) {
    const schedule = scheduleFor(assignment, student.id);
    // Printing papers draws variants before an exam is started.
    if (problemsAreVisible(schedule, now) && !(await barrierTo(db(), student, assignment, schedule, now)))
      showing.push(assignment.courseId);
  }
  return showing;
}

/** For the staff of a course that holds it, and for a student who can open a problem that shows it. */
export async function readImage(
  actor: Actor,
  name: string,
  now: Date = new Date(),
): Promise<{ type: string; bytes: Buffer }> {
  if (!/^[\w-]{1,100}\.(?:png|jpg)$/.test(name)) throw notFound("image");
  const shown = inArray(courses.id, await coursesShowing(actor, name, now));
  const [image] = await db()
    .select({ bytes: templateImages.bytes })
    .from(templateImages)
    .innerJoin(courses, eq(courses.id, templateImages.courseId))
    .innerJoin(enrolments, enrolled(actor.id))
    .where(and(eq(templateImages.name, name), or(inArray(enrolments.role, STAFF), shown)))
    .limit(1);
  if (!image) throw notFound("image");
  return { type: name.endsWith(".png") ? "image/png" : "image/jpeg", bytes: image.bytes };
}
