"use server";

import { redirect } from "next/navigation";
import { action } from "@/app/_server/action";
import { copyCourse } from "@/lib/course/courses/copy";
import { copyCourseInput } from "@/lib/course/courses/copy-inputs";
import { setStudentOrder } from "@/lib/course/courses/courses";
import { studentOrderInput } from "@/lib/course/courses/order-inputs";

export const saveStudentOrder = action(studentOrderInput, setStudentOrder);

export const copyToNewTerm = action(copyCourseInput, async (actor, input) => {
  redirect(`/courses/${(await copyCourse(actor, input, new Date())).id}`);
});
