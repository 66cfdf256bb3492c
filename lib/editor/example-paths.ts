import type { Path } from "@/lib/templates/faults";
import type { DraftDocument } from "./draft-document";

/** Where the examples hold a value of the given or step at `path`. */
export function examplePaths(draft: DraftDocument, path: Path): Path[] {
  const name = path.at(-1) as string;
  return draft.keys(["examples"]).flatMap((index) => ["set", "expect"].map((key) => ["examples", index, key, name]));
}
