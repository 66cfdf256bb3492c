import type { FigureKind } from "@/lib/figures/types";

export const gearFigures: readonly FigureKind[] = [];
