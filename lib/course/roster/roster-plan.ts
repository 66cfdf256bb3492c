import { isDeepStrictEqual } from "node:util";
import { nameKey } from "@/lib/files/roster/fields";
import type { RosterPerson } from "@/lib/files/roster/person";
import type { Skipped } from "@/lib/files/roster/read-roster";
import type { RosterOptions } from "./inputs";
import type { Member } from "./list";
import { bareId, contradicts, matchRows, nameOf } from "./match-rows";
import type { Enrolment } from "./places";

export type RosterValues = Pick<
  Enrolment,
  "rosterName" | "rosterEmail" | "studentId" | "login" | "section" | "lmsIdentity"
>;

export interface RosterPlan {
  added: RosterPerson[];
  changed: { person: RosterPerson; member: Member; values: RosterValues; changes: string[] }[];
  unchanged: number;
  skipped: Skipped[];
  /** Rows whose address a walk-in typed and never confirmed. */
  unconfirmed: { person: RosterPerson; member: Member }[];
  /** Rows that have a member's name, and may or may not be that member. */
  namesakes: { person: RosterPerson; member: Member }[];
  /** Rows that give a member an ID other than the one they have. */
  differentIds: { person: RosterPerson; member: Member }[];
  /** Students of the course whom the file does not list as students. */
  absent: Member[];
}

const LABELS = {
  rosterName: "Name",
  rosterEmail: "Email",
  studentId: "ID",
  login: "User name",
  section: "Section",
} as const;

function hasDifferentId(person: RosterPerson, member: Member): boolean {
  return Boolean(person.studentId && member.studentId) && bareId(person.studentId) !== bareId(member.studentId);
}

/** Another spelling of the same ID changes it only to give back its leading zeros. */
function idFor(person: RosterPerson, member: Member, mayReplace: boolean): string | null {
  if (!person.studentId || !member.studentId) return person.studentId ?? member.studentId;
  const isTaken = hasDifferentId(person, member) ? mayReplace : person.studentId.endsWith(member.studentId);
  return isTaken ? person.studentId : member.studentId;
}

/** A blank cell never erases. */
function valuesFor(person: RosterPerson, member: Member, mayReplaceId: boolean): RosterValues {
  const canvas = person.lmsIdentity.canvas && { ...member.lmsIdentity?.canvas, ...person.lmsIdentity.canvas };
  return {
    rosterName: person.isNamed ? person.name : nameOf(member),
    rosterEmail: person.email ?? member.rosterEmail,
    studentId: idFor(person, member, mayReplaceId),
    login: person.login ?? member.login,
    section: person.section ?? member.section,
    lmsIdentity: { ...member.lmsIdentity, ...person.lmsIdentity, ...(canvas && { canvas }) },
  };
}

function changesTo(member: Member, values: RosterValues): string[] {
  const before = {
    ...member,
    rosterName: nameOf(member),
    rosterEmail: member.rosterEmail ?? (values.rosterEmail && member.email),
  };
  const changes = (Object.keys(LABELS) as (keyof typeof LABELS)[])
    .filter((key) => before[key] !== values[key])
    .map((key) => `${LABELS[key]}: ${before[key] ?? "none"} → ${values[key]}`);
  if (member.rosterName === null) changes.unshift(`Joined by the course link as ${member.name}`);
  const isSame =
    member.rosterEmail === values.rosterEmail && isDeepStrictEqual(member.lmsIdentity ?? {}, values.lmsIdentity);
  return changes.length > 0 || isSame ? changes : ["Details for the LMS export"];
}

function whyNot(person: RosterPerson, [member, other]: Member[]): string | undefined {
  if (!member) return undefined;
  if (other) return `The row mixes the details of ${nameOf(member)} and ${nameOf(other)}.`;
  if (member.role !== "student") return `${member.name} is on the course's staff.`;
  if (member.removedAt) return `${nameOf(member)} was removed from the course. Restore them on the People page.`;
  const known = new Set(nameKey(nameOf(member)).split(" "));
  const isOtherName =
    person.isNamed &&
    nameKey(person.name)
      .split(" ")
      .every((word) => !known.has(word));
  if (isOtherName && contradicts(person, member))
    return `${nameOf(member)}, who seems to be someone else, has one of these details.`;
  return undefined;
}

/** What importing `people` would do. Planning again after it is done finds nothing to add or change. */
export function planRoster(
  people: readonly RosterPerson[],
  members: readonly Member[],
  { matchUnconfirmed, replaceIds, namesakes: answer }: RosterOptions,
): RosterPlan {
  const plan: RosterPlan = {
    added: [],
    changed: [],
    unchanged: 0,
    skipped: [],
    unconfirmed: [],
    namesakes: [],
    differentIds: [],
    absent: [],
  };
  const { found: matches, namesakes } = matchRows(people, members);
  const rowOf = new Map<Member, number>();

  function place(person: RosterPerson, found: Member[]): string | undefined {
    const [member] = found;
    const reason = whyNot(person, found);
    if (reason) return reason;
    if (!member) return void plan.added.push(person);
    if (rowOf.has(member)) return `Row ${rowOf.get(member)} is also ${nameOf(member)}.`;
    rowOf.set(member, person.row);
    if (member.rosterName === null && !member.emailVerified && !member.studentId) {
      plan.unconfirmed.push({ person, member });
      if (!matchUnconfirmed)
        return `"${member.name}" joined by the course link with this address, and has not confirmed it.`;
    }
    if (hasDifferentId(person, member)) plan.differentIds.push({ person, member });
    const values = valuesFor(person, member, replaceIds ?? false);
    const changes = changesTo(member, values);
    if (changes.length > 0) plan.changed.push({ person, member, values, changes });
    else plan.unchanged++;
    return undefined;
  }

  function take(person: RosterPerson): string | undefined {
    const namesake = namesakes.get(person);
    if (namesake) {
      plan.namesakes.push({ person, member: namesake });
      if (answer !== "different") matches.set(person, [namesake]);
      if (!answer) return `This may be ${nameOf(namesake)}, who is in the course already.`;
    }
    const found = matches.get(person);
    return found ? place(person, found) : "Several people have this name. Add an ID or an email address.";
  }

  for (const person of people) {
    const reason = take(person);
    if (reason) plan.skipped.push({ row: person.row, text: person.name, reason });
  }
  const inFile = new Set([...matches.values()].flat());
  plan.absent = members.filter((member) => member.role === "student" && !member.removedAt && !inFile.has(member));
  return plan;
}
