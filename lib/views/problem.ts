import type { Drawing } from "@/lib/figures/types";
import { type FormulaField, symbolText } from "@/lib/formula/typed/field";
import type { AnsweredPart, Context } from "@/lib/parts/part-kind";
import { answeredParts, kindOf } from "@/lib/parts/registry";
import { drawFigure } from "@/lib/templates/drawings";
import { inlineHtml, markdownHtml, symbolHtml } from "@/lib/templates/html";
import { BLANK_MARK, blanksOf, imageMarkdown } from "@/lib/templates/insertions";
import type { NumberField, Template, TemplateImage, Variant } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";
import { withSpokenMaths } from "./spoken-maths";

interface FieldWording {
  name: string;
  label: string;
  /** Present if the label holds TeX or values. */
  labelHtml?: string;
  /** Text that stands before the part. */
  beforeHtml?: string;
  /** The number of its blank in the statement. */
  blank?: number;
}

/** A button that types a name into a formula. */
export interface NameButton {
  text: string;
  html: string;
  label: string;
}

export type FieldView = FieldWording &
  (
    | { kind: "quantity"; symbolHtml: string; field: NumberField; hint: string }
    | { kind: "formula"; symbolHtml: string; field: FormulaField; hint: string; buttons: NameButton[] }
    | { kind: "written"; handIn: "text" | "files"; hint: string }
    | { kind: "text"; hint: string }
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
  const { name, label, richLabel, before } = part;
  const fill = (text: string): string => fillText(text, context.template, context.variant.values, context.numberStyle);
  const blank = blanksOf(context.template).indexOf(name) + 1;
  const wording = {
    name,
    label,
    ...(blank > 0 && { blank }),
    ...(richLabel && { labelHtml: withSpokenMaths(inlineHtml(fill(richLabel))) }),
    ...(before && { beforeHtml: markdownHtml(fill(before)) }),
  };
  const input = kindOf(part).input(part, context);
  switch (input.kind) {
    case "quantity":
      return {
        ...wording,
        kind: "quantity",
        symbolHtml: symbolHtml(input.symbol),
        field: input.field,
        hint: input.hint,
      };
    case "formula": {
      const buttons = input.field.names.map((allowed) => ({
        text: symbolText(allowed),
        html: `<i>${allowed.letters}</i><sub>${allowed.subscript}</sub>`,
        label: allowed.multiple ? `${allowed.label}, divided by ${allowed.multiple}` : allowed.label,
      }));
      return {
        ...wording,
        kind: "formula",
        symbolHtml: symbolHtml(input.symbol),
        field: input.field,
        hint: input.hint,
        buttons,
      };
    }
    case "text":
    case "written":
      return { ...wording, ...input };
    case "options": {
      const options = input.options.map(({ value, text }) => ({
        value,
        html: (input.lettered ? `<b>${value}.</b> ` : "") + withSpokenMaths(inlineHtml(text)),
      }));
      return { ...wording, kind: "options", multiple: input.multiple, options };
    }
  }
}

function statementHtml({ template, variant, numberStyle }: Context): string {
  const texts = [
    fillText(template.statement, template, variant.values, numberStyle),
    ...template.unplacedImages.map(imageMarkdown),
  ];
  const html = markdownHtml(texts.join("\n\n"));
  if (blanksOf(template).length === 0) return html;
  const blank = '<span data-blank="$1"><small>($1)</small></span>';
  return html.replace(/(?<=^|>)[^<]+/g, (text) => text.replace(BLANK_MARK, blank));
}

export function problemView(template: Template, variant: Variant, numberStyle: NumberStyle): ProblemView {
  return {
    title: template.title,
    statementHtml: statementHtml({ template, variant, numberStyle }),
    figure: drawFigure(template, variant.values, { numberStyle, solved: false }),
    image: template.image,
    fields: answeredParts(template).map((part) => fieldView(part, { template, variant, numberStyle })),
    numberStyle,
  };
}
