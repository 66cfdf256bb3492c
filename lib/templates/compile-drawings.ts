import { figureKinds } from "@/lib/figures/catalogue";
import type { FigureParameter } from "@/lib/figures/types";
import { suggestion } from "@/lib/formula/suggest";
import { describeType } from "@/lib/formula/types";
import { unitOf } from "@/lib/units/read-unit";
import { describeUnit, NO_UNIT } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import type { FigureSpec, PlotSpec } from "./model";
import type { Names } from "./names";
import type { FigureData, PlotData } from "./schema";
import { declaredUnit, described, fitsUnit, typeOfUnit } from "./shown-unit";

function compileInput(
  figurePath: Path,
  parameter: string,
  source: string,
  { takes }: FigureParameter,
  names: Names,
): FigureSpec["inputs"][number] {
  const path = [...figurePath, parameter];
  if (typeof takes !== "string") {
    const literal = takes.includes(source) && !names.declared.has(source);
    const expression = names.expression(source, path, literal ? { kind: "word", word: source, at: 0 } : undefined);
    if (expression.type.kind !== "word" || !expression.type.words.every((word) => takes.includes(word))) {
      throw new Mistake(path, `${parameter} is one of: ${takes.join(", ")}.`);
    }
    return { parameter, expression, shown: { symbol: "", unit: NO_UNIT } };
  }
  const unit = unitOf(takes);
  const expression = names.expression(source, path);
  if (!fitsUnit(expression.type, unit)) {
    throw new Mistake(path, `${parameter} is ${describeUnit(unit)}, but this gives ${describeType(expression.type)}.`);
  }
  const named = expression.formula.kind === "name" ? names.find(expression.formula.name) : undefined;
  return { parameter, expression, shown: named ?? { symbol: "", unit } };
}

export function compileFigure({ kind: kindName, ...sources }: FigureData, path: Path, names: Names): FigureSpec {
  const kind = figureKinds.get(kindName);
  if (!kind) {
    throw new Mistake([...path, "kind"], `There is no figure ${kindName}.${suggestion(kindName, figureKinds.keys())}`);
  }
  const parameters = new Map(Object.entries(kind.parameters));
  const inputs = Object.entries(sources).map(([key, source]) => {
    const parameter = parameters.get(key);
    if (parameter) return compileInput(path, key, source, parameter, names);
    const known = [...parameters.keys()];
    throw new Mistake(
      [...path, key],
      `Unknown key ${key}.${suggestion(key, known) || ` ${kindName} takes ${known.join(", ")}.`}`,
    );
  });
  const missing = [...parameters].find(([key, { optional }]) => !optional && !Object.hasOwn(sources, key));
  if (missing) throw new Mistake(path, `The figure ${kindName} needs ${missing[0]}: ${missing[1].about}`);
  return { kind, inputs };
}

export function compilePlot(data: PlotData, index: number, names: Names): PlotSpec {
  const path = ["plots", index];
  const [xUnit, yUnit] = [declaredUnit(data.x.unit, [...path, "x"]), declaredUnit(data.y.unit, [...path, "y"])];
  const inner = names.withLocal(described(data.x.name, {}, typeOfUnit(xUnit), xUnit));
  const along = (source: string, ...keys: string[]): PlotSpec["x"]["from"] =>
    names.measure(source, [...path, ...keys], xUnit).evaluate;
  return {
    title: data.title,
    x: { label: data.x.label, unit: xUnit, from: along(data.x.from, "x", "from"), to: along(data.x.to, "x", "to") },
    y: { label: data.y.label, unit: yUnit },
    curves: data.curves.map(({ label, is }, curve) => ({
      label,
      evaluate: inner.measure(is, [...path, "curves", curve, "is"], yUnit).evaluate,
    })),
    mark: data.mark && { at: along(data.mark.at, "mark", "at"), label: data.mark.label },
  };
}
