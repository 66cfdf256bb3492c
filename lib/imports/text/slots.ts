import { LeftOut } from "../question";

/** One private-use character stands for each slot, so that no parser on the way can change it. */
export const SLOT = /[\u{F0000}-\u{FFFFD}]/gu;
const FIRST_SLOT = 0xf0000;
const MOST_SLOTS = 2000;

export type Slot = { placeholder: string } | { tex: string; display: boolean } | { source: string };

/** The pieces that are taken out of a text while its HTML is converted: values, blanks, TeX and embedded files. */
export class Slots {
  private readonly slots: Slot[] = [];

  add(slot: Slot): string {
    if (this.slots.push(slot) > MOST_SLOTS)
      throw new LeftOut(`One of its texts has more than ${MOST_SLOTS} values and formulas.`);
    return String.fromCodePoint(FIRST_SLOT + this.slots.length - 1);
  }

  /** `placeholder` is what goes between our double braces. */
  addPlaceholder(placeholder: string): string {
    return this.add({ placeholder });
  }

  at(character: string): Slot | undefined {
    return this.slots[(character.codePointAt(0) ?? 0) - FIRST_SLOT];
  }
}
