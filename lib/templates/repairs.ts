import type { Path } from "./faults";

export type Written = string | boolean | readonly Written[] | { readonly [key: string]: Written };

/** A change to a template that an author can accept with one click. An edit with no value removes its key. */
export interface Repair {
  label: string;
  edits: readonly { path: Path; value?: Written }[];
}

export function setting(label: string, path: Path, value: Written): Repair {
  return { label, edits: [{ path, value }] };
}

/** A copy of a template's data with the repair made. */
export function repairedData<Data>(data: Data, { edits }: Repair): Data {
  const copy = structuredClone(data);
  for (const { path, value } of edits) {
    const holder = path.slice(0, -1).reduce((above: unknown, key) => Reflect.get(above as object, key), copy);
    Reflect.set(holder as object, path.at(-1) as string, value);
  }
  return copy;
}
