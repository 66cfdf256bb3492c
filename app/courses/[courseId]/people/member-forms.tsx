"use client";

import type { ReactNode } from "react";
import { useController } from "react-hook-form";
import * as z from "zod";
import { AddPersonForm } from "@/app/_ui/add-person";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { SelectField, TextField } from "@/app/_ui/forms/fields";
import { Options } from "@/app/_ui/forms/options";
import { ROLE_NAMES } from "@/app/_ui/words";
import { detailsInput, newMemberInput, sectionLimitInput } from "@/lib/course/roster/inputs";
import { saveDetails, saveMember, saveSamePeople, saveSectionLimit } from "./actions";
import { MERGING } from "./merging";

interface MemberProps {
  courseId: string;
  userId: string;
}

function DetailFields({ sections, isPlace }: { sections: string[]; isPlace: boolean }): ReactNode {
  return (
    <>
      {isPlace && <TextField name="name" label="Full name" autoComplete="off" />}
      {isPlace && (
        <TextField
          name="email"
          label="Email address"
          type="email"
          autoComplete="off"
          hint="Without one, they get in by a link that you hand them."
        />
      )}
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField name="studentId" label="Student ID" autoComplete="off" />
        <TextField name="section" label="Section" autoComplete="off" list="sections" />
      </div>
      <datalist id="sections">
        <Options of={sections} />
      </datalist>
    </>
  );
}

export function NewMemberForm({ courseId, sections }: { courseId: string; sections: string[] }): ReactNode {
  return (
    <AddPersonForm
      schema={newMemberInput}
      action={saveMember}
      defaults={{ courseId, name: "", email: "", studentId: "", section: "", role: "student" }}
      submit="Add and invite"
    >
      <DetailFields sections={sections} isPlace />
      <SelectField
        name="role"
        label="Role"
        options={ROLE_NAMES}
        hint="A TA sees every section, until you click their name under People and limit them."
      />
    </AddPersonForm>
  );
}

export function DetailsForm({
  details,
  ...rest
}: {
  details: z.input<typeof detailsInput>;
  sections: string[];
  isPlace: boolean;
}): ReactNode {
  return (
    <ActionForm schema={detailsInput} action={saveDetails} defaults={details} submit="Save the details" done="Saved.">
      <DetailFields {...rest} />
    </ActionForm>
  );
}

/** With none ticked there is no limit. */
function SectionBoxes({ sections }: { sections: string[] }): ReactNode {
  const { field } = useController<{ sections: string[] | null }, "sections">({ name: "sections" });
  const chosen = field.value ?? [];

  function toggle(name: string): void {
    const next = chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name];
    field.onChange(next.length > 0 ? next : null);
  }

  return (
    <fieldset className="flex flex-wrap gap-x-5">
      <legend className="note">
        Tick the sections whose students this TA sees. With none ticked, they see everyone.
      </legend>
      {sections.map((name) => (
        <label key={name} className="flex min-h-11 items-center gap-2">
          <input
            type="checkbox"
            className="size-5 shrink-0"
            checked={chosen.includes(name)}
            onChange={() => toggle(name)}
          />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

export function SectionLimitForm({
  limit,
  sections,
  ...member
}: MemberProps & { limit: string[] | null; sections: string[] }): ReactNode {
  return (
    <ActionForm
      schema={sectionLimitInput}
      action={saveSectionLimit}
      defaults={{ ...member, sections: limit }}
      submit="Save the sections"
      done="Saved."
    >
      <SectionBoxes sections={sections} />
    </ActionForm>
  );
}

const placeInput = z.object({ placeId: z.string().min(1, "Choose someone.") });

export function SamePersonForm({
  courseId,
  userId,
  places,
}: MemberProps & { places: Record<string, string> }): ReactNode {
  return (
    <ActionForm
      schema={placeInput}
      action={({ placeId }) => saveSamePeople({ courseId, pairs: [{ placeId, userId }] })}
      defaults={{ placeId: "" }}
      submit="Make them one person"
    >
      <SelectField
        name="placeId"
        label="On the roster they are"
        options={{ "": "Choose…", ...places }}
        hint={MERGING}
      />
    </ActionForm>
  );
}
