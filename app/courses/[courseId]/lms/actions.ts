"use server";

import { action } from "@/app/_server/action";
import { courseInput } from "@/lib/course/access/inputs";
import { unlinkCourse } from "@/lib/course/lms/course-link";
import { zerosInput } from "@/lib/course/lms/inputs";
import { compareNow, resendScores, setSendsZeros } from "@/lib/course/lms/sending";
import { retryScores } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";

export const sync = action(courseInput, (actor, input) => syncCourse(actor, input, new Date()));
export const retry = action(courseInput, retryScores);
export const resend = action(courseInput, (actor, input) => resendScores(actor, input, new Date()));
export const compare = action(courseInput, (actor, input) => compareNow(actor, input, new Date()));
export const saveZeros = action(zerosInput, setSendsZeros);
export const unlink = action(courseInput, unlinkCourse);
