import { sha256 } from "@/lib/auth/secrets";
import { IMAGE_TOO_LARGE, type VerifiedImage, verifyImage } from "@/lib/files/images";
import { LARGEST_IMAGE_BYTES } from "@/lib/files/limits";
import { baseName, fileNameFrom } from "@/lib/files/names";
import { isZip, unzip, type ZippedFile } from "@/lib/files/zip";
import { readBytes } from "@/lib/support/read-bytes";
import { Refusal } from "@/lib/support/refusal";
import { createPause } from "@/lib/support/yielding";
import { decodeTemplate } from "@/lib/templates/decode";
import { TemplateError } from "@/lib/templates/faults";
import { LARGEST_TEMPLATE_BYTES, TOO_LARGE } from "@/lib/templates/yaml-source";
import { storableDraft, withImagesRenamed } from "../draft-text";
import { LARGEST_ZIP_BYTES, MOST_TEMPLATES, ZIP_LIMITS } from "../limits";
import type { SentFile } from "./sent";

/** Notepad adds .txt to a name unless told not to. */
const TEMPLATE_FILE = /\.ya?ml(?:\.txt)?$/i;
const IMAGE_FILE = /\.(?:png|jpe?g)$/i;
/** What git and macOS leave in a folder. */
const HIDDEN = /(?:^|[\\/])(?:\.[^.\\/]|__MACOSX)/;
/** In UTF-16 with Windows line ends. The exact limit is applied to the text. */
const LARGEST_TEMPLATE_FILE = 4 * LARGEST_TEMPLATE_BYTES + 2;

export interface Upload {
  templates: { name: string; source: string }[];
  images: VerifiedImage[];
}

function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof TemplateError)) throw error;
    throw new Refusal("invalid", `${path}: ${error.message}`);
  }
}

function isWanted(path: string, size: number): boolean {
  if (HIDDEN.test(path)) return false;
  if (TEMPLATE_FILE.test(path) && size > LARGEST_TEMPLATE_FILE) throw new Refusal("invalid", `${path}: ${TOO_LARGE}`);
  if (IMAGE_FILE.test(path) && size > LARGEST_IMAGE_BYTES) throw new Refusal("invalid", `${path}: ${IMAGE_TOO_LARGE}`);
  return TEMPLATE_FILE.test(path) || IMAGE_FILE.test(path);
}

/** Two files by one name are refused, since neither the course nor a template could tell them apart. */
function byName(files: readonly ZippedFile[], nameOf: (path: string) => string): Map<string, ZippedFile> {
  const found = new Map<string, ZippedFile>();
  for (const file of files) {
    const other = found.get(nameOf(file.path));
    if (other) throw new Refusal("invalid", `${other.path} and ${file.path} have the same name. Rename one.`);
    found.set(nameOf(file.path), file);
  }
  return found;
}

function templateName(path: string): string {
  const stem = baseName(path).replace(TEMPLATE_FILE, "").normalize();
  return /[^\P{L}\p{Script=Latin}]/u.test(stem) || !fileNameFrom(stem)
    ? fileNameFrom(`${fileNameFrom(stem).slice(0, 50)} ${sha256(stem).slice(0, 8)}`)
    : fileNameFrom(stem);
}

function imageName(path: string): string {
  return baseName(path).normalize().toLowerCase();
}

/** Reads a YAML file, or a zip of them with their images in any folders. Nothing is compiled until it is published. */
export async function readUpload(file: SentFile): Promise<Upload> {
  const pause = createPause();
  const sent = await readBytes(file.chunks, LARGEST_ZIP_BYTES, () => new Refusal("invalid", ZIP_LIMITS.tooLarge));
  const files = isZip(sent)
    ? await unzip(sent, ZIP_LIMITS, isWanted)
    : [{ path: baseName(file.name), bytes: sent }].filter(({ path }) => isWanted(path, sent.length));
  const texts = byName(
    files.filter(({ path }) => TEMPLATE_FILE.test(path)),
    templateName,
  );
  const pictures = byName(
    files.filter(({ path }) => IMAGE_FILE.test(path)),
    imageName,
  );
  if (texts.size === 0) throw new Refusal("invalid", "There is no template here. Send a .yaml file, or a zip of them.");
  if (texts.size > MOST_TEMPLATES) throw new Refusal("invalid", `A course has at most ${MOST_TEMPLATES} templates.`);

  const verified = new Map<string, VerifiedImage>();
  for (const [name, { path, bytes }] of pictures) {
    verified.set(
      name,
      inFile(path, () => verifyImage(path, bytes)),
    );
    await pause();
  }
  const shown = new Set<VerifiedImage>();
  const storedName = (named: string): string => {
    const image = verified.get(imageName(named));
    if (image) shown.add(image);
    return image?.name ?? named;
  };
  const templates: Upload["templates"] = [];
  for (const [name, { path, bytes }] of texts) {
    const source = inFile(path, () => storableDraft(withImagesRenamed(decodeTemplate(bytes), storedName)));
    if (source.trim() === "") throw new Refusal("invalid", `${path} is empty.`);
    templates.push({ name, source });
    await pause();
  }
  return { templates, images: [...shown] };
}
