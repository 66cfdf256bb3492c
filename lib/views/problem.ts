import type { Drawing } from "@/lib/figures/types";
import { type AnsweredPart, answeredParts, letterOf, optionOrder } from "@/lib/marking/read-answers";
import { drawFigure } from "@/lib/templates/drawings";
import { inlineHtml, markdownHtml, symbolHtml } from "@/lib/templates/html";
import type { Template, TemplateImage, Variant } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import { describeTolerance } from "@/lib/templates/tolerance";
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

function fieldView(template: Template, variant: Variant, part: AnsweredPart, numberStyle: NumberStyle): FieldView {
  const { name, label } = part;
  if (part.kind === "quiz") {
    const options = optionOrder(part, variant).map((index, position) => {
      const text = fillText(part.options[index]?.text ?? "", template, variant.values, numberStyle);
      return { value: letterOf(position), html: `<b>${letterOf(position)}.</b> ${inlineHtml(text)}` };
    });
    return { name, label, kind: "options", multiple: part.multiple, options };
  }
  const words = part.kind === "word" ? part.words : part.of.type.kind === "word" ? part.of.type.words : undefined;
  if (words) {
    return {
      name,
      label,
      kind: "options",
      multiple: false,
      options: words.map((value) => ({ value, html: inlineHtml(value) })),
    };
  }
  const named = { name, label, symbolHtml: symbolHtml(part.of.symbol) };
  if (part.kind !== "number") return { ...named, kind: "quantity", field: { unit: part.of.unit }, hint: "" };
  const hint = `Marked ${describeTolerance(part, numberStyle)}.${part.field.unitRequired ? " Give the unit." : ""}`;
  return { ...named, kind: "quantity", field: part.field, hint };
}

export function problemView(template: Template, variant: Variant, numberStyle: NumberStyle): ProblemView {
  return {
    title: template.title,
    statementHtml: markdownHtml(fillText(template.statement, template, variant.values, numberStyle)),
    figure: drawFigure(template, variant.values, { numberStyle, solved: false }),
    image: template.image,
    fields: answeredParts(template).map((part) => fieldView(template, variant, part, numberStyle)),
    numberStyle,
  };
}
