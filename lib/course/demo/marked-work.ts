import "server-only";
import type { Transaction } from "@/db/connection";
import { loadProblems, type Problem } from "@/db/queries/assignments";
import { type Assignment, assignments } from "@/db/schema/assignments";
import { uploads } from "@/db/schema/marking";
import { templates, templateVersions } from "@/db/schema/templates";
import { drafts } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { randomToken } from "@/lib/auth/secrets";
import { newPageId } from "@/lib/parts/pages";
import { staffMarkedParts } from "@/lib/parts/written";
import { deadlinesOf, minutesAfter } from "@/lib/rules/deadlines";
import { scheduleOf } from "@/lib/rules/release";
import { endOfDay } from "@/lib/support/time";
import { randomFrom } from "@/lib/variants/draw";
import { restoreVariant } from "@/lib/variants/stored";
import type { Course } from "../access/roles";
import { setProblems } from "../assignments/set-problems";
import { revisionOf } from "../marking/desk";
import { applyStaffMark } from "../marking/give-mark";
import { ensureVariant } from "../submissions/open";
import { recordSubmission } from "../submissions/record";
import { versionContent } from "../versions/content";
import { loadTemplate } from "../versions/versions";
import { madeUpAnswers } from "./made-up-answers";
import { madeUpSketch } from "./made-up-sketch";

const TITLE = "Block brake, with a sketch";

export const SKETCH_TEMPLATE = String.raw`format: 1
title: ${TITLE}
given:
  F: { label: Force on the lever, unit: N, from: 200, to: 600, step: 10 }
  l: { label: Length of the lever, unit: mm, from: 700, to: 1000, step: 10 }
  a: { label: Distance to the block, unit: mm, from: 250, to: 400, step: 5 }
  c: { label: Height of the hinge, unit: mm, from: 40, to: 90, step: 5 }
  mu: { label: Coefficient of friction, from: 0.25, to: 0.4, step: 0.01 }
steps:
  N:
    label: Normal force on the block
    is: F * l / (a + mu * c)
    unit: N
    why: About the hinge, the normal force and the friction both turn the lever against the applied force.
statement: |
  A horizontal lever {{l}} long is hinged at its left end, and {{F}} pushes its right end down. A short block under the lever,
  {{a}} from the hinge, presses on the top of a drum that turns clockwise. The hinge is {{c}} above the point of contact,
  and the coefficient of friction is {{mu}}.
ask:
  sketch:
    label: Sketch the free-body diagram of the lever and block
    handIn: files
    rubric:
      - { for: The applied force and the normal force, points: 1 }
      - { for: "The friction, in the direction of the drum's surface", points: 2 }
      - { for: Both reactions at the hinge, points: 1 }
  N: { points: 4 }
  reason:
    label: Would the brake hold more or less if the drum turned the other way? Say why.
    handIn: text
    points: 2
    modelAnswer: More. The friction would then help the applied force, so $N = F l / (a - \mu c)$.
`;

const REASONS = [
  {
    share: 1,
    comment: "",
    text: "More. The friction reverses, so its moment about the hinge now helps to apply the brake.",
  },
  {
    share: 0.5,
    comment: "Right, but say why: take moments about the hinge.",
    text: "It would hold more, because it is self-energising.",
  },
  {
    share: 0,
    comment: "The friction has a moment about the hinge, and that changes sign.",
    text: "The same. Friction does not depend on the direction.",
  },
];

async function addAssignment(tx: Transaction, course: Course, now: Date): Promise<Assignment> {
  const own = { courseId: course.id, title: TITLE };
  const [{ id: templateId }] = (await tx
    .insert(templates)
    .values({ ...own, name: "block-brake-sketch", draft: SKETCH_TEMPLATE })
    .returning({ id: templates.id })) as [{ id: string }];
  await tx.insert(templateVersions).values({ ...own, ...versionContent(SKETCH_TEMPLATE), templateId, number: 1 });
  const dueAt = endOfDay(course.timeZone, now, 3);
  const [assignment] = (await tx
    .insert(assignments)
    .values({ courseId: course.id, title: "Sketch and explain", published: true, dueAt, attempts: 2, counted: "last" })
    .returning()) as [Assignment];
  await setProblems(tx, assignment, [{ templateId, title: TITLE, points: 10 }]);
  return assignment;
}

/**
 * An open assignment with a sketch and an explanation. Some of the class's work is marked by `marker`, and the rest
 * awaits a visitor. The first student is the one a visitor tries, so theirs is left undone.
 */
export async function addMarkedWork(
  tx: Transaction,
  course: Course,
  marker: Actor,
  studentIds: readonly string[],
  now: Date,
): Promise<void> {
  const assignment = await addAssignment(tx, course, now);
  const [{ id: problemId, points }] = (await loadProblems(tx, [assignment.id])) as [Problem];
  const schedule = scheduleOf(assignment, deadlinesOf(assignment));
  const random = randomFrom(TITLE);
  for (const [index, userId] of studentIds.slice(1, 10).entries()) {
    const variant = await ensureVariant(tx, problemId, userId);
    const variantId = variant.id;
    const template = await loadTemplate(tx, variant.versionId);
    const shows = { friction: index % 4 !== 1, reactions: index % 3 !== 2 };
    const reason = REASONS[index % REASONS.length] as (typeof REASONS)[number];
    const receivedAt = minutesAfter(now, -60 * (index + 2));
    const [id, bytes] = [newPageId(false), madeUpSketch(shows, random)];
    await tx.insert(uploads).values({ id, variantId, type: "image/png", bytes, size: bytes.length, receivedAt });
    const numbers = madeUpAnswers(template, restoreVariant(template, variant.drawn), 0.6, random);
    const answers = { ...numbers, sketch: id, reason: reason.text };
    await tx.insert(drafts).values({ variantId, answers, savedAt: receivedAt });
    const work = { course, assignment, schedule, points, variant, template };
    await recordSubmission(tx, work, [], { key: randomToken(), answers, receivedAt });

    for (const part of index < 4 ? staffMarkedParts(template) : []) {
      const given =
        part.handIn === "files"
          ? { shares: [1, Number(shows.friction), Number(shows.reactions)], comment: "" }
          : { shares: [reason.share], comment: reason.comment };
      const place = { courseId: course.id, problemId, part: part.name, variantId, attempt: 1 };
      await applyStaffMark(tx, marker, { ...place, ...given, revision: revisionOf(part, undefined) }, now);
    }
  }
}
