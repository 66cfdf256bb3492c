import MarkdownIt from "markdown-it";
import { texMistake } from "@/lib/templates/html";
import { LONGEST_HTML } from "../limits";
import { LeftOut, type Question } from "../question";
import { codeSpan, escapeMarkdown, JOINER } from "./escape";
import { escapeHtml, parseHtml } from "./html-tree";
import { decodeLink, fromBase64, imageFrom } from "./images";
import { toMarkdown } from "./markdown";
import { tidyTex, withTexInSlots } from "./maths";
import { SLOT, Slots } from "./slots";

/** `lines` is HTML in which a line feed also breaks the line. */
export type Format = "html" | "lines" | "markdown" | "plain";

export interface SourceText {
  text: string;
  format: Format;
}

/** Moves the system's own marks for values and blanks into slots. */
export type Fill = (text: string, slots: Slots) => string;

export interface ImageSource {
  /** The bytes of a file that came with the export. Nothing is ever fetched. */
  find(link: string): Uint8Array | undefined;
  redraws: boolean;
}

const theirMarkdown = new MarkdownIt({ html: true });
const EMBEDDED = /data:image\/[\w.+-]{1,20};base64,[\w+/=\s%]*/g;

function asHtml(text: string, format: Format): string {
  if (format === "markdown") return theirMarkdown.render(text);
  if (format === "html") return text;
  return format === "plain" ? escapeHtml(text).replaceAll("\n", "<br>") : text.replace(/(?<!>)\n(?!\s*<)/g, "<br>");
}

/** Converts the texts of one question, and gathers its images and what there is to say about them. */
export class Texts {
  readonly images: Question["images"] = new Map();
  readonly notes = new Set<string>();

  constructor(private readonly files: ImageSource) {}

  block(source: SourceText, fill?: Fill): string {
    return this.convert(source, false, fill);
  }

  inline(source: SourceText, fill?: Fill): string {
    return this.convert(source, true, fill);
  }

  private convert({ text, format }: SourceText, isInline: boolean, fill?: Fill): string {
    if (text.trim() === "") return "";
    const slots = new Slots();
    const plain = text
      .replace(/[\u{F0000}-\u{FFFFF}\uFDD0-\uFDD5]|[^\P{Cc}\t\n]/gu, "")
      .replace(EMBEDDED, (source) => slots.add({ source }))
      .normalize()
      .trim();
    if (plain.length > LONGEST_HTML) throw new LeftOut(`One of its texts has more than ${LONGEST_HTML} characters.`);
    const marked = withTexInSlots(fill?.(plain, slots) ?? plain, slots, format !== "plain");
    const image = (attributes: Record<string, string>): string => this.image(attributes, slots);
    const markdown = toMarkdown(parseHtml(asHtml(marked, format)), { slots, notes: this.notes, image, isInline });
    return markdown.replace(SLOT, (character, at: number) => {
      const slot = slots.at(character);
      if (!slot || "source" in slot) return "";
      if ("placeholder" in slot) return `${markdown[at - 1] === "{" ? JOINER : ""}{{${slot.placeholder}}}`;
      const after = markdown.slice(at + 2, at + 4);
      const standsAlone = (at === 0 || markdown[at - 1] === "\n") && /^[.,]?(?:$|\\?\n)/.test(after);
      const isInTable = markdown[markdown.lastIndexOf("\n", at) + 1] === "|";
      const tex = isInTable ? slot.tex.replaceAll("\\|", "\\Vert ").replaceAll("|", "\\vert ") : slot.tex;
      // A dollar sign before a digit or another dollar sign would not end the TeX.
      const gap = /^[\d\u{F0000}-\u{FFFFD}]/u.test(after) ? JOINER : "";
      return this.maths(tex, slot.display && standsAlone && !isInline, slots) + gap;
    });
  }

  private maths(written: string, display: boolean, slots: Slots): string {
    const tidy = tidyTex(written);
    if (tidy === "") return "";
    const filled = (tex: string): string =>
      tex.replace(SLOT, (character) => {
        const slot = slots.at(character);
        return slot && "placeholder" in slot ? `{{${slot.placeholder}}}` : "";
      });
    const sign = display ? "$$" : "$";
    if (!texMistake(sign + tidy.replace(SLOT, "{1}") + sign)) return sign + filled(tidy) + sign;
    this.notes.add("Some of its TeX cannot be typeset, and is shown as it was typed. Correct it in the editor.");
    return filled(codeSpan(tidy));
  }

  private image(attributes: Record<string, string>, slots: Slots): string {
    const { src = "", alt = "", title = "", class: classes = "" } = attributes;
    const equation =
      attributes["data-equation-content"] ??
      (/equation_image/.test(classes) ? title || alt.replace(/^LaTeX: /, "") : "");
    if (equation) return slots.add({ tex: equation, display: false });

    const slot = slots.at(src);
    const embedded = slot && "source" in slot ? slot.source : undefined;
    const link = decodeLink(src.replace(/[?#].*/s, "")).replace(SLOT, "");
    const bytes = embedded ? fromBase64(decodeLink(embedded.slice(embedded.indexOf(",") + 1))) : this.files.find(link);
    const image = bytes && imageFrom(bytes, this.files.redraws);
    const description = (alt || title).replace(SLOT, "").replace(/\s+/g, " ").trim().slice(0, 2000);
    if (!image) {
      const reason = bytes ? "is not a PNG or JPEG picture" : "is not in the export, and nothing is fetched";
      this.notes.add(`The image ${link.slice(-100) || "in its text"} ${reason}. Add it in the editor.`);
      return escapeMarkdown(`[Missing image${description && `: ${description}`}]`);
    }
    if (!description) this.notes.add("An image has no description. Write one for students who cannot see it.");
    const name = [...this.images].find(([, { file }]) => file === image.file)?.[0] ?? `picture${this.images.size + 1}`;
    this.images.set(name, { ...image, description: description || "A picture that belongs to this question" });
    return slots.addPlaceholder(`image ${name}`);
  }
}
