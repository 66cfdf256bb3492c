import { createContext } from "react";

/** What a field of files needs from the form around it. Practice and previews have none, and take no files. */
export interface HandIn {
  variantId: string;
  /** Call it after a change that the server has made already. */
  onStored(): void;
  /** How many of a part's files have been chosen but have not arrived. */
  onUnsent(part: string, count: number): void;
}

export const HandInContext = createContext<HandIn | null>(null);
