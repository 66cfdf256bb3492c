import { diffArrays } from "diff";

const MOST_CHANGED_LINES = 2000;

/** Lines `from` up to `to` of the base give way to `lines`. */
interface Change {
  from: number;
  to: number;
  lines: string[];
  mine: boolean;
}

function changesTo(base: string[], text: string, mine: boolean): Change[] {
  const lines = text.split("\n");
  const pieces = diffArrays(base, lines, { maxEditLength: MOST_CHANGED_LINES });
  if (!pieces) return [{ from: 0, to: base.length, lines, mine }];
  const changes: Change[] = [];
  let at = 0;
  for (const { added, removed, value } of pieces) {
    const to = added ? at : at + value.length;
    if (added || removed) {
      const open = changes.at(-1);
      if (open?.to === at) Object.assign(open, { to, lines: added ? open.lines.concat(value) : open.lines });
      else changes.push({ from: at, to, lines: added ? value : [], mine });
    }
    at = to;
  }
  return changes;
}

function applied(base: string[], from: number, to: number, changes: readonly Change[]): string[] {
  let at = from;
  const lines = changes.flatMap((change) => {
    const before = base.slice(at, change.from);
    at = change.to;
    return before.concat(change.lines);
  });
  return lines.concat(base.slice(at, to));
}

/** Two sets of changes to one text, line by line. Where both changed the same lines differently, mine stand and it is not `clean`. */
export function combine(baseText: string, mine: string, theirs: string): { text: string; clean: boolean } {
  const base = baseText.split("\n");
  const changes = [...changesTo(base, mine, true), ...changesTo(base, theirs, false)].sort((a, b) => a.from - b.from);
  const groups: { from: number; to: number; members: Change[] }[] = [];
  for (const change of changes) {
    const group = groups.at(-1);
    if (group && (change.from < group.to || change.from === group.from)) {
      group.to = Math.max(group.to, change.to);
      group.members.push(change);
    } else groups.push({ from: change.from, to: change.to, members: [change] });
  }
  let clean = true;
  const settled = groups.map(({ from, to, members }): Change => {
    const sides = [true, false]
      .map((side) => members.filter((change) => change.mine === side))
      .filter((side) => side.length > 0)
      .map((side) => applied(base, from, to, side));
    const [lines = [], other = lines] = sides;
    clean &&= lines.join("\n") === other.join("\n");
    return { from, to, lines, mine: true };
  });
  return { text: applied(base, 0, base.length, settled).join("\n"), clean };
}
