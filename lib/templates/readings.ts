// In `2 N`, N may be the unit or one of the template's names. The unit is taken unless only the name makes sense.
import { checkFormula } from "@/lib/formula/check";
import { type Formula, FormulaError } from "@/lib/formula/syntax";
import { unitLikeNames } from "@/lib/formula/tokens";
import type { ValueType } from "@/lib/formula/types";
import { subsetsOf } from "@/lib/support/subsets";
import { AlreadyReported, located, Mistake, type Path } from "./faults";
import type { WrittenFormula } from "./model";
import type { Names } from "./names";

const MOST_UNCLEAR_NAMES = 4;

export interface Wanted {
  /** The step that the formula is written under. */
  of?: string;
  fits?(type: ValueType): boolean;
}

type Reading = Pick<WrittenFormula, "formula" | "rivalName">;

/** `0 N` is the same either way. */
function followsZero(source: string, at: number): boolean {
  return /(?<![\w.])0\s*$/.test(source.slice(0, at));
}

export function readFormula(names: Names, source: string, path: Path, { of, fits }: Wanted = {}): Reading {
  const unclear = located(path, () => unitLikeNames(source, names.known));
  const parse = (notUnits: readonly string[]): Formula =>
    names.parse(source, path, { of: path[0] === "steps" ? of : undefined, notUnits });
  if (unclear.length === 0) return { formula: parse([]), rivalName: () => undefined };

  function senseOf(notUnits: readonly string[]): "fits" | "wrong unit" | "none" {
    try {
      const formula = parse(notUnits);
      names.assertReady(formula);
      const type = checkFormula(formula, names);
      return fits?.(type) === false ? "wrong unit" : "fits";
    } catch (error) {
      if (error instanceof FormulaError || error instanceof Mistake || error instanceof AlreadyReported) return "none";
      throw error;
    }
  }

  const choices = subsetsOf([...new Set(unclear.map(({ text }) => text))].slice(0, MOST_UNCLEAR_NAMES)).slice(1);
  if (senseOf([]) !== "fits") {
    // If none fits, the mistake is told for the reading with names, which is likelier to be the author's.
    const chosen = choices.find((it) => senseOf(it) === "fits") ?? choices.findLast((it) => senseOf(it) !== "none");
    return { formula: parse(chosen ?? []), rivalName: () => undefined };
  }
  const comesLater = (name: string): boolean => {
    const [own, other] = [names.byName.get(of ?? ""), names.byName.get(name)];
    return own !== undefined && (other === own || other?.ancestors.includes(own.slot) === true);
  };
  return {
    formula: parse([]),
    rivalName() {
      const [name] =
        choices.find((it) => !(path[0] === "steps" && it.some(comesLater)) && senseOf(it) === "fits") ?? [];
      const token = unclear.find(({ text, at }) => text === name && !followsZero(source, at));
      return token && { name: token.text, at: token.at };
    },
  };
}

/** The same for a formula that can change a mark, which is kept for the check. */
export function readWritten(names: Names, source: string, path: Path, wanted: Wanted = {}): WrittenFormula {
  const isCondition = path.length === 2 && typeof path[1] === "number";
  const written = {
    source,
    path: isCondition ? [...path, "that"] : path,
    of: wanted.of,
    ...readFormula(names, source, path, wanted),
  };
  names.written.push(written);
  return written;
}
