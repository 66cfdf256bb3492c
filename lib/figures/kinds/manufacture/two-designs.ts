import { DOWN, Sheet, sentences } from "@/lib/figures/drafting";
import type { Drawing, FigureKind } from "@/lib/figures/types";
import { Panel } from "./panel";

const SIDES = ["left", "right"] as const;
const MIDDLES = { left: -104, right: 104 };
const CAPTIONS = { left: "Left", right: "Right" };
const HALF_HEIGHT = 74;

/** Two ways to design one part. Its words give the shapes alone, and never judge them. */
export interface Comparison {
  /** A sentence on what both designs show. */
  shows: string;
  /** Each goes on from "On the left, ". */
  better: string;
  worse: string;
  draw(panel: Panel, isBetter: boolean): void;
}

function drawBoth(comparison: Comparison | undefined, betterSide: unknown): Drawing {
  const sheet = new Sheet();
  sheet.stroke(new Panel(sheet, 0).line([0, -HALF_HEIGHT - 20], [0, HALF_HEIGHT]), "grid");
  // To guess a side would show a drawing that the key contradicts.
  const known = SIDES.some((side) => side === betterSide) ? comparison : undefined;
  const described = SIDES.map((side) => {
    const panel = new Panel(sheet, MIDDLES[side]);
    known?.draw(panel, side === betterSide);
    sheet.label(CAPTIONS[side], [{ at: panel.at(0, -HALF_HEIGHT), toward: DOWN }], { tone: "strong" });
    return known && `On the ${side}, ${side === betterSide ? known.better : known.worse}.`;
  });
  return sheet.finish(sentences(known?.shows ?? "Two empty places for designs.", ...described));
}

export function twoDesigns(kind: string, about: string, comparisons: Readonly<Record<string, Comparison>>): FigureKind {
  return {
    kind,
    about,
    parameters: {
      feature: { takes: Object.keys(comparisons), about: "What the two designs differ in." },
      better: {
        takes: SIDES,
        about: "The side on which the better design is drawn. Nothing marks it. Use a given that is not asked.",
      },
    },
    draw: ({ feature, better }) => drawBoth(comparisons[String(feature?.value)], better?.value),
  };
}
