import type { ReactNode } from "react";
import { NarrowPage } from "@/app/_ui/layout";

export default function NotForPractice(): ReactNode {
  return (
    <NarrowPage title="Not open for practice">
      <p>
        A problem is held back while it is open for marks, and all are while you have an exam to start. Practice is for
        students, in a course that has turned it on.
      </p>
    </NarrowPage>
  );
}
