import {
  type AnyPgColumn,
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import type { Adjustments, PartOption, PartOptions } from "@/lib/marking/adjustments";
import type { Verdict } from "@/lib/parts/marks";
import type { OptionPairs } from "@/lib/parts/option-pairs";
import type { Fills } from "@/lib/variants/carry-givens";
import type { Renames } from "@/lib/variants/matching";
import type { StoredVariant } from "@/lib/variants/stored";
import { users } from "./accounts";
import { problems } from "./assignments";
import { createdAt, id } from "./columns";
import { templateVersions } from "./templates";
import { variants } from "./work";

export interface PartOutcome {
  verdict: Verdict;
  option?: PartOption;
  /** As a share of the problem's points, before penalties. */
  earned: number;
}

/** A side is null where that version has no such part. */
export interface PartChange {
  label: string;
  before: PartOutcome | null;
  after: PartOutcome | null;
}

const version = () =>
  uuid()
    .notNull()
    .references(() => templateVersions.id);

/** Undoing a regrade is a regrade too, so the rows of a problem are its whole history. */
export const regrades = pgTable(
  "regrades",
  {
    id: id(),
    problemId: uuid()
      .notNull()
      .references(() => problems.id, { onDelete: "cascade" }),
    /** From 1, for each problem. */
    number: integer().notNull(),
    undoes: uuid().references((): AnyPgColumn => regrades.id),
    actorId: uuid()
      .notNull()
      .references(() => users.id),
    /** Students read it. */
    reason: text().notNull(),
    versionBefore: version(),
    versionAfter: version(),
    optionsBefore: jsonb().$type<PartOptions>().notNull(),
    optionsAfter: jsonb().$type<PartOptions>().notNull(),
    neverLower: boolean().notNull(),
    renames: jsonb().$type<Renames>().notNull(),
    /** Null for a regrade from before they were asked for, which paired options by their position. */
    optionPairs: jsonb().$type<OptionPairs>(),
    fills: jsonb().$type<Fills>().notNull(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.problemId, table.number)],
);

/** Each variant as a regrade found it, which undoing restores, and what changed, which its student is told. */
export const regradedVariants = pgTable(
  "regraded_variants",
  {
    regradeId: uuid()
      .notNull()
      .references(() => regrades.id, { onDelete: "cascade" }),
    variantId: uuid()
      .notNull()
      .references(() => variants.id, { onDelete: "cascade" }),
    versionId: version(),
    drawn: jsonb().$type<StoredVariant>().notNull(),
    adjustments: jsonb().$type<Adjustments>().notNull(),
    /** How many submissions it had. */
    submitted: integer().notNull(),
    scoreBefore: doublePrecision(),
    scoreAfter: doublePrecision(),
    parts: jsonb().$type<PartChange[]>().notNull(),
    /** Whether the problem reads differently for its student. */
    restated: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.regradeId, table.variantId] }), index().on(table.variantId)],
);
