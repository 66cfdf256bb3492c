import type { ReactNode } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { Link } from "@/app/_ui/link";
import { ROLE_NAMES } from "@/app/_ui/words";
import type { Member } from "@/lib/course/roster/list";
import { saveRemoval } from "./actions";
import { RoleSelect } from "./role-select";

export function particulars({
  name,
  rosterName,
  email,
  userName,
  studentId,
  section,
  role,
  sectionLimit,
}: Member): string {
  return [
    rosterName !== name && rosterName && `On the roster as ${rosterName}`,
    email,
    userName && `signs in as ${userName}`,
    studentId,
    section && `section ${section}`,
    role === "ta" && sectionLimit && `sees only ${sectionLimit.join(", ")}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function MemberStatus({ removedAt, isPlaceholder, invitedAt }: Member): ReactNode {
  if (removedAt) return <span className="badge text-muted">Removed</span>;
  return (
    isPlaceholder && (
      <span className={`badge ${invitedAt ? "text-muted" : "text-warn"}`}>{invitedAt ? "Invited" : "Not invited"}</span>
    )
  );
}

interface Props {
  member: Member;
  canEdit: boolean;
  /** What is still in doubt about who they are. */
  doubt?: string;
}

export function MemberRow({ member, canEdit, doubt }: Props): ReactNode {
  const { courseId, userId, name, role, removedAt } = member;
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-2">
      <p className="min-w-48 flex-1">
        {canEdit ? (
          <Link href={`/courses/${courseId}/people/${userId}`} className="link font-medium">
            {name}
          </Link>
        ) : (
          <span className="font-medium">{name}</span>
        )}{" "}
        <MemberStatus {...member} /> {doubt && <span className="badge text-warn">{doubt}</span>}
        <span className="note block">{particulars(member)}</span>
      </p>
      {canEdit && !removedAt ? (
        <RoleSelect
          {...{ courseId, userId, name, role }}
          isVouchedFor={member.emailVerified || member.rosterName !== null}
        />
      ) : (
        <span className="note">{ROLE_NAMES[role]}</span>
      )}
      {canEdit && (
        <ActionButton
          action={saveRemoval}
          input={{ courseId, userId, removed: !removedAt }}
          className="button small"
          label={`${removedAt ? "Restore" : "Remove"} ${name}`}
          confirm={removedAt ? undefined : `Remove ${name} from the course? Their work is kept.`}
        >
          {removedAt ? "Restore" : "Remove"}
        </ActionButton>
      )}
    </li>
  );
}
