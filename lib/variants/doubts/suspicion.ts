import type { Repair } from "@/lib/templates/repairs";

/** What may be wrong with one formula. The first repair is the likeliest. */
export interface Suspicion {
  kind: "converts" | "turns" | "constant" | "bare-angle" | "unit-or-name";
  message: string;
  at?: number;
  repairs: readonly Repair[];
}
