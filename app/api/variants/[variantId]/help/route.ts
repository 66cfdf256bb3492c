import { jsonRoute } from "@/app/_server/route";
import { giveHelp } from "@/lib/course/submissions/help";
import { helpInput } from "@/lib/course/submissions/inputs";

export const POST = jsonRoute<typeof helpInput, { variantId: string }>(
  helpInput,
  (student, { params, body, receivedAt }) => giveHelp(student, params.variantId, body, receivedAt),
);
