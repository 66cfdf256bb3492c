"use client";

import { type ReactNode, useState } from "react";
import * as z from "zod";
import { ownAddressInput, ownNameInput, ownPasswordInput } from "@/lib/auth/inputs";
import type { MailOutcome } from "@/lib/auth/send-queued-mail";
import { NewPasswordField, signInWith } from "../_ui/account";
import { ActionForm } from "../_ui/forms/action-form";
import { TextField } from "../_ui/forms/fields";
import { mailConfirmation, mailNewAddress, saveName, savePassword } from "./actions";

export function NameForm({ name }: { name: string }): ReactNode {
  return (
    <ActionForm schema={ownNameInput} action={saveName} defaults={{ name }} submit="Save the name" done="Saved.">
      <TextField name="name" label="Full name" autoComplete="name" />
    </ActionForm>
  );
}

export function PasswordForm({ signInName }: { signInName: string }): ReactNode {
  const [changes, setChanges] = useState(0);
  return (
    <>
      <ActionForm
        // A new form, so that no password is left in the fields.
        key={changes}
        schema={ownPasswordInput}
        action={savePassword}
        defaults={{ current: "", password: "" }}
        submit="Change the password"
        onDone={async (_, { password }) => {
          if ((await signInWith({ email: signInName, password })).ok) setChanges(changes + 1);
          else location.reload();
        }}
      >
        <input hidden readOnly autoComplete="username" value={signInName} />
        <TextField name="current" label="Present password" type="password" autoComplete="current-password" />
        <NewPasswordField label="New password" />
      </ActionForm>
      <p role="status" className="text-sm text-good empty:sr-only">
        {changes > 0 && "Your password is changed, and you are signed out everywhere else."}
      </p>
    </>
  );
}

function MailNote({ mail }: { mail?: MailOutcome & { to?: string } }): ReactNode {
  const link = mail?.to ? `A link to ${mail.to}` : "The link";
  return (
    <p role="status" className={`text-sm empty:sr-only ${mail?.problem ? "text-warn" : "text-good"}`}>
      {mail?.state === "sent" && `${link} was sent. Open it in this browser.`}
      {mail?.state === "waiting" &&
        `${link} is waiting to be sent. ${mail.problem ?? ""} Open it in this browser when it comes.`}
    </p>
  );
}

export function ConfirmEmailForm(): ReactNode {
  const [mail, setMail] = useState<MailOutcome>();
  return (
    <>
      <ActionForm
        schema={z.object({})}
        action={mailConfirmation}
        defaults={{}}
        submit="Mail me a link"
        onDone={setMail}
      >
        <p className="note">
          Once it is confirmed, any course that has this address on its roster finds you by itself.
        </p>
      </ActionForm>
      <MailNote mail={mail} />
    </>
  );
}

export function AddressForm(): ReactNode {
  const [mails, setMails] = useState<(MailOutcome & { to: string })[]>([]);
  return (
    <>
      <ActionForm
        // A new form, so that no password is left in the fields.
        key={mails.length}
        schema={ownAddressInput}
        action={mailNewAddress}
        defaults={{ email: "", current: "" }}
        submit="Mail a link to the new address"
        onDone={(outcome, { email }) => setMails([...mails, { ...outcome, to: email }])}
      >
        <TextField name="email" label="New email address" type="email" autoComplete="off" />
        <TextField name="current" label="Your password" type="password" autoComplete="current-password" />
      </ActionForm>
      <MailNote mail={mails.at(-1)} />
    </>
  );
}
