import { sha256 } from "@/lib/auth/secrets";
import { findInBank } from "@/lib/bank/bank";
import firstRelease from "@/lib/engine/first-release.json" with { type: "json" };
import { EngineLibrary } from "@/lib/engine/library";
import { formulasUnlike, type PinnedFormulas, PRESENT_FORMULAS } from "@/lib/engine/pinned";
import { compileTemplate } from "@/lib/templates/compile";
import type { Template } from "@/lib/templates/model";

/** Versions that the first release stored hold no formulas, and mean these. The file must never change. */
export const FIRST_RELEASE_FORMULAS = firstRelease as unknown as PinnedFormulas;

/** All that gives a version its meaning. Two versions with the same hash mark alike. */
export interface VersionContent {
  source: string;
  sourceHash: string;
  engineFormulas: PinnedFormulas;
}

/** What a version made from `source` today holds. `library` is one that has compiled it and nothing else. */
export function versionContent(
  source: string,
  library: EngineLibrary = compileTemplate(source, new EngineLibrary(PRESENT_FORMULAS)).library,
): VersionContent {
  const engineFormulas = library.called();
  const changed = formulasUnlike(engineFormulas, FIRST_RELEASE_FORMULAS);
  return { source, engineFormulas, sourceHash: sha256(changed.length > 0 ? source + JSON.stringify(changed) : source) };
}

/** A bank file ends with its examples and confirmations. They change no mark, so a change to them makes no new version. */
export function withoutExamples(source: string): string {
  return source.replace(/^\nexamples:\n.*/ms, "");
}

const bankContents = new Map<string, VersionContent>();

export function bankContent(bankId: string): VersionContent | undefined {
  const problem = findInBank(bankId);
  if (problem && !bankContents.has(bankId))
    bankContents.set(bankId, versionContent(withoutExamples(problem.source), problem.template.library));
  return bankContents.get(bankId);
}

export function compileVersion(version: { source: string; engineFormulas: PinnedFormulas | null }): Template {
  return compileTemplate(version.source, new EngineLibrary(version.engineFormulas ?? FIRST_RELEASE_FORMULAS));
}
