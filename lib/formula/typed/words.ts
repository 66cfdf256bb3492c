// Splits letters that touch, such as `muPRsinθ`, into the names and functions that they are made of.
import { greekLetter } from "../book-names";
import { FormulaError } from "../syntax";
import { type FormulaField, listOfNames, spellingOf } from "./field";

/** The `e` of `e^x`. No name can be spelt like this. */
export const EXPONENTIAL = "e^";

export interface Piece {
  kind: "name" | "function";
  name: string;
  /** For the θ of a symbol 2θ: what the value is divided by. */
  divisor?: number;
}

interface Split {
  pieces: (Piece & { length: number })[];
  /** Lower is likelier. */
  cost: number;
  hasRival: boolean;
}

export const FUNCTIONS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    "sin cos tan sec cot csc exp ln log10 sqrt cbrt abs min max frac".split(" ").map((f) => [f, f]),
  ),
  ...Object.fromEntries(["sin", "cos", "tan"].flatMap((f) => [`a${f}`, `arc${f}`].map((word) => [word, `a${f}`]))),
  cosec: "csc",
  loge: "ln",
};

const LOOK_ALIKES: Readonly<Record<string, string>> = { u: "mu", w: "omega" };
const PI: Piece = { kind: "name", name: "pi" };

/** Any split that takes the letters as they were typed is likelier than one that does not. */
const LOOSE_COST = 1000;
const LONGEST_NAME = 81;

/** Phones add capitals, and a subscript o looks like a zero. */
function loosely(spelling: string): string {
  return spelling.toLowerCase().replace(/(?<=\D)0$/, "o");
}

export class Words {
  private readonly exact = new Map<string, Piece>();
  /** Null where two names differ only by their capitals. */
  private readonly loose = new Map<string, Piece | null>();

  constructor(private readonly field: FormulaField) {
    const { names } = field;
    // Later entries win, so what the student sees comes before the author's name for it.
    const entries: [string, Piece][] = [
      ["pi", PI],
      ...names.map(({ name }): [string, Piece] => [name.replace(/.*\./, ""), { kind: "name", name }]),
      ...names.map(({ name, letters, subscript, multiple }): [string, Piece] => [
        letters + subscript,
        { kind: "name", name, divisor: multiple },
      ]),
    ];
    for (const [word, piece] of entries) this.exact.set(spellingOf(word), piece);
    for (const [word, name] of Object.entries(FUNCTIONS)) {
      // With a name a, `acos θ` is a cos θ.
      const isProduct = /^a(?:sin|cos|tan)/.test(word) && this.exact.has("a");
      if (!isProduct && !this.exact.has(word)) this.exact.set(word, { kind: "function", name });
    }
    for (const [spelling, piece] of this.exact) {
      const other = this.loose.get(loosely(spelling));
      this.loose.set(loosely(spelling), other === undefined || other?.name === piece.name ? piece : null);
    }
    for (const [latin, greek] of Object.entries(LOOK_ALIKES)) {
      const piece = this.exact.get(greek);
      if (piece && !this.loose.has(latin)) this.loose.set(latin, piece);
    }
  }

  has(word: string): boolean {
    return this.exact.has(word) || this.loose.has(loosely(word));
  }

  /** The pieces at the start of `word`: all of it, unless a function's number follows, as in `sin2θ`. */
  split(word: string, after: string): Split["pieces"] {
    // From each position, the likeliest way to the end.
    const best = new Map<number, Split>();
    for (let start = word.length - 1; start >= 0; start--) {
      for (let end = start + 1; end <= Math.min(word.length, start + LONGEST_NAME); end++) {
        const found = this.find(word.slice(start, end), word.slice(end) + after);
        if (!found) continue;
        const isLast = end === word.length || (found.piece.kind === "function" && /\d/.test(word.charAt(end)));
        const rest = isLast ? { pieces: [], cost: 0, hasRival: false } : best.get(end);
        if (!rest) continue;
        const cost = rest.cost + found.cost;
        const sofar = best.get(start);
        if (sofar && sofar.cost === cost) sofar.hasRival = true;
        if (sofar && sofar.cost <= cost) continue;
        best.set(start, { ...rest, cost, pieces: [{ ...found.piece, length: end - start }, ...rest.pieces] });
      }
    }
    const whole = best.get(0);
    // `alpha` is no product of a, l, p and h.
    if (!whole || (whole.pieces.length > 1 && greekLetter(word))) throw this.notAllowed(word);
    if (whole.hasRival) throw new FormulaError(`${word} can be read in two ways. Put a space between the names.`);
    if (whole.pieces.length > 1 && this.field.refused.includes(spellingOf(word))) {
      throw new FormulaError(`${this.notAllowed(word).message} To multiply, put a space between the names.`);
    }
    return whole.pieces;
  }

  private find(typed: string, after: string): { piece: Piece; cost: number } | undefined {
    if (/^[_\d']|_$/.test(typed)) return undefined;
    const spelling = spellingOf(typed);
    if (spelling === "pi") return this.findPi(typed);
    const exact = this.exact.get(spelling);
    const isRefused = !exact && this.field.refused.includes(spelling);
    const piece = exact ?? (isRefused ? undefined : this.loose.get(loosely(spellingOf(typed.toLowerCase()))));
    if (/^e$/i.test(typed) && /^ ?\^/.test(after) && this.mayBeExponential(exact, after))
      return { piece: { kind: "function", name: EXPONENTIAL }, cost: 1 };
    if (!piece || (piece.kind === "function" && !hasArgument(piece, after))) return undefined;
    return { piece, cost: exact ? 1 : LOOSE_COST };
  }

  /** π is spelt like a name p_i. Where there is one, only `π` and `p_i` are clear. */
  private findPi(typed: string): { piece: Piece; cost: number } | undefined {
    const named = this.exact.get("pi") as Piece;
    if (typed === "π" || (typed === "pi" && named === PI)) return { piece: PI, cost: 1 };
    return typed === "pi" || named === PI ? undefined : { piece: named, cost: 1 };
  }

  /** A name e, such as an eccentricity, can be squared. It cannot be raised to μθ if it has a dimension. */
  private mayBeExponential(named: Piece | undefined, after: string): boolean {
    const own = this.field.names.find(({ name }) => name === named?.name);
    return !own || (own.dimension.some(Boolean) && !/^ ?\^ ?(?:-?\d|\([-\d./, ]+\))/.test(after));
  }

  private notAllowed(word: string): FormulaError {
    if (/^log$/i.test(word)) return new FormulaError("Write ln, or log10.");
    if (word.includes("pi") && this.exact.get("pi") !== PI) return new FormulaError("Write π or p_i, not pi.");
    if (word === "e") return new FormulaError("For the exponential, write e^( ).");
    if (this.loose.get(word.toLowerCase())?.kind === "function")
      return new FormulaError(`${word} needs a value after it, in brackets.`);
    return new FormulaError(`${word} cannot be used here. Use only ${listOfNames(this.field)}.`);
  }
}

/** With nothing to work on, `ln` is l times n. */
function hasArgument({ name }: Piece, after: string): boolean {
  return ["min", "max", "frac"].includes(name) ? /^ ?\(/.test(after) : /^ ?[^ )*/+,;]/.test(after);
}
