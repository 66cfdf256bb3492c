import Papa from "papaparse";
import { checkExtent, unreadable } from "./limits";

/** In the order that settles a tie: a comma is the likeliest to be part of a name or a number. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LENGTH = 100_000;
/** A mark with a space after it is more often punctuation than a separator. */
const SPACED_WEIGHT = 0.25;

/** The mark that most lines have outside quotes. Papa's own guess is misled by titles and by `Last, First`. */
function guessSeparator(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, "x")
    .split("\n");
  const scores = SEPARATORS.map((mark) => {
    const marked = lines.filter((line) => line.includes(mark));
    const bare = marked.filter((line) => mark === "\t" || line.replaceAll(`${mark} `, "").includes(mark));
    return bare.length + SPACED_WEIGHT * (marked.length - bare.length);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** Excel can leave a million empty rows below a table, and old programs end a file with Ctrl-Z. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\n,;\x1a".includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf("\n", end);
  return text.slice(0, lineEnd < 0 ? undefined : lineEnd).replaceAll("\x1a", "");
}

export function parseDelimited(source: string): string[][] {
  const lines = withoutEmptyTail(source.replace(/\r+\n?/g, "\n"));
  const [declaration = "", declared] = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i.exec(lines) ?? [];
  const text = lines.slice(declaration.length);
  const delimiter = declared ?? guessSeparator(text);
  // A quote opens a cell only as its first character, but people type a space after the separator.
  const tight = text.replace(/"[^"]*"|(?<=[,;|]) +(?=")/g, (match) => (match.startsWith('"') ? match : ""));

  const rows: string[][] = [];
  let width = 0;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text before the first row can be counted.
    fastMode: false,
    step({ data, errors }) {
      if (errors.length > 0)
        throw unreadable(`Row ${rows.length + 1} has a quotation mark (") that is not closed at the end of its cell.`);
      width = Math.max(width, data.length);
      checkExtent(rows.length + 1, width);
      // ="0012345" is how exports keep Excel from dropping the zeros.
      rows.push(data.map((cell) => cell.trim().replace(/^="([^"]*)"$/, "$1")));
    },
  });
  return rows;
}
