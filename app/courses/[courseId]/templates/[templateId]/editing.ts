import { createContext, use } from "react";
import type { DraftDocument } from "@/lib/editor/draft-document";
import type { DeclaredName } from "@/lib/editor/names";
import type { Fault } from "@/lib/templates/faults";
import type { Template } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";

export interface Editing {
  courseId: string;
  canEdit: boolean;
  draft: DraftDocument;
  names: readonly DeclaredName[];
  numberStyle: NumberStyle;
  /** Absent while the draft has faults. */
  template?: Template;
  faults: readonly Fault[];
  doubts: readonly Fault[];
  /** False for the moment in which those three are still about an earlier text. */
  isAnalysed: boolean;
  /** An error of the class `passedOn` changes nothing, and is left to the caller. */
  edit(change: (draft: DraftDocument) => void, passedOn?: new () => Error): void;
  showYaml(): void;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  return use(EditingContext) as Editing;
}
