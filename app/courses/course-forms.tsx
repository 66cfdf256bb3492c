"use client";

import type { ReactNode } from "react";
import { courseSettingsInput, newCourseInput } from "@/lib/course/access/inputs";
import type { Course } from "@/lib/course/access/roles";
import { ownZone } from "@/lib/support/time-zones";
import { ActionForm } from "../_ui/forms/action-form";
import { CheckField, SelectField, TextField } from "../_ui/forms/fields";
import { addCourse, saveCourse } from "./actions";
import { TimeZoneField } from "./time-zone-field";

function CourseFields(): ReactNode {
  return (
    <>
      <TextField name="title" label="Title" placeholder="Machine Design II, spring term" />
      <TimeZoneField />
      <SelectField
        name="numberStyle"
        label="Number style"
        options={{ point: "Point: 1,500 means 1500", comma: "Comma: 1,500 means 1.5" }}
        hint="The decimal mark. It decides only answers that could be read both ways."
      />
      <CheckField
        name="practiceAllowed"
        label="Allow practice"
        hint="Students can try any problem of the bank that is not open for marks, and see its solution."
      />
    </>
  );
}

export function NewCourseForm(): ReactNode {
  const timeZone = ownZone();
  return (
    <ActionForm
      schema={newCourseInput}
      action={addCourse}
      defaults={{ title: "", timeZone, numberStyle: "point", practiceAllowed: false, starter: false }}
      submit="Create the course"
    >
      <CourseFields />
      <CheckField
        name="starter"
        label="Start with a ready set of assignments"
        hint="The whole course as weekly drafts and two timed papers, for you to date and publish."
      />
    </ActionForm>
  );
}

export function CourseSettingsForm({
  course: { id, title, timeZone, numberStyle, practiceAllowed },
}: {
  course: Course;
}): ReactNode {
  return (
    <ActionForm
      schema={courseSettingsInput}
      action={saveCourse}
      defaults={{ courseId: id, title, timeZone, numberStyle, practiceAllowed }}
      submit="Save"
      done="Saved."
    >
      <CourseFields />
    </ActionForm>
  );
}
