import { validated } from "@/app/_server/failure";
import { jsonQuery, jsonRoute } from "@/app/_server/route";
import { readDraft, saveDraft } from "@/lib/course/submissions/draft";
import { draftInput, shownInput } from "@/lib/course/submissions/inputs";

export const PUT = jsonRoute<typeof draftInput, { variantId: string }>(
  draftInput,
  (student, { params, body, receivedAt }) => saveDraft(student, params.variantId, body.answers, receivedAt, body),
);

export const GET = jsonQuery<{ variantId: string }>((student, { params, search, receivedAt }) => {
  const timesRegraded = search.timesRegraded === undefined ? undefined : Number(search.timesRegraded);
  return readDraft(student, params.variantId, validated(shownInput, { ...search, timesRegraded }), receivedAt);
});
