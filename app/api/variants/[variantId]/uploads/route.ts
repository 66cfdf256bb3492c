import { validated } from "@/app/_server/failure";
import { uploadRoute } from "@/app/_server/file-route";
import { uploadInput } from "@/lib/course/submissions/inputs";
import { receiveUpload } from "@/lib/course/submissions/uploads";
import { admitUpload } from "@/lib/server/http/work-limit";

export const POST = uploadRoute<{ variantId: string }>((student, { variantId }, { chunks }, request) => {
  admitUpload(student, new Date());
  const place = validated(uploadInput, Object.fromEntries(new URL(request.url).searchParams));
  const size = Number(request.headers.get("content-length")) || 0;
  return receiveUpload(student, { ...place, variantId, size, chunks }, () => new Date());
});
