import { useCallback, useEffect, useState } from "react";
import type { Action } from "@/app/_server/action";
import type { Room } from "@/lib/course/exams/room";
import { send } from "../../../problems/[problemId]/send";

const ASK_EVERY_MS = 5000;

export interface Exam {
  courseId: string;
  assignmentId: string;
}

/** Wraps an action so that the room is read again as soon as it is done. */
export type AndRefresh = <Input>(action: Action<Input, void>) => Action<Input, void>;

/** The room as the server last told it. `fault` says why that may be out of date. */
export function useRoom(
  { courseId, assignmentId }: Exam,
  first: Room,
): { room: Room; fault?: string; andRefresh: AndRefresh } {
  const [room, setRoom] = useState(first);
  const [fault, setFault] = useState<string>();
  const refresh = useCallback(async (): Promise<void> => {
    const reply = await send<Room>("GET", `/api/courses/${courseId}/exams/${assignmentId}/room`);
    setFault(reply.ok ? undefined : reply.error);
    if (reply.ok) setRoom(reply.result);
  }, [courseId, assignmentId]);
  useEffect(() => {
    const asking = setInterval(() => document.hidden || refresh(), ASK_EVERY_MS);
    return () => clearInterval(asking);
  }, [refresh]);
  const andRefresh: AndRefresh = (action) => async (input) => {
    const reply = await action(input);
    await refresh();
    return reply;
  };
  return { room, fault, andRefresh };
}
