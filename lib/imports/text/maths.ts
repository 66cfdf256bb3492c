import { MathMLToLaTeX } from "mathml-to-latex";
import { LeftOut } from "../question";
import { elementsNamed, escapeHtml, type HtmlElement, type HtmlNode, parseHtml, textOf } from "./html-tree";
import { SLOT, type Slots } from "./slots";

const DELIMITED = [
  /\$\$(.{1,3000}?)\$\$/,
  /\\\[(.{1,3000}?)\\\]/,
  /(\\begin\{(?:equation|align|eqnarray|gather)\*?\}.{1,3000}?\\end\{(?:equation|align|eqnarray|gather)\*?\})/,
  /\\\((.{1,3000}?)\\\)/,
  /\[(?:la)?tex\](.{1,3000}?)\[\/(?:la)?tex\]/,
  /(?<![\\\w])\$(?!\s)([^$<\n]{1,300})(?<!\s)\$(?![\w$])/,
];
const DISPLAYED = 3;
const TAG_OR_TEX = new RegExp(`<(/?)([a-z][\\w:]*)[^<>]*>|${DELIMITED.map(({ source }) => source).join("|")}`, "gis");
const VERBATIM = /^(?:pre|code|script|style|nolink|(?:\w+:)?math)$/i;

/** Moves each piece of TeX to a slot. TeX in code stays text, as it does in the LMS. */
export function withTexInSlots(text: string, slots: Slots, isHtml: boolean): string {
  let verbatim = 0;
  return text.replace(TAG_OR_TEX, (whole, closing?: string, tag?: string, ...forms: unknown[]) => {
    if (tag && VERBATIM.test(tag)) verbatim = Math.max(0, verbatim + (closing ? -1 : 1));
    if (tag || verbatim > 0) return whole;
    const form = forms.findIndex((it) => it !== undefined);
    const written = forms[form] as string;
    // Single dollar signs may be prices.
    if (form === DELIMITED.length - 1 && !/[\\^_=]|^\p{L}$/u.test(written)) return whole;
    // In TeX, a < b starts no tag.
    const asHtml = written.replace(/<(?!\/?(?:br|p|div|span|strong|em|font)\b[^<>]*>|\/?[biu]>)/gi, "&lt;");
    return slots.add({ tex: isHtml ? textOf(parseHtml(asHtml)) : written, display: form < DISPLAYED });
  });
}

/** MathJax's TeX, as KaTeX and our Markdown take it. */
export function tidyTex(tex: string): string {
  return tex
    .replace(/\\(?:begin|end)\{equation\*?\}|\\label\{[^{}]*\}|\\nonumber\b/g, "")
    .replace(/\\(begin|end)\{(?:align|eqnarray)\*?\}/g, "\\$1{aligned}")
    .replace(/\\(begin|end)\{gather\*?\}/g, "\\$1{gathered}")
    .replace(/\\mbox\b/g, "\\text")
    .replaceAll("\\$", "\\text{\\textdollar}")
    .replace(/\$([^$]*)\$/g, "\\($1\\)")
    .replaceAll("$", "\\text{\\textdollar}")
    .replace(/(?<!\\)%/g, "\\%")
    .replace(/\{(?=\{)/g, "{ ")
    .replace(/[\u200b\u2061-\u2064]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/(?<!\\)\\$/, "")
    .replace(/\\$/, "\\{}");
}

function asXml(node: HtmlNode): string {
  if (typeof node === "string") return escapeHtml(node);
  const attributes = Object.entries(node.attributes).filter(([name]) => /^(?!xmlns)[a-z]+$/.test(name));
  const written = attributes.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join("");
  // As an operator, a degree sign would become a small ring on the line.
  const isDegree = node.name === "mo" && textOf(node.children).trim() === "°";
  const name = isDegree ? "mtext" : /^[a-z]+$/.test(node.name) ? node.name : "mrow";
  return node.name.startsWith("annotation") ? "" : `<${name}${written}>${node.children.map(asXml).join("")}</${name}>`;
}

export function mathmlToTex(math: HtmlElement): string {
  const annotation = elementsNamed(math.children, "annotation").find(({ attributes }) =>
    /tex$/i.test(attributes.encoding ?? ""),
  );
  if (annotation) return textOf(annotation.children);
  // The converter changes characters that it does not know, so each slot passes through it as a number.
  const held: string[] = [];
  const xml = asXml(math).replace(SLOT, (slot) => `90807${held.push(slot) - 1}70809`);
  try {
    return MathMLToLaTeX.convert(xml).replace(/90807(\d+?)70809/g, (whole, index) => held[Number(index)] ?? whole);
  } catch {
    throw new LeftOut("Its MathML cannot be read.");
  }
}
