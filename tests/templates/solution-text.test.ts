import { expect, it } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { workedSteps } from "@/lib/templates/solution";
import { drawVariant } from "@/lib/variants/draw";

it("shows the branch taken, with radians outside a sine and degrees inside", () => {
  const template = compileTemplate(`
format: 1
title: Arc
given: { arc: { unit: deg, value: 30 } }
steps: { y: "if(arc > 0, arc + sin(arc), 0)" }
statement: The arc is {{arc}}.
ask: { y: }`);
  const [step] = workedSteps(template, drawVariant(template, "1").values, "point");
  expect(step.workings[0].text).toEqual(["y = arc + sin(arc)", "= 0.5236 rad + sin(30°)", "= 1.024"]);
});

it("shows another figure of the values whose small difference is taken, and of no others", () => {
  const template = compileTemplate(`
format: 1
title: Gap
given: { x: { value: 100 } }
steps: { a: x / 3, b: x / 3.3, c: x / 7, gap: a - b, sum: a + c }
statement: There are {{x}}.
ask: { sum: }`);
  const steps = workedSteps(template, drawVariant(template, "1").values, "point");
  expect(steps.slice(3).map((step) => step.workings[0].text[1])).toEqual(["= 33.333 - 30.303", "= 33.333 + 14.29"]);
});
