"use server";

import { redirect } from "next/navigation";
import { action } from "@/app/_server/action";
import { copyCourse } from "@/lib/course/courses/copy";
import { copyCourseInput } from "@/lib/course/courses/copy-inputs";

export const copyToNewTerm = action(copyCourseInput, async (actor, input) => {
  redirect(`/courses/${(await copyCourse(actor, input, new Date())).id}`);
});
