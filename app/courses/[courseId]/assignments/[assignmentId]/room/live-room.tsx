"use client";

import { type ReactNode, useState } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState } from "@/app/_ui/layout";
import type { Room, Seat } from "@/lib/course/exams/room";
import { searchFor } from "@/lib/support/search";
import { renewCode } from "./actions";
import { needsAttention, SeatRow } from "./seat-row";
import { type AndRefresh, type Exam, useRoom } from "./use-room";

/** A longer list is slow to redraw, and nobody reads it. */
const MOST_SHOWN = 200;

const FILTERS: Readonly<Record<string, (seat: Seat) => boolean>> = {
  All: () => true,
  "Need a look": needsAttention,
  "Not started": ({ remainingMs }) => remainingMs === null,
  Sitting: ({ remainingMs }) => Boolean(remainingMs),
  "Time over": ({ remainingMs }) => remainingMs === 0,
};

function Entry({
  room: { roomCode, networks, own },
  exam,
  andRefresh,
}: {
  room: Room;
  exam: Exam;
  andRefresh: AndRefresh;
}): ReactNode {
  if (roomCode === null && networks.length === 0) {
    return <p className="note mb-4">This exam needs no code, and can be sat from any network.</p>;
  }
  return (
    <section aria-label="Getting in" className="card mb-4 flex flex-wrap items-center gap-x-10 gap-y-3">
      {roomCode && (
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <p>
            <span className="note block">Room code</span>
            <strong className="font-mono text-4xl tracking-widest">{roomCode}</strong>
          </p>
          <ActionButton
            action={andRefresh(renewCode)}
            input={exam}
            className="button small"
            confirm="Make a new code? Devices that gave the old one stay in."
          >
            New code
          </ActionButton>
        </div>
      )}
      {networks.length > 0 && (
        <div className="min-w-0 text-sm">
          <p className="note">Networks</p>
          <p className="break-words">{networks.join(", ")}</p>
          <p className={own.isOnNetworks ? "text-muted" : "text-warn"}>
            You are at {own.address}, which is{" "}
            {own.isOnNetworks ? "one of them." : "not one of them. If you are in the room, check the list."}
          </p>
        </div>
      )}
    </section>
  );
}

export function LiveRoom({ exam, first }: { exam: Exam; first: Room }): ReactNode {
  const { room, fault, andRefresh } = useRoom(exam, first);
  const [filter, setFilter] = useState("All");
  const [search, setSearch] = useState("");
  const matches = searchFor(search);
  const seats = room.seats.filter(
    (seat) => FILTERS[filter]?.(seat) && matches(seat.name, seat.studentId, seat.section),
  );
  const isSupervised = room.roomCode !== null || room.networks.length > 0;
  return (
    <>
      <Entry {...{ room, exam, andRefresh }} />
      <div role="status">{fault && <p className="notice mb-4 text-warn">This page is out of date. {fault}</p>}</div>
      <div className="mb-3 flex flex-wrap items-center gap-2">
        {Object.entries(FILTERS).map(([name, test]) => (
          <button
            key={name}
            type="button"
            className={`button small ${name === filter ? "primary" : ""}`}
            aria-pressed={name === filter}
            onClick={() => setFilter(name)}
          >
            {name}: {room.seats.filter(test).length}
          </button>
        ))}
        <input
          type="search"
          className="input sm:ml-auto sm:max-w-64"
          aria-label="Find a student"
          placeholder="Name, ID or section"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      {seats.length === 0 ? (
        <EmptyState title={room.seats.length === 0 ? "The course has no students yet" : "Nobody to show"} />
      ) : (
        <ul aria-label="Students" className="card rows py-1">
          {seats.slice(0, MOST_SHOWN).map((seat) => (
            <SeatRow key={seat.id} {...{ seat, exam, isSupervised, andRefresh }} />
          ))}
        </ul>
      )}
      <p className="note mt-3">
        {seats.length > MOST_SHOWN && `These are the first ${MOST_SHOWN} of ${seats.length}. Search for the others. `}
        This page keeps itself up to date. An open exam page is heard from every half minute.
      </p>
    </>
  );
}
