import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import type { VariantWork } from "@/lib/insights/work";
import { mark } from "@/lib/marking/mark";
import { referenceAnswers } from "@/lib/marking/reference";
import type { Answers } from "@/lib/parts/marks";
import type { Template, Variant } from "@/lib/templates/model";
import { drawVariant } from "@/lib/variants/draw";
import { bank, rightAnswers, workOf } from "../insights/made-up-class";
import type { Client } from "./client";
import { type SeededClass, seedAssignment, seedWork, settle, variantsOf } from "./seed";

/** Calculation problems with figures, from five topics. */
export const PROBLEMS = ["clutch-plate", "disc-annular-pad", "band-simple", "block-short-shoe", "energy-hoist"];

/** The reference answers but for one, which is out by a factor that differs from one attempt to the next. */
export function withMistake(template: Template, variant: Variant, attempt: number): Answers {
  const numbers = Object.entries(rightAnswers(template, variant));
  const [name, right] = numbers[attempt % numbers.length];
  return { ...referenceAnswers(template, variant), [name]: (Number(right) * (1.1 + 0.07 * attempt)).toPrecision(4) };
}

/** A thousand variants, with so many attempts at each. Every second student ends with the right answers. */
export function worksOn(bankId: string, attempts: number) {
  const template = bank(bankId);
  return Array.from({ length: 1000 }, (_, number) => {
    const variant = drawVariant(template, `${bankId}/${number}`);
    const sheets = Array.from({ length: attempts }, (_, attempt) =>
      attempt === attempts - 1 && number % 2 === 0
        ? referenceAnswers(template, variant)
        : withMistake(template, variant, attempt + (number % 5)),
    );
    return workOf(String(number), template, variant, sheets);
  });
}

export interface Opened {
  problemId: string;
  works: VariantWork[];
  variants: Awaited<ReturnType<typeof variantsOf>>;
}

/** An assignment that every student has opened, and has made so many attempts at. */
export async function seedHomework(seeded: SeededClass, attempts: number) {
  const { assignment, problems } = await seedAssignment(seeded, PROBLEMS, { attempts: 10 });
  const opened: Opened[] = [];
  for (const [index, { id }] of problems.entries()) {
    const works = worksOn(PROBLEMS[index], attempts);
    await seedWork(seeded, [id], works);
    opened.push({ problemId: id, works, variants: await variantsOf(id) });
  }
  await settle();
  return { assignmentId: assignment.id, opened };
}

/** A page's draft that changes one part from the number `typed`, or from blank, to the next number. */
export function draftCall({ id, versionId }: Opened["variants"][number], part: string, typed: number) {
  const change = { answers: { [part]: String(typed + 1) }, replaces: { [part]: [typed > 0 ? String(typed) : ""] } };
  const headers = { "content-type": "application/json" };
  return { method: "PUT", path: `/api/variants/${id}/draft`, headers, body: JSON.stringify({ ...change, versionId }) };
}

/** Submits as the problem page does, and remembers every receipt so that the database can be held to it. */
export class Submitter {
  private readonly receipts: { key: string; variant: string; attempt: number; answers: Answers; score: number }[] = [];

  constructor(private readonly cookies: readonly string[]) {}

  /** Does the generator's own work beforehand, and gives the function that sends. */
  prepare({ works, variants }: Opened, student: number, answers: Answers) {
    const { template, variant } = works[student];
    const { id, versionId } = variants[student];
    const key = randomUUID();
    const { score } = mark(template, variant, answers);
    const call = {
      method: "POST",
      path: `/api/variants/${id}/submissions`,
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ key, answers, versionId }),
    };
    return async (client: Client) => {
      const { outcome, attempt, progress } = JSON.parse(String(await client.send(call, this.cookies[student])));
      assert.equal(outcome, "recorded");
      assert.equal(progress.submissions[attempt - 1].score, score);
      this.receipts.push({ key, variant: id, attempt, answers, score });
    };
  }

  async assertNoneLost() {
    const [{ stored }] = await db().execute<{ stored: number }>(sql`
      select count(*)::int as stored
      from json_to_recordset(${JSON.stringify(this.receipts)}::text::json)
        as receipt(key text, variant uuid, attempt int, answers jsonb, score float8)
      join submissions on variant_id = variant
        and (submissions.key, submissions.attempt, submissions.answers) = (receipt.key, receipt.attempt, receipt.answers)
      join marks on submission_id = submissions.id and marks.score = receipt.score
      join variants on variants.id = variant and variants.score >= receipt.score and attempts_used >= receipt.attempt`);
    assert(stored > 0, "Nothing was submitted.");
    assert.equal(stored, this.receipts.length, "A submission that had its receipt is not stored as it was sent.");
  }
}
