import { jsonRoute } from "@/app/_server/route";
import { submissionInput } from "@/lib/course/submissions/inputs";
import { submitAnswers } from "@/lib/course/submissions/submit";

// A route and not a server action, so that a page opened before an upgrade can still submit after it.
export const POST = jsonRoute<typeof submissionInput, { variantId: string }>(
  submissionInput,
  (student, { params, body, receivedAt }) =>
    submitAnswers(student, { ...body, variantId: params.variantId, receivedAt }),
);
