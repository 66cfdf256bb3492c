import { LARGEST_IMAGE_BYTES } from "@/lib/files/limits";

const LONGEST_SIDE = 1600;

/** A picture that the server will take. A photograph is turned upright, shrunk, and rid of where it was taken. */
export async function fitImage(file: File): Promise<Blob> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error("This is not a picture that can be shown. Export it as a PNG or JPEG image.");
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const context = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);

  const sharp = file.type === "image/jpeg" ? undefined : await canvas.convertToBlob({ type: "image/png" });
  if (sharp && sharp.size <= LARGEST_IMAGE_BYTES) return sharp;
  const fine = await canvas.convertToBlob({ type: "image/jpeg", quality: 0.88 });
  return fine.size <= LARGEST_IMAGE_BYTES ? fine : canvas.convertToBlob({ type: "image/jpeg", quality: 0.5 });
}
