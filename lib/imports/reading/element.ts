export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** Its own text, without that of its children. */
  text: string;
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((it) => it.name === name) ?? [];
}

export function childAt(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent?.children.find((it) => it.name === name), element);
}

/** Trimmed, and empty if there is no such element. */
export function textAt(element: XmlElement | undefined, ...path: string[]): string {
  return childAt(element, ...path)?.text.trim() ?? "";
}

/** At any depth, but not inside one another. */
export function findAll(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return element?.children.flatMap((it) => (names.includes(it.name) ? [it] : findAll(it, ...names))) ?? [];
}
