function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A test of whether a text has every word that was typed, in any order and case, with or without accents. */
export function searchFor(typed: string): (text: string) => boolean {
  const words = folded(typed).match(/[^\s,]+/g);
  if (!words) return () => true;
  return (text) => {
    const plain = folded(text);
    return words.every((word) => plain.includes(word));
  };
}
