import { emailInput } from "@/lib/support/inputs";

const NOTHING = /^(?:[-–—._?]+|#?n\/a|#(?:ref|value|name|num|div\/0)[!?]|n\.a\.|\(none\)|no groups?|not available)$/i;
/** Also names, so they mean nothing only in other columns. */
const NOTHING_BUT_IN_A_NAME = /^(?:na|nil|none|null|tbd)$/i;
const SUFFIX = /^(?:jr|sr|ii|iii|iv|ph\.?d)\.?$/i;
/** Past every field's own limit, so what is cut here is refused later. */
const LONGEST_CELL = 600;

/** One line with single spaces, and none of the invisible marks that copying from a web page leaves. */
export function cleanCell(cell: string = ""): string {
  const text = cell
    .slice(0, LONGEST_CELL)
    .toWellFormed()
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return NOTHING.test(text) ? "" : text;
}

/** Brightspace puts # before an identifier, and people put ' there to keep its zeros. */
export function identifier(cell: string): string {
  return NOTHING_BUT_IN_A_NAME.test(cell) ? "" : cell.replace(/^[#']/, "").trim();
}

/** Such as 1.23E+11: a spreadsheet has rounded the number, and its last digits are gone. */
export function isRounded(id: string): boolean {
  return /^\d(?:[.,]\d+e\+?|e\+)\d+$/i.test(id);
}

/** Undoes a number format: 12345.0, or 12,345. */
export function withoutNumberFormat(id: string): string {
  return /^[1-9]\d{0,2}(?:,\d{3})+$/.test(id) ? id.replaceAll(",", "") : id.replace(/^(\d+)[.,]00?$/, "$1");
}

/** Reads a bare address or `Asha Example <asha@example.edu>`. Of several addresses it takes the first. */
export function readAddress(cell: string): { email: string; name: string } | undefined {
  if (!cell.includes("@")) return undefined;
  const first = cell.replace(/(@[^\s,;/]+)\s*[,;/ ].*@.*/, "$1").replace(/[,;]$/, "");
  // "asha example@example.edu" is a mistyped address, so a name with no brackets after it needs two words.
  const [, name = "", address = first] =
    /^(.*?) ?[<(]([^<>()]+)[>)]$/.exec(first) ?? /^(\S+ .+) (\S+)$/.exec(first) ?? [];
  const { data: email } = emailInput.safeParse(address.replace(/^mailto:/i, ""));
  return email === undefined ? undefined : { email, name: name.replace(/^"|"$/g, "") };
}

export interface Name {
  name: string;
  firstName?: string;
  lastName?: string;
}

function joined(...parts: string[]): string {
  return parts.filter(Boolean).join(" ");
}

/** Turns `Example, Asha` round, but not `Asha Example, Jr.` */
function readFullName(text: string): Name {
  const parts = text.split(/ ?[,，] ?/).filter(Boolean);
  const suffixes = parts.filter((part, index) => index > 0 && SUFFIX.test(part));
  const [lastName = "", firstName, ...more] = parts.filter((part) => !suffixes.includes(part));
  if (firstName === undefined || more.length > 0) return { name: parts.join(", ") };
  return { name: joined(firstName, lastName, ...suffixes), firstName, lastName };
}

export function readName(full: string, first: string, middle: string, last: string): Name {
  const part = first || last;
  // Beside "Vorname", "Name" is the last name; beside "Apellidos", "Nombre" is the first.
  const isWhole = full !== part && ` ${full.replace(",", " ")} `.includes(` ${part} `);
  if (!(first && last) && (!part || isWhole)) return readFullName(full);
  const firstName = first || full;
  const lastName = last || full;
  return { name: joined(firstName, middle, lastName), firstName, lastName };
}
