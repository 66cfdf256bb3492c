import { useEffect, useEffectEvent, useRef, useState } from "react";
import { call } from "@/app/_ui/forms/call";
import type { Desk } from "@/lib/course/marking/desk";
import type { DeskInput, PartInput, StaffMarkInput } from "@/lib/course/marking/inputs";
import { keepOpen, leave, open, saveMark } from "../../../actions";

const RENEW_MS = 60_000;

export type Wanted = Pick<DeskInput, "variantId" | "attempt" | "after">;
export type GivenMark = Pick<StaffMarkInput, "shares" | "comment">;

export interface OpenDesk {
  desk?: Desk;
  /** Goes up whenever work is opened, even the same again. */
  opened: number;
  error?: string;
  busy: boolean;
  next(): void;
  /** Absent until some work has been left. */
  previous?(): void;
  reopen(): void;
  save(mark: GivenMark): void;
}

export function useDesk(place: PartInput, first: Wanted, hideNames: boolean): OpenDesk {
  const [{ desk, opened }, setOpen] = useState<{ desk?: Desk; opened: number }>({ opened: 0 });
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  const [trail, setTrail] = useState<Wanted[]>([]);
  const isWorking = useRef(false);
  const work = desk?.work;
  const here: Wanted | undefined = work ? { variantId: work.variantId, attempt: work.attempt } : undefined;

  /** One step at a time, or a key that is pressed twice would mark work unseen. */
  async function go(wanted: Wanted, after: Wanted[], mark?: GivenMark): Promise<void> {
    if (isWorking.current) return;
    isWorking.current = true;
    setBusy(true);
    const saved =
      mark &&
      work &&
      (await call(saveMark, {
        ...place,
        ...mark,
        variantId: work.variantId,
        attempt: work.attempt,
        revision: work.revision,
      }));
    const reply = saved?.ok === false ? saved : await call(open, { ...place, ...wanted, hideNames });
    setError(
      reply.ok
        ? undefined
        : `${saved?.ok ? "The mark is saved, but no more work could be opened. " : ""}${reply.error}`,
    );
    if (reply.ok) {
      setOpen((before) => ({ desk: reply.result, opened: before.opened + 1 }));
      setTrail(after);
    }
    isWorking.current = false;
    setBusy(false);
  }

  const begin = useEffectEvent(() => go(first, []));
  const end = useEffectEvent(() => call(leave, place));
  useEffect(() => {
    void begin();
    return () => void end();
  }, []);

  // Only a marker who is at the page keeps the work, so a page that is left open blocks nobody for long.
  const renew = useEffectEvent(async () => {
    if (!work || isWorking.current) return;
    const reply = await call(keepOpen, { ...place, variantId: work.variantId });
    if (!reply.ok) return;
    setOpen((now) =>
      now.desk?.work === work ? { ...now, desk: { ...now.desk, work: { ...work, heldBy: reply.result.heldBy } } } : now,
    );
  });
  useEffect(() => {
    let renewedAt = Date.now();
    const onUse = (): void => {
      if (Date.now() - renewedAt < RENEW_MS) return;
      renewedAt = Date.now();
      void renew();
    };
    const life = new AbortController();
    for (const type of ["keydown", "pointermove", "scroll"]) addEventListener(type, onUse, { signal: life.signal });
    return () => life.abort();
  }, []);

  const onward = here ? [...trail, here] : trail;
  const last = trail.at(-1);
  return {
    desk,
    opened,
    error,
    busy,
    next: () => go({ after: work?.variantId }, onward),
    previous: last && (() => go(last, trail.slice(0, -1))),
    reopen: () => go(here ?? {}, trail),
    save: (mark) => go({ after: work?.variantId }, onward, mark),
  };
}
