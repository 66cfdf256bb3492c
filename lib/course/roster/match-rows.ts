// Finds the member whom each row of a roster stands for. Two exports of one class may share no more than the names.
import { nameKey } from "@/lib/files/roster/fields";
import type { RosterPerson } from "@/lib/files/roster/person";
import { uniquelyBy } from "./likeness";
import type { Member } from "./list";

type Identity = Pick<RosterPerson, "email" | "studentId" | "login" | "lmsIdentity">;

export interface Matches {
  /** The members whom each row could be. A row is missing if it has only a name, and several people have that name. */
  found: Map<RosterPerson, Member[]>;
  /** Rows with a member's name, or nearly, whose other details do not settle whether they are that member. */
  namesakes: Map<RosterPerson, Member>;
}

/** An ID without what exports add or lose: leading zeros, case, and marks between groups of digits. */
export const bareId = (id: string | null): string | undefined =>
  id
    ?.normalize("NFKC")
    .replace(/[ .-]/g, "")
    .replace(/^0+(?=.)/, "")
    .toLowerCase();

const KEYS: readonly ((identity: Identity) => string | null | undefined)[] = [
  ({ studentId }) => studentId?.toLowerCase(),
  ({ email }) => email,
  ({ login }) => login?.toLowerCase(),
  ({ lmsIdentity }) => lmsIdentity.canvas?.ID,
];

function identityOf({ rosterEmail, studentId, login, lmsIdentity }: Member): Identity {
  return { email: rosterEmail, studentId, login, lmsIdentity: lmsIdentity ?? {} };
}

export function nameOf(member: Member): string {
  return member.rosterName ?? member.name;
}

export function contradicts(person: RosterPerson, member: Member): boolean {
  const known = identityOf(member);
  const keys = [({ studentId }: Identity) => bareId(studentId), ...KEYS.slice(1)];
  return keys.some((key) => key(person) && key(known) && key(person) !== key(known));
}

/** True also where one name has a middle name that the other lacks, or the file has no names. */
function namesAgree(person: RosterPerson, member: Member): boolean {
  const own = nameKey(person.name).split(" ");
  const known = nameKey(nameOf(member)).split(" ");
  return !person.isNamed || own.every((word) => known.includes(word)) || known.every((word) => own.includes(word));
}

function withoutMiddleNames(name: string): string {
  const words = name.split(" ");
  return nameKey(`${words[0]} ${words.at(-1)}`);
}

/** Two IDs of one form, or two addresses at one domain, are two people's. Two of different forms may be one person's. */
function isPlainlyAnother(person: RosterPerson, { studentId, rosterEmail }: Member): boolean {
  const form = (id: string): string => id.replace(/\d/g, "0").replace(/\p{L}/gu, "a");
  if (person.studentId && studentId)
    return person.studentId !== studentId && form(person.studentId) === form(studentId);
  if (!person.email || !rosterEmail) return false;
  return person.email !== rosterEmail && person.email.split("@")[1] === rosterEmail.split("@")[1];
}

function matchByKeys(people: readonly RosterPerson[], members: readonly Member[]): Matches["found"] {
  const indexes = KEYS.map((key) => ({ key, index: uniquelyBy(members, (member) => key(identityOf(member))) }));
  // Removing a walk-in who took someone else's address frees it for its owner.
  const byAccount = uniquelyBy(members, (member) =>
    !member.userName && (member.emailVerified || !member.removedAt) ? member.email : null,
  );
  return new Map(
    people.map((person) => {
      const byKey = new Set(indexes.flatMap(({ key, index }) => index.get(key(person) ?? "") ?? []));
      return [person, byKey.size > 0 ? [...byKey] : [byAccount.get(person.email ?? "") ?? []].flat()];
    }),
  );
}

/** Gives a search by details that count only if the names agree too: an ID in another column, or a login in an address. */
function clueFinder(members: readonly Member[]): (person: RosterPerson) => Member | undefined {
  const handle = (text: string | null): string | undefined => text?.toLowerCase().split("@")[0];
  const byId = uniquelyBy(members, ({ studentId }) => bareId(studentId));
  const byLogin = uniquelyBy(members, ({ login }) => handle(login));
  const byAddress = uniquelyBy(members, ({ rosterEmail }) => handle(rosterEmail));
  return (person) => {
    const withId = [person.studentId, ...person.otherIds].map((id) => byId.get(bareId(id) ?? ""));
    const withHandle = [byLogin.get(handle(person.email) ?? ""), byAddress.get(handle(person.login) ?? "")];
    return [
      ...withId.filter((member) => member && person.isNamed),
      ...withHandle.filter((member) => member && !contradicts(person, member)),
    ].find((member) => member && namesAgree(person, member));
  };
}

/** Matches by any identifier, then by an account's address, then by weaker clues, and last by name. */
export function matchRows(people: readonly RosterPerson[], members: readonly Member[]): Matches {
  const found = matchByKeys(people, members);
  const namesakes: Matches["namesakes"] = new Map();
  const rowsLeft = (): RosterPerson[] =>
    people.filter((person) => found.get(person)?.length === 0 && !namesakes.has(person));
  function membersLeft(): Member[] {
    const taken = new Set([...[...found.values()].flat(), ...namesakes.values()]);
    return members.filter((member) => member.rosterName !== null && member.role === "student" && !taken.has(member));
  }
  /** The rows and members that are left, paired where just one of each has the name. */
  function pairsBy(keyOf: (name: string) => string): [RosterPerson, Member][] {
    const byName = uniquelyBy(membersLeft(), (member) => keyOf(nameOf(member)));
    return [...uniquelyBy(rowsLeft(), ({ name }) => keyOf(name))].flatMap(([key, person]) => {
      const member = byName.get(key);
      return member ? [[person, member]] : [];
    });
  }

  const findByClue = clueFinder(membersLeft());
  for (const person of rowsLeft()) found.set(person, [findByClue(person) ?? []].flat());
  const names = new Set(membersLeft().map((member) => nameKey(nameOf(member))));
  for (const [person, member] of pairsBy(nameKey)) {
    if (contradicts(person, member)) namesakes.set(person, member);
    else found.set(person, [member]);
  }
  for (const person of rowsLeft())
    if (names.has(nameKey(person.name)) && KEYS.every((key) => !key(person))) found.delete(person);
  for (const [person, member] of pairsBy(withoutMiddleNames))
    if (namesAgree(person, member)) namesakes.set(person, member);

  // A few shared names are chance. If most of the file shares them, it is the same class under other numbers.
  const isSameClass = namesakes.size > Math.max(1, people.length / 2);
  if (!isSameClass)
    for (const [person, member] of namesakes) if (isPlainlyAnother(person, member)) namesakes.delete(person);
  return { found, namesakes };
}
