import { createContext, use } from "react";
import type { DraftDocument } from "@/lib/course/authoring/editing/draft-document";
import type { DeclaredName } from "@/lib/course/authoring/editing/names";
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
