import { isDeepStrictEqual } from "node:util";
import { nameKey } from "@/lib/files/roster/fields";
import type { RosterPerson } from "@/lib/files/roster/person";
import type { Skipped } from "@/lib/files/roster/read-roster";
import { uniquelyBy } from "./likeness";
import type { Member } from "./list";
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
  /** Students of the course who are not in the file. */
  absent: Member[];
}

type Identity = Pick<RosterPerson, "email" | "studentId" | "login" | "lmsIdentity">;

const LABELS = {
  rosterName: "Name",
  rosterEmail: "Email",
  studentId: "ID",
  login: "User name",
  section: "Section",
} as const;

const unpadded = (id: string | null): string | undefined => id?.replace(/^0+/, "").toLowerCase();

const KEYS: readonly ((identity: Identity) => string | null | undefined)[] = [
  ({ studentId }) => studentId?.toLowerCase(),
  ({ email }) => email,
  ({ login }) => login?.toLowerCase(),
  ({ lmsIdentity }) => lmsIdentity.canvas?.ID,
];

function identityOf({ rosterEmail, studentId, login, lmsIdentity }: Member): Identity {
  return { email: rosterEmail, studentId, login, lmsIdentity: lmsIdentity ?? {} };
}

function nameOf(member: Member): string {
  return member.rosterName ?? member.name;
}

/** A blank cell never erases, and a file that lost an ID's leading zeros does not take them away. */
function valuesFor(person: RosterPerson, member: Member): RosterValues {
  const lostZeros =
    unpadded(person.studentId) === unpadded(member.studentId) &&
    (person.studentId?.length ?? 0) < (member.studentId?.length ?? 0);
  return {
    rosterName: person.isNamed ? person.name : nameOf(member),
    rosterEmail: person.email ?? member.rosterEmail,
    studentId: lostZeros ? member.studentId : (person.studentId ?? member.studentId),
    login: person.login ?? member.login,
    section: person.section ?? member.section,
    lmsIdentity: { ...member.lmsIdentity, ...person.lmsIdentity },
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

/** The members whom each row could be: by any identifier, then by an account's address, then by name. */
function matchRows(people: readonly RosterPerson[], members: readonly Member[]): Map<RosterPerson, Member[]> {
  const indexes = KEYS.map((key) => ({ key, index: uniquelyBy(members, (member) => key(identityOf(member))) }));
  // Removing a walk-in who took someone else's address frees it for its owner.
  const byAccount = uniquelyBy(members, (member) =>
    !member.userName && (member.emailVerified || !member.removedAt) ? member.email : null,
  );
  const matches = new Map(
    people.map((person) => {
      const byKey = new Set(indexes.flatMap(({ key, index }) => index.get(key(person) ?? "") ?? []));
      return [person, byKey.size > 0 ? [...byKey] : [byAccount.get(person.email ?? "") ?? []].flat()];
    }),
  );

  // Canvas has no addresses and Moodle no IDs, so a name may be all that two files share.
  const matched = new Set([...matches.values()].flat());
  const rest = members.filter(
    (member) => member.rosterName !== null && member.role === "student" && !matched.has(member),
  );
  const byName = uniquelyBy(rest, (member) => nameKey(nameOf(member)));
  const names = new Set(rest.map((member) => nameKey(nameOf(member))));
  const unmatched = people.filter((person) => matches.get(person)?.length === 0);
  const alone = uniquelyBy(unmatched, ({ name }) => nameKey(name));
  for (const person of unmatched) {
    const name = nameKey(person.name);
    const member = alone.has(name) ? byName.get(name) : undefined;
    if (member && !contradicts(person, identityOf(member))) matches.set(person, [member]);
    else if (names.has(name) && KEYS.every((key) => !key(person))) matches.delete(person);
  }
  return matches;
}

function contradicts(one: Identity, other: Identity): boolean {
  const keys = [({ studentId }: Identity) => unpadded(studentId), ...KEYS.slice(1)];
  return keys.some((key) => key(one) && key(other) && key(one) !== key(other));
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
  if (isOtherName && contradicts(person, identityOf(member)))
    return `${nameOf(member)}, who seems to be someone else, has one of these details.`;
  return undefined;
}

/** What importing `people` would do. Planning again after it is done finds nothing to add or change. */
export function planRoster(
  people: readonly RosterPerson[],
  members: readonly Member[],
  matchUnconfirmed: boolean,
): RosterPlan {
  const plan: RosterPlan = { added: [], changed: [], unchanged: 0, skipped: [], unconfirmed: [], absent: [] };
  const matches = matchRows(people, members);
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
    const values = valuesFor(person, member);
    const changes = changesTo(member, values);
    if (changes.length > 0) plan.changed.push({ person, member, values, changes });
    else plan.unchanged++;
    return undefined;
  }

  for (const person of people) {
    const found = matches.get(person);
    const reason = found ? place(person, found) : "Several people have this name. Add an ID or an email address.";
    if (reason) plan.skipped.push({ row: person.row, text: person.name, reason });
  }
  const inFile = new Set([...matches.values()].flat());
  plan.absent = members.filter((member) => member.role === "student" && !member.removedAt && !inFile.has(member));
  return plan;
}
