import type { ReactNode } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import type { LinkStatus } from "@/lib/course/lms/status";
import { saveZeros } from "./actions";

export function Zeros({ status, courseId }: { status: LinkStatus; courseId: string }): ReactNode {
  const { sendsZeros, platformName, columns } = status;
  if (columns.length === 0) return null;
  return (
    <section className="card space-y-3">
      <h2>Missing work</h2>
      {sendsZeros ? (
        <p>
          Missing work is sent as 0, once the student can no longer submit it. Excused students get no 0, and nor does
          work that awaits marking.
        </p>
      ) : (
        <p className="notice border-l-warn">
          <strong>Missing work is not sent.</strong> It counts as 0 here but stays blank in {platformName}, whose total
          can then be higher. Brakepoint can send a 0 for each student who can no longer submit and is not excused.
        </p>
      )}
      <ActionButton
        action={saveZeros}
        input={{ courseId, sendsZeros: !sendsZeros }}
        confirm={
          sendsZeros
            ? `Stop sending zeros? Those that were sent are cleared in ${platformName}.`
            : `Send zeros for missing work, now and from now on? A zero can replace a grade or an excusal that was entered only in ${platformName}.`
        }
      >
        {sendsZeros ? "Stop sending zeros" : "Send zeros for missing work"}
      </ActionButton>
    </section>
  );
}
