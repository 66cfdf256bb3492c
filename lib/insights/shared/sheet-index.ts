import { addTo, numberParts } from "../work";
import type { Sheet, SheetAnswer } from "./sheets";

/** A cell's side, as a share of the value. */
const CELL = 0.02;
/** Each part is paired with this many after it, so that a few blanks or changed answers hide nothing. */
const NEIGHBOURS = 3;
// These bound the work of a look-up. Two answers that many sheets share point to nobody in particular.
const MOST_IN_A_CELL = 128;
const MOST_FOR_A_PAIR = 32;
const ENOUGH_FOUND = 16;

function cellOf(value: number, shift: number = 0): number {
  return Math.floor(Math.log(Math.abs(value) * (1 + shift)) / CELL);
}

/** No finite number's cell is further than 2^16 from zero. */
function keyOf(row: number, column: number): number {
  return row * 2 ** 17 + column;
}

function pairsOf({ work, entries }: Sheet): [SheetAnswer, SheetAnswer][] {
  const listed = numberParts(work.template).map(({ name }) => entries.get(name));
  return listed.flatMap((first, at) => {
    const others = listed.length === 1 ? listed : listed.slice(at + 1, at + 1 + NEIGHBOURS);
    return others.flatMap((second): [SheetAnswer, SheetAnswer][] => (first && second ? [[first, second]] : []));
  });
}

interface Point {
  x: number;
  y: number;
  sheet: Sheet;
}

/** Sheets hashed by pairs of their numbers, so that the cost of a look-up is bounded in a class of any size. */
export class SheetIndex {
  private readonly grids = new Map<string, Map<number, Point[]>>();
  size = 0;

  add(sheet: Sheet): void {
    this.size++;
    for (const [first, second] of pairsOf(sheet)) {
      const grid = this.gridOf(first, second);
      const key = keyOf(cellOf(first.value), cellOf(second.value));
      if ((grid.get(key)?.length ?? 0) < MOST_IN_A_CELL) addTo(grid, key, { x: first.value, y: second.value, sheet });
    }
  }

  /** Sheets within `reach`, a share below 1, of two of this one's wrong answers. The rarest pairs are asked first. */
  near(sheet: Sheet, reach: (entry: SheetAnswer) => number): Set<Sheet> {
    const byPair = pairsOf(sheet)
      .filter((pair) => pair.every(({ standing }) => standing !== "right"))
      .map(([first, second]) => this.within(first, second, reach(first), reach(second)))
      .sort((a, b) => a.length - b.length);
    const found = new Set<Sheet>();
    for (const sheets of byPair) {
      if (found.size >= ENOUGH_FOUND) break;
      for (const other of sheets) found.add(other);
    }
    return found;
  }

  private within(first: SheetAnswer, second: SheetAnswer, across: number, down: number): Sheet[] {
    const grid = this.gridOf(first, second);
    const found: Sheet[] = [];
    for (let row = cellOf(first.value, -across); row <= cellOf(first.value, across); row++) {
      for (let column = cellOf(second.value, -down); column <= cellOf(second.value, down); column++) {
        for (const { x, y, sheet } of grid.get(keyOf(row, column)) ?? []) {
          if (Math.abs(x / first.value - 1) > across || Math.abs(y / second.value - 1) > down) continue;
          if (found.push(sheet) > MOST_FOR_A_PAIR) return [];
        }
      }
    }
    return found;
  }

  private gridOf(first: SheetAnswer, second: SheetAnswer): Map<number, Point[]> {
    const name = `${first.part.name} ${second.part.name}`;
    const grid = this.grids.get(name) ?? new Map<number, Point[]>();
    this.grids.set(name, grid);
    return grid;
  }
}
