import { nameKey } from "@/lib/files/roster/fields";
import type { Member } from "./list";

/** A student who came by the course link, and is not yet known to be anyone on the roster. */
export function isWalkIn({ role, rosterName, removedAt, isDemo }: Member): boolean {
  return role === "student" && rosterName === null && !removedAt && !isDemo;
}

export function isFreePlace({ role, isPlaceholder, removedAt }: Member): boolean {
  return role === "student" && isPlaceholder && !removedAt;
}

export interface Likeness {
  place: Member;
  walkIn: Member;
  by: "email address" | "user name" | "name";
}

const CLUES: readonly [Likeness["by"], (member: Member) => string | null | undefined][] = [
  ["email address", ({ email }) => email],
  ["user name", ({ isPlaceholder, login, email }) => (isPlaceholder ? login?.toLowerCase() : email)?.split("@")[0]],
  ["name", ({ name }) => nameKey(name)],
];

/** Leaves out a key that two share. */
export function uniquelyBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string | null | undefined,
): Map<string, Item> {
  const found = new Map<string, Item>();
  const shared = new Set<string>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && found.has(key)) shared.add(key);
    if (key) found.set(key, item);
  }
  for (const key of shared) found.delete(key);
  return found;
}

/** Walk-ins who look like someone on the roster. All of it is what they typed, so it is for an instructor to judge. */
export function likenesses(members: readonly Member[]): Likeness[] {
  const places = new Set(members.filter(isFreePlace));
  const walkIns = new Set(members.filter(isWalkIn));
  return CLUES.flatMap(([by, clue]) => {
    const placeWith = uniquelyBy(places, clue);
    return [...uniquelyBy(walkIns, clue)].flatMap(([key, walkIn]) => {
      const place = placeWith.get(key);
      if (!place || walkIn.dismissedPlaceIds.includes(place.userId)) return [];
      places.delete(place);
      walkIns.delete(walkIn);
      return { place, walkIn, by };
    });
  });
}

/** A few words for each entry that may be a second one for someone. Once every place is taken, none can be. */
export function doubtsAbout(members: readonly Member[], alike: readonly Likeness[]): Map<Member, string> {
  const walkIns = members.some(isFreePlace) ? members.filter(isWalkIn) : [];
  const doubts = new Map(walkIns.map((walkIn) => [walkIn, "Joined by link: not found on the roster"]));
  for (const { place, walkIn } of alike)
    doubts.set(place, "Listed twice: the roster's entry").set(walkIn, "Listed twice: joined by link");
  return doubts;
}
