import type { ReactNode } from "react";

/** A bar under the words for what is being done. `share` is from 0 to 1, and absent when it cannot be known. */
export function Progress({ share, children }: { share?: number; children: ReactNode }): ReactNode {
  return (
    <label className="block text-sm">
      {children}
      <progress
        value={share}
        className="mt-1 block h-2 w-full appearance-none overflow-hidden rounded-full bg-rule indeterminate:animate-pulse indeterminate:bg-accent [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-transparent [&::-webkit-progress-value]:bg-accent"
      />
    </label>
  );
}
