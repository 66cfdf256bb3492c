import { uploadRoute } from "@/app/_server/file-route";
import { addImported } from "@/lib/course/authoring/files/imported";

export const POST = uploadRoute<{ courseId: string }>((actor, { courseId }, file) =>
  addImported(actor, courseId, file, new Date()),
);
