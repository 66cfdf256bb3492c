import { readYaml } from "@/lib/templates/yaml-source";
import { KINDS, LEVELS } from "./facets";
import { bankFiles, readTemplateFile } from "./files";
import { subjectOf, TOPICS } from "./syllabus";

/** What a list needs to know of a bank problem. */
export interface Outline {
  id: string;
  title: string;
  module?: string;
  /** Its subject, also for a design problem or a concept question. */
  topic: string;
  kind: (typeof KINDS)[number];
  level: (typeof LEVELS)[number];
  hasFigure: boolean;
  /** Its names, its statement, and the labels of what is worked out. */
  searchText: string;
}

interface Head {
  title: string;
  topic?: string;
  level?: string;
  statement: string;
}

/**
 * To compile the whole bank takes seconds, and most of that is parsing. So only the few keys that a list needs are
 * parsed. This relies on the layout of the bank's own files, and a test compares each outline with its compiled template.
 */
function outlineOf(id: string, source: string): Outline {
  const blocks = source.split(/^(?=\w+:)/m);
  const textOf = (...keys: string[]): string =>
    blocks.filter((block) => keys.some((key) => block.startsWith(`${key}:`))).join("");
  const head = readYaml(textOf("title", "topic", "level", "statement")).data as unknown as Head;
  const { title, topic: ownTopic = "", statement } = head;
  const { module, topic } = subjectOf(id, ownTopic);
  const labels = textOf("steps", "ask", "choose", "checks").match(/(?<=\blabel: ).*?(?=, \w+: |$)/gm) ?? [];

  let kind: Outline["kind"] = "Calculation";
  if (id.startsWith("concept-")) kind = "Concept";
  else if (textOf("checks")) kind = "Design";
  else if (/(^|[{,]) +formula:/m.test(textOf("ask"))) kind = "Derivation";

  return {
    id,
    title,
    module,
    topic,
    kind,
    level: head.level === "exam" ? "Exam" : "Tutorial",
    hasFigure: textOf("figure") !== "",
    searchText: [id, title, topic, ownTopic, kind, statement.replace(/\{\{.*?\}\}/g, ""), ...labels].join(" "),
  };
}

function inTeachingOrder(a: Outline, b: Outline): number {
  const rank = ({ topic }: Outline): number => TOPICS.indexOf(topic) + 1 || TOPICS.length + 1;
  return (
    rank(a) - rank(b) ||
    LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) ||
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)
  );
}

let outlines: readonly Outline[] | undefined;

/** Every problem of the bank, in teaching order. */
export function bankOutlines(): readonly Outline[] {
  outlines ??= [...bankFiles()].map(([id, file]) => outlineOf(id, readTemplateFile(file))).sort(inTeachingOrder);
  return outlines;
}
