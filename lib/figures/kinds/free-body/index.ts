import type { FigureKind } from "@/lib/figures/types";

export const freeBodyFigures: readonly FigureKind[] = [];
