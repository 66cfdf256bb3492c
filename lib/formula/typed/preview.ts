// All that a student's page loads for a formula part, and only when it has one.
import type { NumberStyle } from "@/lib/units/digits";
import type { FormulaField } from "./field";
import { formulaMathml } from "./mathml";
import { typedText } from "./print";
import { readTypedFormula } from "./read";

export interface FormulaPreview {
  /** How it was read, typeset and as text. */
  reading?: { mathml: string; text: string };
  /** Why it cannot be marked. */
  refusal?: string;
}

export function previewFormula(typed: string, field: FormulaField, numberStyle: NumberStyle): FormulaPreview {
  const read = readTypedFormula(typed, field, numberStyle);
  if (read.kind === "blank") return {};
  const { formula } = read;
  return {
    reading: formula && {
      mathml: formulaMathml(formula, field, numberStyle),
      text: typedText(formula, field, numberStyle),
    },
    refusal: read.kind === "unreadable" ? read.reason : undefined,
  };
}
