import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { previewOf } from "@/lib/editor/preview";
import { compileTemplate } from "@/lib/templates/compile";
import { checkTemplate } from "@/lib/variants/check";

function examplesIn(page: string) {
  return [...readFileSync(`docs/${page}`, "utf8").matchAll(/```yaml\n(.*?)```/gs)].map((found) => found[1]);
}

test.each(["authoring.md", "templates.md", "formula-answers.md"])("every example in %s passes the check", (page) => {
  expect(examplesIn(page).length).toBeGreaterThan(0);
  for (const source of examplesIn(page)) expect(checkTemplate(source, 200)).toMatchObject({ faults: [], warnings: [] });
});

test("the tutorial's template gives the textbook's answers", () => {
  const template = compileTemplate(examplesIn("authoring.md")[0]);
  const { shown, warnings } = previewOf(
    template,
    1,
    new Map(Object.entries({ d: "325", N: "1040", D: "650", C: "3", T1: "1200", mu: "0.3" })),
    "point",
  );
  const value = (name: string) => template.meaning(name).read(shown.variant.values);
  expect(warnings).toEqual([]);
  expect([value("v"), value("P")]).toEqual([expect.closeTo(17.698, 3), expect.closeTo(12688.6, -1)]);
});
