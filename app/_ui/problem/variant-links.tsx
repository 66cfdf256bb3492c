import type { ReactNode } from "react";
import { Link } from "../link";

/** The number of the variant that a preview's address asks for. */
export function variantNumber(asked: string = ""): number {
  return /^[1-9]\d{0,8}$/.test(asked) ? Number(asked) : 1;
}

export function VariantLinks({ variant }: { variant: number }): ReactNode {
  return (
    <>
      {variant > 1 && (
        <Link href={`?variant=${variant - 1}`} scroll={false} className="button">
          Previous variant
        </Link>
      )}
      <Link href={`?variant=${variant + 1}`} scroll={false} className="button">
        Next variant
      </Link>
    </>
  );
}
