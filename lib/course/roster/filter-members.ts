import { searchFor } from "@/lib/support/search";
import type { Member } from "./list";

export const VIEWS = {
  all: "Everyone",
  students: "Students",
  staff: "Staff",
  waiting: "Not signed up yet",
  removed: "Removed",
} as const;

const IN_VIEW: Readonly<Record<string, (member: Member) => boolean>> = {
  students: ({ role, removedAt }) => role === "student" && !removedAt,
  staff: ({ role, removedAt }) => role !== "student" && !removedAt,
  waiting: ({ isPlaceholder, removedAt }) => isPlaceholder && !removedAt,
  removed: ({ removedAt }) => removedAt !== null,
};

const { compare } = new Intl.Collator("en", { numeric: true });

export function sectionsOf(members: readonly Member[]): string[] {
  return [...new Set(members.flatMap(({ section }) => section ?? []))].sort(compare);
}

/** Staff come first. Every word searched for must be found, whatever its case or accents. */
export function filterMembers(
  members: readonly Member[],
  filter: { search?: string; section?: string; view?: string },
): Member[] {
  const matches = searchFor(filter.search);
  const inView = (filter.view && Object.hasOwn(IN_VIEW, filter.view) && IN_VIEW[filter.view]) || Boolean;
  return members
    .filter((member) => {
      const { name, rosterName, email, rosterEmail, studentId, login, userName, section } = member;
      if (!inView(member) || (filter.section && section !== filter.section)) return false;
      return matches(name, rosterName, email, rosterEmail, studentId, login, userName);
    })
    .sort(
      (one, other) =>
        Number(one.role === "student") - Number(other.role === "student") || compare(one.name, other.name),
    );
}
