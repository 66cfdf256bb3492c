import { expect, it } from "vitest";
import { wholeBank } from "@/lib/bank/bank";
import { guideView } from "@/lib/help/guide-view";
import { hasHelp, routeTo } from "@/lib/help/route";
import { drawVariant } from "@/lib/variants/draw";

const helped = wholeBank().filter(({ template }) => template.parts.some((part) => hasHelp(template, part)));

it.each(helped)(
  "the help for $id is typeset, has an idea at each step, and does not change with what is to be found",
  ({ template }) => {
    const variant = drawVariant(template, "help");
    const stated = (name) => template.statement.includes(`{{${name}}}`) || template.statement.includes(`{{${name}.`);
    // Every value that the student has to find is spoilt. A guide that printed one would differ.
    const values = [...variant.values];
    for (const { slot, type } of template.steps.filter((step) => !stated(step.name))) {
      const own = values[slot];
      values[slot] =
        type.kind === "number"
          ? own * 1.2345
          : type.kind === "truth"
            ? !own
            : (type.words.find((word) => word !== own) ?? own);
    }
    for (const part of template.parts.filter((it) => hasHelp(template, it))) {
      const route = routeTo(template, part, new Set());
      const done = Object.fromEntries(route.map(({ key }) => [key, { stage: "done", checks: 0 }]));
      const [shown, spoilt] = [variant, { ...variant, values }].map((it) =>
        guideView({ template, variant: it, numberStyle: "point" }, route, done).stops.map(({ check, ...text }) => text),
      );
      expect(spoilt).toEqual(shown);
      expect(shown.filter(({ ideaHtml }) => !ideaHtml).map(({ key }) => key)).toEqual([]);
      expect(JSON.stringify(shown)).not.toMatch(/katex-error|undefined|NaN|\{\{\w+\}\}/);
    }
  },
);
