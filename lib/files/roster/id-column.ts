// Which column is the student ID. Marks are matched by it, so no column that could be it is passed over in silence.

import { canvasColumns } from "./canvas";
import { identifier, readAddress } from "./cells";
import { type Columns, folded } from "./fields";
import { isAboutSomeoneElse, meaningOf } from "./headings";
import { hasRepeats, most, type Row, sampleOf } from "./rows";

export interface IdColumn {
  column: number | undefined;
  /** The columns for the instructor to choose among. Empty if there is no doubt. */
  candidates: number[];
  /** What was chosen and what was left out, in words. */
  remark?: string;
  /** True if the choice is no better than a guess. */
  isGuess?: boolean;
}

const NOT_AN_ID =
  /phone|mobil|^cell|^tel|contact|whatsapp|^fax|zip|postal|postcode|^pin|birth|^dob$|date|time|download|access|year|term|semester|section|group|course|class(?!roll)|^crn$|^enrlcd$|program|major|room|seat|grade|score|points|pts|marks|total|submission|integration|password|github|ssn|aadha|passport|^(?:s|sl|sr|serial)no$/;
const SOUNDS_LIKE_AN_ID = /(?:id|no|nr|num|number|nummer)$|^(?:stud|matri|roll)/;
/** Ranks for columns whose heading is not a listed one. Lower is better. */
const [BY_SOUND, BY_CELLS, IS_LOGIN] = [2000, 3000, 4000];

function looksLikeIds(values: readonly string[]): boolean {
  const isId = (value: string): boolean =>
    /^[\p{L}\d][\p{L}\d /_-]*(?:\.0)?$/u.test(value) &&
    value.replace(/\D/g, "").length >= 4 &&
    value.split(" ").every((part) => /\d/.test(part)) &&
    !/^\d{1,4}[-/]\w{1,3}[-/]\d{1,4}(?:$|T)/.test(value);
  return most(values, (value) => isId(value) || /^\d[.,]\d+e\+\d+$/i.test(value)) && !hasRepeats(values);
}

function rankOf(heading: string, field: Columns[number], values: readonly string[]): number | undefined {
  const meaning = meaningOf(heading);
  if (meaning?.field === "studentId") {
    const isSerial = values.length > 1 && values.every((value, index) => value === String(index + 1));
    // A row count, or a course's number on every row, loses to any other column with such a heading.
    return meaning.rank + (isSerial || hasRepeats(values) ? BY_SOUND + 1 : 0);
  }
  if (meaning?.field === "login")
    return looksLikeIds(values) && most(values, (value) => /^\d+$/.test(value)) ? IS_LOGIN : undefined;
  const name = folded(heading);
  if (field || meaning || NOT_AN_ID.test(name) || isAboutSomeoneElse(heading)) return undefined;
  const soundsRight = SOUNDS_LIKE_AN_ID.test(name) || /\w ?#$/.test(heading);
  if (looksLikeIds(values)) return soundsRight ? BY_SOUND : BY_CELLS;
  const isCode = /id$/i.test(heading) && most(values, (value) => /^\S*\d\S*$/.test(value)) && !hasRepeats(values);
  return isCode ? BY_CELLS : undefined;
}

/** `columns` holds the fields other than the ID. */
export function findIdColumn(headings: readonly string[], columns: Columns, rows: readonly Row[]): IdColumn {
  const canvas = canvasColumns(headings);
  const title = (index: number): string => (headings[index] ? `"${headings[index]}"` : `Column ${index + 1}`);
  const ranked = headings
    .flatMap((heading, index) => {
      const values = sampleOf(rows, index).map(identifier).filter(Boolean);
      const isSis = index === canvas.get("SIS User ID");
      if (index === canvas.get("ID") || values.length === 0 || (!isSis && most(values, readAddress))) return [];
      const rank = isSis ? -1 : rankOf(heading, columns[index] ?? null, values);
      return rank === undefined ? [] : [{ index, rank, text: values.join("\n") }];
    })
    .sort((one, other) => one.rank - other.rank);
  const [best] = ranked;
  if (!best) {
    const own = canvas.get("ID");
    // A column that is empty near the top may be filled further down.
    const empty = headings.findIndex(
      (heading, index) => index !== own && meaningOf(heading)?.field === "studentId" && !sampleOf(rows, index).length,
    );
    const remark =
      own === undefined ? undefined : `${title(own)} is Canvas's own number, so it is not read as the student ID.`;
    return { column: empty < 0 ? undefined : empty, candidates: [], remark };
  }
  if (best.rank === IS_LOGIN) {
    const remark = `${title(best.index)} could be the student ID, and is not read as that.`;
    return { column: undefined, candidates: ranked.map(({ index }) => index), remark };
  }
  const rivals = ranked.filter(({ index, rank, text }) => text !== best.text && !(rank === IS_LOGIN && columns[index]));
  const candidates = [best, ...rivals].map(({ index }) => index);
  const chosen = `${title(best.index)} is read as the student ID`;
  if (rivals.length > 0) {
    const others = rivals.slice(0, 5).map(({ index }) => title(index));
    const remark = `${chosen}, but ${others.join(" or ")} could be it too.`;
    return { column: best.index, candidates, remark, isGuess: best.rank === rivals[0]?.rank || best.rank >= BY_CELLS };
  }
  if (best.rank < BY_SOUND || meaningOf(headings[best.index] ?? "")) return { column: best.index, candidates: [] };
  const remark = `${chosen}, because its cells look like IDs.`;
  return { column: best.index, candidates, remark, isGuess: best.rank === BY_CELLS };
}
