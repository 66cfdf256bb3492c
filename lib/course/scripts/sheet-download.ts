import "server-only";
import writeExcelFile from "write-excel-file/node";
import { db } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import type { Actor } from "@/lib/auth/actor";
import { requireRole, STAFF } from "../access/roles";
import { loadClassmates } from "../access/students";
import { answerTo, type ScriptField } from "./fields";
import type { ScriptsInput } from "./inputs";
import { ensureScripts, type Script } from "./load";
import { ABSENT } from "./sheet-layout";

const { compare } = new Intl.Collator("en", { numeric: true });

function describe(field: ScriptField): string {
  const unit =
    field.kind === "quantity" && !field.field.unitRequired ? (field.field.shownUnit ?? field.field.unit.text) : "";
  return unit ? `${field.label} (${unit})` : field.label;
}

/** By each answer's place on the paper, such as `2b`. */
function cellsOf({ problems }: Script): Map<string, { about: string; typed: string }> {
  return new Map(
    problems.flatMap(({ number, fields, entered }) =>
      fields.map((field) => [
        `${number}${field.letter}`,
        { about: describe(field), typed: answerTo(entered?.answers, field.name) },
      ]),
    ),
  );
}

/** `papers` has a script for each paper that any row may be about. */
function tableOf(scripts: readonly Script[], papers: readonly Script[]): string[][] {
  const meanings = new Map<string, Set<string>>();
  for (const [place, { about }] of papers.flatMap((paper) => [...cellsOf(paper)]))
    meanings.set(place, (meanings.get(place) ?? new Set<string>()).add(about));
  const places = [...meanings.keys()].sort(compare);
  // With pools, a place holds different parts on different papers.
  const headings = places.map((place) => {
    const [about, other] = meanings.get(place) ?? [];
    return other ? place : `${place} ${about}`;
  });
  const rows = scripts.map((script) => {
    const { student, code, codes, entries } = script;
    const cells = cellsOf(script);
    const answers = places.map((place) => cells.get(place)?.typed ?? "");
    if (entries.at(-1)?.absent) answers[0] = ABSENT;
    return [student.name, student.studentId ?? "", student.section ?? "", code ?? codes.join(" or "), ...answers];
  });
  return [["Name", "Student ID", "Section", "Paper code", ...headings], ...rows];
}

/** Every cell is formatted as text, so that a spreadsheet makes no date of 1/2 and no formula of -T/r. */
function workbookOf([header = [], ...rows]: string[][]): Promise<Buffer> {
  const headings = header.map((value) => ({ value, fontWeight: "bold" as const, wrap: true }));
  const cells = rows.map((row) => row.map((value) => ({ value, type: String, format: "@" })));
  const columns = header.map((_, index) => ({ width: index === 0 ? 28 : 16 }));
  const layout = { sheet: "Scripts", stickyRowsCount: 1, stickyColumnsCount: 1, columns };
  return writeExcelFile([headings, ...cells], layout).toBuffer();
}

/** A workbook with a row for each student and a column for each answer, holding what has been entered so far. */
export async function downloadScriptSheet(
  actor: Actor,
  { courseId, assignmentId }: ScriptsInput,
): Promise<{ name: string; type: string; bytes: Buffer }> {
  const table = await db().transaction(async (tx) => {
    const staff = await requireRole(actor, courseId, STAFF, tx);
    const assignment = await findAssignment(tx, courseId, assignmentId, "share");
    const wanted = (await loadClassmates(tx, staff)).map((student) => ({ student }));
    const scripts = await ensureScripts(tx, staff.course, assignment, wanted);
    const possible = scripts.flatMap(({ student, code, codes }) =>
      code ? [] : codes.map((code) => ({ student, code })),
    );
    return tableOf(scripts, [...scripts, ...(await ensureScripts(tx, staff.course, assignment, possible))]);
  });
  return {
    name: "scripts.xlsx",
    type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    bytes: await workbookOf(table),
  };
}
