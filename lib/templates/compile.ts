import { type EngineLibrary, engine } from "@/lib/engine/library";
import { compileChain } from "./compile-chain";
import { compileCheck, compileCondition } from "./compile-conditions";
import { compileFigure, compilePlot } from "./compile-drawings";
import { answerInNames, type Surroundings } from "./compile-formula-part";
import { compilePart } from "./compile-parts";
import { FaultList } from "./faults";
import { assertKnownInsertions, unplacedImages } from "./insertions";
import type { Condition, Part, Template } from "./model";
import { readTemplateData, type TemplateData } from "./schema";
import { assertKnownPlaceholders } from "./text";
import { readYaml } from "./yaml-source";

function compileParts(around: Surroundings, faults: FaultList): Part[] {
  const { data, names } = around;
  const checks = Object.entries(data.checks ?? {});
  const choices = Object.keys(data.choose ?? {});
  const asked = faults.each(Object.entries(data.ask ?? {}), ([name, part]) => compilePart(name, part, around));
  const parts: Part[] = [
    ...asked.filter(({ kind }) => kind !== "design-value"),
    ...choices.flatMap((name): Part[] => {
      const of = names.byName.get(name);
      return of?.role === "choice" ? [{ kind: "choice", name, label: of.label, points: 0, path: of.path, of }] : [];
    }),
    ...asked.filter(({ kind }) => kind === "design-value"),
    ...faults.each(checks, ([name, check]) => compileCheck(name, check, Object.keys(data.checks ?? {}), names)),
  ];
  const twice = parts.find((part, index) => parts.findIndex(({ name }) => name === part.name) < index);
  if (twice) faults.add(twice.path, `Two parts are named ${twice.name}.`);
  if (checks.length > 0 !== choices.length > 0) {
    faults.add([checks.length > 0 ? "checks" : "choose"], "A design problem needs both choose and checks.");
  }
  if (faults.faults.length === 0 && !parts.some((part) => part.points > 0)) {
    faults.add(
      ["ask"],
      parts.length > 0 ? "No part earns a point." : "The key ask is missing or empty: nothing is asked.",
    );
  }
  return parts;
}

/** Reads a template's YAML and checks every key, name and dimension. Throws a TemplateError listing the faults. */
export function compileTemplate(source: string, library: EngineLibrary = engine): Template {
  const { data: yaml, lineOf } = readYaml(source);
  return compileData(readTemplateData(yaml, new FaultList(lineOf)), library, lineOf);
}

export function compileData(data: TemplateData, library: EngineLibrary, lineOf: Template["lineOf"]): Template {
  const faults = new FaultList(lineOf);
  const names = compileChain(data, faults, library);
  const conditions = (key: "possible" | "require"): Condition[] =>
    faults.each(data[key] ?? [], (condition, index) => compileCondition(condition, [key, index], names)).flat();
  const declared = [...names.byName.values()];
  const steps = declared.filter((named) => named.role !== "given");

  const texts = [
    { text: data.statement, path: ["statement"] },
    { text: data.notes, path: ["notes"] },
    ...steps.flatMap(({ method, secondMethod, derivation, path }) => [
      { text: derivation, path: [...path, "derivation"] },
      { text: method.why, path: [...path, "why"] },
      { text: secondMethod?.why, path: [...path, "also", "why"] },
    ]),
  ];
  faults.each(texts, ({ text, path }) => assertKnownPlaceholders(text ?? "", path, names));

  faults.attempt(() => assertKnownInsertions(data));

  const [possible, required] = [conditions("possible"), conditions("require")];
  const parts = compileParts({ data, names, conditions: [...possible, ...required] }, faults);
  // The solution ends such a step's derivation with the formula that was asked for.
  for (const part of parts.filter((it) => it.kind === "formula"))
    part.of.derivation = [part.of.derivation, answerInNames(part, names)].filter(Boolean).join("\n\n");

  const { figure } = data;
  const diagrams = Object.entries(data.steps ?? {}).flatMap(([name, { diagram }]) =>
    diagram ? { name, diagram } : [],
  );
  const template: Template = {
    title: data.title,
    topic: data.topic ?? "Other",
    level: data.level ?? "tutorial",
    statement: data.statement,
    notes: data.notes,
    givens: declared.filter((named) => named.role === "given"),
    steps,
    byName: names.byName,
    bySlot: names.bySlot,
    tables: names.tables,
    library,
    meaning: (name) => names.find(name),
    possible,
    require: required,
    parts,
    figure: figure && faults.attempt(() => compileFigure(figure, ["figure"], names)),
    diagrams: new Map(
      faults.each(
        diagrams,
        ({ name, diagram }) => [name, compileFigure(diagram, ["steps", name, "diagram"], names)] as const,
      ),
    ),
    image: data.image,
    unplacedImages: unplacedImages(data),
    plots: faults.each(data.plots ?? [], (plot, index) => compilePlot(plot, index, names)),
    data,
    written: names.written,
    operations: names.allowances.used.operations,
    lineOf,
  };
  faults.throwIfAny();
  return template;
}
