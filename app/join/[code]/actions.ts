"use server";

import { redirect } from "next/navigation";
import { action, publicAction } from "@/app/_server/action";
import { signUpInput } from "@/lib/auth/inputs";
import { joinInput } from "@/lib/course/roster/inputs";
import { joinCourse, signUpAndJoin } from "@/lib/course/roster/join";

export const join = action(joinInput, async (actor, { code }) => {
  redirect(`/courses/${(await joinCourse(actor, code)).courseId}`);
});

export const signUp = publicAction(signUpInput, ({ code, ...account }) => signUpAndJoin(code, account));
