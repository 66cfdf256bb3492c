"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { SelectField } from "@/app/_ui/forms/fields";
import type { Course } from "@/lib/course/access/roles";
import { STUDENT_ORDERS, studentOrderInput } from "@/lib/course/courses/order-inputs";
import { saveStudentOrder } from "./actions";

export function StudentOrderForm({ course: { id, studentOrder } }: { course: Course }): ReactNode {
  return (
    <ActionForm
      schema={studentOrderInput}
      action={saveStudentOrder}
      defaults={{ courseId: id, studentOrder }}
      submit="Use this order"
      done="The order is set."
    >
      <SelectField
        name="studentOrder"
        label="List students by"
        options={STUDENT_ORDERS}
        hint="For the gradebook, its exports, printed papers and the lists for entering marks."
      />
    </ActionForm>
  );
}
