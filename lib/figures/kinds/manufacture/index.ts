import type { FigureKind } from "@/lib/figures/types";

export const manufactureFigures: readonly FigureKind[] = [];
