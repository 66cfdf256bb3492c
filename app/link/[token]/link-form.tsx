"use client";

import { type ReactNode, useState } from "react";
import { NewPasswordField, SignInForm, signInWith } from "@/app/_ui/account";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { TextField } from "@/app/_ui/forms/fields";
import { choosePasswordInput, userNameInput } from "@/lib/auth/inputs";
import type { LinkView } from "@/lib/course/roster/open-link";
import { setPassword } from "./actions";

type Props = LinkView & { token: string };

export function PasswordForm({ token, purpose, signInName, suggestedUserName, hasAccount }: Props): ReactNode {
  const userName = (signInName === null && userNameInput.safeParse(suggestedUserName).data) || "";
  const isNew = purpose === "invitation" && !(hasAccount && signInName);
  return (
    <ActionForm
      schema={choosePasswordInput}
      action={setPassword}
      defaults={{ token, userName, password: "" }}
      submit={isNew ? "Create my account" : "Set the password"}
      onDone={async ({ signInName: email, courseId }, { password }) => {
        await signInWith({ email, password });
        location.assign(courseId ? `/courses/${courseId}` : "/");
      }}
    >
      {signInName === null ? (
        <TextField
          name="userName"
          label="Choose a user name"
          autoComplete="username"
          autoCapitalize="none"
          hint="You will sign in with this, so keep a note of it."
        />
      ) : (
        <p>
          You sign in as <strong>{signInName}</strong>
          <input hidden readOnly autoComplete="username" value={signInName} />
        </p>
      )}
      <NewPasswordField />
    </ActionForm>
  );
}

export function InvitationForm(props: Props): ReactNode {
  const [signingIn, setSigningIn] = useState(props.hasAccount);
  return (
    <>
      {signingIn && (
        <p className="mb-4">
          {props.hasAccount && "An account has your address already. "}Sign in, and this invitation joins that account.
        </p>
      )}
      {signingIn ? <SignInForm /> : <PasswordForm {...props} />}
      <button type="button" className="link mt-4 cursor-pointer py-1 text-sm" onClick={() => setSigningIn(!signingIn)}>
        {!signingIn
          ? "I have an account already"
          : props.hasAccount
            ? "I cannot sign in to that account"
            : "I have no account yet"}
      </button>
    </>
  );
}
