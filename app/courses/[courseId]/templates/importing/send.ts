import { zipSync } from "fflate";
import { MB } from "@/lib/files/limits";
import type { ImportedTemplate } from "@/lib/imports/import";
import { fitImage } from "../[templateId]/form/fit-image";
import { sendFile } from "../file-button";

/** Small enough for any proxy, and for the server to store at once. */
const BATCH_BYTES = 4 * MB;
const BATCH_TEMPLATES = 40;

/** Gives how many are sent and how many of those were new, and the titles of those whose picture could not be read. */
export async function* sendTemplates(
  courseId: string,
  templates: readonly ImportedTemplate[],
): AsyncGenerator<{ sent: number; added: number; withoutImage: string[] }> {
  const withoutImage: string[] = [];
  let files: Record<string, Uint8Array> = {};
  let added = 0;
  for (const [index, { file, title, source, images }] of templates.entries()) {
    files[file] = new TextEncoder().encode(source);
    for (const image of images) {
      const type = image.file.endsWith(".jpg") ? "image/jpeg" : "image/png";
      const fitted = await fitImage(new File([new Uint8Array(image.bytes)], image.file, { type })).catch(
        () => undefined,
      );
      if (fitted) files[image.file] = new Uint8Array(await fitted.arrayBuffer());
      else withoutImage.push(title);
    }
    const sent = index + 1;
    const size = Object.values(files).reduce((sum, { length }) => sum + length, 0);
    if (sent < templates.length && sent % BATCH_TEMPLATES !== 0 && size < BATCH_BYTES) continue;
    const zip = new Blob([new Uint8Array(zipSync(files, { level: 0 }))]);
    added += (await sendFile<{ added: number }>(`/api/courses/${courseId}/templates/imports`, "import.zip", zip)).added;
    files = {};
    yield { sent, added, withoutImage };
  }
}
