import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { analyse } from "@/lib/editor/analysis";
import { edited } from "@/lib/editor/draft-document";
import { toggleFormulaAnswer } from "@/lib/editor/formula-part";
import { rename } from "@/lib/editor/names";
import { addStandardTable, STANDARD_TABLES, toggleRow } from "@/lib/editor/standard-tables";
import { compileTemplate } from "@/lib/templates/compile";

const SOURCE = `format: 1
title: A pad
level: exam
given:
  N: { unit: N, from: 100, to: 900, step: 10 }
  outer: { unit: mm, from: 120, to: 180, step: 2 }
  Ri: { unit: mm, from: 60, to: 90, step: 2 }
steps:
  T:
    is: N * (outer + Ri) * 2
    unit: N*m
    derivation: With {{N}} and {{outer}}.
    diagram: { kind: annular-pad, outer: outer, inner: Ri, force: 2 * N }
  w: { is: outer - Ri, unit: mm }
statement: "{{N}} {{outer}} {{Ri}}"
ask:
  T:
    formula: [N, outer, Ri]
    answer: T = 2 N (outer + Ri)
    hints: ["Start from {{N}}."]
  w: { standard: 5 mm, points: 2 }
`;

test("a new name reaches a formula's names and answer, a diagram, a derivation and a hint", () => {
  const text = edited(SOURCE, (draft) => {
    rename(draft, ["given", "N"], "F");
    rename(draft, ["given", "outer"], "Ro");
    rename(draft, ["steps", "T"], "M");
  });
  expect(analyse(text).faults).toEqual([]);
  expect(parse(text)).toMatchObject({
    level: "exam",
    steps: {
      M: { derivation: "With {{F}} and {{Ro}}.", diagram: { kind: "annular-pad", outer: "Ro", force: "2 * F" } },
    },
    ask: { M: { formula: ["F", "Ro", "Ri"], hints: ["Start from {{F}}."] }, w: { standard: "5 mm" } },
  });
});

test("a part becomes a formula in the names that its step reads, and a number again", () => {
  const toggle = (source: string, name: string) =>
    edited(source, (draft) => toggleFormulaAnswer(draft, ["ask", name], compileTemplate(source)));
  expect(parse(toggle(SOURCE, "w")).ask.w).toEqual({ points: 2, formula: ["outer", "Ri"] });
  expect(parse(toggle(SOURCE, "T")).ask.T).toEqual({ hints: ["Start from {{N}}."] });
});

describe.each([...STANDARD_TABLES])("the standard table %s", (use, table) => {
  test("is added, loses a row, and gets it back", () => {
    const added = edited(SOURCE, (draft) => addStandardTable(draft, use));
    const [name] = Object.keys(parse(added).tables);
    const first = String(table.rows[0][0]);
    const toggle = (source: string) => edited(source, (draft) => toggleRow(draft, ["tables", name], table, first));
    expect(compileTemplate(toggle(added)).tables.get(name).rows).toEqual(
      compileTemplate(added).tables.get(name).rows.slice(1),
    );
    expect(toggle(toggle(added))).toBe(added);
  });
});
