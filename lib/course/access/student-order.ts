// The orders in which a course can list its students. Pure.
import type { studentOrder } from "@/db/schema/courses";

export type StudentOrder = (typeof studentOrder.enumValues)[number];

const PARTICLE = /^(van|von|der|den|de|del|della|di|da|das|dos|do|du|la|le|ter|ten|zu|af|al|el|bin|binti|ibn|st\.?)$/i;
const JOINED_PARTICLE = /^(al-|el-|d['’])(?=\p{Lu})/u;
const SUFFIX = /[\s,]+(jr|sr|ii|iii|iv)\.?(?=\s*(,|$))/i;
const INITIALS = /^(\p{Lu}\.?|(\p{Lu}\.)+\p{Lu}?)$/u;
const CAPITALS = /^[\p{Lu}'’-]{3,}$/u;

const { compare } = new Intl.Collator("en", { numeric: true });

function familyWords(name: string): string[] {
  const [beforeComma = "", afterComma] = name.split(",");
  const words = beforeComma.trim().split(/\s+/);
  if (afterComma?.trim()) return words;
  // "WANG Wei" and "Marie DUPONT" mark the family name with capitals.
  const inCapitals = words.filter((word) => CAPITALS.test(word));
  const last = words.findLastIndex((word) => !INITIALS.test(word));
  const isMarked = inCapitals.length > 0 && /\p{Ll}/u.test(beforeComma);
  let first = isMarked ? words.indexOf(inCapitals[0] as string) : Math.max(0, last);
  const end = first + (isMarked ? inCapitals.length : 1);
  while (first > 1 && PARTICLE.test(words[first - 1] as string)) first--;
  return words.slice(first, end);
}

/** What a name is filed under. As in a library, "van Dam" is under D and "Van Dam" under V. */
function familyNameKey(name: string): string {
  const words = familyWords(name.replace(/\([^)]*\)/g, " ").replace(SUFFIX, ""));
  const start = words.findIndex((word) => !(PARTICLE.test(word) && word === word.toLowerCase()));
  return words.slice(Math.max(0, start)).join(" ").replace(JOINED_PARTICLE, "").replace(/['’]/g, "");
}

/** Students with no ID come last in the order of IDs. Ties go by the rest of the name. */
export function inStudentOrder<Listed extends { name: string; studentId: string | null }>(
  students: readonly Listed[],
  order: StudentOrder,
): Listed[] {
  const keyOf = ({ name, studentId }: Listed): string =>
    order === "family-name" ? familyNameKey(name) : order === "student-id" ? (studentId ?? "") : "";
  const nameOf = ({ name }: Listed): string =>
    order === "family-name" ? name.replace(/^(.+?),\s*(.+)$/, "$2 $1") : name;
  return students
    .map((student) => ({ student, key: keyOf(student), name: nameOf(student) }))
    .sort((a, b) => Number(!a.key) - Number(!b.key) || compare(a.key, b.key) || compare(a.name, b.name))
    .map(({ student }) => student);
}
