import { LARGEST_UPLOAD_BYTES, UPLOAD_TOO_LARGE } from "@/lib/parts/pages";
import { formatOf, HEAD_BYTES, type UploadFormat, whyUnreadable } from "@/lib/parts/upload-formats";

/** About 200 dots to the inch on a sheet of A4, which keeps handwriting clear. */
const MOST_PIXELS = 4_000_000;
const QUALITY = 0.8;
/** A phone can run out of memory on a larger one, and lose the page. */
const LARGEST_PHOTO_MB = 50;
/** A browser may be able to draw these. Whatever it draws is sent as a JPEG. */
const PICTURES: readonly UploadFormat[] = ["jpeg", "png", "heic", "avif", "webp", "gif", "tiff", "bmp"];

export class UnreadableFile extends Error {}

/** A canvas holds only pixels, so the copy has no place, time or camera in it. */
async function redraw(photo: Blob, turn: boolean): Promise<Blob | null> {
  const image = new Image();
  image.src = URL.createObjectURL(photo);
  try {
    await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject }));
    const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (image.naturalWidth * image.naturalHeight)));
    const width = Math.max(1, Math.floor(image.naturalWidth * scale));
    const height = Math.max(1, Math.floor(image.naturalHeight * scale));
    const canvas = document.createElement("canvas");
    canvas.width = turn ? height : width;
    canvas.height = turn ? width : height;
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    // A clear background would turn black, and hide dark ink.
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    if (turn) context.setTransform(0, 1, -1, 0, height, 0);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, width, height);
    return await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", QUALITY));
  } catch {
    return null;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** What is sent for a file. `turn` turns a photo a quarter clockwise. */
export async function prepareFile(file: Blob, turn: boolean): Promise<{ blob: Blob; isPdf: boolean }> {
  const format = formatOf(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  if (format === "pdf") {
    if (file.size > LARGEST_UPLOAD_BYTES)
      throw new UnreadableFile(`${UPLOAD_TOO_LARGE} Scan it at a lower quality, or send photos.`);
    // A copy, since a phone can withdraw the file before a retry.
    return { blob: new Blob([await file.arrayBuffer()]), isPdf: true };
  }
  if (!PICTURES.includes(format)) throw new UnreadableFile(whyUnreadable(format));
  if (file.size > LARGEST_PHOTO_MB * 1024 * 1024)
    throw new UnreadableFile(`A photo is at most ${LARGEST_PHOTO_MB} MB before it is scaled.`);
  const blob = await redraw(file, turn);
  if (!blob) throw new UnreadableFile(whyUnreadable(format));
  return { blob, isPdf: false };
}
