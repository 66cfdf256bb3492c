import { PLAIN_SCRIPTS, SUPERSCRIPTS } from "@/lib/units/characters";
import { codeSpan, escapeLineStart, escapeMarkdown, fenceFor, withBracesApart } from "./escape";
import { elementsNamed, type HtmlElement, type HtmlNode, textOf } from "./html-tree";
import { mathmlToTex } from "./maths";
import { SLOT, type Slots } from "./slots";

export interface Surroundings {
  slots: Slots;
  notes: Set<string>;
  /** The Markdown for an `img`. */
  image(attributes: Record<string, string>): string;
  /** An option or a piece of feedback, which can hold no paragraph, list or table. */
  isInline: boolean;
}

const BLOCKS = /^(?:p|div|h[1-6]|ul|ol|li|pre|table|tr|blockquote|hr|center|figure|figcaption|section|d[ltd])$/;
const UNSHOWN = /^(?:style|head|title|template|noscript|xml)$/;
const ACTIVE = /^(?:script|iframe|object|embed|applet|video|audio|canvas|svg|input|select|textarea|button)$/;
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋";
/** Two non-characters mark where emphasis starts and ends, until its neighbours are known. */
const EMPHASES = [
  { tags: /^(?:b|strong|u|mark|h[1-6])$/, start: "\uFDD0", end: "\uFDD1", sign: "**" },
  { tags: /^(?:i|em|var|cite)$/, start: "\uFDD2", end: "\uFDD3", sign: "*" },
  { tags: /^(?:s|del|strike)$/, start: "\uFDD4", end: "\uFDD5", sign: "~~" },
] as const;
const MARKS = /[\uFDD0-\uFDD5]/g;

function isHidden({ name, attributes }: HtmlElement): boolean {
  const { style = "", class: classes = "" } = attributes;
  return (
    UNSHOWN.test(name) || "hidden" in attributes || /display: *none/i.test(style) || /hidden-readable/.test(classes)
  );
}

/** Markdown shows the signs as they stand where punctuation inside them touches a letter outside. */
function withEmphasis(line: string): string {
  let result = line;
  for (const { start, end, sign } of EMPHASES) {
    const joined = result.replaceAll(end + start, "");
    result = joined.replace(new RegExp(`${start}([^${end}]*)${end}`, "g"), (whole, inner: string, at: number) => {
      const clashes = (inside = "", outside = ""): boolean =>
        /[^\p{L}\d]/u.test(inside) && /[^\s\p{P}\p{S}]/u.test(outside.replace(MARKS, ""));
      return clashes(inner[0], joined[at - 1]) || clashes(inner.at(-1), joined[at + whole.length])
        ? inner
        : sign + inner + sign;
    });
  }
  return result.replace(MARKS, "");
}

/** In `inline`, a line feed is a line break and two are a new paragraph. No-break spaces at a line's start indent it. */
function paragraphs(inline: string): string[] {
  const lines = inline.split("\n").map((line) => {
    const indent = /^[ \u00a0]*/.exec(line)?.[0] ?? "";
    const words = withEmphasis(line.trim().replace(/\s+/g, " "));
    return words && indent.replace(/^ +/, "").replaceAll(" ", "\u00a0") + escapeLineStart(words);
  });
  return lines
    .join("\n")
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.trim().replaceAll("\n", "\\\n"))
    .filter(Boolean);
}

class Converter {
  constructor(private readonly around: Surroundings) {}

  blocks(nodes: readonly HtmlNode[]): string[] {
    const blocks: string[] = [];
    let run: HtmlNode[] = [];
    for (const node of nodes) {
      const isBlock = typeof node !== "string" && !isHidden(node) && !this.around.isInline && this.holdsStructure(node);
      if (!isBlock) {
        run.push(node);
        continue;
      }
      blocks.push(...paragraphs(this.inline(run)), ...this.block(node));
      run = [];
    }
    return [...blocks, ...paragraphs(this.inline(run))].filter(Boolean);
  }

  private holdsStructure(element: HtmlElement): boolean {
    return !ACTIVE.test(element.name) && elementsNamed([element], "pre", "ul", "ol", "table").length > 0;
  }

  private block(element: HtmlElement): string[] {
    if (element.name === "table") return this.table(element);
    if (element.name === "ul" || element.name === "ol") return [this.list(element)];
    if (element.name !== "pre") return this.blocks(element.children);
    const code = withBracesApart(textOf(element.children).replaceAll("\u00a0", " ").replace(/^\n+/, "").trimEnd());
    const fence = fenceFor(code, 3);
    const images = elementsNamed(element.children, "img").map(({ attributes }) => this.around.image(attributes));
    return [code && `${fence}\n${code}\n${fence}`, ...images];
  }

  private list({ name, attributes, children }: HtmlElement): string {
    const items = children
      .map((item) => this.blocks(typeof item !== "string" && item.name === "li" ? item.children : [item]).join("\n\n"))
      .filter(Boolean);
    const letter = /(lower|upper)-(?:alpha|latin)/.exec(attributes.style ?? "")?.[1] ?? attributes.type;
    const first = { lower: 97, a: 97, upper: 65, A: 65 }[letter ?? ""];
    // Options may refer to such items by their letters, which a Markdown list cannot show.
    if (typeof first === "number")
      return items.map((item, at) => `(${String.fromCharCode(first + at)}) ${item}`).join("\n\n");
    const marker = (at: number): string => (name === "ul" ? "- " : `${(Number(attributes.start) || 1) + at}. `);
    return items
      .map((item, at) => marker(at) + item.replace(/\n(?=.)/g, `\n${" ".repeat(marker(at).length)}`))
      .join("\n");
  }

  private table({ children }: HtmlElement): string[] {
    const caption = this.blocks(elementsNamed(children, "caption").flatMap((it) => it.children));
    const rows = elementsNamed(children, "tr").map((row) => elementsNamed(row.children, "td", "th"));
    // A table that only lays out other things is read cell by cell.
    if (rows.length < 2 || rows.flat().some((cell) => this.holdsStructure(cell)))
      return [...caption, ...rows.flat().flatMap((cell) => this.blocks(cell.children))];
    const span = (text?: string): number => Math.min(30, Math.max(1, Math.floor(Number(text)) || 1));
    const grid: string[][] = rows.map(() => []);
    for (const [down, row] of rows.entries()) {
      let across = 0;
      for (const { attributes, children: content } of row) {
        while (grid[down]?.[across] !== undefined) across++;
        const end = across + span(attributes.colspan);
        for (const line of grid.slice(down, down + span(attributes.rowspan)))
          for (let at = across; at < end; at++) line[at] = "";
        (grid[down] as string[])[across] = this.blocks(content)
          .join(" ")
          .replaceAll("\\\n", " ")
          .replace(/\\?\|/g, "\\|");
      }
    }
    const width = Math.max(...grid.map(({ length }) => length));
    const line = (cells: readonly string[]): string => `| ${Array.from(cells, (cell) => cell ?? "").join(" | ")} |`;
    const [heads = [], ...body] = grid;
    const top = [Array.from({ length: width }, (_, at) => heads[at] ?? ""), new Array(width).fill("--")];
    return [...caption, [...top, ...body].map(line).join("\n")];
  }

  private inline(nodes: readonly HtmlNode[]): string {
    return nodes
      .map((node) => (typeof node === "string" ? escapeMarkdown(node.replace(/[ \t\n\r]+/g, " ")) : this.element(node)))
      .join("");
  }

  private element(element: HtmlElement): string {
    const { name, attributes, children } = element;
    const { slots, notes } = this.around;
    if (isHidden(element)) return "";
    if (name === "script" && attributes.type?.startsWith("math/tex"))
      return slots.add({ tex: textOf(children), display: false });
    if (ACTIVE.test(name)) {
      notes.add(`Its text had an element <${name}>, which was removed. See that the question is still complete.`);
      return "";
    }
    if (name === "br") return "\n";
    if (name === "img") return this.around.image(attributes);
    if (name === "math") return slots.add({ tex: mathmlToTex(element), display: attributes.display === "block" });
    if (name === "sup" || name === "sub") return this.script(element);
    if (["code", "tt", "kbd", "samp", "pre"].includes(name)) {
      const code = textOf(children).trim().split("\n").map(codeSpan).join("\n");
      return name === "pre" ? `\n${code}\n` : code;
    }
    const inner = this.emphasised(name, this.inline(children));
    if (name === "a") return this.link(inner, attributes.href ?? "");
    if (name === "td" || name === "th") return `${inner} | `;
    return BLOCKS.test(name) ? `\n\n${name === "li" ? "• " : ""}${inner}\n\n` : inner;
  }

  private emphasised(name: string, inner: string): string {
    const emphasis = EMPHASES.find(({ tags }) => tags.test(name));
    if (!emphasis) return inner;
    const { start, end } = emphasis;
    const lines = inner.replaceAll(start, "").replaceAll(end, "").split("\n");
    return lines
      .map((line) => (line.trim() ? line.replace(line.trim(), (words) => start + words + end) : line))
      .join("\n");
  }

  private link(inner: string, address: string): string {
    if (/^https?:\/\/[^\s<>]+$/i.test(address) && /^[^\n[\]]+$/.test(inner))
      return `[${inner}](${address.replace(/[()$\\{}|]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)})`;
    if (/PLUGINFILE|FILEBASE/.test(address))
      this.around.notes.add("It links to an attached file, which was not imported.");
    return inner;
  }

  /** Digits have raised and lowered characters of their own. Anything else needs TeX. */
  private script({ name, children }: HtmlElement): string {
    const text = textOf(children).trim().replace(/[−–]/g, "-");
    if (text === "") return this.inline(children);
    const space = /\s$/.test(textOf(children)) ? " " : "";
    if (name === "sup" && /^[o°º]$/.test(text)) return `°${space}`;
    const characters = name === "sup" ? SUPERSCRIPTS : SUBSCRIPTS;
    if (/^[\d+-]+$/.test(text)) return [...text].map((it) => characters[PLAIN_SCRIPTS.indexOf(it)]).join("") + space;
    const words = text
      .replace(/[\\^~]/g, "")
      .replace(/[{}#$%&_]/g, "\\$&")
      .replace(SLOT, "{$&}");
    return (
      this.around.slots.add({ tex: `{}${name === "sup" ? "^" : "_"}{\\mathrm{${words}}}`, display: false }) + space
    );
  }
}

/** The slots are still in the result. */
export function toMarkdown(nodes: readonly HtmlNode[], around: Surroundings): string {
  return new Converter(around).blocks(nodes).join(around.isInline ? "\\\n" : "\n\n");
}
