// What each LMS's grade import wants. Pure.
import type { LmsIdentity } from "../roster/lms-identity";
import { FORMULA, type Table, type Value } from "./table";

export interface Person {
  name: string;
  email: string | null;
  section: string | null;
  studentId: string | null;
  login: string | null;
  lmsIdentity: LmsIdentity | null;
}

export interface Item {
  title: string;
  worth: number;
  /** The LMS's own number for the column, if the user gave it. */
  lmsId?: string;
}

export type Mark = number | "excused" | null;

interface Layout {
  name: string;
  /** What the LMS finds a student by, in words. */
  matchedBy: string;
  keyOf(person: Person): string | null | undefined;
  identityHeadings: string[];
  identity(person: Person): Value[];
  /** Takes out of a title whatever the LMS would read as something else. */
  safeTitle?(title: string): string;
  heading?(item: Item): string;
  excused: Value;
  byteOrderMark: boolean;
  /** Adds what the LMS needs around the marks. */
  finish?(table: Table, items: readonly Item[]): Table;
}

const CANVAS_HEADINGS = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];

function canvasIdentity({ name, studentId, login, section, lmsIdentity }: Person): (string | null)[] {
  const known = [name, null, studentId, login, section];
  return CANVAS_HEADINGS.map((heading, index) => lmsIdentity?.canvas?.[heading] || known[index] || null);
}

/** Canvas falls back on the name when it is given no number or login. */
export function canvasHasOnlyName(person: Person): boolean {
  return !canvasIdentity(person).slice(1, 4).some(Boolean);
}

export const LAYOUTS = {
  canvas: {
    name: "Canvas",
    matchedBy: "Canvas ID, student ID, login or name",
    keyOf(person) {
      const [name, id, studentId, login] = canvasIdentity(person);
      return id ? `id ${id}` : (studentId ?? login ?? name);
    },
    identityHeadings: CANVAS_HEADINGS,
    identity: canvasIdentity,
    // Canvas takes a closing "(2)" for its own id, and skips any column that is named like one of its totals.
    safeTitle: (title) =>
      title.replace(/\((\d+)\)$/, "[$1]").replace(/(Current|Final|Override) (Score|Points|Grade|Status)/g, "$1-$2"),
    excused: "EX",
    byteOrderMark: true,
    finish: ([header = [], ...rows], items) => [
      header,
      ["Points Possible", null, null, null, null, ...items.map(({ worth }) => worth)],
      ...rows,
    ],
  },
  moodle: {
    name: "Moodle",
    matchedBy: "email address",
    keyOf: ({ email }) => email,
    identityHeadings: ["Email address"],
    identity: ({ email }) => [email],
    excused: null,
    byteOrderMark: false,
  },
  blackboard: {
    name: "Blackboard",
    matchedBy: "login",
    keyOf: ({ login }) => login,
    identityHeadings: ["Last Name", "First Name", "Username", "Student ID"],
    identity: ({ name, login, studentId, lmsIdentity }) => [
      lmsIdentity?.lastName ?? name,
      lmsIdentity?.firstName ?? null,
      login,
      studentId,
    ],
    safeTitle: (title) => title.replaceAll("|", "/"),
    heading: ({ title, worth, lmsId }) => `${title} [Total Pts: ${worth}]${lmsId ? ` |${lmsId}` : ""}`,
    excused: null,
    byteOrderMark: true,
  },
  brightspace: {
    name: "Brightspace",
    matchedBy: "student ID or login",
    keyOf: ({ studentId, login }) => (studentId || login) && `#${studentId || login}`,
    identityHeadings: ["OrgDefinedId", "Username"],
    identity: ({ studentId, login }) => [studentId && `#${studentId}`, login && `#${login}`],
    heading: ({ title }) => `${title} Points Grade`,
    excused: null,
    byteOrderMark: false,
    finish: (table) => table.map((row, index) => [...row, index === 0 ? "End-of-Line Indicator" : "#"]),
  },
} satisfies Record<string, Layout>;

export type Lms = keyof typeof LAYOUTS;

export function isLms(format: string): format is Lms {
  return Object.hasOwn(LAYOUTS, format);
}

/** For each person, why the LMS could not find them, or null if it can. One unknown row can abort a whole import. */
export function obstacles(lms: Lms, people: readonly Person[]): (string | null)[] {
  const { keyOf, matchedBy }: Layout = LAYOUTS[lms];
  const keys = people.map((person) => keyOf(person)?.toLowerCase());
  const counts = new Map<unknown, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return keys.map((key) => {
    if (!key) return `Has no ${matchedBy}.`;
    if (counts.get(key) !== 1) return `Shares their ${matchedBy} with another student.`;
    // Canvas asks about a row that it does not know, so the apostrophe does no harm there.
    return lms !== "canvas" && FORMULA.test(key) ? `Their ${matchedBy} starts like a spreadsheet formula.` : null;
  });
}

/** Numbers a title that is already taken, since an import tells columns apart by heading alone. */
export function distinctTitles(titles: readonly string[], taken: readonly string[] = []): string[] {
  const used = new Set(taken.map((title) => title.toLowerCase()));
  return titles.map((title) => {
    let free = title;
    for (let count = 2; used.has(free.toLowerCase()); count++) free = `${title} no. ${count}`;
    used.add(free.toLowerCase());
    return free;
  });
}

export function lmsTable(lms: Lms, items: readonly Item[], rows: readonly { person: Person; marks: Mark[] }[]): Table {
  const layout: Layout = LAYOUTS[lms];
  const safe = items.map(({ title }) => layout.safeTitle?.(title) ?? title);
  const headings = distinctTitles(safe, layout.identityHeadings).map(
    (title, index) => layout.heading?.({ ...(items[index] as Item), title }) ?? title,
  );
  const faults = obstacles(
    lms,
    rows.map(({ person }) => person),
  );
  const table = [
    [...layout.identityHeadings, ...headings],
    ...rows
      .filter((_, index) => faults[index] === null)
      .map(({ person, marks }) => [
        ...layout.identity(person),
        ...marks.map((mark) => (mark === "excused" ? layout.excused : mark)),
      ]),
  ];
  return layout.finish?.(table, items) ?? table;
}
