import type { Named, Template } from "@/lib/templates/model";
import { inSentence } from "../roles";
import type { Finding } from "./search";

/** A longer list would be no help. */
const MOST_NAMED = 3;
const UNNAMED = "one-wrong-value";

/** What a slip's id starts with. The names follow it, with hyphens between them. */
const ID_STARTS = {
  value: "other-value-of",
  word: "other-value-of",
  swap: "swapped",
  digits: "digits-transposed-in",
} as const;

function called(named: Named): string {
  if (named.type.kind !== "number") return inSentence(named);
  return named.label === named.name ? `$${named.symbol}$` : `$${named.symbol}$ (${inSentence(named)})`;
}

/** Says where the working left the path. It gives no value, right or wrong. */
export function describeFinding({ mistakes }: Finding): { id: string; question: string } {
  const [{ kind, at }] = mistakes;
  const places = [...new Set(mistakes.flatMap((mistake) => mistake.at))].sort((a, b) => a.slot - b.slot);
  const idWith = (start: string): string => [start, ...places.map(({ name }) => name)].join("-");
  if (places.length === at.length && mistakes.every((other) => other.kind === kind)) {
    const names = at.map(called).join(" and ");
    if (kind === "swap")
      return {
        id: idWith(ID_STARTS.swap),
        question: `Your answers fit ${names} the other way round. Did you swap them?`,
      };
    if (kind === "digits")
      return {
        id: idWith(ID_STARTS.digits),
        question: `Your answers fit ${names} with two digits the other way round. Did you copy it correctly?`,
      };
  }
  if (places.length > MOST_NAMED) {
    const question =
      "Your answers fit one wrong value before this part. Check the givens that you copied, and your first steps.";
    return { id: UNNAMED, question };
  }
  const isGiven = places.map(({ role }) => role === "given");
  const advice = isGiven.every(Boolean)
    ? "Check it against the problem."
    : isGiven.includes(true)
      ? "Check each."
      : "Check how you found it.";
  const question = `Your answers fit a different value of ${places.map(called).join(" or ")}. ${advice}`;
  return { id: idWith(ID_STARTS.value), question };
}

/** For the class's statistics: Markdown that completes "31 % …", if the id is one of the search's. */
export function findingWords(template: Template, slipId: string): string | undefined {
  if (slipId === UNNAMED) return "went wrong at one earlier value, and worked on rightly";
  const start = Object.values(ID_STARTS).find((it) => slipId.startsWith(`${it}-`));
  const places = slipId
    .slice(`${start}-`.length)
    .split("-")
    .map((name) => template.byName.get(name));
  if (!start || !places.every((named) => named !== undefined)) return undefined;
  const names = places.map(called);
  if (start === ID_STARTS.swap) return `swapped ${names.join(" and ")}`;
  return `${start === ID_STARTS.digits ? "transposed two digits of" : "worked with a different value of"} ${names.join(" or ")}`;
}
