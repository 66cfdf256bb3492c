import type { ActionResult } from "@/app/_server/action";
import type { ScriptReceipt } from "@/lib/course/scripts/enter";
import type { EntryInput, ScriptsInput } from "@/lib/course/scripts/inputs";
import type { ScriptList } from "@/lib/course/scripts/list";
import type { ScriptView } from "@/lib/course/scripts/open";
import { send } from "../../../problems/[problemId]/send";

export function scriptsUrl({ courseId, assignmentId }: ScriptsInput): string {
  return `/api/courses/${courseId}/scripts/${assignmentId}`;
}

export function fetchList(exam: ScriptsInput): Promise<ActionResult<ScriptList>> {
  return send("GET", scriptsUrl(exam));
}

export function fetchScript(exam: ScriptsInput, userId: string, code?: string): Promise<ActionResult<ScriptView>> {
  return send("GET", `${scriptsUrl(exam)}/${userId}${code ? `?code=${code}` : ""}`);
}

export function putScript(exam: ScriptsInput, userId: string, entry: EntryInput): Promise<ActionResult<ScriptReceipt>> {
  return send("PUT", `${scriptsUrl(exam)}/${userId}`, entry);
}
