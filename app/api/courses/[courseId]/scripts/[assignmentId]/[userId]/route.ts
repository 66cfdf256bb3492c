import { jsonQuery, jsonRoute } from "@/app/_server/route";
import { enterScript } from "@/lib/course/scripts/enter";
import { entryInput, type ScriptsInput } from "@/lib/course/scripts/inputs";
import { openScript } from "@/lib/course/scripts/open";

type Params = ScriptsInput & { userId: string };

export const GET = jsonQuery<Params>((actor, { params, search }) =>
  openScript(actor, { ...params, code: search.code }),
);

export const PUT = jsonRoute<typeof entryInput, Params>(entryInput, (actor, { params, body, receivedAt }) =>
  enterScript(actor, { ...body, ...params }, receivedAt),
);
