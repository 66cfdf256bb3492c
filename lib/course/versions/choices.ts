import "server-only";
import { asc, eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { templates, templateVersions } from "@/db/schema/templates";
import { bankContent } from "./content";
import type { TemplateVersion } from "./versions";

export type VersionSummary = Pick<TemplateVersion, "id" | "bankId" | "templateId" | "number" | "sourceHash"> & {
  /** These two are the template's, and null for a problem of the bank. */
  name: string | null;
  archived: boolean | null;
};

export interface VersionChoice {
  /** A version's id, or `bank:` and the hash of the bank's present version. */
  key: string;
  label: string;
}

export function loadVersions(tx: Queryable, courseId: string): Promise<VersionSummary[]> {
  const { id, bankId, templateId, number, sourceHash } = templateVersions;
  return tx
    .select({ id, bankId, templateId, number, sourceHash, name: templates.name, archived: templates.archived })
    .from(templateVersions)
    .leftJoin(templates, eq(templates.id, templateId))
    .where(eq(templateVersions.courseId, courseId))
    .orderBy(asc(templates.name), asc(number));
}

export function versionLabel(all: readonly VersionSummary[], versionId: string): string {
  const { name, number } = all.find(({ id }) => id === versionId) ?? {};
  return name ? `Version ${number} of ${name}` : "The bank's problem";
}

/** What a problem that has the version `versionId` can move to, the likeliest first. */
export function versionChoices(all: readonly VersionSummary[], versionId: string): VersionChoice[] {
  const present = all.find(({ id }) => id === versionId) as VersionSummary;
  const { templateId, bankId } = present;
  const newestFirst = all.toReversed();
  const later = newestFirst.filter(
    (it) => templateId !== null && it.templateId === templateId && (it.number ?? 0) > (present.number ?? 0),
  );
  const latest = new Map(all.map((it) => [it.templateId, it]));
  const copies = [...latest.values()].filter(
    (it) => bankId !== null && it.bankId === bankId && it.name !== null && it.templateId !== templateId && !it.archived,
  );
  const choices = [...later, ...copies].map(({ id }) => ({ key: id, label: versionLabel(all, id) }));
  const hash = bankId === null ? undefined : bankContent(bankId)?.sourceHash;
  if (!hash || (templateId === null && hash === present.sourceHash)) return choices;
  return [...choices, { key: `bank:${hash}`, label: "The bank's present version" }];
}

export function isInBankOnly(versionKey: string): boolean {
  return versionKey.startsWith("bank:");
}

/** Those that come after the present version, and are not merely its relatives. */
export function newerVersions(all: readonly VersionSummary[], versionId: string): VersionChoice[] {
  const loadTemplate = (versionKey: string): string | null | undefined =>
    all.find(({ id }) => id === versionKey)?.templateId;
  const own = loadTemplate(versionId);
  return versionChoices(all, versionId).filter(({ key }) => own === null || loadTemplate(key) === own);
}
