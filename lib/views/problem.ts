import type { Drawing } from "@/lib/figures/types";
import type { AnsweredPart, Context } from "@/lib/parts/part-kind";
import { answeredParts, kindOf } from "@/lib/parts/registry";
import { drawFigure } from "@/lib/templates/drawings";
import { inlineHtml, markdownHtml, symbolHtml } from "@/lib/templates/html";
import type { Template, TemplateImage, Variant } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";
import type { QuantityField } from "@/lib/units/read-quantity";

export type FieldView = { name: string; label: string } & (
  | { kind: "quantity"; symbolHtml: string; field: QuantityField; hint: string }
  | { kind: "options"; multiple: boolean; options: { value: string; html: string }[] }
);

/** All that a student needs to solve a problem, and nothing that they have to find. */
export interface ProblemView {
  title: string;
  statementHtml: string;
  figure?: Drawing;
  image?: TemplateImage;
  fields: FieldView[];
  numberStyle: NumberStyle;
}

function fieldView(part: AnsweredPart, context: Context): FieldView {
  const { name, label } = part;
  const input = kindOf(part).input(part, context);
  switch (input.kind) {
    case "quantity":
      return {
        name,
        label,
        kind: "quantity",
        symbolHtml: symbolHtml(input.symbol),
        field: input.field,
        hint: input.hint,
      };
    case "options": {
      const options = input.options.map(({ value, text }) => ({
        value,
        html: input.lettered ? `<b>${value}.</b> ${inlineHtml(text)}` : inlineHtml(text),
      }));
      return { name, label, kind: "options", multiple: input.multiple, options };
    }
  }
}

export function problemView(template: Template, variant: Variant, numberStyle: NumberStyle): ProblemView {
  return {
    title: template.title,
    statementHtml: markdownHtml(fillText(template.statement, template, variant.values, numberStyle)),
    figure: drawFigure(template, variant.values, { numberStyle, solved: false }),
    image: template.image,
    fields: answeredParts(template).map((part) => fieldView(part, { template, variant, numberStyle })),
    numberStyle,
  };
}
