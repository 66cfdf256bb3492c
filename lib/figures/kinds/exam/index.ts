import type { FigureKind } from "@/lib/figures/types";

export const examFigures: readonly FigureKind[] = [];
