"use client";

import type { ReactNode } from "react";
import { ActionSelect } from "@/app/_ui/forms/action-select";
import { ROLE_NAMES } from "@/app/_ui/words";
import type { Role } from "@/lib/course/access/roles";
import { saveRole } from "./actions";

export function RoleSelect({
  courseId,
  userId,
  name,
  role,
  isVouchedFor,
}: {
  courseId: string;
  userId: string;
  name: string;
  role: Role;
  /** False for someone known only by what they typed at the course link. */
  isVouchedFor: boolean;
}): ReactNode {
  // Staff see every reference answer, so a slip of the finger must not make one.
  const caution = (wanted: Role): string =>
    isVouchedFor || wanted === "student"
      ? ""
      : " Anyone could have typed this name and address, so check with them that this account is theirs.";
  return (
    <ActionSelect
      label={`Role of ${name}`}
      options={ROLE_NAMES}
      value={role}
      action={saveRole}
      input={(wanted) => ({ courseId, userId, role: wanted })}
      confirm={(wanted) => `Change the role of ${name} to ${ROLE_NAMES[wanted]}?${caution(wanted)}`}
    />
  );
}
