// Writes small exports as Moodle and Canvas do, and marks what they become.
import { importQuestions } from "@/lib/imports/import";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { pinnedVariant } from "@/lib/variants/pin";
import { problemView } from "@/lib/views/problem";

const cdata = (text) => `<![CDATA[${text}]]>`;

export const quiz = (...questions) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${questions.join("\n")}\n</quiz>\n`;

export const question = (type, name, text, rest = "", files = "") =>
  `<question type="${type}"><name><text>${name}</text></name>
  <questiontext format="html"><text>${cdata(text)}</text>${files}</questiontext>${rest}</question>`;

export const answer = (fraction, text, rest = "", feedback = "") =>
  `<answer fraction="${fraction}"><text>${cdata(text)}</text>${rest}<feedback format="html"><text>${feedback}</text></feedback></answer>`;

export const tolerance = (size, type = 2) => `<tolerance>${size}</tolerance><tolerancetype>${type}</tolerancetype>`;

export function datasets(columns, count = undefined) {
  const definitions = Object.entries<number[]>(columns).map(([name, values]) => {
    const items = values.map(
      (value, at) => `<dataset_item><number>${at + 1}</number><value>${value}</value></dataset_item>`,
    );
    return `<dataset_definition><name><text>${name}</text></name><minimum><text>1</text></minimum><maximum><text>2</text></maximum>
      <itemcount>${count ?? values.length}</itemcount><dataset_items>${items.join("")}</dataset_items></dataset_definition>`;
  });
  return `<dataset_definitions>${definitions.join("")}</dataset_definitions>`;
}

export const material = (html) => `<material><mattext texttype="text/html">${cdata(html)}</mattext></material>`;

export const rule = (tests, score = 100) =>
  `<respcondition><conditionvar>${tests}</conditionvar><setvar action="Set" varname="SCORE">${score}</setvar></respcondition>`;

export const item = (type, text, { responses = "", rules = "", rest = "" } = {}) =>
  `<item ident="i" title="Brake"><itemmetadata><qtimetadata>
  <qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>${type}</fieldentry></qtimetadatafield>
  <qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>3.0</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation>${material(text)}${responses}</presentation><resprocessing>${rules}</resprocessing>${rest}</item>`;

export const assessment = (...items) =>
  `<questestinterop><assessment title="Week 1"><section ident="root">${items.join("")}</section></assessment></questestinterop>`;

export const importText = (xml) => importQuestions(Buffer.from(xml));

/** The first question of an export. `credit` marks a text at its first part, or texts by part. */
export function first(xml, set = {}) {
  const { questions, templates } = importText(xml);
  const { file, notes } = questions[0];
  if (!file) throw new Error(notes[0]);
  const template = compileTemplate(templates[0].source);
  const { variant } = pinnedVariant(template, "1", set);
  const marks = (typed) =>
    mark(template, variant, typeof typed === "object" ? typed : { [template.parts[0].name]: String(typed) });
  const view = problemView(template, variant, "point");
  const letter = (text, part = 0) =>
    (view.fields[part] as { options: { value: string; html: string }[] }).options.find(({ html }) =>
      html.endsWith(` ${text}`),
    ).value;
  return {
    template,
    variant,
    notes: notes.join(" "),
    view,
    marks,
    letter,
    credits: (...texts) => texts.map((typed) => marks(typed).score),
  };
}
