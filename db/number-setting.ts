import { StartupError } from "./startup-error";

/** Reads an environment variable. One that is empty counts as not set. */
export function wholeNumberSetting(name: string, { usual, most }: { usual: number; most: number }): number {
  const text = process.env[name] || String(usual);
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= 1 && value <= most) return value;
  throw new StartupError(`${name} must be a whole number from 1 to ${most}, not ${JSON.stringify(text)}.`);
}
