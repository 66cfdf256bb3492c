import type { ReactNode } from "react";
import { NarrowPage } from "@/app/_ui/layout";
import { TOOL_PATH } from "@/lib/lti/names";
import { OpenWindow } from "./open-window";

export default async function NewWindow(props: { searchParams: Promise<Record<string, string>> }): Promise<ReactNode> {
  return (
    <NarrowPage title="Continue in a new window">
      <p className="mb-4">Brakepoint needs a window of its own to sign you in. Keep this page open.</p>
      <OpenWindow href={`${TOOL_PATH.login}?${new URLSearchParams(await props.searchParams)}`} />
      <p className="note mt-4">
        If the new window shows an error, reload this page in the LMS. If it shows this message too, allow cookies for
        this site.
      </p>
    </NarrowPage>
  );
}
