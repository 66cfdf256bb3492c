// The blanks and images that a text holds: `{{blank name}}` and `{{image name}}`.
import { suggestion } from "@/lib/formula/suggest";
import { Mistake, type Path } from "./faults";
import type { Template, TemplateImage } from "./model";
import type { TemplateData } from "./schema";

export const INSERTION = /\{\{ *(blank|image) +([A-Za-z]\w*) *\}\}/g;
/** How a blank stands in a filled text. */
export const BLANK_MARK = /⟦(\d+)⟧/g;

function namesInserted(text: string, wanted: string): string[] {
  return [...text.matchAll(INSERTION)].flatMap(({ 1: kind, 2: name = "" }) => (kind === wanted ? name : []));
}

/** The parts that have a blank in the statement, in the order of their numbers. */
export function blanksOf({ statement }: Pick<Template, "statement">): string[] {
  return [...new Set(namesInserted(statement, "blank"))];
}

function textsIn(value: unknown, path: Path): [Path, string][] {
  if (typeof value === "string") return value.includes("{{") ? [[path, value]] : [];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    textsIn(inner, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

export function assertKnownInsertions(data: TemplateData): void {
  for (const [path, text] of textsIn({ ...data, confirmed: undefined }, [])) {
    for (const { 1: kind, 2: name = "", index } of text.matchAll(INSERTION)) {
      const known = Object.keys((kind === "blank" ? data.ask : data.images) ?? {});
      if (kind === "blank" && path[0] !== "statement")
        throw new Mistake(path, "A blank can stand only in the statement.", index);
      if (!known.includes(name))
        throw new Mistake(
          path,
          `There is no ${kind === "blank" ? "part" : "image"} ${name}.${suggestion(name, known)}`,
          index,
        );
    }
  }
}

/** Those that no text places are shown after the statement. */
export function unplacedImages(data: TemplateData): TemplateImage[] {
  const placed = new Set(data.images ? textsIn(data, []).flatMap(([, text]) => namesInserted(text, "image")) : []);
  return Object.entries(data.images ?? {}).flatMap(([name, image]) => (placed.has(name) ? [] : image));
}

export function imageMarkdown({ file, description }: TemplateImage): string {
  return `![${description.replace(/[[\]$|\\\s]+/g, " ").trim()}](/api/images/${encodeURIComponent(file).replace(/[()]/g, "")})`;
}

export function withInsertions(text: string, template: Template, inMaths: boolean): string {
  return text.replace(INSERTION, (whole, kind: string, name: string) => {
    if (kind === "image") {
      const image = template.data.images?.[name];
      return image && !inMaths ? imageMarkdown(image) : whole;
    }
    const number = blanksOf(template).indexOf(name) + 1;
    return inMaths ? `\\boxed{\\;(${number})\\;}` : `⟦${number}⟧`;
  });
}
