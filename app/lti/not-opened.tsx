import type { ReactNode } from "react";
import { NarrowPage } from "../_ui/layout";

export function NotOpened({ why }: { why: string | undefined }): ReactNode {
  return (
    <NarrowPage title="Brakepoint did not open">
      {why && <p className="mb-3 wrap-anywhere">{why}</p>}
      <p className="note">To try again, go back to your course in the LMS and open the link there.</p>
    </NarrowPage>
  );
}
