const LONGEST_SEARCH = 200;

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = { ø: "o", ł: "l", đ: "d", ı: "i", ß: "ss", æ: "ae", "’": "'" };
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");

function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** A test of whether some texts have every word that was typed, in any order and case, with or without accents. */
export function searchFor(typed: string = ""): (...texts: (string | null | undefined)[]) => boolean {
  const words = folded(typed.slice(0, LONGEST_SEARCH)).match(/[^\s,.]+/g);
  if (!words) return () => true;
  return (...texts) => {
    const plain = folded(texts.join(" "));
    return words.every((word) => plain.includes(word));
  };
}
