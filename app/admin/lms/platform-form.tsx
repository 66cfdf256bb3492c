"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { TextField } from "@/app/_ui/forms/fields";
import { platformInput } from "@/lib/course/lms/inputs";
import type { Platform } from "@/lib/lti/platform";
import { saveRegistration } from "./actions";

export const SITE_FIELDS = [
  ["name", "Name", "What instructors and students call it."],
  [
    "siteOrigins",
    "Site addresses",
    "Where people use it, such as https://lms.example.edu. Put spaces between several.",
  ],
] as const;

const FIELDS = [
  ...SITE_FIELDS,
  ["issuer", "Issuer", "Moodle calls it the platform ID."],
  ["clientId", "Client ID", "In Canvas, the developer key's number."],
  ["deploymentIds", "Deployment IDs", "Put spaces between several."],
  ["authUrl", "Authentication URL", "Moodle calls it the authentication request URL."],
  ["tokenUrl", "Access token URL", ""],
  ["keySetUrl", "Public keyset URL", ""],
  ["tokenAudience", "Token audience", "Leave it empty unless the LMS gives one."],
] as const;

export function PlatformForm({ platform }: { platform?: Platform }): ReactNode {
  const texts = Object.fromEntries(FIELDS.map(([name]) => [name, [platform?.[name] ?? []].flat().join(" ")]));
  return (
    <ActionForm
      schema={platformInput}
      action={saveRegistration}
      defaults={{ ...texts, platformId: platform?.id }}
      submit={platform ? "Save" : "Register"}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        {FIELDS.map(([name, label, hint]) => (
          <TextField key={name} {...{ name, label, hint }} autoCapitalize="none" spellCheck={false} />
        ))}
      </div>
    </ActionForm>
  );
}
