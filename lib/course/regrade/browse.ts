import "server-only";
import { and, count, eq, inArray, isNull, ne, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadAssignments, loadProblems } from "@/db/queries/assignments";
import { users } from "@/db/schema/accounts";
import { regrades } from "@/db/schema/regrades";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { optionOf, type PartOptions } from "@/lib/marking/adjustments";
import { timeText } from "@/lib/support/time-text";
import { formerPart, type Renames } from "@/lib/variants/matching";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { loadVersions, newerVersions, type VersionChoice, versionChoices, versionLabel } from "../versions/choices";
import { loadTemplate } from "../versions/versions";
import { chosenTemplate } from "./change";
import { likelyRenames, partsOnlyIn } from "./differences";
import { findSubject, nextToUndo, type Regrade } from "./subject";

export interface ProblemListing {
  id: string;
  title: string;
  assignment: string;
  version: string;
  newer?: VersionChoice;
  /** How many students have several wrong answers that were marked without the search for one mistake. */
  unsearched: number;
}

async function countUnsearched(problemIds: readonly string[]): Promise<Map<string, number>> {
  const rows = await db()
    .select({ problemId: variants.problemId, students: count() })
    .from(variants)
    .where(
      and(
        inArray(variants.problemId, problemIds),
        isNull(variants.retiredAt),
        sql`${variants.adjustments} ->> 'withoutSearchUpTo' is not null`,
      ),
    )
    .groupBy(variants.problemId);
  return new Map(rows.map(({ problemId, students }) => [problemId, students]));
}

/** The course's problems: all, those of one assignment, or those that can move to a version of one template. */
export async function listRegradable(
  actor: Actor,
  courseId: string,
  only: { assignmentId?: string; templateId?: string },
): Promise<ProblemListing[]> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const assignments = (await loadAssignments(db(), courseId)).filter(({ id }) => (only.assignmentId ?? id) === id);
  const problems = await loadProblems(
    db(),
    assignments.map(({ id }) => id),
  );
  const versions = await loadVersions(db(), courseId);
  const unsearched = await countUnsearched(problems.map(({ id }) => id));
  const ofTemplate = new Set(versions.filter((it) => it.templateId === only.templateId).map(({ id }) => id));
  return assignments.flatMap((assignment) =>
    problems
      .filter(({ assignmentId }) => assignmentId === assignment.id)
      .flatMap(({ id, title, versionId }) => {
        const newer = newerVersions(versions, versionId).find(({ key }) => !only.templateId || ofTemplate.has(key));
        if (only.templateId && !newer) return [];
        return [
          {
            id,
            title,
            newer,
            assignment: assignment.title,
            version: versionLabel(versions, versionId),
            unsearched: unsearched.get(id) ?? 0,
          },
        ];
      }),
  );
}

interface Labelled {
  name: string;
  label: string;
}

/** What the form needs for one choice of version. */
export interface Offer {
  version: string;
  parts: (Labelled & { earns: boolean; isNew: boolean })[];
  goneParts: Labelled[];
  goneGivens: Labelled[];
  /** The problem's present options, and the likely renames, as the form starts with them. */
  options: PartOptions;
  renames: Renames;
}

export interface RegradePage {
  title: string;
  assignment: { id: string; title: string };
  version: string;
  submitted: number;
  unsearched: ProblemListing["unsearched"];
  choices: VersionChoice[];
  offer: Offer;
  /** Newest first. */
  history: { id: string; when: string; by: string; reason: string; what: string[]; undone: boolean }[];
  canUndo: boolean;
}

async function describe(regrade: Regrade, label: (versionId: string) => string): Promise<string[]> {
  const { versionBefore, versionAfter, optionsBefore, optionsAfter, neverLower, undoes } = regrade;
  const options = (await loadTemplate(db(), versionAfter)).parts.flatMap((part) => {
    const option = optionOf(optionsAfter, part.name);
    if (option === optionOf(optionsBefore, part.name)) return [];
    return `${part.label}: ${option === "granted" ? "given to everyone" : (option ?? "marked as usual")}`;
  });
  return [
    ...(undoes ? ["Undone"] : []),
    ...(versionBefore === versionAfter ? [] : [`${label(versionBefore)} → ${label(versionAfter)}`]),
    ...options,
    ...(neverLower ? ["No mark lowered"] : []),
  ];
}

/** `wanted` is the key of the version chosen. Without one, or with one that is out of date, the newest is offered. */
export async function openRegrade(
  actor: Actor,
  courseId: string,
  problemId: string,
  wanted?: string,
): Promise<RegradePage> {
  const { course } = await requireRole(actor, courseId, INSTRUCTORS);
  const subject = await findSubject(db(), courseId, problemId);
  const { problem, assignment, history } = subject;
  const versions = await loadVersions(db(), courseId);
  const label = (versionId: string): string => versionLabel(versions, versionId);
  const [{ submitted, behind } = { submitted: 0, behind: 0 }] = await db()
    .select({
      submitted: count(sql`nullif(${variants.attemptsUsed}, 0)`),
      behind: count(sql`nullif(${ne(variants.versionId, problem.versionId)}, false)`),
    })
    .from(variants)
    .where(and(eq(variants.problemId, problemId), isNull(variants.retiredAt)));
  const choices = [
    ...versionChoices(versions, problem.versionId),
    ...(behind > 0 ? [{ key: problem.versionId, label: `The present one, for the ${behind} left on another` }] : []),
    { key: "", label: "No new version" },
  ];
  const version =
    choices.find(({ key }) => key === wanted)?.key ?? newerVersions(versions, problem.versionId)[0]?.key ?? "";

  const from = await loadTemplate(db(), problem.versionId);
  const to = await chosenTemplate(db(), subject, version);
  const renames = likelyRenames(from, to);
  const labelled = ({ name, label }: Labelled): Labelled => ({ name, label });
  const added = partsOnlyIn(to, from);
  const options = to.parts.flatMap(({ name, points }) => {
    const option = optionOf(problem.partOptions, formerPart(from, name, renames)?.name ?? name);
    return option && points > 0 ? [[name, option]] : [];
  });
  const actors = await db()
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(
      inArray(users.id, db().select({ id: regrades.actorId }).from(regrades).where(eq(regrades.problemId, problemId))),
    );
  return {
    submitted,
    unsearched: (await countUnsearched([problemId])).get(problemId) ?? 0,
    choices,
    title: subject.version.title,
    assignment: { id: assignment.id, title: assignment.title },
    version: label(problem.versionId),
    offer: {
      version,
      renames,
      options: Object.fromEntries(options),
      parts: to.parts.map((part) => ({ ...labelled(part), earns: part.points > 0, isNew: added.includes(part) })),
      goneParts: partsOnlyIn(from, to).map(labelled),
      goneGivens: from.givens.filter(({ name }) => to.byName.get(name)?.role !== "given").map(labelled),
    },
    history: await Promise.all(
      history.map(async (regrade) => ({
        id: regrade.id,
        when: timeText(course.timeZone, regrade.createdAt),
        by: actors.find(({ id }) => id === regrade.actorId)?.name ?? "",
        reason: regrade.reason,
        what: await describe(regrade, label),
        undone: history.some(({ undoes }) => undoes === regrade.id),
      })),
    ),
    canUndo: nextToUndo(history) !== undefined,
  };
}
