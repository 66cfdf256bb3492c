"use server";

import { action } from "@/app/_server/action";
import { courseInput } from "@/lib/course/access/inputs";
import { unlinkCourse } from "@/lib/course/lms/course-link";
import { retryScores } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";

export const sync = action(courseInput, (actor, input) => syncCourse(actor, input, new Date()));
export const retry = action(courseInput, retryScores);
export const unlink = action(courseInput, unlinkCourse);
