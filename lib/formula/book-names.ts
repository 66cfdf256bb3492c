// Names as books print them: Greek letters, subscripts, and factors with no sign between them.

const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  `αalpha βbeta γgamma δdelta εepsilon ϵepsilon ζzeta ηeta θtheta ϑtheta κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma τtau
  φphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΣSigma ΦPhi ΨPsi ΩOmega`
    .split(/\s+/)
    .map((entry) => [entry.charAt(0), entry.slice(1)]),
);

export const GREEK_LETTERS: string = Object.keys(GREEK).join("");
export const SUBSCRIPTS = "₀-₉ₐₑₒₓₕ-ₜᵢᵣᵤᵥ";

const LONGEST_PRODUCT = 12;

/** `σ₁` as `sigma1`. */
export function spelledOut(written: string): string {
  return [...written].map((character) => GREEK[character] ?? character.normalize("NFKC")).join("");
}

/** `theta` as `θ`, if the word is the name of a Greek letter. */
export function greekLetter(word: string): string | undefined {
  return Object.keys(GREEK).find((letter) => GREEK[letter] === word);
}

/** The known name that is written this way. A subscript may be declared with or without `_`. */
export function knownName(written: string, known: ReadonlySet<string>): string | undefined {
  const spelled = spelledOut(written);
  if (known.has(spelled)) return spelled;
  if (spelled === written) return undefined;
  const alike = [...known].filter((name) => name.replaceAll("_", "") === spelled.replaceAll("_", ""));
  return alike.length === 1 ? alike[0] : undefined;
}

/** `πdN` as π, d and N, if that is the only way to make it from known names. */
export function factorsOf(written: string, known: ReadonlySet<string>): string[] | undefined {
  if (written.length > LONGEST_PRODUCT) return undefined;
  // For each length, up to two ways to make that much of it.
  const ways: string[][][] = [[[]]];
  for (let end = 1; end <= written.length; end++) {
    const longer = ways.flatMap((sofar, start) => {
      const factor = written.slice(start, end);
      return sofar.length > 0 && knownName(factor, known) ? sofar.map((factors) => [...factors, factor]) : [];
    });
    ways.push(longer.slice(0, 2));
  }
  const [only, other] = ways.at(-1) ?? [];
  return other ? undefined : only;
}
