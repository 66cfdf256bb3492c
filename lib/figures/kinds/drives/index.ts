import type { FigureKind } from "@/lib/figures/types";

export const driveFigures: readonly FigureKind[] = [];
