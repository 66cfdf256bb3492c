import { type FormEvent, type ReactNode, useState } from "react";
import { ActionButton, useAction } from "@/app/_ui/forms/action-button";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { counted } from "@/app/_ui/words";
import type { Seat } from "@/lib/course/exams/room";
import { addMinutes, admit } from "./actions";
import type { AndRefresh, Exam } from "./use-room";

/** Three missed calls of the exam's clock. */
const SILENT_AFTER_MS = 100_000;

interface Props {
  seat: Seat;
  exam: Exam;
  isSupervised: boolean;
  andRefresh: AndRefresh;
}

function lengthText(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes === 0) return `${Math.round(ms / 1000)} s`;
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function silenceOf({ devices }: Seat): number | undefined {
  return devices.length > 0 ? Math.min(...devices.map(({ silentMs }) => silentMs)) : undefined;
}

function isSilent(seat: Seat): boolean {
  return Boolean(seat.remainingMs) && (silenceOf(seat) ?? 0) > SILENT_AFTER_MS;
}

export function needsAttention(seat: Seat): boolean {
  return seat.devices.length > 1 || isSilent(seat) || (seat.refused !== undefined && seat.remainingMs !== 0);
}

function ExtraTime({ seat, exam, andRefresh }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { run, busy, error, dialog } = useAction(async (input: Parameters<typeof addMinutes>[0]) => {
    const reply = await andRefresh(addMinutes)(input);
    if (reply.ok) setOpen(false);
    return reply;
  });
  function give(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!busy) run({ ...exam, userId: seat.id, minutes: Number(new FormData(event.currentTarget).get("minutes")) });
  }
  if (!isOpen) {
    return (
      <button
        type="button"
        className="button small"
        aria-label={`Extra time for ${seat.name}`}
        onClick={() => setOpen(true)}
      >
        Extra time
      </button>
    );
  }
  return (
    <div>
      <form method="post" className="flex items-center gap-2" onSubmit={give}>
        <input
          name="minutes"
          className="input w-16"
          inputMode="numeric"
          defaultValue={5}
          aria-label="Extra minutes"
          // biome-ignore lint/a11y/noAutofocus: it replaces the button that had the focus.
          autoFocus
        />
        <BusyButton type="submit" className="button small primary" busy={busy}>
          Add minutes
        </BusyButton>
        <button type="button" className="button small" onClick={() => setOpen(false)}>
          Cancel
        </button>
      </form>
      {error}
      {dialog}
    </div>
  );
}

function Devices({ seat }: { seat: Seat }): ReactNode {
  const { devices, refused, isExpected } = seat;
  return (
    <div className="min-w-0 text-sm">
      {devices.length > 1 && <p className="font-medium text-warn">Has used {devices.length} devices</p>}
      {devices.map(({ description, address, letIn, sinceMs, silentMs }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: devices are only ever added at the end.
        <p key={index} className="break-words text-muted">
          {description}, {address}
          {letIn && ", let in"}
          {devices.length > 1 && `: first heard ${lengthText(sinceMs)} ago, last ${lengthText(silentMs)} ago`}
        </p>
      ))}
      {refused && (
        <p className="break-words text-warn">
          Turned away {lengthText(refused.agoMs)} ago at {refused.address}:{" "}
          {refused.barrier === "network"
            ? "wrong network"
            : refused.wrongCodes > 0
              ? counted(refused.wrongCodes, "wrong code")
              : "no code"}
        </p>
      )}
      {isExpected && (
        <p className="font-medium text-accent">Their next device is let in. Ask them to press the exam's button.</p>
      )}
    </div>
  );
}

export function SeatRow(props: Props): ReactNode {
  const { seat, exam, isSupervised, andRefresh } = props;
  const { id: userId, name, studentId, section, remainingMs, minutes } = seat;
  const silence = silenceOf(seat);
  return (
    <li className="grid grid-cols-2 items-center gap-x-4 gap-y-1 py-3 lg:grid-cols-[3fr_2fr_4fr_18rem]">
      <div className="min-w-0">
        <p className="font-medium break-words">{name}</p>
        <p className="note">{[studentId, section].filter(Boolean).join(" · ")}</p>
      </div>
      <div className="text-right text-sm lg:text-left">
        <p className="font-medium">
          {remainingMs === null ? "Not started" : remainingMs === 0 ? "Time over" : `${lengthText(remainingMs)} left`}{" "}
          <span className="font-normal whitespace-nowrap text-muted">({minutes} min)</span>
        </p>
        {silence !== undefined && (
          <p className={isSilent(seat) ? "text-warn" : "text-muted"}>Heard {lengthText(silence)} ago</p>
        )}
      </div>
      <div className="col-span-full lg:col-span-1">
        <Devices seat={seat} />
      </div>
      <div className="col-span-full flex flex-wrap gap-2 lg:col-span-1 lg:justify-end">
        {isSupervised && remainingMs !== 0 && (
          <ActionButton
            action={andRefresh(admit)}
            input={{ ...exam, userId }}
            className="button small"
            label={`Let in ${name}`}
          >
            Let in
          </ActionButton>
        )}
        <ExtraTime {...props} />
      </div>
    </li>
  );
}
