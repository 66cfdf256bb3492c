// Finding a script in the list, which the browser does. Pure.
import { searchFor } from "@/lib/support/search";
import type { ListedScript } from "./list";

const SHORTEST_CODE_SEARCH = 3;

/** With `code` if the whole of a paper's code was typed. A whole code or student ID shuts out lesser matches. */
export function findScripts(
  scripts: readonly ListedScript[],
  search: string,
): { script: ListedScript; code?: string }[] {
  const typed = search.trim().toUpperCase();
  const asCode = typed.replace(/^PAPER\s*/, "").replaceAll("O", "0");
  const exact = scripts.flatMap((script) => {
    if (script.codes.includes(asCode)) return { script, code: asCode };
    return script.studentId?.toUpperCase() === typed ? { script } : [];
  });
  if (exact.length > 0) return exact;
  const fits = searchFor(search);
  const startsCode = (code: string): boolean => asCode.length >= SHORTEST_CODE_SEARCH && code.startsWith(asCode);
  return scripts
    .filter(({ name, studentId, codes }) => fits(name, studentId) || codes.some(startsCode))
    .map((script) => ({ script }));
}

/** The first that is still to enter after `lastId`, going round to the start. */
export function nextToEnter(scripts: readonly ListedScript[], lastId: string | undefined): ListedScript | undefined {
  const from = scripts.findIndex(({ id }) => id === lastId) + 1;
  return [...scripts.slice(from), ...scripts.slice(0, from)].find(({ status }) => status === "to-enter");
}
