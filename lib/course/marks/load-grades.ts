import type { Queryable } from "@/db/connection";
import { type AssignmentWork, loadWork } from "@/db/queries/assignment-grades";
import { loadAssignments } from "@/db/queries/assignments";
import { loadPaperMarks, loadScheme } from "@/db/queries/grading-scheme";
import { loadSchedules, type ScheduleFor } from "@/db/queries/schedules";
import { disclosureOf } from "@/lib/rules/release";
import {
  assignmentCell,
  type Category,
  type Cell,
  type PaperMark,
  paperCell,
  type Totals,
  totalsOf,
  WITHHELD,
} from "@/lib/rules/totals";

export interface Column {
  id: string;
  kind: "assignment" | "paper";
  title: string;
  worth: number;
  categoryKey: string;
  /** Whether any of these students cannot see their mark yet. */
  withheld: boolean;
}

export interface Grades extends Totals {
  /** In the order of the columns. */
  cells: Cell[];
}

export interface Layout {
  categories: readonly Category[];
  columns: Column[];
}

export interface CourseGrades extends Layout {
  gradesOf(userId: string, reader: "staff" | "student"): Grades;
}

/** Marks that have been read already. Reading twice with the same one shows only what an edit has changed. */
export class MarksRead {
  readonly assignments = new Map<string, AssignmentWork & { scheduleFor: ScheduleFor }>();
  paperMarkOf?: (columnId: string, userId: string) => PaperMark | null;
}

interface Source {
  column: Column;
  read(userId: string): { cell: Cell; shown: boolean };
}

/** Reads a course's marks, or `only` one student's. The columns learn whether they are withheld as rows are worked out. */
export async function loadGrades(
  tx: Queryable,
  courseId: string,
  now: Date,
  { only, known = new MarksRead() }: { only?: string; known?: MarksRead } = {},
): Promise<CourseGrades> {
  const [all, { categories, papers, categoryKeyOf }] = await Promise.all([
    loadAssignments(tx, courseId),
    loadScheme(tx, courseId),
  ]);
  const published = all.filter((assignment) => assignment.published);
  const unread = published.filter(({ id }) => !known.assignments.has(id));
  const [loaded, loadedSchedules, paperMarkOf] = await Promise.all([
    loadWork(tx, unread, only === undefined ? undefined : [only]),
    loadSchedules(tx, unread, only),
    known.paperMarkOf ?? loadPaperMarks(tx, papers, only),
  ]);
  for (const work of loaded) known.assignments.set(work.assignment.id, { ...work, scheduleFor: loadedSchedules });
  known.paperMarkOf = paperMarkOf;
  const columnOf = (kind: Column["kind"], { id, title }: { id: string; title: string }, worth: number): Column => ({
    id,
    kind,
    title,
    worth,
    categoryKey: categoryKeyOf(id),
    withheld: false,
  });

  const sources: Source[] = [
    ...published
      .flatMap(({ id }) => known.assignments.get(id) ?? [])
      .map(({ assignment, worth, done, excused, scheduleFor }) => ({
        column: columnOf("assignment", assignment, worth),
        read(userId: string) {
          const schedule = scheduleFor(assignment, userId);
          const pastDue = now > schedule.dueAt;
          const cell = assignmentCell(done.get(userId), { worth, pastDue, excused: excused.has(userId) });
          return { cell, shown: cell.state === "excused" || disclosureOf(assignment, schedule, now) !== "nothing" };
        },
      })),
    ...papers.map((paper) => ({
      column: columnOf("paper", paper, paper.points),
      read: (userId: string) => ({ cell: paperCell(paperMarkOf(paper.id, userId)), shown: paper.released }),
    })),
  ];
  const columns = sources.map(({ column }) => column);

  function gradesOf(userId: string, reader: "staff" | "student"): Grades {
    const cells = sources.map(({ column, read }) => {
      const { cell, shown } = read(userId);
      column.withheld ||= !shown;
      // Taken out before anything is added up, so that no total or dropped mark gives it away.
      return shown || reader === "staff" ? cell : WITHHELD;
    });
    return { cells, ...totalsOf(categories, columns, cells) };
  }
  return { categories, columns, gradesOf };
}
