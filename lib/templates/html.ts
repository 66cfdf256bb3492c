import katex from "katex";
import MarkdownIt from "markdown-it";
import { ResultCache } from "@/lib/support/cache";
import { MATHS } from "./text";

const TEX_LIMITS = { trust: false, strict: "ignore", maxSize: 20, maxExpand: 5000 } as const;
/** KaTeX does not bound these: a macro can double its argument at every turn, and alignat makes any number of columns. */
const UNBOUNDED =
  /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand)(?![a-zA-Z])|\\begin(?![a-zA-Z])(?!\s*\{(?:aligned|align\*?|gathered|[dr]?cases|array|[pbBvV]?matrix|split)\})/;
const LONGEST_REMEMBERED = 300;
const rendered = new ResultCache<string>(5000);

/** Typesetting is most of what a page costs, and a class shares most of its formulas. */
export function texHtml(tex: string, displayMode: boolean = false): string {
  return rendered.get(`${displayMode}${tex}`, () => typeset(tex, displayMode).html);
}

/** For a symbol that a label already names: half the size, since screen readers need no MathML of it. */
export function symbolHtml(tex: string): string {
  return rendered.get(`symbol${tex}`, () => typeset(tex, false, "html").html);
}

function typeset(
  tex: string,
  displayMode: boolean,
  output: "html" | "htmlAndMathml" = "htmlAndMathml",
): { html: string; mistake?: string } {
  const unset = (mistake: string): { html: string; mistake: string } => ({
    html: `<code>${markdown.utils.escapeHtml(tex)}</code>`,
    mistake,
  });
  if (UNBOUNDED.test(tex))
    return unset("Macros cannot be defined, and the environments are aligned, gathered, cases, array and the matrices");
  try {
    return { html: katex.renderToString(tex, { ...TEX_LIMITS, displayMode, output }) };
  } catch (error) {
    // Deep nesting overflows the stack, which is no ParseError.
    return unset(error instanceof katex.ParseError ? error.rawMessage : "It is nested too deeply");
  }
}

/** What is wrong with the first piece of TeX in some Markdown that cannot be typeset. */
export function texMistake(text: string): string | undefined {
  for (const maths of text.split(MATHS).filter((_, index) => index % 2 === 1)) {
    const { mistake } = typeset(maths.replace(/^\$+|\$+$/g, ""), maths.startsWith("$$"));
    if (mistake) return `${maths.slice(0, 60)} cannot be typeset. ${mistake}.`;
  }
  return undefined;
}

// Raw HTML stays text, and no image is fetched from elsewhere.
const markdown = new MarkdownIt({ html: false }).disable("image");
const MATHS_HERE = new RegExp(MATHS.source, "y");

markdown.inline.ruler.before("escape", "maths", (state, silent) => {
  if (state.src[state.pos] !== "$") return false;
  MATHS_HERE.lastIndex = state.pos;
  const maths = MATHS_HERE.exec(state.src)?.[0];
  if (!maths || state.pos + maths.length > state.posMax) return false;
  if (!silent) state.push("maths", "", 0).content = maths;
  state.pos += maths.length;
  return true;
});

const OWN_IMAGE = /!\[([^\]]{0,2000})\]\((\/api\/images\/[\w.%-]{1,300}\.(?:png|jpe?g))\)/iy;

markdown.inline.ruler.before("link", "own-image", (state, silent) => {
  OWN_IMAGE.lastIndex = state.pos;
  const [whole, description = "", address] = OWN_IMAGE.exec(state.src) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  // On white in either colour scheme, since most drawings are dark lines on nothing.
  const looks = "display:inline-block;max-height:32rem;background:#fff;color:#000";
  if (!silent)
    state.push("html_inline", "", 0).content =
      `<img src="${address}" alt="${markdown.utils.escapeHtml(description)}" style="${looks}">`;
  state.pos += whole.length;
  return true;
});

markdown.renderer.rules.maths = (tokens, index) => {
  const maths = tokens[index]?.content ?? "";
  const html = texHtml(maths.replace(/^\$+|\$+$/g, ""), maths.startsWith("$$"));
  if (maths.startsWith("$$")) return `<span class="scrolls" tabindex="0">${html}</span>`;
  // A browser would break the line after a symbol, before its value or a comma.
  const next = tokens[index + 1];
  const attached =
    next?.type === "text" && maths.length < 30 ? /^(?: = (?=[-−]?\d)|[,.;:)])/.exec(next.content)?.[0] : "";
  if (!next || !attached) return html;
  next.content = next.content.slice(attached.length);
  return `<span class="whitespace-nowrap">${html}${attached.replaceAll(" ", "\u00a0")}</span>`;
};
markdown.renderer.rules.table_open = () => '<div class="scrolls" tabindex="0"><table>';
// Not every screen reader speaks MathML, and a column headed by maths alone would have no name.
markdown.renderer.rules.th_close = (tokens, index) => {
  const heading = tokens[index - 1]?.content ?? "";
  const spoken = /^\$[^$]+\$$/.test(heading) ? markdown.utils.escapeHtml(heading.replace(/[$\\{}]/g, "")) : "";
  return `${spoken && `<span class="sr-only">${spoken}</span>`}</th>`;
};
markdown.renderer.rules.table_close = () => "</table></div>";
// A number stays on the same line as its unit.
markdown.renderer.rules.text = (tokens, index) =>
  markdown.utils
    .escapeHtml(tokens[index]?.content ?? "")
    .replace(/(\d) (?=(?:[kMGmcμ]?(?:m|N|Pa|W|J|g|s)|rpm|rad|M?rev|h|cP|K|°C|%)(?![a-z]))/g, "$1\u00a0");

export function markdownHtml(text: string): string {
  return markdown.render(text);
}

const inlines = new ResultCache<string>(2000);

/** Feedback is shown again with every later receipt, and a class shares most of it. */
export function inlineHtml(text: string): string {
  if (text.length > LONGEST_REMEMBERED) return markdown.renderInline(text);
  return inlines.get(text, () => markdown.renderInline(text));
}
