import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LARGEST_IMAGE_BYTES, megabytes } from "@/lib/files/limits";
import { type Imported, importQuestions } from "@/lib/imports/import";
import { LARGEST_EXPORT_BYTES, TOO_LARGE } from "@/lib/imports/limits";
import { CommandError } from "./failure";
import { kindOfPath } from "./template-argument";

function readExport(file: string): Buffer {
  if (kindOfPath(file) !== "file") throw new CommandError(`"${file}" is not a file.`);
  if (statSync(file).size > LARGEST_EXPORT_BYTES) throw new CommandError(TOO_LARGE);
  return readFileSync(file);
}

/** A file that is there already may have been edited, so it stays. Gives whether it was written. */
function writeNew(path: string, content: string | Uint8Array): boolean {
  if (existsSync(path)) return false;
  writeFileSync(path, content);
  return true;
}

function withImageNotes({ questions, templates }: Imported): Imported["questions"] {
  const large = templates.filter(({ images }) => images.some(({ bytes }) => bytes.length > LARGEST_IMAGE_BYTES));
  const files = new Set<string | null>(large.map(({ file }) => file));
  const note = `An image is over ${megabytes(LARGEST_IMAGE_BYTES)}. Make it smaller before you upload it, or import on the Templates page, which does that.`;
  return questions.map((question) =>
    files.has(question.file) ? { ...question, notes: [...question.notes, note] } : question,
  );
}

export function importCommand(file: string, { out, json }: { out: string; json?: boolean }): void {
  if (kindOfPath(out) === "file") throw new CommandError(`--out takes a folder, and "${out}" is a file.`);
  const imported = importQuestions(readExport(file));
  mkdirSync(out, { recursive: true });
  let added = 0;
  for (const { file: name, source, images } of imported.templates) {
    if (writeNew(join(out, name), source)) added++;
    if (images.length > 0) mkdirSync(join(out, "images"), { recursive: true });
    for (const image of images) writeNew(join(out, "images", image.file), image.bytes);
  }
  const questions = withImageNotes(imported);
  if (json) {
    console.log(JSON.stringify({ questions }));
    return;
  }
  for (const { name, type, file: written, notes } of questions) {
    console.log([`${name} (${type}): ${written ?? "LEFT OUT"}`, ...notes].join("\n  "));
  }
  const converted = questions.filter((question) => question.file !== null).length;
  const there = imported.templates.length - added;
  console.log(
    `Converted ${converted} of ${questions.length} questions. Templates in ${out}: ${added} added, ${there} already there.`,
  );
}
