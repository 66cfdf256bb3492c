export const MB = 1024 * 1024;

export const LARGEST_IMAGE_BYTES = MB;

export const LONGEST_IMAGE_SIDE = 5000;

export function megabytes(bytes: number): string {
  return `${bytes / MB} MB`;
}
