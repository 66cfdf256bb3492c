import "server-only";
import { randomUUID } from "node:crypto";
import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { insertAuditEvents } from "@/db/queries/audit";
import type { MemberEvent } from "@/db/queries/audit-events";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { signsInByEmail } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { sha256 } from "@/lib/auth/secrets";
import type { RosterPerson } from "@/lib/files/roster/person";
import { type Roster, readRoster, type Skipped } from "@/lib/files/roster/read-roster";
import { listsGroups } from "@/lib/files/roster/sections";
import { inBatches } from "@/lib/support/batches";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";
import type { RosterOptions } from "./inputs";
import { loadMembers } from "./list";
import { matchRows, nameOf } from "./match-rows";
import { lockPeople } from "./places";
import { planRoster, type RosterPlan } from "./roster-plan";

export interface PreviewLine {
  row: number | null;
  name: string;
  detail: string;
}

export interface RosterPreview extends Omit<Roster, "people" | "skipped" | "excluded"> {
  added: PreviewLine[];
  changed: PreviewLine[];
  skipped: PreviewLine[];
  unconfirmed: PreviewLine[];
  namesakes: PreviewLine[];
  differentIds: PreviewLine[];
  absent: PreviewLine[];
  unchanged: number;
  /** Send it back as `confirm` to have exactly this done. */
  digest: string;
  applied: boolean;
}

/** Postgres takes 65,535 values in one statement, and building one holds up the event loop. */
const ROWS_A_STATEMENT = 500;

const incoming = (column: string): SQL => sql`excluded.${sql.identifier(column)}`;

/** Gives their user ids. An account is enrolled only if its address is verified; everyone else gets a place to take. */
async function addStudents(tx: Transaction, courseId: string, people: readonly RosterPerson[]): Promise<string[]> {
  const emails = people.flatMap(({ email }) => email ?? []);
  const verified = await tx
    .select({ id: users.id, email: users.email })
    .from(users)
    .where(and(inArray(users.email, emails), eq(users.emailVerified, true), signsInByEmail))
    .for("share");
  const accounts = new Map(verified.map(({ id, email }) => [email, id]));
  const rows = people.map(({ name, email, studentId, login, section, lmsIdentity }) => ({
    courseId,
    userId: accounts.get(email) ?? randomUUID(),
    role: "student" as const,
    rosterName: name,
    rosterEmail: email,
    studentId,
    login,
    section,
    lmsIdentity,
  }));
  const places = rows
    .filter(({ rosterEmail }) => !accounts.has(rosterEmail))
    .map(({ userId, rosterName, rosterEmail }) => ({
      id: userId,
      name: rosterName,
      email: rosterEmail,
      isPlaceholder: true,
    }));
  if (places.length > 0) await tx.insert(users).values(places);
  await tx.insert(enrolments).values(rows).onConflictDoNothing();
  return rows.map(({ userId }) => userId);
}

async function changeStudents(tx: Transaction, courseId: string, changed: RosterPlan["changed"]): Promise<void> {
  await tx
    .insert(enrolments)
    .values(changed.map(({ member: { userId, role }, values }) => ({ courseId, userId, role, ...values })))
    .onConflictDoUpdate({
      target: [enrolments.courseId, enrolments.userId],
      set: {
        rosterName: incoming("roster_name"),
        rosterEmail: incoming("roster_email"),
        studentId: incoming("student_id"),
        login: incoming("login"),
        section: incoming("section"),
        lmsIdentity: incoming("lms_identity"),
      },
    });
  // A real account's name and address are its owner's, and no import touches them.
  const ids = changed.map(({ member }) => member.userId);
  await tx
    .update(users)
    .set({ name: sql`${enrolments.rosterName}`, email: sql`${enrolments.rosterEmail}` })
    .from(enrolments)
    .where(
      and(
        eq(enrolments.userId, users.id),
        eq(enrolments.courseId, courseId),
        inArray(users.id, ids),
        eq(users.isPlaceholder, true),
      ),
    );
}

async function carryOut(tx: Transaction, actor: Actor, courseId: string, plan: RosterPlan, now: Date): Promise<void> {
  const audit = (action: MemberEvent["action"], subjects: { subjectId: string; details?: object }[]): Promise<void> =>
    insertAuditEvents(
      tx,
      actor,
      subjects.map((subject) => ({ courseId, action, ...subject })),
    );
  for (const people of inBatches(plan.added, ROWS_A_STATEMENT)) {
    const ids = await addStudents(tx, courseId, people);
    await audit(
      "member.added",
      ids.map((subjectId) => ({ subjectId })),
    );
  }
  for (const changed of inBatches(plan.changed, ROWS_A_STATEMENT)) {
    await changeStudents(tx, courseId, changed);
    await audit(
      "member.changed",
      changed.map(({ member, changes }) => ({ subjectId: member.userId, details: { changes } })),
    );
  }
  for (const ids of inBatches(
    plan.absent.map(({ userId }) => userId),
    ROWS_A_STATEMENT,
  )) {
    await tx
      .update(enrolments)
      .set({ removedAt: now })
      .where(and(eq(enrolments.courseId, courseId), inArray(enrolments.userId, ids)));
    await audit(
      "member.removed",
      ids.map((subjectId) => ({ subjectId })),
    );
  }
}

function describe(
  plan: RosterPlan,
  unread: readonly Skipped[],
  excluded: Roster["excluded"],
): Pick<RosterPreview, keyof RosterPlan> {
  const details = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(" · ");
  const { found } = matchRows(
    excluded.map(({ person }) => person),
    plan.absent,
  );
  const whyAbsent = new Map(
    excluded.map(({ person, reason }) => [found.get(person)?.[0], `Row ${person.row}: ${reason}`]),
  );
  return {
    added: plan.added.map(({ row, name, email, studentId, login, section }) => ({
      row,
      name,
      detail: details(email, studentId, login, section),
    })),
    changed: plan.changed.map(({ person: { row, name }, changes }) => ({ row, name, detail: changes.join("; ") })),
    skipped: [...unread, ...plan.skipped]
      .sort((one, other) => one.row - other.row)
      .map(({ row, text, reason }) => ({ row, name: text, detail: reason })),
    unconfirmed: plan.unconfirmed.map(({ person: { row, name }, member }) => ({
      row,
      name,
      detail: `Joined as ${member.name}, ${member.email}`,
    })),
    namesakes: plan.namesakes.map(({ person: { row, name, email, studentId, login }, member }) => ({
      row,
      name: details(name, email, studentId, login),
      detail: `In the course: ${details(nameOf(member), member.rosterEmail, member.studentId, member.login)}`,
    })),
    differentIds: plan.differentIds.map(({ person: { row, name, studentId }, member }) => ({
      row,
      name,
      detail: `${member.studentId} in the course, ${studentId} in the file`,
    })),
    absent: plan.absent.map((member) => ({
      row: null,
      name: member.name,
      detail: details(member.email, member.studentId, member.section, whyAbsent.get(member)),
    })),
    unchanged: plan.unchanged,
  };
}

/** Moodle's list of participants has teachers and suspended students in it, with nothing to mark them. */
function mayHideStaff({ headings, columns }: Pick<Roster, "headings" | "columns">): boolean {
  const hasGroups = listsGroups(headings[columns.indexOf("section")] ?? "");
  return hasGroups && columns.includes("firstName") && !columns.includes("role");
}

/** Previews a roster, and imports it if `confirm` is the digest of this same preview. */
export async function importRoster(
  actor: Actor,
  courseId: string,
  bytes: Uint8Array,
  options: RosterOptions,
  now: Date,
): Promise<RosterPreview> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const { people, skipped, excluded, ...reading } = await readRoster(bytes, options);
  if (mayHideStaff(reading))
    reading.warnings.push(
      "The file has no roles, so teachers and suspended students in it are added as students. In Moodle, filter the participants by the role Student and the status Active before you download them.",
    );
  return db().transaction(async (tx) => {
    if (options.confirm) await lockPeople(tx, actor, courseId);
    const members = await loadMembers(tx, eq(enrolments.courseId, courseId));
    const plan = planRoster(people, members, options);
    const lines = describe(plan, skipped, excluded);
    const digest = sha256(JSON.stringify([lines.added, lines.changed, lines.absent]));
    const applied = options.confirm === digest;
    if (applied && options.removeAbsent && people.length === 0)
      throw new Refusal("invalid", "Nobody was read from the file, so it is not used to remove anyone.");
    if (applied) await carryOut(tx, actor, courseId, options.removeAbsent ? plan : { ...plan, absent: [] }, now);
    return { ...reading, ...lines, digest, applied };
  });
}
