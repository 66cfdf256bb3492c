import { ownAccount } from "@/lib/auth/own-account";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { canMail } from "@/lib/mail/send";
import { page } from "../_server/page";
import { PageHeading } from "../_ui/layout";
import { ProviderButton } from "../_ui/provider-button";
import { beginConnecting } from "./actions";
import { AddressForm, ConfirmEmailForm, NameForm, PasswordForm } from "./forms";

export default page(async (actor, _, { error }) => {
  const { provider, passwords } = signInSettings();
  const { name, signInName, emailVerified, hasPassword, hasSingleSignOn, canChangeAddress } = await ownAccount(actor);
  return (
    <div className="mx-auto max-w-md space-y-4">
      <PageHeading
        title="Your account"
        back={{ href: "/", label: "Your courses" }}
        note={hasPassword ? `You sign in as ${signInName}` : signInName}
      />
      {emailVerified === false && canMail() && (
        <section className="card space-y-3">
          <h2>Confirm your address</h2>
          <ConfirmEmailForm />
        </section>
      )}
      <section className="card space-y-3">
        <h2>Name</h2>
        <NameForm name={name} />
      </section>
      {provider && (
        <section className="card space-y-3">
          <h2>Single sign-on</h2>
          {hasSingleSignOn ? (
            <p>You can sign in with {provider.name}.</p>
          ) : (
            <ProviderButton first={beginConnecting}>Connect {provider.name}</ProviderButton>
          )}
          {hasSingleSignOn && !hasPassword && passwords && (
            <p className="note">
              Are your courses in another account, with a password? Sign out, sign in with that password, and choose
              Connect on this page.
            </p>
          )}
          {error && !hasSingleSignOn && (
            <p role="alert" className="notice text-bad">
              It was not connected. That sign-in was not completed, or belongs to another Brakepoint account that has a
              course, a password or rights.
            </p>
          )}
        </section>
      )}
      {hasPassword && (
        <section className="card space-y-3">
          <h2>Sign-in address</h2>
          <p className="note">
            {canChangeAddress
              ? "It changes when you open the link that we mail to the new address. Your courses and work stay with you."
              : "This service sends no mail, so ask an administrator to change it."}
          </p>
          {canChangeAddress && <AddressForm />}
        </section>
      )}
      {hasPassword && (
        <section className="card space-y-3">
          <h2>Password</h2>
          <p className="note">Changing it signs you out on every other device.</p>
          <PasswordForm signInName={signInName} />
        </section>
      )}
    </div>
  );
});
