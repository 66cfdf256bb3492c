import { randomUUID } from "node:crypto";
import type { AssignmentInput } from "@/lib/course/assignments/inputs";
import { startExam } from "@/lib/course/exams/sittings";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { openWork } from "@/lib/course/marking/desk";
import { giveMark } from "@/lib/course/marking/give-mark";
import { receiveUpload } from "@/lib/course/submissions/uploads";
import { newPageId } from "@/lib/parts/pages";
import { AFTER_DUE, BEFORE_DUE, enrol, type Person } from "./made-up";
import { GREY_JPEG } from "./pictures";
import { makeRegradable, openDrum, RIGHT } from "./regrading";

/** Ten points in all: four for the numbers, four for the sketch and two for the text. */
export const WRITTEN = `${RIGHT}  sketch:
    label: Sketch the drum
    handIn: files
    rubric:
      - { for: The force is shown, points: 3 }
      - { for: "The torque is {{T}} for {{F}}", points: 1 }
      - { for: No labels, points: -1 }
  why: { label: Explain, handIn: text, points: 2, modelAnswer: The arm is half of the diameter. }
`;

export const PDF = Buffer.from("%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\ntrailer\n<< /Root 1 0 R >>\n%%EOF\n");

export async function makeWritten(settings: Partial<AssignmentInput> = {}, source = WRITTEN) {
  const scene = await makeRegradable(source, settings);
  const { made, problemId, assignment } = scene;
  const courseId = made.course.id;
  const place = (part: string) => ({ courseId, problemId, part });
  const desk = (part: string, more = {}, marker: Person = made.ta, now = BEFORE_DUE) =>
    openWork(marker, { ...place(part), ...more }, now);
  return {
    ...{ ...scene, ...made, courseId, place, desk },
    async join(name = "Ben Example") {
      const student = await enrol(made.course, name);
      if (assignment.timeLimitMinutes) await startExam(student, { courseId, assignmentId: assignment.id }, BEFORE_DUE);
      const drum = await openDrum(made, student, problemId);
      const { variantId } = drum;
      async function upload(more = {}, bytes = GREY_JPEG, times = [BEFORE_DUE]) {
        const request = { variantId, id: newPageId(bytes.includes("%PDF")), part: "sketch", chunks: [bytes], ...more };
        const left = [...times];
        return (await receiveUpload(student, request, () => left.shift() ?? (times.at(-1) as Date))).id;
      }
      return {
        ...drum,
        upload,
        handIn: async (more = {}) => drum.submit({ ...drum.right, sketch: await upload(), why: randomUUID(), ...more }),
        async mark(part: string, shares: number[], more = {}, marker: Person = made.ta) {
          const { attempt, revision } = (await desk(part, { variantId, ...more }, marker)).work as NonNullable<
            Awaited<ReturnType<typeof desk>>["work"]
          >;
          await giveMark(
            marker,
            { ...place(part), variantId, attempt, revision, shares, comment: "", ...more },
            BEFORE_DUE,
          );
        },
        async cell() {
          const { rows } = await readGradebook(made.instructor, courseId, AFTER_DUE);
          const { cells, total } = rows.find((row) => row.student.id === student.id) as (typeof rows)[number];
          return { state: cells[0]?.state, points: cells[0]?.points, total };
        },
      };
    },
  };
}
