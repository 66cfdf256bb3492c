import { page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { CopyField } from "@/app/_ui/forms/copy-field";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import { publicUrl } from "@/lib/auth/public-url";
import { INVITATION_LASTS_DAYS, listInvitations } from "@/lib/course/lms/invitations";
import { listPlatforms } from "@/lib/course/lms/platforms";
import { TOOL_PATH } from "@/lib/lti/names";
import { removeInvitation, removeRegistration } from "./actions";
import { InvitationForm } from "./invitation-form";
import { PlatformForm } from "./platform-form";

const TOOL_ADDRESSES = [
  ["Tool, redirection and Deep Linking URL", TOOL_PATH.launch],
  ["Initiate login URL", TOOL_PATH.login],
  ["Brakepoint's public keys", TOOL_PATH.keys],
] as const;

export default page(async (actor, _, { edit, saved }) => {
  const platforms = await listPlatforms(actor);
  const invitations = await listInvitations(actor, new Date());
  const editing = platforms.find(({ id }) => id === edit);
  const justSaved = platforms.find(({ id }) => id === saved);
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeading
        title="LMS platforms"
        back={{ href: "/admin", label: "Administration" }}
        note="A registered platform can sign its people in and receive their grades, by LTI 1.3."
      />
      {justSaved && (
        <p role="status" className="notice text-good">
          {justSaved.name} is saved. An instructor links a course by adding Brakepoint to it there, as an external tool.
        </p>
      )}
      {platforms.length === 0 && (
        <EmptyState title="No platform is registered">Register one with a single address, or by hand.</EmptyState>
      )}
      <ul aria-label="Platforms" className="rows rounded-lg border bg-paper empty:hidden">
        {platforms.map(({ id: platformId, name, siteOrigins, deploymentIds, courses }) => (
          <li key={platformId} className="flex flex-wrap items-center gap-2 px-4 py-2">
            <p className="min-w-64 flex-1">
              <span className="font-medium">{name}</span>
              <span className="note block">
                {siteOrigins[0]} · {counted(courses, "linked course")}
              </span>
              {deploymentIds.length === 0 && (
                <span className="block text-sm text-warn">
                  Its links will not open until you enter its deployment ID.
                </span>
              )}
            </p>
            <Link href={`/admin/lms?edit=${platformId}#platform`} className="button small" aria-label={`Edit ${name}`}>
              Edit
            </Link>
            <ActionButton
              action={removeRegistration}
              input={{ platformId }}
              className="button small"
              label={`Remove ${name}`}
              confirm={`Remove ${name}? Its links stop working and its courses are unlinked. All marks are kept.`}
            >
              Remove
            </ActionButton>
          </li>
        ))}
      </ul>
      {!publicUrl("").startsWith("https:") && (
        <p className="notice text-warn">
          An LMS must be able to reach Brakepoint, by https. Start Brakepoint with its public address in BRAKEPOINT_URL
          first.
        </p>
      )}
      <section id="invitation" className="card space-y-3">
        <h2>Register with one address</h2>
        <p className="note">
          Paste the address into the LMS, and the two exchange their settings (dynamic registration).
        </p>
        <InvitationForm lastsDays={INVITATION_LASTS_DAYS} />
        <ul aria-label="Unused addresses" className="rows empty:hidden">
          {invitations.map(({ id: invitationId, name, siteOrigins }) => (
            <li key={invitationId} className="flex items-center justify-between gap-2 py-2">
              <p className="min-w-0">
                Waiting for {name}
                <span className="note block wrap-anywhere">{siteOrigins[0]}</span>
              </p>
              <ActionButton
                action={removeInvitation}
                input={{ invitationId }}
                className="button small"
                label={`Withdraw the address for ${name}`}
              >
                Withdraw
              </ActionButton>
            </li>
          ))}
        </ul>
      </section>
      <section className="card space-y-3">
        <h2>By hand: 1. Add Brakepoint to the LMS</h2>
        <p className="note">
          Allow it Deep Linking, the roster (Names and Roles) and grades (Assignment and Grade Services).
        </p>
        {TOOL_ADDRESSES.map(([label, path]) => (
          <div key={path}>
            <p className="mb-1 text-sm font-medium">{label}</p>
            <CopyField label={label} value={publicUrl(path)} />
          </div>
        ))}
      </section>
      <section id="platform" className="card space-y-3">
        <h2>{editing ? `Edit ${editing.name}` : "By hand: 2. Enter what the LMS gives you"}</h2>
        <PlatformForm key={editing?.id ?? platforms.length} platform={editing} />
        {editing && (
          <Link href="/admin/lms" className="link inline-block py-1 text-sm">
            Cancel
          </Link>
        )}
      </section>
    </div>
  );
});
