import { expect, test } from "vitest";
import { searchFor } from "@/lib/support/search";

test.each([
  ["jose", "José Luis Núñez"],
  ["José Núñez", "José Luis Núñez"],
  ["NUNEZ, jose", "José Luis Núñez"],
  ["José".normalize("NFD"), "José Luis Núñez"],
  ["lukasz soren", "Søren Łukasz Example"],
  ["o'example", "Ida O’Example"],
  ["yilmaz", "İpek Yılmaz"],
  [" ", "Anyone"],
])("%s finds %s", (typed, name) => expect(searchFor(typed)(name)).toBe(true));

test("every word must be in one of the texts", () => {
  const matches = searchFor("jose 0042");
  expect([matches("José", null, "0042"), matches("José", "0043"), matches(undefined)]).toEqual([true, false, false]);
});
