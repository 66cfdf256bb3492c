import { PREFIXES } from "./table";

/** A word of a unit and its power: `N/mm2` is N to the 1 and mm to the 2, below the line. */
export interface Factor {
  word: string;
  power: number;
  below: boolean;
}

const MOST_FACTORS = 8;
const PREFIX_NAMES = PREFIXES.map((prefix) => prefix.name).join("|");

/** Names of several words, rewritten as symbols. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b([a-z])\.([a-z])\.([a-z])\.(?![a-z])/gi, "$1$2$3"],
  [/\b(r)\.(p)\.([ms])\b|\b(h)\.(p)\b/gi, "$1$2$3$4$5"],
  [new RegExp(`\\b(${PREFIX_NAMES})[ -](?=[a-z])`, "gi"), "$1"],
  [/\b(?:kilogram(?:me)?s?|kg)[ _-]?(?:\(f(?:orce)?\)|f(?:orce)?\b)/gi, "kgf"],
  // The F of Btu/lb F is Fahrenheit.
  [/\b(?:pounds?|lbs?)[ _-]?force\b/gi, "lbf"],
  [/\b(?:pound|lb)s?[ _-]?f\b/g, "lbf"],
  [/^([kKMG]) (?=[NPWJ])/, "$1"],
  [/\b(?:U|tr)(?= ?\/ ?(?:min|s)\b)/g, "rev"],
  [/\b([mck]m)s(?= ?\/|$)/gi, "$1"],
  [/\b(?:millions?|mill?n?\.?|M) (?:of )?rev(?:olution)?s?\b/gi, "Mrev"],
  [/\btonnes?[ -]force\b/gi, "tf"],
  [/\bmetric horse[ -]?power\b/gi, "PS"],
  [/\bhorse[ -]power\b/gi, "hp"],
  [/\bper ?cent(?:age)?\b/gi, "%"],
  [/(?:\bdeg(?:ree)?s?\.?|°) ?(?:c|celsius|centigrade)\b/gi, " °C"],
  [/(?:\bdeg(?:ree)?s?\.?|°) ?(?:f|fahrenheit)\b/gi, " °F"],
  [/(?:\bdeg(?:ree)?s?\.?|°) ?(?:k|kelvins?)\b/gi, " K"],
  [/\b(?:square |sq(?!uare)[. ]*)(?!per\b)([a-zμ]+)/gi, "$1^2"],
  [/\b(?:cubic |cu[. ]+)([a-zμ]+)/gi, "$1^3"],
  [/[ -](?:squared|square|sq)\b/gi, "^2"],
  [/ (?:cubed|cube)\b/gi, "^3"],
  [/\bper\b/gi, "/"],
  [/\b([CF])°/g, "°$1"],
  [/ x /g, "*"],
  [/\.$/, ""],
  [/^1 ?\//, "/"],
  [/^[*·] ?/, ""],
];

const WORD = /^(?:°[a-z]*|[\p{L}]+|[%"'])/iu;
const POWER = /^(?: ?\^ ?\( ?([+-]?\d(?:\.\d+)?) ?\)| ?\^ ?([+-]?\d(?:\.\d+)?)|(-?\d))(?!\d)/;
const TIMES = /^[ .]*[*·.-] ?(?=[^ /)])|^ (?=[^ /)])/;

class Scanner {
  constructor(public rest: string) {}

  take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.rest);
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }
}

function readPower(scanner: Scanner): number {
  const found = scanner.take(POWER);
  return found ? Number(found[1] ?? found[2] ?? found[3]) : 1;
}

function readTerm(scanner: Scanner, slashTakesRest: boolean): Factor[] | null {
  const word = scanner.take(WORD);
  if (word) return [{ word: word[0], power: readPower(scanner), below: false }];
  if (!scanner.take(/^\( ?/)) return null;
  const inner = readProduct(scanner, slashTakesRest);
  if (!inner || !scanner.take(/^ ?\)/)) return null;
  const power = readPower(scanner);
  return inner.map((factor) => ({ ...factor, power: factor.power * power }));
}

function readProduct(scanner: Scanner, slashTakesRest: boolean): Factor[] | null {
  const factors: Factor[] = [];
  let below = false;
  for (;;) {
    if (scanner.take(/^[ .]*\/ */)) below = true;
    else if (factors.length > 0) {
      if (scanner.rest === "" || /^ ?\)/.test(scanner.rest)) return factors;
      scanner.take(TIMES);
      below &&= slashTakesRest;
    }
    const term = readTerm(scanner, slashTakesRest);
    if (!term) return null;
    for (const factor of term) factors.push({ ...factor, below: factor.below !== below });
    if (factors.length > MOST_FACTORS) return null;
  }
}

/**
 * Splits a unit into its factors, or gives null. Engineers mean `J/kg K` as J/(kg·K), which is `slashTakesRest`;
 * a calculator takes `N/mm2*m/s` left to right.
 */
export function splitUnit(text: string, slashTakesRest: boolean): Factor[] | null {
  const symbols = PHRASES.reduce((sofar, [phrase, symbol]) => sofar.replace(phrase, symbol), text);
  const scanner = new Scanner(symbols.replace(/ +/g, " ").trim());
  const factors = readProduct(scanner, slashTakesRest);
  return scanner.rest === "" ? factors : null;
}
