import { fileRoute } from "@/app/_server/file-route";
import { readUpload } from "@/lib/course/submissions/uploads";

export const GET = fileRoute<{ uploadId: string }>(async (actor, { uploadId }) => {
  const file = await readUpload(actor, uploadId, new Date());
  // A PDF can hold script, so it is saved and never shown as a page of this site.
  const name = file.type === "application/pdf" ? `work-${uploadId.slice(0, 8)}.pdf` : undefined;
  return { ...file, name, isPersonal: true };
});
