// Text that must read as it stands in our Markdown.

/** Shows nothing, and keeps two signs from being read as one. */
export const JOINER = "\u2060";

/** Double braces would print a value. */
export function withBracesApart(text: string): string {
  return text.replace(/\{(?=\{)/g, `{${JOINER}`);
}

export function escapeMarkdown(text: string): string {
  const special =
    /[\\`$]|(?<! )\*|\*(?! )|(?<![\p{L}\d])_|_(?![\p{L}\d])|~(?=~)|\](?=[(:])|&(?=#?\w+;)|<(?=[^\s<>]*[:@])/gu;
  return withBracesApart(text.replace(special, "\\$&"));
}

/** What would start a list, a heading or a quotation. */
export function escapeLineStart(line: string): string {
  return line
    .replace(/^(?:[>|]|#(?=#*(?: |$))|[-+*](?= |$)|[-=](?=[-= |:]*$))/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** A run of backticks that is longer than any in the text. */
export function fenceFor(code: string, shortest: number): string {
  return "`".repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest));
}

export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = fence.length > 1 ? " " : "";
  return code.trim() === "" ? code : `${fence}${padding}${withBracesApart(code)}${padding}${fence}`;
}
