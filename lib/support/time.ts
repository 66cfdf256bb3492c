import { Temporal } from "temporal-polyfill";
import { Refusal } from "./refusal";

/** Reads a form's date and time on the course's clock. Of an hour that a clock change repeats, the later is taken. */
export function instantIn(timeZone: string, local: string, field: string): Date {
  let wall: Temporal.PlainDateTime;
  try {
    wall = Temporal.PlainDateTime.from(local);
  } catch {
    throw new Refusal("invalid", `${local} is not a date and time.`, field);
  }
  const zoned = wall.toZonedDateTime(timeZone, { disambiguation: "later" });
  if (!zoned.toPlainDateTime().equals(wall)) {
    throw new Refusal("invalid", `That time does not exist in ${timeZone}: the clocks go forward over it.`, field);
  }
  return new Date(zoned.epochMilliseconds);
}

export function onClockOf(timeZone: string, instant: Date): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(timeZone);
}

/** As a form's date and time field holds it. */
export function localText(timeZone: string, instant: Date | null): string {
  return instant ? onClockOf(timeZone, instant).toPlainDateTime().toString({ smallestUnit: "minute" }) : "";
}

/** One minute to midnight, so many days on. */
export function endOfDay(timeZone: string, from: Date, days: number): Date {
  return new Date(onClockOf(timeZone, from).add({ days }).withPlainTime("23:59").epochMilliseconds);
}
