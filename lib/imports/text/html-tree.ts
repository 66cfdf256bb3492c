import { Parser } from "htmlparser2";
import { DEEPEST_NESTING } from "../limits";
import { LeftOut } from "../question";

export interface HtmlElement {
  name: string;
  attributes: Record<string, string>;
  children: HtmlNode[];
}

export type HtmlNode = HtmlElement | string;

/** Unlike the parser's own tree, this one stops at a depth that the converters can follow. */
export function parseHtml(html: string): HtmlNode[] {
  const root: HtmlElement = { name: "", attributes: {}, children: [] };
  const open = [root];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (open.length > DEEPEST_NESTING) throw new LeftOut(`Its text nests more than ${DEEPEST_NESTING} deep.`);
        const element = { name: name.replace(/^(?:m|mml):/, ""), attributes, children: [] };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      onclosetag() {
        if (open.length > 1) open.pop();
      },
      ontext(text) {
        const { children } = open.at(-1) as HtmlElement;
        const last = children.at(-1);
        if (typeof last === "string") children[children.length - 1] = last + text;
        else children.push(text);
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return root.children;
}

const LINE_ENDS: readonly string[] = ["br", "p", "div", "li", "tr"];

export function textOf(nodes: readonly HtmlNode[]): string {
  return nodes
    .map((node) =>
      typeof node === "string" ? node : textOf(node.children) + (LINE_ENDS.includes(node.name) ? "\n" : ""),
    )
    .join("");
}

export function elementsNamed(nodes: readonly HtmlNode[], ...names: string[]): HtmlElement[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string") return [];
    return names.includes(node.name) ? [node] : elementsNamed(node.children, ...names);
  });
}

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

/** Reads entities, and leaves whatever looks like a tag as it is. */
export function decodeEntities(text: string): string {
  return text.includes("&") ? textOf(parseHtml(text.replaceAll("<", "&lt;"))) : text;
}
