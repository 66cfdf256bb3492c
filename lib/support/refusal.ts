export type RefusalCode =
  | "signed-out"
  | "forbidden"
  | "not-found"
  | "invalid"
  | "conflict"
  | "too-many"
  /** A supervised exam does not take this device or network. That can change at any moment, so a page keeps trying. */
  | "not-admitted";

/** A request that is turned down. The message is for the person who made it. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
    /** The form field at fault, if one is. */
    readonly field?: string,
  ) {
    super(message);
  }
}

/** What someone may not see is reported as missing, so that its existence is no leak. */
export function notFound(what: string): Refusal {
  return new Refusal("not-found", `There is no such ${what}, or it is not open to you.`);
}
