import type { PartInput } from "@/lib/course/marking/inputs";

export function partHref({ courseId, problemId, part }: PartInput): string {
  return `/courses/${courseId}/marking/${problemId}/${part}`;
}

/** With no `variantId`, the desk starts at the next work that awaits marking. */
export function deskHref(
  place: PartInput,
  at: { variantId?: string; attempt?: number; hideNames?: boolean } = {},
): string {
  const search = [
    at.variantId && `work=${at.variantId}`,
    at.attempt && `attempt=${at.attempt}`,
    at.hideNames && "names=hidden",
  ];
  return `${partHref(place)}/desk?${search.filter(Boolean).join("&")}`;
}
