import type { ReactNode } from "react";
import type { FieldView } from "@/lib/views/problem";
import { Markup } from "../markup";

export function FieldLabel({ view }: { view: FieldView }): ReactNode {
  return view.labelHtml ? <Markup html={view.labelHtml} /> : view.label;
}
