// Canvas numbers its users itself. That number finds a student in Canvas, but it is not the university's ID.
import { folded } from "./fields";

const ECHOED = ["Student", "ID", "SIS User ID", "SIS Login ID", "Integration ID", "Root Account", "Section"];

/** For a file from Canvas, the columns that its grade import wants back, by the heading that it gives them there. */
export function canvasColumns(headings: readonly string[]): Map<string, number> {
  const names = headings.map(folded);
  const has = (name: string): boolean => names.includes(name);
  const found = (pairs: [heading: string, name: string][]): Map<string, number> =>
    new Map(pairs.filter(([, name]) => has(name)).map(([heading, name]) => [heading, names.indexOf(name)]));
  const numbers = (own: string, sis: string): Map<string, number> =>
    found([
      ["ID", own],
      ["SIS User ID", sis],
    ]);

  const labelled = ["canvasuserid", "canvasid"].find(has);
  if (labelled) return numbers(labelled, ["sisuserid", "sisid", "userid"].find(has) ?? "sisuserid");
  if (has("studentsisid")) return numbers("studentid", "studentsisid");
  if (has("sisid") && has("sectionsisid")) return numbers("id", "sisid");
  const isGradebook =
    has("sisuserid") || has("sisloginid") || (names[0] === "student" && names[1] === "id" && has("section"));
  return found(isGradebook ? ECHOED.map((heading) => [heading, folded(heading)]) : []);
}

/** The user behind Student View. Its name follows the site's language, and its login is a long hexadecimal number. */
export function isTestStudent(name: string, login: string): boolean {
  const letters = folded(name);
  if (letters === "studenttest" || letters === "teststudent") return true;
  return /^[\da-f]{10,}$/.test(login) && /test|prueba|prova|essai|测试|測試|テスト|тест/.test(letters);
}
