import type { Category } from "@/lib/rules/totals";

export function categoryText({ name, weight }: Category): string {
  return `${name} (${weight} % of the total)`;
}

export const COUNTED = { best: "The best submission", last: "The last submission" } as const;

export const FEEDBACK = {
  hints: "Each part's verdict, with hints",
  verdicts: "Each part's verdict only",
  score: "The problem's score only",
} as const;

export const MARKS_RELEASE = {
  "at-once": "At once",
  "after-close": "When it closes",
  held: "Not until I change this",
} as const;

export const SOLUTIONS_RELEASE = { "after-close": "When it closes", held: "Not until I change this" } as const;

export const HELP = { off: "Off", free: "Free", cost: "At a cost" } as const;
