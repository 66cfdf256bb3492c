"use client";

import { type ReactNode, useState } from "react";
import { addressInput, newStaffInput, type Rights } from "@/lib/auth/inputs";
import { AddPersonForm } from "../_ui/add-person";
import { ActionForm } from "../_ui/forms/action-form";
import { ActionSelect } from "../_ui/forms/action-select";
import { SelectField, TextField } from "../_ui/forms/fields";
import { saveAddress, saveRights, saveStaff } from "./actions";

const STAFF_RIGHTS = { instructor: "Instructor", administrator: "Administrator" };
const RIGHTS = { none: "No rights", ...STAFF_RIGHTS };

export function StaffForm(): ReactNode {
  return (
    <AddPersonForm
      schema={newStaffInput}
      action={saveStaff}
      defaults={{ name: "", email: "", rights: "instructor" }}
      submit="Add and invite"
    >
      <div className="grid gap-4 sm:grid-cols-3">
        <TextField name="name" label="Full name" autoComplete="off" />
        <TextField name="email" label="Email address" type="email" autoComplete="off" />
        <SelectField name="rights" label="Rights" options={STAFF_RIGHTS} />
      </div>
    </AddPersonForm>
  );
}

export function RightsSelect({ userId, name, rights }: { userId: string; name: string; rights: Rights }): ReactNode {
  return (
    <ActionSelect
      label={`Rights of ${name}`}
      options={RIGHTS}
      value={rights}
      action={saveRights}
      input={(wanted) => ({ userId, rights: wanted })}
      confirm={(wanted) => `Change ${name} to "${RIGHTS[wanted]}"?`}
    />
  );
}

export function AddressChange({ userId, name }: { userId: string; name: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Change the address<span className="sr-only"> of {name}</span>
      </button>
      {isOpen && (
        <div className="order-last w-full pb-2">
          <ActionForm
            schema={addressInput}
            action={saveAddress}
            defaults={{ userId, email: "" }}
            submit="Save the address"
            done="Saved."
            className="max-w-md space-y-3"
          >
            <TextField
              name="email"
              label={`New sign-in address of ${name}`}
              type="email"
              autoComplete="off"
              hint="Whoever reads this address's mail can take the account. Make sure who is asking, and check the spelling."
            />
          </ActionForm>
        </div>
      )}
    </>
  );
}
