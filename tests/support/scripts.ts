import { ensurePapers } from "@/lib/course/exams/papers";
import { enterScript } from "@/lib/course/scripts/enter";
import { listScripts } from "@/lib/course/scripts/list";
import { openScript } from "@/lib/course/scripts/open";
import { AFTER_DUE, type MadeUpCourse } from "./made-up";

/** Short ways for a course's TA to print an assignment and type its scripts in. */
export function scriptDesk({ course, ta, student }: MadeUpCourse, assignmentId: string) {
  const ids = { courseId: course.id, assignmentId };
  const open = (who = student, code?: string) => openScript(ta, { ...ids, userId: who.id, code });
  return {
    ids,
    open,
    print: async () => (await ensurePapers(ta, ids)).papers,
    statuses: async () => (await listScripts(ta, ids)).scripts.map(({ status }) => status),
    /** `typed` has each problem's answers, in the order of the paper. */
    async enter(typed: Record<string, string>[] | "absent", options = {}) {
      const { who = student, by = ta, now = AFTER_DUE, treatment, code, script = await open(who, code) } = options;
      const absent = typed === "absent";
      const problems = absent
        ? []
        : script.problems.map(({ problemId }, index) => ({ problemId, answers: typed[index] ?? {}, treatment }));
      return enterScript(by, { ...ids, userId: who.id, code: script.code, seen: script.state, absent, problems }, now);
    },
  };
}
