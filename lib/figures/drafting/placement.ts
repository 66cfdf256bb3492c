import { type Box, boxAround, encloses, grow, heightOf, overlap, pathMeetsBox, union, widthOf } from "./boxes";
import type { Path } from "./paths";
import type { Label, PlacedLabel, Shape, Spot } from "./shapes";
import { type TextBlock, typeset } from "./text";
import { between, clamp, deg, dot, move, ORIGIN, polar, unit, type Vec, vec } from "./vector";

/** Wider drawings shrink on a phone until their text is hard to read. */
export const COMFORTABLE_WIDTH = 412;

const GAP = 5;
const LEADER_GAP = 3;
const CLEARANCE = 1.5;
const LEADER_SAMPLES: readonly number[] = [0.3, 0.45, 0.6, 0.75, 0.9];
/** More than a sample, its clearance and half of the widest pen. */
const NEAR_A_LEADER = 8;
const LEADER_LENGTHS: readonly number[] = [16, 26, 38, 52, 70, 92, 120, 160, 220, 320, 480];
const LEADER_DIRECTIONS: readonly Vec[] = Array.from({ length: 18 }, (_, step) => polar(1, deg(10 + 20 * step)));

/** What each compromise costs, where taking the next spot in a label's list costs 1. */
const COST = {
  stacked: 2.5,
  brokenLine: 1.5,
  perExtraWidth: 0.3,
  perExtraHeight: 0.02,
  leader: 14,
  perLeaderLength: 0.09,
  leaderAstray: 3,
  leaderCrossing: 1.5,
} as const;

interface Option extends PlacedLabel {
  cost: number;
}

interface Scene {
  shapes: readonly Shape[];
  placed: PlacedLabel[];
  extent: Box;
}

function optionAt({ at, toward }: Spot, label: Label, block: TextBlock, cost: number, leader?: Path): Option {
  const away = toward ? unit(toward) : ORIGIN;
  // On a slant the box touches with its corner, so it stays clear of a line square to `toward`.
  const sideX = clamp(away.x * 4, -1, 1);
  const sideY = clamp(away.y * 4, -1, 1);
  const gap = leader ? LEADER_GAP : GAP;
  const left = at.x + away.x * gap + ((sideX - 1) * block.width) / 2;
  const bottom = at.y + away.y * gap + ((sideY - 1) * block.height) / 2;
  return {
    label,
    block,
    leader,
    cost,
    box: { left, right: left + block.width, bottom, top: bottom + block.height },
    align: sideX > 0.6 ? -1 : sideX < -0.6 ? 1 : 0,
  };
}

function growthCost(extent: Box, box: Box): number {
  const grown = union(extent, box);
  const extraWidth = Math.max(0, widthOf(grown) - Math.max(COMFORTABLE_WIDTH, widthOf(extent)));
  return extraWidth * COST.perExtraWidth + (heightOf(grown) - heightOf(extent)) * COST.perExtraHeight;
}

function spotOptions(label: Label, block: TextBlock, stacked: boolean): Option[] {
  const options = label.spots.map((spot, rank) => optionAt(spot, label, block, rank));
  return stacked ? options.filter((_, rank) => !label.spots[rank]?.oneLine) : options;
}

function leaderOptions(label: Label, block: TextBlock): Option[] {
  const anchor = label.anchor ?? label.spots[0]?.at ?? ORIGIN;
  const preferred = label.leaderToward ?? label.spots[0]?.toward;
  const byDirection = LEADER_DIRECTIONS.map((toward) => {
    const astray = preferred ? (1 - dot(toward, unit(preferred))) * COST.leaderAstray : 0;
    const shoulder = vec(Math.sign(Math.round(toward.x * 2)), 0);
    return LEADER_LENGTHS.map((reach) => {
      const knee = move(anchor, toward, reach);
      const at = move(knee, shoulder, 6);
      const spot = { at, toward: shoulder.x === 0 ? vec(0, toward.y) : shoulder };
      const cost = COST.leader + astray + reach * COST.perLeaderLength;
      return optionAt(spot, label, block, cost, [anchor, knee, at]);
    });
  });
  return ([] as Option[]).concat(...byDirection);
}

function meets(shape: Shape, box: Box): boolean {
  const clearance = CLEARANCE + (shape.pen?.width ?? 0) / 2;
  if (shape.fill?.takesLabels || !overlap(shape.box, box, clearance + 0.01)) return false;
  const room = grow(box, clearance);
  for (const path of shape.paths) if (pathMeetsBox(path, room)) return true;
  return shape.fill !== undefined && encloses(shape.paths, vec(box.left, box.top));
}

/** Counts the shapes that a leader would run over, from a few samples along it. */
function crossings([start = ORIGIN, knee = ORIGIN]: Path, shapes: readonly Shape[]): number {
  const span = boxAround([start, knee]);
  const near = shapes.filter((shape) => !shape.pen?.givesWay && overlap(shape.box, span, NEAR_A_LEADER));
  return LEADER_SAMPLES.filter((fraction) => {
    const { x, y } = between(start, knee, fraction);
    const sample = { left: x - 1, right: x + 1, bottom: y - 1, top: y + 1 };
    return near.some((shape) => meets(shape, sample));
  }).length;
}

/** What the option costs for what lies under it: Infinity when it collides. */
function clutterCost({ box, label, leader }: Option, scene: Scene): number {
  const spaced = grow(box, 3, 0.5);
  for (const other of scene.placed) {
    if (overlap(spaced, other.box)) return Infinity;
    if (other.leader && pathMeetsBox(other.leader, grow(box, CLEARANCE))) return Infinity;
    if (leader && pathMeetsBox(leader, grow(other.box, CLEARANCE))) return Infinity;
  }
  let cost = 0;
  for (const shape of scene.shapes) {
    if (!meets(shape, box)) continue;
    if (shape.pen?.givesWay) cost += COST.brokenLine;
    else if (shape !== label.breaks || leader) return Infinity;
  }
  return leader ? cost + crossings(leader, scene.shapes) * COST.leaderCrossing : cost;
}

function cheapest(label: Label, scene: Scene, optionsFor: typeof spotOptions): Option | undefined {
  const [inline, stacked] = [typeset(label.wording, label.tone), typeset(label.wording, label.tone, true)];
  const options = optionsFor(label, inline, false).concat(
    stacked.width < inline.width ? optionsFor(label, stacked, true) : [],
  );
  for (const option of options) {
    option.cost += growthCost(scene.extent, option.box) + (option.block === inline ? 0 : COST.stacked);
  }
  let best: Option | undefined;
  for (const option of options.sort((a, b) => a.cost - b.cost)) {
    if (best && option.cost >= best.cost) break;
    option.cost += clutterCost(option, scene);
    if (option.cost < (best?.cost ?? Infinity)) best = option;
  }
  return best;
}

/**
 * Gives each label the best of its spots that is free, in the order they were added. Those left over go
 * further out on a leader, where there is always room because the sheet grows to fit.
 */
export function placeLabels(labels: readonly Label[], shapes: readonly Shape[], extent: Box): PlacedLabel[] {
  const scene: Scene = { shapes, placed: [], extent };
  const settle = (option: Option | undefined): void => {
    if (!option) return;
    scene.placed.push(option);
    scene.extent = union(scene.extent, option.box);
  };
  const leftOver: Label[] = [];
  for (const label of labels) {
    const option = cheapest(label, scene, spotOptions);
    if (option) settle(option);
    else leftOver.push(label);
  }
  // A label hemmed in by others is still drawn: a collision shows in tests, a missing value would not.
  for (const label of leftOver) {
    settle(cheapest(label, scene, leaderOptions) ?? leaderOptions(label, typeset(label.wording, label.tone))[0]);
  }
  return scene.placed;
}
