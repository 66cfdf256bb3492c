import { isScalar, type Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import type { Written } from "@/lib/templates/repairs";

// Between what a field holds and the nodes of a YAML document. Nothing here knows the keys of a template.

/** Those that YAML prints again digit for digit. */
const NUMBER = /^-?(?:0|[1-9]\d{0,8})(?:\.\d{1,6})?$/;

export function isEmpty(node: unknown): boolean {
  return node === undefined || node === null || (isScalar(node) && node.value === null);
}

export function scalarText(node: unknown): string {
  if (!isScalar(node) || node.value === null) return "";
  return typeof node.value === "number" ? (node.source ?? String(node.value)) : String(node.value);
}

export function pairIn(map: YAMLMap, key: string | number): Pair | undefined {
  return map.items.find((pair) => scalarText(pair.key) === key);
}

/** What was typed, as YAML: a number keeps its zeros, and anything else is text, quoted if it has to be. */
export function scalarOf(value: string | boolean): Scalar {
  if (value === ".inf") return new Scalar(Number.POSITIVE_INFINITY);
  if (typeof value !== "string" || !NUMBER.test(value)) return new Scalar(value);
  return Object.assign(new Scalar(Number(value)), { minFractionDigits: value.split(".")[1]?.length });
}

export function nodeOf(value: Written): Scalar | YAMLSeq | YAMLMap {
  if (typeof value !== "object") return scalarOf(value);
  if (Array.isArray(value)) {
    const items = value.map(nodeOf);
    return Object.assign(new YAMLSeq(), { items, flow: items.every(isScalar) });
  }
  const map = new YAMLMap();
  for (const [key, item] of Object.entries(value)) map.set(new Scalar(key), nodeOf(item));
  return map;
}
