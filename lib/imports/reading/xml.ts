import sax from "sax";
import { Refusal } from "@/lib/support/refusal";
import { DEEPEST_NESTING, MOST_ELEMENTS } from "../limits";
import { decodeXml } from "./decode";
import type { XmlElement } from "./element";

/** The element that holds one question, by the name of the file's first element. */
const QUESTION_ELEMENTS: ReadonlyMap<string, string> = new Map([
  ["quiz", "question"],
  ["questestinterop", "item"],
]);
const MOST_FAULTS = 10_000;

export class NotAnExport extends Refusal {
  constructor() {
    super(
      "invalid",
      "This is not a Moodle XML export or a Canvas QTI 1.2 export. In Moodle, export with “Moodle XML format”.",
    );
  }
}

export interface XmlQuestion {
  element: XmlElement;
  /** The elements around it, outermost first. They keep their attributes, and no children. */
  within: XmlElement[];
  /** What is wrong with its XML. */
  fault?: string;
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Keeps one question in memory at a time. The parser reads no DTD, and expands no entity that a file declares. */
class QuestionReader {
  readonly parser = sax.parser(true);
  readonly ready: XmlQuestion[] = [];
  readonly open: XmlElement[] = [];
  wanted?: string;
  private current?: XmlQuestion;
  private elements = 0;
  private faults = 0;

  constructor() {
    const { parser } = this;
    parser.ondoctype = (doctype) => {
      if (!doctype.includes("[")) return;
      throw new Refusal(
        "invalid",
        "The file declares a DTD or entities of its own, which are not read. Export it again.",
      );
    };
    parser.onopentag = ({ name, attributes }) => this.start(withoutPrefix(name), attributes as Record<string, string>);
    parser.onclosetag = () => this.end();
    parser.ontext = (text) => this.addText(text);
    parser.oncdata = (text) => {
      // A section that is not closed would take the next question's answers for this one's.
      if (/<!\[CDATA\[/.test(text) && /<\/(?:mat)?text>/.test(text)) this.spoil("a CDATA section is not closed");
      this.addText(text);
    };
    parser.onerror = ({ message }) => {
      if (!this.wanted) throw new NotAnExport();
      const fault = (message.split("\n")[0] ?? "").slice(0, 80).toLowerCase();
      if (!this.current || ++this.faults > MOST_FAULTS) {
        // After a broken question, its own end tags may come too late.
        if (this.faults > 0 && this.faults <= MOST_FAULTS && /close|closing/.test(fault)) this.faults++;
        else throw new Refusal("invalid", `The XML is broken at line ${parser.line + 1}: ${fault}. Export it again.`);
      }
      this.spoil(fault);
      parser.resume();
    };
  }

  private spoil(fault: string): void {
    if (this.current) this.current.fault ??= `Its XML is broken at line ${this.parser.line + 1}: ${fault}.`;
  }

  private addText(text: string): void {
    const element = this.open.at(-1);
    if (element && this.current) element.text += text;
  }

  private start(name: string, attributes: Record<string, string>): void {
    this.wanted ??= QUESTION_ELEMENTS.get(name);
    if (!this.wanted) throw new NotAnExport();
    if (this.open.length >= DEEPEST_NESTING) {
      throw new Refusal("invalid", `The XML nests more than ${DEEPEST_NESTING} deep, at line ${this.parser.line + 1}.`);
    }
    const element: XmlElement = { name, attributes, children: [], text: "" };
    if (name === this.wanted) {
      if (this.current) this.faults++;
      this.spoil("it is not closed");
      this.finish();
      this.current = { element, within: [...this.open] };
      this.elements = 0;
    } else if (++this.elements <= MOST_ELEMENTS) {
      if (this.current) this.open.at(-1)?.children.push(element);
    } else if (this.current) this.current.fault ??= `It has more than ${MOST_ELEMENTS} XML elements.`;
    this.open.push(element);
  }

  private end(): void {
    if (this.open.pop() === this.current?.element) this.finish();
  }

  private finish(): void {
    if (this.current) this.ready.push(this.current);
    this.current = undefined;
  }
}

/** Gives each question of a Moodle XML or QTI file, and between them the share of the file that is read. */
export function* readXmlQuestions(bytes: Uint8Array): Generator<XmlQuestion | number> {
  const reader = new QuestionReader();
  for (const { text, share } of decodeXml(bytes)) {
    reader.parser.write(text);
    yield* reader.ready.splice(0);
    yield share;
  }
  if (!reader.wanted) throw new NotAnExport();
  if (reader.open.length > 0) throw new Refusal("invalid", "The file is cut short. Download or export it again.");
}
