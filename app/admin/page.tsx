import { listAccounts, loadMailStatus, MOST_ACCOUNTS_LISTED } from "@/lib/auth/administration";
import { canMail } from "@/lib/mail/send";
import { page } from "../_server/page";
import { LinkButtons } from "../_ui/delivery";
import { EmptyState, PageHeading } from "../_ui/layout";
import { Link } from "../_ui/link";
import { LocalAddressNotice } from "../_ui/local-address";
import { makeAccountLink } from "./actions";
import { AddressChange, RightsSelect, StaffForm } from "./forms";
import { MailStatus } from "./mail-status";

export default page(async (actor, _, { search = "" }) => {
  const accounts = await listAccounts(actor, search);
  return (
    <>
      <PageHeading
        title="Administration"
        back={{ href: "/", label: "Your courses" }}
        note={
          canMail()
            ? "Invitations and resets go by mail."
            : "Mail is not set up, so invitations and resets are links to hand out."
        }
      >
        <Link href="/admin/lms" className="button">
          LMS platforms
        </Link>
      </PageHeading>
      <LocalAddressNotice />
      {canMail() && <MailStatus {...(await loadMailStatus(actor))} />}
      <section className="card mb-6">
        <h2>Add an instructor or administrator</h2>
        <p className="note mb-3">An instructor can create courses. An administrator can also use this page.</p>
        <StaffForm />
      </section>
      <h2 className="mb-2">{search ? "Accounts found" : "Instructors and administrators"}</h2>
      <form className="mb-3 flex gap-2">
        <input
          type="search"
          name="search"
          defaultValue={search}
          className="input"
          aria-label="Search all accounts"
          placeholder="Search all accounts"
        />
        <button type="submit" className="button shrink-0">
          Search
        </button>
      </form>
      {accounts.length === 0 && (
        <EmptyState title="No account matches">Search by name, email address or user name.</EmptyState>
      )}
      <ul aria-label="Accounts" className="rows rounded-lg border bg-paper empty:hidden">
        {accounts.map(({ id: userId, name, email, userName, emailVerified, isPlaceholder, rights }) => (
          <li key={userId} className="flex flex-wrap items-center gap-2 px-4 py-2">
            <p className="min-w-56 flex-1">
              <span className="font-medium">{name}</span>{" "}
              {isPlaceholder && <span className="badge text-warn">Invited</span>}
              <span className="note block">
                {userName ?? email}
                {emailVerified && " · confirmed"}
              </span>
            </p>
            <RightsSelect {...{ userId, name, rights }} />
            {!isPlaceholder && <AddressChange {...{ userId, name }} />}
            <LinkButtons
              action={makeAccountLink}
              input={{ userId }}
              name={name}
              isInvitation={isPlaceholder}
              canMail={canMail() && !userName}
            />
          </li>
        ))}
      </ul>
      {accounts.length === MOST_ACCOUNTS_LISTED && (
        <p className="note mt-2">Only the first {MOST_ACCOUNTS_LISTED} are shown. Search for the others.</p>
      )}
    </>
  );
});
