import { drawPlot } from "@/lib/figures/plot";
import type { Drawing, FigureInput } from "@/lib/figures/types";
import { namesIn } from "@/lib/formula/syntax";
import type { NumberStyle } from "@/lib/units/digits";
import { sameDimension } from "@/lib/units/dimension";
import { printQuantity, withTrueMinus } from "@/lib/units/print";
import { fromSi, type Unit } from "@/lib/units/unit";
import { knownSlots } from "./known";
import type { FigureSpec, PlotSpec, Template, Values } from "./model";
import { valueText } from "./print-value";
import { unlessOutOfRange } from "./solve";

const PLOT_POINTS = 80;

export function figureInputs(
  template: Template,
  figure: FigureSpec,
  values: Values,
  { numberStyle, solved }: { numberStyle: NumberStyle; solved: boolean },
): Record<string, FigureInput> {
  const known = knownSlots(template);
  return Object.fromEntries(
    figure.inputs.map(({ parameter, expression, shown: { symbol, unit } }) => {
      const visible = solved || expression.needs.every((slot) => known.has(slot) || !template.bySlot[slot]);
      const value = visible ? unlessOutOfRange(() => expression.evaluate(values)) : undefined;
      if (value === undefined) return [parameter, { symbol }];
      const named = expression.formula.kind === "name" ? template.meaning(expression.formula.name) : undefined;
      const text = named
        ? valueText(template, named, value, numberStyle)
        : typeof value === "number"
          ? printQuantity(value, unit, { numberStyle })
          : String(value);
      return [parameter, { symbol, value, text: withTrueMinus(text) }];
    }),
  );
}

/** The figure in a variant's numbers. Until `solved`, it is told nothing that the student has to work out. */
export function drawFigure(
  template: Template,
  values: Values,
  options: { numberStyle: NumberStyle; solved: boolean },
): Drawing | undefined {
  const { figure } = template;
  return figure?.kind.draw(figureInputs(template, figure, values, options));
}

/** Half of a force in kN is shown in kN too. */
function likeUnit(template: Template, { expression, shown }: FigureSpec["inputs"][number]): Unit {
  const units = [...namesIn(expression.formula)].flatMap((name) => template.byName.get(name)?.unit ?? []);
  const isLike = ({ text, angle, zero, dimension }: Unit): boolean =>
    text !== "" && zero === 0 && angle === shown.unit.angle && sameDimension(dimension, shown.unit.dimension);
  return units.find(isLike) ?? shown.unit;
}

/** The figure that explains a step of the solution, with every value known. */
export function drawDiagram(
  template: Template,
  step: string,
  values: Values,
  numberStyle: NumberStyle,
): Drawing | undefined {
  const diagram = template.diagrams.get(step);
  if (!diagram) return undefined;
  const inputs = diagram.inputs.map((input) => ({
    ...input,
    shown: { ...input.shown, unit: likeUnit(template, input) },
  }));
  return diagram.kind.draw(figureInputs(template, { ...diagram, inputs }, values, { numberStyle, solved: true }));
}

function plotOf({ title, x, y, curves, mark }: PlotSpec, values: Values, numberStyle: NumberStyle): Drawing {
  const axis = ({ label, unit }: { label: string; unit: Unit }): { label: string } => ({
    label: unit.text ? `${label}, ${unit.text}` : label,
  });
  const [from, to] = [x.from(values), x.to(values)];
  const along = Array.from({ length: PLOT_POINTS + 1 }, (_, index) => from + ((to - from) * index) / PLOT_POINTS);
  return drawPlot({
    title,
    x: axis(x),
    y: axis(y),
    curves: curves.map(({ label, evaluate }) => ({
      label,
      points: along.map((at) => ({
        x: fromSi(at, x.unit),
        y: fromSi(unlessOutOfRange(() => evaluate([...values, at])) ?? Number.NaN, y.unit),
      })),
    })),
    mark: mark && { x: fromSi(mark.at(values), x.unit), label: mark.label },
    numberStyle,
  });
}

export function drawPlots(template: Template, values: Values, numberStyle: NumberStyle = "point"): Drawing[] {
  return template.plots.flatMap((plot) => unlessOutOfRange(() => plotOf(plot, values, numberStyle)) ?? []);
}
