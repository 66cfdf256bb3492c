import type { ReactNode } from "react";
import { UploadedImage } from "@/app/_ui/problem/statement";
import type { Path } from "@/lib/templates/faults";
import { FileButton, sendFile } from "../../file-button";
import { useEditing } from "../editing";
import { ProseAt } from "./fields";
import { fitImage } from "./fit-image";
import { Entry } from "./sections";

function Upload({ path, label }: { path: Path; label: string }): ReactNode {
  const { courseId, edit, canEdit } = useEditing();

  async function upload(file: File): Promise<void> {
    const { name } = await sendFile<{ name: string }>(
      `/api/courses/${courseId}/images`,
      file.name,
      await fitImage(file),
    );
    edit((changed) => {
      changed.set([...path, "file"], name);
      if (!changed.has([...path, "description"])) changed.set([...path, "description"], "");
    });
  }

  return canEdit && <FileButton label={label} accept="image/png,image/jpeg,image/webp,image/gif" onFile={upload} />;
}

function ImageAt({ path, title, children }: { path: Path; title: string; children?: ReactNode }): ReactNode {
  const { draft } = useEditing();
  const image = { file: draft.text([...path, "file"]), description: draft.text([...path, "description"]) };
  return (
    <Entry title={title} path={path} shown={["description"]}>
      {image.file && <UploadedImage image={image} className="max-h-40" />}
      <ProseAt
        path={[...path, "description"]}
        label="Description"
        hint="Needed: what it shows, for a student who cannot see it."
        required
      />
      {children}
    </Entry>
  );
}

/** The first is the key `image`. Any more go under `images`, and a text can place them. */
export function Images(): ReactNode {
  const { draft } = useEditing();
  const names = draft.keys(["images"]);
  const hasFirst = draft.has(["image"]);
  let count = names.length + 1;
  while (names.includes(`picture${count}`)) count++;
  return (
    <>
      {hasFirst && <ImageAt path={["image"]} title="Image" />}
      {(hasFirst || names.length === 0) && (
        <Upload path={["image"]} label={hasFirst ? "Replace the image" : "Upload an image"} />
      )}
      {names.map((name) => (
        <ImageAt key={name} path={["images", name]} title={`Image ${name}`}>
          <p className="note">
            It follows the statement, unless you write <code>{`{{image ${name}}}`}</code> in a text or an option.
          </p>
          <Upload path={["images", name]} label={`Replace ${name}`} />
        </ImageAt>
      ))}
      {(hasFirst || names.length > 0) && <Upload path={["images", `picture${count}`]} label="Add another image" />}
    </>
  );
}
