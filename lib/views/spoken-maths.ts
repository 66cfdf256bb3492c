import renderA11yString from "katex/contrib/render-a11y-string";
import { ResultCache } from "@/lib/support/cache";

const MATHML = /<math\b[^>]*>.*?<annotation encoding="application\/x-tex">(.*?)<\/annotation>.*?<\/math>/gs;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

const spoken = new ResultCache<string>(2000);

function inWords(tex: string): string {
  try {
    return renderA11yString(tex, { strict: "ignore" })
      .replace(/(?:start|end) text,?/g, "")
      .replace(/, /g, " ");
  } catch {
    // KaTeX has no words for arrays and some rare commands.
    return tex.replace(/[\\{}]/g, " ");
  }
}

/**
 * For the label of a field or an option. A browser leaves MathML out of a control's name, so an option that is all
 * maths would be announced as only its letter. The MathML is hidden from sight, and words take its place.
 */
export function withSpokenMaths(html: string): string {
  return html.replace(MATHML, (_, escaped: string) =>
    spoken.get(escaped, () => {
      const tex = escaped.replace(/&(amp|lt|gt|quot|#x27);/g, (entity, name: string) => ENTITIES[name] ?? entity);
      return inWords(tex).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    }),
  );
}
