import { jsonQuery } from "@/app/_server/route";
import type { ScriptsInput } from "@/lib/course/scripts/inputs";
import { listScripts } from "@/lib/course/scripts/list";

export const GET = jsonQuery<ScriptsInput>((actor, { params }) => listScripts(actor, params));
