import { describe, expect, it } from "vitest";
import { bankFiles, readTemplateFile } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { pinnedVariant } from "@/lib/variants/pin";

function marker(id, givens) {
  const template = compileTemplate(readTemplateFile(bankFiles().get(id)));
  const { variant } = pinnedVariant(template, "1", givens);
  return (answers) => mark(template, variant, answers);
}

describe("block-short-shoe", () => {
  const brake = { T: "250", R: "200", mu: "0.35", a: "200", b: "500", c: "50", n: "100", p: "1" };

  it("recognises a hinge reaction that leaves out the effort", () => {
    // √(1250² + 3571²)
    expect(marker("block-short-shoe", brake)({ R_pin: "3784" }).parts.R_pin.slip).toBe("effort-left-out");
  });

  it.each([
    ["71", "no"],
    ["70", "yes"],
    ["69", "yes"],
  ])("with μc = 70 mm and a = %s mm, stays on with no effort: %s", (a, locks) => {
    expect(marker("block-short-shoe", { ...brake, a, c: "200" })({ locks }).parts.locks.verdict).toBe("correct");
  });
});

it("recognises both misprints of the pivoted shoe", () => {
  const shoe = marker("block-pivoted-shoe", { R: "200", w: "75", mu: "0.25", arc: "110", p_max: "0.6" });
  // 800 sin 55° / (1.9199 + sin 55°), and a quarter of 12 868 N.
  expect(shoe({ h: "239.3" }).parts.h.slip).toBe("sine-of-half-angle");
  expect(shoe({ R_n: "3217" }).parts.R_n.slip).toBe("extra-factor-mu");
});
