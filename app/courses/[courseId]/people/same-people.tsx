import type { ReactNode } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import type { Likeness } from "@/lib/course/roster/likeness";
import { saveSamePeople } from "./actions";
import { particulars } from "./member-row";
import { MERGING } from "./merging";
import { saveDifferentPeople } from "./same-people-actions";

const SHOWN = 50;

/** Those who came by the course link and look like someone on the roster. */
export function SamePeople({ courseId, found }: { courseId: string; found: readonly Likeness[] }): ReactNode {
  if (found.length === 0) return null;
  const shown = found.slice(0, SHOWN);
  const inputFor = (some: readonly Likeness[]): Parameters<typeof saveSamePeople>[0] => ({
    courseId,
    pairs: some.map(({ place, walkIn }) => ({ placeId: place.userId, userId: walkIn.userId })),
  });
  return (
    <section className="card mb-4 border-l-4 border-l-warn">
      <h2>Are these the same people?</h2>
      <p className="note">
        Each joined by the course link, where anyone can type any address, and can work already. Until you confirm them
        or they open their invitation, they are listed twice: here, in the gradebook and on printed papers. If they are
        two people, say so, and both stay in the course.
      </p>
      <ul className="rows my-2">
        {shown.map((likeness) => (
          <li key={likeness.place.userId} className="grid items-center gap-2 py-2 text-sm sm:grid-cols-[1fr_1fr_auto]">
            <p className="min-w-0">
              On the roster: <strong>{likeness.place.name}</strong>
              <span className="note block">{particulars(likeness.place)}</span>
            </p>
            <p className="min-w-0">
              Joined as <strong>{likeness.walkIn.name}</strong>
              <span className="note block">
                {likeness.walkIn.email} · same {likeness.by}
              </span>
            </p>
            <div className="flex flex-wrap gap-2">
              <ActionButton
                action={saveSamePeople}
                input={inputFor([likeness])}
                className="button small"
                label={`Same person: ${likeness.place.name}`}
                confirm={MERGING}
              >
                Same person
              </ActionButton>
              <ActionButton
                action={saveDifferentPeople}
                input={{ courseId, placeId: likeness.place.userId, userId: likeness.walkIn.userId }}
                className="button small"
                label={`Different people: ${likeness.place.name}`}
              >
                Different people
              </ActionButton>
            </div>
          </li>
        ))}
      </ul>
      {shown.length > 1 && (
        <ActionButton action={saveSamePeople} input={inputFor(shown)} confirm={MERGING}>
          Confirm these {shown.length}
          {found.length > SHOWN && ` of ${found.length}`}
        </ActionButton>
      )}
    </section>
  );
}
