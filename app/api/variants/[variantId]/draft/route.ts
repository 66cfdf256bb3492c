import { jsonRoute } from "@/app/_server/route";
import { saveDraft } from "@/lib/course/work/draft";
import { draftInput } from "@/lib/course/work/inputs";

export const PUT = jsonRoute<typeof draftInput, { variantId: string }>(
  draftInput,
  (student, { params, body, receivedAt }) => saveDraft(student, params.variantId, body.answers, receivedAt, body),
);
