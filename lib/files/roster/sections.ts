// A student has one section, which decides the TAs who see them. A file may give several groups, or a year of study.
import { canvasColumns } from "./canvas";
import { folded } from "./fields";
import type { RosterPerson } from "./person";
import { most } from "./rows";

const YEAR_IN_WORDS =
  /^(?:fresh(?:man|men|er)|sophomore|soph|junior|senior|(?:under|post)?grad(?:uate)?|masters?|doctoral|phd|postbac|nondegree|(?:first|second|third|fourth|fifth|final|\d(?:st|nd|rd|th)?|i{1,3}|iv)(?:year|yr|sem(?:ester)?)|(?:year|yr|sem(?:ester)?)(?:\d|i{1,3}|iv)$|classof\d)/;
const YEAR_IN_SHORT = /^(?:fr|so|jr|sr|gr|ug|pg|fy|sy|ty|fe|se|te|be|(?:19|20)\d\d(?:(?:20)?\d\d)?)$/;
/** A section may be called "II" or "2nd". Under "Class" these are years. */
const YEAR_AS_CLASS = /^(?:i{1,3}|iv|\d(?:st|nd|rd|th)|[ug]\d)$/;
const SECTION_WORD = /^(?:sec(?:tion|t)?|secci[oó]n|se[cç][aã]o|sezione|sektion|turma)(?!\p{L})|\bsection\b/iu;
/** Moodle's heading in its languages, and the plural that other systems use. */
const LISTS_SEVERAL =
  /^(?:groups|sections|secciones|gruppen|groupes|grupos|gruppi|groepen|grupper|ryhmat|grupy|skupiny|gruplar|группы|クルーフ|小组)$/;

const { compare } = new Intl.Collator("en", { numeric: true });

export function holdsYearsOfStudy(heading: string, values: readonly string[]): boolean {
  const name = folded(heading);
  const isYear = (value: string): boolean =>
    // "Year 2 A" and "Senior Lab 1" name sections.
    (YEAR_IN_WORDS.test(folded(value)) && !/\b(?:lab|sec|section|group|div)\b| [A-H]\d?$/i.test(value)) ||
    (/^(?:class|batch|cohort|)$/.test(name) && YEAR_IN_SHORT.test(folded(value))) ||
    (name === "class" && YEAR_AS_CLASS.test(folded(value)));
  return most(values, isYear);
}

export function listsGroups(heading: string): boolean {
  return LISTS_SEVERAL.test(folded(heading));
}

/** Gives the function that splits a cell of this column into its groups. */
export function groupSplitter(
  headings: readonly string[],
  column: number,
  cells: ReadonlySet<string>,
): (cell: string) => string[] {
  const isCanvas = canvasColumns(headings).size > 0;
  const isList = listsGroups(headings[column] ?? "");
  const split = (cell: string, mark: RegExp): string[] => [...new Set(cell.split(mark).filter(Boolean))];
  return (cell) => {
    if (isList && !isCanvas) return split(cell, / ?[,;] ?/);
    // Canvas writes "A and B", but one section can be called "Design and Manufacture 1", or "Tuesday, 9:00".
    const parts = split(cell, isCanvas ? /,? and |, / : / ?[,;] ?/);
    const isNumbered = isCanvas && cell.includes(" and ") && parts.every((part) => /\d/.test(part));
    return isNumbered || parts.some((part) => cells.has(part)) ? parts : [cell];
  };
}

export interface GroupChoice {
  /** Every group in the file, in order. */
  groups: { name: string; students: number; isSection: boolean }[];
  /** What comes of the choice, in words. */
  remark: string;
}

/**
 * Where someone is in several groups, sets each person's section to the one of their groups that is a section.
 * `chosen` holds positions in the list of groups. Without it, groups called "Section…" are taken, or else
 * all but one that the whole class shares, such as its lecture.
 */
export function settleSections(
  people: readonly RosterPerson[],
  split: (cell: string) => string[],
  chosen?: readonly number[],
): GroupChoice | null {
  const groupsOf = new Map(people.map((person) => [person, person.section ? split(person.section) : []]));
  if ([...groupsOf.values()].every(({ length }) => length < 2)) return null;
  const counts = new Map<string, number>();
  for (const name of [...groupsOf.values()].flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts.keys()].sort(compare);
  const called = names.filter((name) => SECTION_WORD.test(name));
  const partial = names.filter((name) => counts.get(name) !== people.length);
  const sections = new Set(chosen?.flatMap((index) => names[index] ?? []) ?? (called.length > 0 ? called : partial));

  let inSeveral = 0;
  let placed = 0;
  for (const [person, groups] of groupsOf) {
    const own = groups.filter((name) => sections.has(name));
    person.section = own.length === 1 ? (own[0] as string) : null;
    if (own.length > 1) inSeveral++;
    if (own.length === 1) placed++;
  }
  const listed = [...sections].slice(0, 6).map((name) => `"${name}"`);
  const remark = [
    "Some students are in several groups.",
    sections.size === 0
      ? "No group is read as a section."
      : `Read as sections: ${listed.join(", ")}${sections.size > listed.length ? " and more" : ""}.`,
    `${placed} of ${people.length} get a section from the file.`,
    inSeveral > 0 && `${inSeveral} ${inSeveral === 1 ? "is" : "are"} in more than one of these, and so given none.`,
  ];
  return {
    groups: names.map((name) => ({ name, students: counts.get(name) ?? 0, isSection: sections.has(name) })),
    remark: remark.filter(Boolean).join(" "),
  };
}
