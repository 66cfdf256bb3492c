"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { call } from "@/app/_ui/forms/call";
import { TextField } from "@/app/_ui/forms/fields";
import { Progress } from "@/app/_ui/forms/progress";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { ListedTemplate } from "@/lib/course/authoring/browse";
import type { Uploaded } from "@/lib/course/authoring/files/upload";
import { newTemplateInput } from "@/lib/course/authoring/inputs";
import { LARGEST_ZIP_BYTES } from "@/lib/course/authoring/limits";
import { megabytes } from "@/lib/files/limits";
import { publish, startBlank } from "./actions";
import { FileButton, sendFile } from "./file-button";

export function NewTemplateForm({ courseId }: { courseId: string }): ReactNode {
  return (
    <ActionForm
      schema={newTemplateInput}
      action={startBlank}
      defaults={{ courseId, title: "" }}
      submit="Start from blank"
    >
      <TextField name="title" label="Title of the problem" placeholder="Torque of a band brake" autoComplete="off" />
    </ActionForm>
  );
}

function uploadSummary(files: readonly Uploaded[]): string {
  const count = (outcome: Uploaded["outcome"]): string =>
    `${files.filter((file) => file.outcome === outcome).length} ${outcome}`;
  const kept = files.flatMap(({ name, keptAs }) =>
    keptAs ? `Unpublished edits to ${name} are kept as ${keptAs}.` : [],
  );
  return [`Drafts: ${count("added")}, ${count("changed")}, ${count("unchanged")}.`, ...kept].join(" ");
}

export function UploadTemplates({ courseId }: { courseId: string }): ReactNode {
  const router = useRouter();
  const [summary, setSummary] = useState<string>();

  async function upload(file: File): Promise<void> {
    setSummary(undefined);
    if (file.size > LARGEST_ZIP_BYTES) throw new Error(`An upload is at most ${megabytes(LARGEST_ZIP_BYTES)}.`);
    setSummary(uploadSummary(await sendFile(`/api/courses/${courseId}/templates`, file.name, file)));
    router.refresh();
  }

  return (
    <div>
      <FileButton label="Upload a file" accept=".yaml,.yml,.txt,.zip" onFile={upload} />
      <p role="status" className="mt-1 text-sm text-good">
        {summary}
      </p>
    </div>
  );
}

interface Round {
  of: number;
  published: number;
  refused: { id: string; title: string; error: string }[];
}

export function PublishAll({ courseId, drafts }: { courseId: string; drafts: readonly ListedTemplate[] }): ReactNode {
  const [round, setRound] = useState<Round>();
  const hydrated = useHydrated();
  const done = round ? round.published + round.refused.length : 0;
  const running = round && done < round.of;

  async function publishEach(): Promise<void> {
    if (!window.confirm(`Check ${counted(drafts.length, "draft")}, and publish those that pass?`)) return;
    let soFar: Round = { of: drafts.length, published: 0, refused: [] };
    setRound(soFar);
    for (const { id, title, revision } of drafts) {
      const reply = await call(publish, { courseId, templateId: id, revision });
      soFar = reply.ok
        ? { ...soFar, published: soFar.published + 1 }
        : { ...soFar, refused: [...soFar.refused, { id, title, error: reply.error }] };
      setRound(soFar);
    }
  }

  return (
    <div className="mt-3 space-y-2">
      {running && (
        <Progress share={done / round.of}>
          Checking draft {done + 1} of {round.of}. Keep this page open.
        </Progress>
      )}
      {!running && drafts.length > 1 && (
        <button type="button" className="button" disabled={!hydrated} onClick={publishEach}>
          Publish all {drafts.length} drafts
        </button>
      )}
      <p role="status" className="text-sm font-medium empty:sr-only">
        {round && !running && `Published ${round.published} of ${round.of}.`}
      </p>
      {round?.refused.map(({ id, title, error }) => (
        <p key={id} role="alert" className="notice text-bad">
          <Link href={`/courses/${courseId}/templates/${id}`} className="link">
            {title}
          </Link>
          : {error}
        </p>
      ))}
    </div>
  );
}
