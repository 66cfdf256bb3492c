import type { ReactNode } from "react";

export function Becomes(): ReactNode {
  return (
    <>
      <span aria-hidden> → </span>
      <span className="sr-only"> to </span>
    </>
  );
}
