import { pointsText, sumPoints } from "@/lib/rules/points";
import type { PaperMark } from "@/lib/rules/totals";

export function markText(mark: PaperMark | null): string {
  return typeof mark === "number" ? pointsText(mark) : (mark ?? "");
}

export function highestMark({ points, bonusPoints = 0 }: { points: number; bonusPoints?: number }): number {
  return sumPoints([points, bonusPoints]);
}

/** Reads a paper mark as it is typed or found in a sheet. Either decimal mark will do, and a blank is no mark. */
export function readMark(typed: string, outOf: number): { mark: PaperMark | null } | { fault: string } {
  const text = typed.trim().toLowerCase();
  if (text === "") return { mark: null };
  if (/^(ex|excused|exempt)$/.test(text)) return { mark: "excused" };
  if (/^(ab|abs|absent|missing)$/.test(text)) return { mark: "absent" };

  const quoted = `"${typed.trim().slice(0, 40)}"`;
  if (!/^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text)) return { fault: `${quoted} is not a number, "absent" or "excused".` };
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text) && Number(text.replace(/\D/, "")) <= outOf) {
    return { fault: `${quoted} can be read two ways. Leave out any thousands separator.` };
  }
  const points = Number(text.replace(",", "."));
  // A spreadsheet's sum may be off in its last binary digit.
  const rounded = Math.round(points * 100) / 100;
  if (text.startsWith("-") || rounded > outOf) return { fault: `${quoted} is not from 0 to ${pointsText(outOf)}.` };
  return Math.abs(points - rounded) < 1e-9 ? { mark: rounded } : { fault: `${quoted} has more than two decimals.` };
}
