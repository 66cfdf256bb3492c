// A WeBWorK class list (.lst) has fixed columns. Its header, if it has one, is a comment.
import { cleanCell } from "./cells";
import { most, type Row, SAMPLE_ROWS } from "./rows";
import { judgeStatus } from "./standing";

const HEADINGS =
  "student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id,password,permission,unencrypted_password";
const FIELD_ORDER = /^#\s*field\s+order\s*:\s*/i;

function isRecord({ cells }: Row): boolean {
  const [, lastName = "", firstName = "", status = "", , , , email = "", login = "", , permission = ""] = cells;
  return (
    /\p{L}/u.test(lastName + firstName) &&
    !/\d/.test(status) &&
    judgeStatus(status, "") !== "unknown" &&
    (email.includes("@") || (email === "" && status !== "")) &&
    /^[\w.@-]+$/.test(login) &&
    Math.abs(Number(permission.replace(",", "."))) < 100
  );
}

/** The headings, header and records of a class list, or nothing if the rows are something else. */
export function readClassList(
  all: readonly Row[],
  header: Row | undefined,
): { headings: string[]; header: Row | undefined; rows: Row[] } | undefined {
  const order = all.find(({ cells }) => FIELD_ORDER.test(cells[0] ?? ""));
  // A spreadsheet's #N/A starts no comment.
  const rows = all.filter(({ cells }) => !cleanCell(cells[0]).startsWith("#"));
  const standard = HEADINGS.split(",");
  if (order) {
    const named = order.cells.map((cell) => cell.replace(FIELD_ORDER, ""));
    const headings = [...named, ...standard.slice(named.length)];
    return { headings, header: order, rows: rows.filter(({ number }) => number > order.number) };
  }
  const wide = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.filter(Boolean).length > 2);
  const hasOwnHeader = header !== undefined && rows.includes(header) && !isRecord(header);
  return !hasOwnHeader && most(wide, isRecord) ? { headings: standard, header: undefined, rows } : undefined;
}
