import type { FigureKind } from "@/lib/figures/types";

export const bearingFigures: readonly FigureKind[] = [];
