import { describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { pinnedVariant } from "@/lib/variants/pin";

type Texts = Record<string, string>;

function grade(id: string, givens: Texts, answers: Texts) {
  const template = findInBank(id)?.template;
  if (!template) throw new Error(`The bank has no ${id}.`);
  return mark(template, pinnedVariant(template, "1", givens).variant, answers);
}

describe("slips", () => {
  const shoes = { R: "250", w: "50", mu: "0.3", p_max: "1", theta1: "15", theta2: "75", h: "200", C: "200" };
  const factors = { mu: "0.3", C: "180", n: "95", m: "96" };
  const simple = { D: "500", w: "60", mu: "0.25", wrap: "270", p_max: "0.7", a: "100", l: "750" };
  const backstop = { T: "800", D: "400", mu: "0.25", wrap: "250", a: "120" };

  it.each([
    ["brake-factors", "misprinted-table", factors, "S_trail", "0.432"],
    ["brake-factors", "leading-for-trailing", factors, "S_trail", "0.816"],
    ["shoe-internal-four", "peak-at-90", shoes, "M_N", "1309"],
    ["shoe-internal-four", "extra-factor-h", shoes, "M_f", "70.02"],
    ["shoe-internal-four", "radius-not-squared", shoes, "T_lead", "2745"],
    ["shoe-internal-four", "one-pair", shoes, "T", "1091"],
    ["band-simple", "sides-swapped", simple, "P", "1400"],
    ["band-backstop", "sides-swapped", backstop, "b_min", "357.2"],
  ])("%s recognises %s", (id, slip, givens, part, answer) => {
    expect(grade(id, givens, { [part]: answer }).parts[part]).toMatchObject({ verdict: "incorrect", slip });
  });

  it("follows a wrong choice of where the pressure peaks through to the moment", () => {
    const { parts } = grade("shoe-internal-pair", shoes, { peak: "at 90° from the hinge", M_N: "1309" });
    expect([parts.peak.verdict, parts.M_N.verdict]).toEqual(["incorrect", "follow-through"]);
  });
});
