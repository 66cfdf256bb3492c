import type { Box } from "@/lib/figures/drafting/boxes";
import { arc, type Path } from "@/lib/figures/drafting/paths";
import {
  angleOf,
  between,
  direction,
  distance,
  move,
  perpendicular,
  subtract,
  type Vec,
  vec,
} from "@/lib/figures/drafting/vector";
import type { Drawing } from "@/lib/figures/types";

// Reads a finished drawing back as the viewer sees it, with y up, so that tests judge the output itself.

export interface DrawnShape {
  name: string | undefined;
  paths: Path[];
  strokeWidth: number | undefined;
  fill: string | undefined;
  fillOpacity: number;
}

const attribute = (tag: string, name: string) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];

function readBox(text = ""): Box {
  const [x, y, width, height] = text.split(" ").map(Number);
  return { left: x, right: x + width, top: -y, bottom: -y - height };
}

function arcBetween(from: Vec, to: Vec, radius: number, clockwise: boolean): Path {
  const half = distance(from, to) / 2;
  if (half === 0 || radius <= half) return [to];
  const sense = clockwise ? -1 : 1;
  const centre = move(
    between(from, to),
    perpendicular(direction(from, to)),
    sense * Math.sqrt(radius ** 2 - half ** 2),
  );
  const start = angleOf(subtract(from, centre));
  return arc(centre, radius, start, start + sense * 2 * Math.asin(half / radius)).slice(1);
}

function readPaths(data = ""): Path[] {
  const paths: Vec[][] = [];
  for (const [, command, list] of data.matchAll(/([A-Za-z])([^A-Za-z]*)/g)) {
    if (!"Mlhvaz".includes(command)) throw new Error(`The path command ${command} is not read`);
    const numbers = list.match(/-?[\d.]+/g)?.map(Number) ?? [];
    const [x, y] = command === "h" ? [numbers[0], 0] : command === "v" ? [0, numbers[0]] : numbers.slice(-2);
    if (command === "M") {
      paths.push([vec(x, -y)]);
      continue;
    }
    const path = paths[paths.length - 1];
    const from = path[path.length - 1];
    const to = command === "z" ? path[0] : vec(Math.round((from.x + x) * 10) / 10, Math.round((from.y - y) * 10) / 10);
    if (command === "a") path.push(...arcBetween(from, to, numbers[0], numbers[4] === 1));
    else if (command !== "z" || distance(from, to) > 0.01) path.push(to);
  }
  return paths;
}

export function readSvg({ svg }: Drawing) {
  const shapes: DrawnShape[] = [...svg.matchAll(/<path [^>]*>/g)].map(([tag]) => ({
    name: attribute(tag, "data-name"),
    paths: readPaths(attribute(tag, "d")),
    strokeWidth: attribute(tag, "stroke") ? Number(attribute(tag, "stroke-width")) : undefined,
    fill: attribute(tag, "fill"),
    fillOpacity: Number(attribute(tag, "fill-opacity") ?? 1),
  }));
  const labels = [...svg.matchAll(/(<g [^>]*>)(.*?)<\/g>/gs)].map(([, tag, content]) => ({
    box: readBox(attribute(tag, "data-box")),
    text: content
      .replaceAll("</text><text", "</text> <text")
      .replace(/<[^>]*>/g, "")
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code))),
  }));
  return { view: readBox(attribute(svg, "viewBox")), shapes, labels };
}

/** The words of every label, its lines joined by spaces: "Ro = 150 mm". */
export const labelsOf = (drawing: Drawing) => readSvg(drawing).labels.map((label) => label.text);

/** Every shape drawn under this name, each as its points with its first and last. */
export function allNamed(drawing: Drawing, name: string) {
  return readSvg(drawing)
    .shapes.filter((shape) => shape.name === name)
    .map((shape) => shape.paths.flat())
    .map((points) => {
      const [start, end] = [points[0], points[points.length - 1]];
      const [xs, ys] = [points.map((point) => point.x), points.map((point) => point.y)];
      const centre = vec((Math.min(...xs) + Math.max(...xs)) / 2, (Math.min(...ys) + Math.max(...ys)) / 2);
      return { points, start, end, centre, along: direction(start, end), length: distance(start, end) };
    });
}

export function shapeNamed(drawing: Drawing, name: string) {
  const [shape] = allNamed(drawing, name);
  if (!shape) throw new Error(`Nothing named ${name} is drawn`);
  return shape;
}

/** The angle through which a path turns about a point, anticlockwise positive. */
export function sweepOf(points: Path, centre: Vec = vec(0, 0)) {
  const angles = points.map((point) => angleOf(subtract(point, centre)));
  const steps = angles.slice(1).map((angle, index) => angle - angles[index]);
  return steps.reduce((sum, step) => sum + Math.atan2(Math.sin(step), Math.cos(step)), 0);
}
