"use client";

import { type ReactNode, useState } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { CopyField } from "@/app/_ui/forms/copy-field";
import { TextField } from "@/app/_ui/forms/fields";
import { invitationInput } from "@/lib/course/lms/inputs";
import { makeInvitation } from "./actions";
import { SITE_FIELDS } from "./platform-form";

export function InvitationForm({ lastsDays }: { lastsDays: number }): ReactNode {
  const [address, setAddress] = useState<string>();
  return (
    <>
      <ActionForm
        schema={invitationInput}
        action={makeInvitation}
        defaults={{ name: "", siteOrigins: "" }}
        submit="Make an address"
        onDone={setAddress}
      >
        <div className="grid gap-4 sm:grid-cols-2">
          {SITE_FIELDS.map(([name, label, hint]) => (
            <TextField key={name} {...{ name, label, hint }} autoCapitalize="none" spellCheck={false} />
          ))}
        </div>
      </ActionForm>
      {address && (
        <div role="status" className="notice space-y-2">
          <CopyField label="Registration address" value={address} />
          <p>
            Copy it now: it is not shown again. It works once, within {lastsDays} days. In Moodle, paste it under Manage
            tools and choose Add LTI Advantage. In Canvas, add a developer key of the kind LTI Registration.
          </p>
        </div>
      )}
    </>
  );
}
