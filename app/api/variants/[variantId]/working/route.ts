import { jsonRoute } from "@/app/_server/route";
import { workingInput } from "@/lib/course/submissions/inputs";
import { arrangeWorking } from "@/lib/course/submissions/working";

export const PUT = jsonRoute<typeof workingInput, { variantId: string }>(
  workingInput,
  (student, { params, body, receivedAt }) => arrangeWorking(student, params.variantId, body, receivedAt),
);
