import { type Box, heightOf, widthOf } from "./boxes";
import { coordinate, pathData } from "./path-data";
import type { Path } from "./paths";
import type { PlacedLabel, Shape } from "./shapes";
import { ACCENT, type FillStyle, INK, type PenStyle } from "./styles";
import type { Run } from "./tex";
import { fontSize, LINE_HEIGHT, runSize } from "./text";

const WORDS_FONT = "system-ui, sans-serif";
/** An italic l must not look like a slash or a 1. */
const SYMBOL_FONT = "Cambria,Times New Roman,serif";
const USUAL_SIZE = fontSize("plain");
const BASELINE = 0.92;
const PLAIN = /^[\w .,=()#-]*$/;

function escapeXml(text: string): string {
  if (PLAIN.test(text)) return text;
  // XML has no way to write control characters or halves of a surrogate pair.
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Only for the drawing's own values. What comes from a template is escaped first. */
const attribute = (name: string, value: string | number | false | undefined): string =>
  value === undefined || value === false ? "" : ` ${name}="${value}"`;

/** SVG has y downward. */
const leftInSvg = (box: Box, mirrored: boolean): number => (mirrored ? -box.right : box.left);

function svgRectangle(box: Box, mirrored: boolean): string {
  return [leftInSvg(box, mirrored), -box.top, widthOf(box), heightOf(box)].map(coordinate).join(" ");
}

function fillAttributes({ colour, opacity }: FillStyle): string {
  return attribute("fill", colour) + attribute("fill-opacity", opacity !== 1 && opacity);
}

function penAttributes({ colour = INK, width, dashes, opacity }: PenStyle): string {
  return `${attribute("stroke", colour)}${attribute("stroke-width", width)}${attribute("stroke-dasharray", dashes)}${attribute("opacity", opacity)}`;
}

const samePaths = (a: readonly Path[], b: readonly Path[]): boolean =>
  a.length === b.length && a.every((path, index) => path === b[index]);

/** Whether one element can paint both. A pen's opacity would fade the fill too. */
function outlines(stroke: Shape | undefined, filled: Shape): boolean {
  if (!stroke?.pen || !filled.fill || filled.name !== undefined) return false;
  return stroke.pen.opacity === undefined && samePaths(stroke.paths, filled.paths);
}

function shapeElements(shapes: readonly Shape[], mirrored: boolean): string {
  let elements = "";
  let written: readonly Path[] = [];
  let data = "";
  for (let index = 0; index < shapes.length; index++) {
    const shape = shapes[index] as Shape;
    // A solid part is painted more than once along the same paths.
    if (!samePaths(shape.paths, written)) {
      written = shape.paths;
      data = "";
      for (const path of written) data += pathData(path, mirrored);
    }
    const { pen, name } = outlines(shapes[index + 1], shape) ? (shapes[++index] as Shape) : shape;
    const paint = (shape.fill ? fillAttributes(shape.fill) : "") + (pen ? penAttributes(pen) : "");
    elements += `<path d="${data}"${paint}${attribute("data-name", name)}/>`;
  }
  return elements;
}

function lineContent(line: readonly Run[], size: number): string {
  // Shifts use dy because Firefox ignores baseline-shift.
  const drop = (run: Run | undefined): number => (run?.level === -1 ? 0.22 : run?.level === 1 ? -0.34 : 0) * size;
  const spans = line.map((run, index) => {
    const shift = drop(run) - drop(line[index - 1]);
    const isSymbol = run.face !== "words";
    const attributes =
      attribute("dy", shift !== 0 && coordinate(shift)) +
      attribute("font-family", isSymbol && SYMBOL_FONT) +
      attribute("font-size", isSymbol && coordinate(runSize(run, size))) +
      attribute("font-style", run.face === "variable" && "italic");
    return attributes ? `<tspan${attributes}>${escapeXml(run.text)}</tspan>` : escapeXml(run.text);
  });
  return spans.join("");
}

function labelElement({ label, block, box, align }: PlacedLabel, mirrored: boolean): string {
  const side = mirrored ? -align : align;
  const x = coordinate(leftInSvg(box, mirrored) + (block.width * (side + 1)) / 2);
  const lines = block.lines.map((line, row) => {
    const y = coordinate(block.size * (BASELINE + row * LINE_HEIGHT) - box.top);
    return `<text x="${x}" y="${y}">${lineContent(line, block.size)}</text>`;
  });
  const attributes =
    // The room reserved for the text, so that a drawing can be checked for collisions without a browser.
    attribute("data-box", svgRectangle(box, mirrored)) +
    attribute("fill", label.tone === "accent" ? ACCENT : INK) +
    attribute("opacity", label.tone === "note" && 0.8) +
    attribute("font-size", block.size !== USUAL_SIZE && block.size) +
    attribute("font-weight", label.tone === "strong" && 600) +
    attribute("text-anchor", side >= 0 && (side > 0 ? "end" : "middle"));
  return `<g${attributes}>${lines.join("")}</g>`;
}

export interface Page {
  shapes: readonly Shape[];
  labels: readonly PlacedLabel[];
  view: Box;
  mirrored: boolean;
  description: string;
}

/** Uses no ids, patterns or markers, so any number of drawings can share a page. */
export function renderSvg({ shapes, labels, view, mirrored, description }: Page): string {
  const attributes =
    attribute("viewBox", svgRectangle(view, mirrored)) +
    ` role="img" aria-label="${escapeXml(description)}" fill="none" fill-rule="evenodd" stroke-linejoin="round"` +
    attribute("font-family", WORDS_FONT) +
    attribute("font-size", USUAL_SIZE);
  const content = shapeElements(shapes, mirrored) + labels.map((label) => labelElement(label, mirrored)).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg"${attributes}>${content}</svg>`;
}
