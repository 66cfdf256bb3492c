"use server";

import { redirect } from "next/navigation";
import { courseSettingsInput, newCourseInput } from "@/lib/course/access/inputs";
import { createCourse, updateCourse } from "@/lib/course/courses/courses";
import { action } from "../_server/action";

export const addCourse = action(newCourseInput, async (actor, input) => {
  redirect(`/courses/${(await createCourse(actor, input)).id}`);
});

export const saveCourse = action(courseSettingsInput, updateCourse);
