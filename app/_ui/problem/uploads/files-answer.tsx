import type { ReactNode } from "react";
import { withPage } from "@/lib/parts/pages";
import { FileList } from "./file-list";
import type { HandIn } from "./lazy";

interface Props {
  handIn: HandIn;
  part: string;
  files: string;
  onChange(files: string): void;
}

/** The files of a part that staff mark. They are in the draft until the student submits. */
export default function FilesAnswer({ handIn, part, files, onChange }: Props): ReactNode {
  return (
    <FileList
      {...{ part, files, onChange }}
      variantId={handIn.variantId}
      onUnsent={(count) => handIn.onUnsent(part, count)}
      onArrived={(id, replaces) => {
        onChange(withPage(files, id, replaces));
        handIn.onStored();
      }}
    />
  );
}
