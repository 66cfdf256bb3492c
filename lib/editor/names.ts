import { isPair, isScalar, visit } from "yaml";
import { KEYWORDS, parseFormula } from "@/lib/formula/parse";
import { type Formula, FormulaError } from "@/lib/formula/syntax";
import type { Path } from "@/lib/templates/faults";
import { analyse } from "./analysis";
import type { DraftDocument } from "./draft-document";
import { renamedInFormula } from "./rename-in-formula";

const FORMULA_KEYS: readonly string[] = [
  ...["is", "from", "above", "to", "step", "value", "solve", "between", "also", "every"],
  ...["that", "when", "sample", "at", "possible", "require"],
];
const SECTIONS_OF_FORMULAS: readonly string[] = ["given", "steps", "checks", "figure"];

export interface DeclaredName {
  name: string;
  section: string;
  label: string;
  unit: string;
  symbol: string;
}

export function declaredNames(draft: DraftDocument): DeclaredName[] {
  return ["given", "choose", "steps", "tables"].flatMap((section) =>
    draft.keys([section]).map((key) => {
      const read = (field: string): string => draft.text([section, key, field]);
      return { name: String(key), section, label: read("label"), unit: read("unit"), symbol: read("symbol") };
    }),
  );
}

export function objectionToName(draft: DraftDocument, name: string): string | undefined {
  if (!/^[A-Za-z]\w{0,39}$/.test(name))
    return "Start with a letter, and use only letters, digits and _. Spell Greek out: mu.";
  if ([...KEYWORDS, "pi", "earth"].includes(name)) return `The name ${name} is built in. Choose another.`;
  const taken =
    declaredNames(draft).some((other) => other.name === name) ||
    draft.has(["ask", name, "options"]) ||
    draft.has(["ask", name, "handIn"]) ||
    draft.has(["ask", name, "spellings"]) ||
    draft.has(["checks", name]);
  return taken ? `The name ${name} is taken.` : undefined;
}

export function unusedName(draft: DraftDocument, stem: string): string {
  let count = 1;
  while (objectionToName(draft, stem + count) || draft.has(["ask", stem + count])) count++;
  return stem + count;
}

function holdsFormula(keys: readonly string[]): boolean {
  const [section = "", key] = keys;
  if (keys.length === 2 && SECTIONS_OF_FORMULAS.includes(section)) return section !== "figure" || key !== "kind";
  if (section === "steps" && keys[2] === "diagram") return keys[3] !== "kind";
  if (section === "ask" && (keys[2] === "answer" || keys.at(-1) === "answers")) return true;
  return FORMULA_KEYS.includes(keys.at(-1) ?? "") && section !== "tables";
}

/** In a part's answer, a name after a number is never a unit. */
function answerFormula(source: string, known: ReadonlySet<string>, of?: string): Formula | undefined {
  try {
    return parseFormula(source, { known, of, notUnits: [...known] });
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Renames a given or a step in every formula, text and part that uses it. */
export function rename(draft: DraftDocument, path: Path, name: string): void {
  const old = String(path.at(-1));
  const renamed = (used: string): string => (used.split(".")[0] === old ? name + used.slice(old.length) : used);
  const known = new Set([...declaredNames(draft).map((it) => it.name), "pi", "g"]);
  const read = analyse(String(draft.yaml)).template?.written ?? [];
  draft.renameKey(path, name);
  if (!draft.has(["ask", name])) draft.renameKey(["ask", old], name);
  visit(draft.yaml, {
    Scalar: (role, scalar, holders) => {
      const text = scalar.value;
      if (typeof text !== "string") return;
      const keys = holders.filter(isPair).map(({ key }) => (isScalar(key) ? String(key.value) : ""));
      const isListed = keys.length > 2 && ["in", "set", "expect"].includes(keys.at(-2) ?? "");
      const isName = keys[2] === "row" || (keys[0] === "ask" && keys[2] === "formula");
      if (role === "key" ? isListed : isName) scalar.value = renamed(text);
      if (role === "key" || isListed || isName) return;
      const formula =
        keys[2] === "answer"
          ? answerFormula(text, known, keys[1] === name ? old : keys[1])
          : read.find(({ source }) => source === text)?.formula;
      // A sample such as `Carbon steel` is the name of a row.
      if (keys[2] === "sample" && draft.has(["choose", keys[1] ?? "", "row"]) && !text.includes("(")) return;
      scalar.value = holdsFormula(keys)
        ? renamedInFormula(text, { known, formula }, renamed)
        : text.replace(/(?<=\{\{ *(?:blank +)?)[A-Za-z][\w.]*(?= *\}\})/g, renamed);
    },
  });
}
