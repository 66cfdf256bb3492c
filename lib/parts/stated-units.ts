// Reading a plain number with one of the units that its part lists. A student's page runs this too.
import type { NumberField } from "@/lib/templates/model";
import { readLeadingNumber, Unreadable } from "@/lib/units/arithmetic";
import { plainCharacters } from "@/lib/units/characters";
import type { NumberStyle } from "@/lib/units/digits";
import { sameDimension, TEMPERATURE } from "@/lib/units/dimension";
import { fitUnit } from "@/lib/units/fit-unit";
import { asCalculatorText } from "@/lib/units/handwriting";
import { ALL_FIGURES, printNumber } from "@/lib/units/print";
import { LONGEST_ANSWER, type QuantityReading, readQuantity } from "@/lib/units/read-quantity";

/** Letter case matters in a symbol such as mV, and not in a word such as Volts. */
function spelling(unit: string): string {
  const plain = plainCharacters(unit).replace(/[ ^·*.]/g, "");
  return /^\p{L}{4,}$/u.test(plain) ? plain.toLowerCase().replace(/s$/, "") : plain;
}

function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** What a number in the typed unit must be multiplied by. Only the unit that the field shows is converted to. */
function factorOf(typed: string, { shownUnit, statedUnits = [] }: NumberField): number | undefined {
  const listed = statedUnits.find(({ text }) => spelling(text) === spelling(typed));
  if (listed) return 1 / listed.perOne;
  for (const { text, perOne, known } of statedUnits) {
    // A plain number does not say whether it is a temperature or a rise.
    const fit = known && !sameDimension(known.dimension, TEMPERATURE) && unlessUnreadable(() => fitUnit(typed, known));
    if (fit && (text === shownUnit || Math.abs(fit.factor / known.factor - 1) < 1e-12))
      return fit.factor / known.factor / perOne;
  }
  return undefined;
}

/** The number and whatever follows it. A sign of money stands before its number. */
function split(typed: string, numberStyle: NumberStyle): ReturnType<typeof readLeadingNumber> | undefined {
  const text = plainCharacters(typed).replace(/^(\p{Sc}) ?(.+)/u, "$2 $1");
  if (typed.length > LONGEST_ANSWER || !/\d/.test(text)) return undefined;
  return unlessUnreadable(() => readLeadingNumber(asCalculatorText(text), numberStyle));
}

export function readInField(typed: string, field: NumberField, numberStyle: NumberStyle): QuantityReading {
  const { shownUnit, statedUnits, arithmeticForbidden, unitRequired } = field;
  const number = statedUnits && split(typed, numberStyle);
  if (!number || (number.calculated && arithmeticForbidden)) return readQuantity(typed, field, numberStyle);
  if (!number.rest && unitRequired) return { kind: "unreadable", reason: "Give the unit as well." };
  const si = number.value * (number.rest ? (factorOf(number.rest, field) ?? Number.NaN) : 1);
  if (!Number.isFinite(si))
    return { kind: "unreadable", reason: `Give one number, ${shownUnit ? `in ${shownUnit}` : "with no unit"}.` };
  const digits = printNumber(si, { figures: ALL_FIGURES, numberStyle });
  return { kind: "quantity", si: si || 0, readAs: shownUnit ? `${digits} ${shownUnit}` : digits };
}
