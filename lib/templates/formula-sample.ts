// The points at which formulas are compared. They are the same for every student.
import seedrandom from "seedrandom";
import type { Value } from "@/lib/formula/types";
import { fromSi, toSi } from "@/lib/units/unit";
import { CONSTANTS, type Condition, type Given, type Values } from "./model";
import type { Names } from "./names";
import { holds, unlessOutOfRange } from "./solve";

const POINTS = 120;
const FEWEST_POINTS = 12;
const MOST_DRAWS = 6000;
const MOST_OPERATIONS = 1_000_000;
/** With fewer values than this, different formulas could agree on all of them, as 2n and n² do at n = 2. */
const ENOUGH_VALUES = 5;

interface Drawing {
  random(): number;
  /** Whether a range gives any value between its ends, and not only those of its grid. */
  offGrid: boolean;
  /** The slots of the givens that also take nearby values, if they have few of their own. */
  loosened: ReadonlySet<number>;
}

function nearby({ unit }: Given, value: number, random: () => number): number {
  const isCount = ["", "teeth"].includes(unit.text) && Number.isInteger(value);
  return isCount ? value + Math.floor(ENOUGH_VALUES * random()) : value * (0.9 + 0.2 * random());
}

function drawGiven(given: Given, values: Values, { random, offGrid, loosened }: Drawing): Value {
  const { draw, unit, slot, varies } = given;
  const among = (value: Value, count: number): Value =>
    typeof value === "number" && count < ENOUGH_VALUES && loosened.has(slot) ? nearby(given, value, random) : value;
  if (draw.kind === "value") return varies ? draw.value(values) : among(draw.value(values), 1);
  if (draw.kind === "pick")
    return among(draw.values[Math.floor(random() * draw.values.length)] as Value, new Set(draw.values).size);
  const [from, to] = [fromSi(draw.from(values), unit), fromSi(draw.to(values), unit)];
  const isCount = ["", "teeth"].includes(unit.text) && Number.isInteger(draw.step);
  if (offGrid && !isCount && from < to) return toSi(from + (to - from) * random(), unit);
  const first = draw.anchored ? from : Math.ceil(from / draw.step - 1e-9) * draw.step;
  const count = Math.max(1, Math.floor((to - first) / draw.step + 1e-9) + 1);
  return among(toSi(first + Math.floor(random() * count) * draw.step, unit), count);
}

function sample(names: Names, conditions: readonly Condition[], how: Omit<Drawing, "random">): Values[] {
  const drawing = { ...how, random: seedrandom.alea("formula") };
  const draws = Math.min(MOST_DRAWS, MOST_OPERATIONS / (names.allowances.used.operations + names.nextSlot));
  const points: Values[] = [];
  for (let draw = 0; draw < draws && points.length < POINTS; draw++) {
    const values = [...CONSTANTS];
    const isSound = unlessOutOfRange(() => {
      for (const named of names.byName.values())
        values[named.slot] = named.role === "given" ? drawGiven(named, values, drawing) : named.method.evaluate(values);
      return conditions.every((condition) => holds(condition, values));
    });
    if (isSound) points.push(values);
  }
  return points;
}

/**
 * Draws the template's givens and works its whole chain, so that names which depend on each other keep their
 * relation. If a table or a condition admits only the values as written, the sample keeps to those.
 */
export function samplePoints(names: Names, conditions: readonly Condition[], loosened: ReadonlySet<number>): Values[] {
  const none = new Set<number>();
  const ways = [loosened, none].flatMap((slots) => [true, false].map((offGrid) => ({ offGrid, loosened: slots })));
  for (const way of ways) {
    const points = sample(names, conditions, way);
    if (points.length >= FEWEST_POINTS) return points;
  }
  return [];
}
