// Many designs for each variant, each worked out here from the statement's rules and marked as a student's would be.
import { expect, it } from "vitest";
import { journal } from "@/lib/engine/bearings/journal";
import { rolling } from "@/lib/engine/bearings/rolling";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { drawVariant } from "@/lib/variants/draw";
import { bankSource } from "../templates/fixtures";

type Givens = Record<string, number>;

interface Design {
  choices: Record<string, string | number>;
  figures: Record<string, number>;
  isSafe: boolean;
  meetsTheRest: boolean;
}

/** The row at `key` in the first column, held at the table's ends. */
function rowAt(rows: number[][], key: number) {
  const above = rows.findIndex(([first]) => first >= key);
  if (above <= 0) return rows.at(above);
  const [low, high] = [rows[above - 1], rows[above]];
  return low.map((cell, column) => cell + ((high[column] - cell) * (key - low[0])) / (high[0] - low[0]));
}

function ballBearings({ Fr, Fa, n, Lh, d_min, D_max }: Givens): Design[] {
  return (rolling.tables.deepGroove.rows as [string, ...number[]][]).map(([bearing, d, D, , C, C0]) => {
    const [, e, Y] = rowAt(rolling.tables.thrustFactors.rows as number[][], Fa / (1000 * C0));
    const P = Fa / Fr > e ? 0.56 * Fr + Y * Fa : Fr;
    const L10 = ((1000 * C) / P) ** 3;
    const seconds = (2e6 * Math.PI * L10) / n;
    return {
      choices: { bearing },
      figures: { P, L10, life: seconds / 3600 },
      // A safety check forgives 0.1 %, for rounding.
      isSafe: seconds >= 0.999 * Lh && d / 1000 >= d_min,
      meetsTheRest: seconds <= 2 * Lh && D / 1000 <= D_max,
    };
  });
}

function journalBearing({ W, n, p_max, heat_max }: Givens, shape: number, d: number, c: number, visc: number): Design {
  const rows = journal.tables[shape === 1 ? "fullLength" : "halfLength"].rows as number[][];
  const p = W / (shape * d * d);
  const S = ((d / 2 / c) ** 2 * visc * 1e-9 * n) / (2 * Math.PI * p);
  const [, film, CFV, FV] = rowAt(rows, S);
  const [h0, heat, dT] = [film * c, (CFV * c * W * n) / 1000, (8.3 * p * CFV) / FV];
  const isInTable = S >= rows[0][0] && S <= rows[5][0];
  return {
    choices: { shape, d, c, visc },
    figures: { p, S, h0, heat, dT },
    isSafe: isInTable && p * 1e6 <= p_max && h0 >= 0.005 + 0.00004 * d && dT <= 20,
    meetsTheRest:
      p * 1e6 >= 0.7 * p_max && heat <= heat_max && c >= 0.0004 * d && c <= 0.001 * d && visc >= 4 && visc <= 60,
  };
}

function journalBearings(givens: Givens): Design[] {
  return [1, 0.5].flatMap((shape) =>
    [0.9, 1.02, 1.15, 1.4].flatMap((oversize) => {
      const d = Math.ceil(1000 * oversize * Math.sqrt(givens.W / (shape * givens.p_max)));
      return [0.00042, 0.0006, 0.0012].flatMap((share) =>
        [1, 4.5, 7, 11, 18, 70].map((visc) => journalBearing(givens, shape, d, Number((share * d).toFixed(4)), visc)),
      );
    }),
  );
}

it.each([
  ["design-rolling-bearing", ballBearings, 40],
  ["design-journal-bearing", journalBearings, 10],
])("%s gives everything to each sound design, and least to each unsafe one", (id, designsFor, variants) => {
  const template = compileTemplate(bankSource(id));
  for (let seed = 0; seed < variants; seed++) {
    const variant = drawVariant(template, String(seed));
    const givens = Object.fromEntries(template.givens.map(({ name, slot }) => [name, variant.values[slot] as number]));
    const scores = { sound: [], safe: [], unsafe: [] };
    for (const { choices, figures, isSafe, meetsTheRest } of designsFor(givens)) {
      const chosen = Object.fromEntries(Object.entries(choices).map(([name, value]) => [name, String(value)]));
      const worked = Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, value.toPrecision(3)]));
      const kind = isSafe ? (meetsTheRest ? "sound" : "safe") : "unsafe";
      scores[kind].push(mark(template, variant, { ...chosen, ...worked }).score);
      if (kind === "sound") expect(mark(template, variant, chosen).score).toBeLessThan(0.4);
    }
    expect([...new Set(scores.sound)], `seed ${seed}`).toEqual([1]);
    expect(Math.max(...scores.safe), `seed ${seed}`).toBeLessThan(1);
    expect(Math.max(...scores.unsafe), `seed ${seed}`).toBeLessThan(Math.min(0.4, ...scores.safe));
  }
});
