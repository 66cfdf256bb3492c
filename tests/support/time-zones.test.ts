import { expect, test } from "vitest";
import { instantIn } from "@/lib/support/time";
import { presentZoneName, zoneChoices, zoneOfCity } from "@/lib/support/time-zones";

test.each([
  ["Kolkata", "Asia/Kolkata"],
  ["calcutta", "Asia/Kolkata"],
  ["Kyiv", "Europe/Kyiv"],
  ["Kathmandu", "Asia/Kathmandu"],
  ["Ho Chi Minh", "Asia/Ho_Chi_Minh"],
  [" são paulo", "America/Sao_Paulo"],
  ["utc", "UTC"],
  ["UTC+5", undefined],
  ["Asia/Calcutta", undefined],
  ["", undefined],
])("typing %j finds %s", (typed, zone) => {
  expect(zoneOfCity(typed)).toBe(zone);
});

test("each zone is listed once, by a name for the same clock", () => {
  const names = zoneChoices().map(({ name }) => name);
  expect(names.filter((name) => /Kolkata|Calcutta/.test(name))).toEqual(["Asia/Kolkata"]);
  const resolved = (timeZone: string) => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  const renamed = Intl.supportedValuesOf("timeZone").filter((name) => presentZoneName(name) !== name);
  expect(renamed.map(presentZoneName).map(resolved)).toEqual(renamed.map(resolved));
  expect(instantIn("Asia/Kolkata", "2031-03-01T23:59", "dueAt").toISOString()).toBe("2031-03-01T18:29:00.000Z");
});
