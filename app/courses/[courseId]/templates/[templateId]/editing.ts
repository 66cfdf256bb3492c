import { createContext, use } from "react";
import type { DraftDocument } from "@/lib/editor/draft-document";
import type { DeclaredName } from "@/lib/editor/names";
import type { Fault } from "@/lib/templates/faults";

export interface Editing {
  courseId: string;
  canEdit: boolean;
  draft: DraftDocument;
  names: readonly DeclaredName[];
  faults: readonly Fault[];
  edit(change: (draft: DraftDocument) => void): void;
  showYaml(): void;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  return use(EditingContext) as Editing;
}
