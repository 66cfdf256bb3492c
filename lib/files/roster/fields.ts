/** What a column of a roster can hold. */
export const FIELDS = [
  "name",
  "firstName",
  "middleName",
  "lastName",
  "email",
  "studentId",
  "login",
  "section",
  "role",
  "status",
] as const;
export type Field = (typeof FIELDS)[number];
export type Columns = (Field | null)[];

export const FIELD_NAMES: Readonly<Record<Field, string>> = {
  name: "Full name",
  firstName: "First name",
  middleName: "Middle name",
  lastName: "Last name",
  email: "Email address",
  studentId: "Student ID",
  login: "LMS user name",
  section: "Section",
  role: "Role",
  status: "Status",
};

/** A file may have several such columns, and any one of them can keep a row out. */
export function mayRepeat(field: Field | null): boolean {
  return field === "role" || field === "status";
}

export function identifiesPeople(field: Field | null): boolean {
  return field !== null && !["section", "role", "status", "middleName"].includes(field);
}

export const LONGEST = { name: 120, studentId: 60, login: 254, section: 200 } as const;

/** Letters and digits alone, without case or accents, for comparing what people spell in several ways. */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The same for a name in either order. Vowel signs stay, since in many scripts they tell names apart. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .split(/[\s,.]+/)
    .filter(Boolean)
    .sort()
    .join(" ");
}
