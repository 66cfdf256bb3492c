import "server-only";
import type * as z from "zod";
import { db } from "@/db/connection";
import type { Actor } from "@/lib/auth/actor";
import { findInBank } from "@/lib/bank/bank";
import { notFound } from "@/lib/support/refusal";
import type { Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { drawVariant } from "@/lib/variants/draw";
import type { MarksView } from "@/lib/views/marks";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type SolutionView, solutionView } from "@/lib/views/solution";
import { markTrial } from "@/lib/views/trial";
import { requireRole, STAFF } from "../access/roles";
import { loadVersions, newerVersions, type VersionSummary, versionLabel } from "../versions/choices";
import { loadTemplate } from "../versions/versions";
import { type CatalogueEntry, catalogue } from "./catalogue";
import type { previewAnswersInput, versionAnswersInput, versionPreviewInput } from "./inputs";

export async function browseBank(actor: Actor, courseId: string, search?: string): Promise<CatalogueEntry[]> {
  await requireRole(actor, courseId, STAFF);
  return catalogue(search);
}

/** Variant n of a preview is what `brakepoint solve --seed n` prints. No student's seed is so plain. */
async function drawPreview(
  actor: Actor,
  courseId: string,
  bankId: string,
  number: number,
): Promise<[Template, Variant, NumberStyle]> {
  const { course } = await requireRole(actor, courseId, STAFF);
  const template = findInBank(bankId)?.template;
  if (!template) throw notFound("problem in the bank");
  return [template, drawVariant(template, String(number)), course.numberStyle];
}

export async function previewProblem(
  actor: Actor,
  courseId: string,
  bankId: string,
  number: number,
): Promise<{ problem: ProblemView; solution: SolutionView }> {
  const preview = await drawPreview(actor, courseId, bankId, number);
  return { problem: problemView(...preview), solution: solutionView(...preview) };
}

export async function markPreview(actor: Actor, input: z.output<typeof previewAnswersInput>): Promise<MarksView> {
  const [template, variant, numberStyle] = await drawPreview(actor, input.courseId, input.bankId, input.variant);
  return markTrial(template, variant, input.answers, numberStyle);
}

export interface VersionPreview {
  label: string;
  templateId: string | null;
  bankId: string | null;
  /** What it could be regraded to, if anything is newer. */
  newer?: string;
  problem: ProblemView;
  solution: SolutionView;
}

async function drawVersion(
  actor: Actor,
  { courseId, versionId, variant }: z.output<typeof versionPreviewInput>,
): Promise<{ versions: VersionSummary[]; preview: [Template, Variant, NumberStyle] }> {
  const { course } = await requireRole(actor, courseId, STAFF);
  const versions = await loadVersions(db(), courseId);
  if (!versions.some(({ id }) => id === versionId)) throw notFound("version");
  const template = await loadTemplate(db(), versionId);
  return { versions, preview: [template, drawVariant(template, String(variant)), course.numberStyle] };
}

/** A stored version, exactly as the assignments that have it ask and mark it. */
export async function previewVersion(
  actor: Actor,
  input: z.output<typeof versionPreviewInput>,
): Promise<VersionPreview> {
  const { versions, preview } = await drawVersion(actor, input);
  const { templateId, bankId } = versions.find(({ id }) => id === input.versionId) as VersionSummary;
  return {
    label: versionLabel(versions, input.versionId),
    templateId,
    bankId,
    newer: newerVersions(versions, input.versionId)[0]?.label,
    problem: problemView(...preview),
    solution: solutionView(...preview),
  };
}

export async function markVersionPreview(
  actor: Actor,
  input: z.output<typeof versionAnswersInput>,
): Promise<MarksView> {
  const [template, variant, numberStyle] = (await drawVersion(actor, input)).preview;
  return markTrial(template, variant, input.answers, numberStyle);
}
