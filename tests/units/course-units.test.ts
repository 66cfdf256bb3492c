import { expect, test } from "vitest";
import { readQuantity } from "@/lib/units/read-quantity";
import { unitOf } from "@/lib/units/read-unit";
import { fromSi } from "@/lib/units/unit";

test.each([
  ["40 cP", "Pa*s", 0.04],
  ["0.4 poise", "cP", 40],
  ["40 mPa s", "cP", 40],
  ["1 reyn", "Pa*s", 6894.757],
  ["2 μreyn", "cP", 13.78951],
  ["46 cSt", "mm^2/s", 46],
  ["648 million rev", "Mrev", 648],
  ["648 million revolutions", "rev", 648e6],
  ["6.48e8 rev", "Mrev", 648],
  ["19 teeth", "", 19],
  ["19", "teeth", 19],
  ["300 HB", "BHN", 300],
  ["12 lpm", "L/min", 12],
  ["12 LPM", "L/min", 12],
  ["12 ltr/min", "L/min", 12],
  ["12 lit/min", "L/min", 12],
  ["12 litres per minute", "L/min", 12],
  ["1 gpm", "L/min", 3.785412],
  ["2 days", "h", 48],
  ["1 year", "h", 8760],
])("%s is read in %s", (typed, shown, value) => {
  const unit = unitOf(shown);
  const reading = readQuantity(typed, { unit }, "point");
  expect(reading).toMatchObject({ kind: "quantity" });
  expect(fromSi(reading.si, unit) / value).toBeCloseTo(1, 6);
});
