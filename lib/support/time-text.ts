const formats = new Map<string, Intl.DateTimeFormat>();

/** "Mon, 21 Dec 2026, 23:59 GMT+5:30": on the course's clock, and always with its zone. */
export function timeText(timeZone: string, instant: Date, precision: "minutes" | "seconds" = "minutes"): string {
  const key = `${precision} ${timeZone}`;
  // Making a format costs far more than using one.
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat("en-GB", {
      timeZone,
      weekday: "short",
      day: "numeric",
      month: "short",
      year: "numeric",
      hour: "2-digit",
      minute: "2-digit",
      second: precision === "seconds" ? "2-digit" : undefined,
      timeZoneName: "short",
    });
  formats.set(key, format);
  return format.format(instant);
}
