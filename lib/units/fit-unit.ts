import { ResultCache } from "@/lib/support/cache";
import { Unreadable } from "./arithmetic";
import { PURE, RATE, sameDimension } from "./dimension";
import { unitReadings } from "./read-unit";
import { MILLION_REV, REVOLUTION } from "./table";
import { describeUnit, isAngle, isInTurns, type Unit } from "./unit";

/** Hertz and "per minute" count whole turns, so beside an angular speed each is 2π radians. */
function countsTurns(unit: Unit): boolean {
  return unit.angle === 0 && /Hz$|^1\/min$/.test(unit.text);
}

/** `typed` as a unit that converts to `shown`, or undefined when it measures something else. */
function fitted(typed: Unit, shown: Unit): Unit | undefined {
  if (!sameDimension(typed.dimension, shown.dimension)) return undefined;
  // A field in K holds a difference, to which the zero of °C or °F does not apply.
  if (typed.angle === shown.angle) return shown.zero === 0 ? { ...typed, zero: 0 } : typed;
  if (shown.text === MILLION_REV && isAngle(typed) && isInTurns(typed))
    return { ...typed, factor: typed.factor / (1e6 * REVOLUTION) };
  if (sameDimension(shown.dimension, RATE)) {
    if (shown.angle === 1 && countsTurns(typed)) return { ...typed, factor: typed.factor * REVOLUTION };
    if (typed.angle === 1 && countsTurns(shown)) return { ...typed, factor: typed.factor / REVOLUTION };
  }
  // Radians may go unsaid, as in 1/s for rad/s, but then nothing else can be meant.
  const inRadians = (unit: Unit): boolean => unit.angle === 0 || unit.text.includes("rad");
  return !sameDimension(shown.dimension, PURE) && inRadians(typed) && inRadians(shown) ? typed : undefined;
}

const fits = new ResultCache<Unit | undefined>(2000);

function findFitting(text: string, shown: Unit): Unit | undefined {
  return fits.get(`${shown.text}\n${shown.zero}\n${shown.angle}\n${text}`, () => {
    const readings = unitReadings(text, shown);
    // Nm beside a length is a torque in the wrong field, not a nanometre in the wrong case.
    const isPlain = readings.some(({ repairs, usual }) => repairs === 0 && usual);
    return readings
      .filter(({ repairs, usual }) => repairs === 0 || usual || !isPlain)
      .map(({ unit }) => fitted(unit, shown))
      .find(Boolean);
  });
}

function mismatch(typed: Unit, shown: Unit): string {
  const is = `${typed.text} is ${describeUnit(typed)}`;
  const likely = [typed.text.replace(/\bkg\b/, "kgf").replace(/^t\b/, "tf"), isAngle(typed) ? "°C" : ""];
  const meant = likely.find((text) => text !== "" && findFitting(text, shown));
  if (meant) {
    const mass = /\bkg\b/.test(typed.text) ? "kg is a mass" : is;
    return `${mass}; did you mean ${meant}?`;
  }
  if (shown.text === "") return `${is}, but this is a pure number with no unit.`;
  if (sameDimension(typed.dimension, RATE) && sameDimension(shown.dimension, RATE)) {
    return `${typed.text} could count turns or radians. Give this in ${shown.text}.`;
  }
  return `${is}, but this is ${describeUnit(shown)} (${shown.text}).`;
}

/** Reads a typed unit for a field shown in `shown`. Letter case is repaired only if the exact spelling does not fit. */
export function fitUnit(text: string, shown: Unit): Unit {
  if (text === shown.text) return shown;
  const fit = findFitting(text, shown);
  if (fit) return fit;
  const nearest = unitReadings(text, shown)[0];
  if (nearest) throw new Unreadable(mismatch(nearest.unit, shown));
  const advice = /\d/.test(text) ? " Give one number, with its unit once at the end." : "";
  // Feedback is Markdown that staff read too, so only harmless text is repeated in it.
  const quoted = /^[\p{L}\d °%.,/^()'"·*+-]{1,40}$/u.test(text)
    ? `"${text.replaceAll("*", "·")}"`
    : "What follows the number";
  throw new Unreadable(`${quoted} is not a unit.${advice}`);
}
