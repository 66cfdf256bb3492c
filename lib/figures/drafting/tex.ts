import { ResultCache } from "@/lib/support/cache";

/** A stretch of text in one style. */
export interface Run {
  text: string;
  /** `variable` is italic, `upright` is the rest of a symbol, and `words` is in the page's font. */
  face: "variable" | "upright" | "words";
  /** -1 for a subscript, 1 for a superscript. */
  level: -1 | 0 | 1;
}

const COMMANDS: ReadonlyMap<string, string> = new Map(
  [
    "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ",
    "lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω",
    "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω",
    "ell ℓ prime ′ circ ° cdot · times × infty ∞",
  ].flatMap((row) => [...row.matchAll(/(\S+) (\S+)/g)].map(([, name = "", glyph = ""]) => [name, glyph] as const)),
);
const UPRIGHT_COMMANDS: ReadonlySet<string> = new Set(["text", "textrm", "mathrm", "operatorname"]);
const ACCENTS: ReadonlyMap<string, string> = new Map([
  ["bar", "\u0304"],
  ["dot", "\u0307"],
  ["hat", "\u0302"],
]);

interface Style {
  level: Run["level"];
  upright: boolean;
}

function glyphOf(token: string): string {
  if (token === "'") return "′";
  if (!token.startsWith("\\")) return token;
  if (/^\\[,;: ]$/.test(token)) return " ";
  // An unknown command prints as its name, which is right for \max, \min and their like.
  return COMMANDS.get(token.slice(1)) ?? token.slice(1);
}

const parsed = new ResultCache<readonly Run[]>(1000);

/** Reads simple TeX: Greek letters, sub- and superscripts, primes and `\text`. It accepts anything. */
export const parseTex = (source: string): readonly Run[] => parsed.get(source, () => runsOf(source));

function runsOf(source: string): Run[] {
  const runs: Run[] = [];
  const groups: Style[] = [];
  let pending: Partial<Style> = {};
  let accent = "";
  for (const [token] of source.matchAll(/\\[a-zA-Z]+|\\?./gsu)) {
    const style: Style = { level: 0, upright: false, ...groups.at(-1), ...pending };
    const command = token.startsWith("\\") ? token.slice(1) : "";
    if (token === "_" || token === "^") pending = { level: token === "_" ? -1 : 1 };
    else if (UPRIGHT_COMMANDS.has(command)) pending = { ...pending, upright: true };
    else if (ACCENTS.has(command)) accent = ACCENTS.get(command) ?? "";
    else if (token === "}") groups.pop();
    else if (token === "{") {
      groups.push(style);
      pending = {};
    } else if (token.trim() || style.upright) {
      const glyph = glyphOf(token);
      const face = !style.upright && /^[a-zA-Zα-ωϑϕ]$/.test(glyph) ? "variable" : "upright";
      const last = runs.at(-1);
      if (last?.face === face && last.level === style.level) last.text += glyph + accent;
      else runs.push({ text: glyph + accent, face, level: style.level });
      pending = {};
      accent = "";
    }
  }
  return runs;
}

/** A symbol as plain text for a description: `\theta_1` is "θ1" and `p_{\max}` is "p max". */
export function texToPlain(source: string): string {
  return parseTex(source)
    .map((run) => (run.level !== 0 && run.text.length > 1 ? ` ${run.text}` : run.text))
    .join("");
}
