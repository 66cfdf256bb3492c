import { describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { FACET_NAMES, FACETS, hasFacets, readFacets } from "@/lib/bank/facets";
import { bankFiles } from "@/lib/bank/files";
import { bankOutlines } from "@/lib/bank/outline";
import { TOPICS } from "@/lib/bank/syllabus";
import { catalogue, thumbnailsFor } from "@/lib/course/bank/catalogue";

const outlines = bankOutlines();
const idsWith = (filter) => outlines.filter((outline) => hasFacets(outline, filter)).map(({ id }) => id);

it("gives every problem of the bank a module and a subject topic", () => {
  expect(outlines.map(({ id }) => id).sort()).toEqual([...bankFiles().keys()].sort());
  const unplaced = outlines.filter(({ module, topic }) => !module || !TOPICS.includes(topic));
  expect(
    unplaced.map(({ id }) => id),
    "Add them to lib/bank/syllabus.ts",
  ).toEqual([]);
});

it("says of each problem what its compiled template says", () => {
  for (const outline of outlines) {
    const { title, level, figure, parts } = findInBank(outline.id).template;
    const kinds: string[] = parts.map(({ kind }) => kind);
    let kind = "Calculation";
    if (kinds.includes("formula")) kind = "Derivation";
    if (kinds.includes("check")) kind = "Design";
    if (kinds.every((it) => it === "quiz")) kind = "Concept";
    expect(outline).toMatchObject({ title, kind, hasFigure: figure !== undefined });
    expect(outline.level.toLowerCase(), outline.id).toBe(level);
  }
});

describe("filtering", () => {
  it.each([
    ["design-band-brake", "Band brakes"],
    ["design-crane-hook", "Engine parts and the hook"],
    ["concept-brake-factor", "Drum brakes"],
    ["concept-belt-chain-or-gear", "Belts and chains"],
    ["concept-worm-bronze", "Gears"],
    ["concept-film-wedge", "Sliding bearings"],
    ["concept-make-hole-basis", "Design for manufacture"],
  ])("finds %s under %s", (id, topic) => {
    expect(idsWith({ topic })).toContain(id);
  });

  it("needs every filter to hold", () => {
    const module = "Brakes, clutches and engine parts";
    expect(idsWith({ module, topic: "Disc brakes", kind: "Design", level: "Tutorial" })).toEqual(["design-disc-brake"]);
    expect(idsWith({ module, topic: "Gears" })).toEqual([]);
  });

  it("offers no value that finds nothing", () => {
    const empty = FACET_NAMES.flatMap((name) =>
      FACETS[name].values.filter((it) => idsWith({ [name]: it }).length === 0),
    );
    expect(empty).toEqual([]);
  });

  it("reads an address in any case, and leaves out what it does not know", () => {
    expect(readFacets({ topic: "gears", kind: "Essay", level: "EXAM", module: "" })).toEqual({
      topic: "Gears",
      level: "Exam",
    });
  });

  it("searches the statement, and the labels of what is asked", () => {
    expect(catalogue("telescope").map(({ id }) => id)).toEqual(["concept-film-kinds"]);
    const { parts } = findInBank("crane-hook").template;
    for (const { label } of parts) expect(catalogue(label).map(({ id }) => id)).toContain("crane-hook");
  });
});

it("pictures the whole of any one topic, but only one problem a topic in the whole bank", async () => {
  for (const topic of TOPICS) {
    const problems = outlines.filter((outline) => outline.topic === topic);
    const { thumbnails } = await thumbnailsFor(problems);
    expect([...thumbnails.keys()]).toEqual(problems.filter(({ hasFigure }) => hasFigure).map(({ id }) => id));
  }
  expect((await thumbnailsFor(outlines)).thumbnails.size).toBeLessThanOrEqual(TOPICS.length);
});
