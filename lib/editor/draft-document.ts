import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from "yaml";
import type { Path } from "@/lib/templates/faults";
import type { Repair, Written } from "@/lib/templates/repairs";
import { combine } from "./combine";
import { isEmpty, nodeOf, pairIn, scalarOf, scalarText } from "./yaml-nodes";

/** What a bare value stands for in each list or section: `Rf: 2 * R` is `Rf: { is: 2 * R }`. */
const SHORT_FOR: ReadonlyMap<unknown, string> = new Map(
  Object.entries({ given: "value", steps: "is", possible: "that", require: "that", ask: "tolerance", checks: "that" }),
);
const SHORT_WITHIN: ReadonlyMap<unknown, string> = new Map(
  Object.entries({ options: "text", spellings: "text", answers: "is", columns: "label" }),
);
const KEY_ORDER: readonly string[] = [
  ...[
    "format",
    "title",
    "topic",
    "level",
    "tables",
    "given",
    "choose",
    "steps",
    "possible",
    "require",
    "figure",
    "image",
    "images",
  ],
  ...["statement", "ask", "checks", "plots", "notes", "examples", "confirmed"],
];
const ENTRY_ORDER: readonly string[] = [
  "label",
  "symbol",
  "is",
  "in",
  "unit",
  "from",
  "to",
  "step",
  "pick",
  "value",
  "why",
];

function shortKey(path: Path): string | undefined {
  if (path.length === 2) return SHORT_FOR.get(path[0]);
  if (path.length === 3) return path[0] === "steps" && path[2] === "also" ? "is" : undefined;
  return path.length === 4 ? SHORT_WITHIN.get(path[2]) : undefined;
}

function parse(source: string): Document {
  return parseDocument(source, { schema: "core", logLevel: "silent" });
}

function print(document: Document): string {
  return document.toString({ lineWidth: 0, singleQuote: true });
}

/** A template's YAML as the form reads and changes it. Whatever is not changed stays as it was written. */
export class DraftDocument {
  readonly yaml: Document;

  constructor(source: string) {
    this.yaml = parse(source);
  }

  /** The form can work on any YAML whose top is a set of keys. */
  get editable(): boolean {
    return this.yaml.errors.length === 0 && (isMap(this.yaml.contents) || isEmpty(this.yaml.contents));
  }

  has(path: Path): boolean {
    return this.nodeAt(path) !== undefined;
  }

  text(path: Path): string {
    return scalarText(this.nodeAt(path));
  }

  /** A section's names, or a list's positions. */
  keys(path: Path): (string | number)[] {
    const node = this.nodeAt(path);
    if (isMap(node)) return node.items.map(({ key }) => scalarText(key));
    return isSeq(node) ? [...node.items.keys()] : [];
  }

  set(path: Path, value: Written): void {
    const key = path.at(-1) as string | number;
    const holder = this.holderAt(path.slice(0, -1), typeof key === "number");
    const node = nodeOf(value);
    const old = this.childOf(holder, key);
    if (isScalar(node) && String(node.value).includes("\n") && !holder.flow) node.type = "BLOCK_LITERAL";
    else if (isScalar(node) && isScalar(old) && old.type === "BLOCK_FOLDED" && node.value !== "") node.type = old.type;
    if (isNode(old) && !isAlias(old)) node.anchor = old.anchor;
    this.put(holder, key, node, path.length === 1 ? KEY_ORDER : path.length === 3 ? ENTRY_ORDER : []);
  }

  /** Text that stays text, even if it looks like a number. */
  setWord(path: Path, word: string): void {
    this.set(path, "");
    (this.nodeAt(path) as Scalar).value = word;
  }

  isWord(path: Path): boolean {
    const node = this.nodeAt(path);
    return isScalar(node) && typeof node.value === "string";
  }

  append(path: Path, value: Written): void {
    this.set([...path, this.keys(path).length], value);
  }

  /** A list or section that this leaves empty goes too, except a named entry, which says something by being there. */
  remove(path: Path): void {
    if (!this.has(path)) return;
    const above = path.slice(0, -1);
    const key = path.at(-1) as string | number;
    const holder = this.holderAt(above, typeof key === "number");
    holder.delete(isMap(holder) ? pairIn(holder, key)?.key : key);
    if (holder.items.length === 0 && above.length % 2 === 1) this.remove(above);
  }

  repair({ edits }: Repair): void {
    for (const { path, value } of edits) {
      if (value === undefined) this.remove(path);
      else this.set(path, value);
    }
  }

  /** Swaps a named entry with the one before it (-1) or after it (1). */
  move(path: Path, by: -1 | 1): void {
    const holder = this.holderAt(path.slice(0, -1), false) as YAMLMap;
    const from = holder.items.findIndex(({ key }) => scalarText(key) === path.at(-1));
    if (from >= 0 && holder.items[from + by]) holder.items.splice(from + by, 0, ...holder.items.splice(from, 1));
  }

  renameKey(path: Path, name: string): void {
    if (!this.has(path)) return;
    const holder = this.holderAt(path.slice(0, -1), false);
    const key = isMap(holder) && pairIn(holder, path.at(-1) as string)?.key;
    if (isScalar(key)) key.value = name;
  }

  private childOf(node: unknown, key: string | number): unknown {
    if (isMap(node)) return pairIn(node, key)?.value;
    return isSeq(node) && typeof key === "number" ? node.items[key] : undefined;
  }

  private nodeAt(path: Path): unknown {
    let node: unknown = this.yaml.contents;
    for (const [depth, key] of path.entries()) {
      const short = isScalar(node) && !isEmpty(node) && shortKey(path.slice(0, depth)) === key;
      if (!short) node = this.childOf(node, key);
      if (isAlias(node)) node = node.resolve(this.yaml);
    }
    return node;
  }

  private put(
    holder: YAMLMap | YAMLSeq,
    key: string | number,
    node: Scalar | YAMLMap | YAMLSeq,
    order: readonly string[],
  ): void {
    const old = this.childOf(holder, key);
    if (isNode(old))
      Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore, spaceBefore: old.spaceBefore });
    if (holder.items.length === 0) holder.flow = false;
    if (isSeq(holder)) {
      holder.set(key, node);
      return;
    }
    const pair = pairIn(holder, key);
    if (pair) {
      pair.value = node;
      return;
    }
    const rank = order.indexOf(String(key));
    const later = rank < 0 ? -1 : holder.items.findIndex((item) => order.indexOf(scalarText(item.key)) > rank);
    const name = Object.assign(new Scalar(key), { spaceBefore: order === KEY_ORDER && rank > order.indexOf("level") });
    holder.items.splice(later < 0 ? holder.items.length : later, 0, this.yaml.createPair(name, node));
  }

  /** The map or list at `path`, made if it is missing, written out if it is short, and copied if it is an alias. */
  private holderAt(path: Path, isList: boolean): YAMLMap | YAMLSeq {
    if (path.length === 0) {
      if (!isMap(this.yaml.contents)) this.yaml.contents = new YAMLMap();
      return this.yaml.contents as YAMLMap;
    }
    const key = path.at(-1) as string | number;
    const above = this.holderAt(path.slice(0, -1), typeof key === "number");
    const written = this.childOf(above, key);
    const fits: (node: unknown) => boolean = isList ? isSeq : isMap;
    if (fits(written)) return written as YAMLMap | YAMLSeq;
    const meant = isAlias(written) ? written.resolve(this.yaml) : written;
    const holder =
      isCollection(meant) && fits(meant) ? (meant.clone() as YAMLMap) : isList ? new YAMLSeq() : new YAMLMap();
    holder.anchor = undefined;
    const short = shortKey(path);
    if (short && isScalar(meant) && !isEmpty(meant)) {
      const anchor = meant === written ? meant.anchor : undefined;
      holder.set(new Scalar(short), Object.assign(scalarOf(scalarText(meant)), { anchor }));
    }
    this.put(above, key, holder, path.length === 1 ? KEY_ORDER : []);
    return holder;
  }
}

/** The text after a change. Printing YAML lays all of it out afresh, so only the lines that changed are taken over. */
export function edited(source: string, change: (draft: DraftDocument) => void): string {
  const draft = new DraftDocument(source);
  const before = print(draft.yaml);
  change(draft);
  const after = print(draft.yaml);
  if (before === source) return after;
  const { text } = combine(before, after, source);
  const patched = parse(text);
  return patched.errors.length === 0 && print(patched) === print(parse(after)) ? text : after;
}
