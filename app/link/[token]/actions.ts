"use server";

import { redirect } from "next/navigation";
import { action, publicAction } from "@/app/_server/action";
import { choosePasswordInput, linkInput } from "@/lib/auth/inputs";
import { acceptLink, choosePassword } from "@/lib/course/roster/open-link";

export const setPassword = publicAction(choosePasswordInput, (input) => choosePassword(input, new Date()));

export const accept = action(linkInput, async (actor, { token }) => {
  const { courseId, purpose } = await acceptLink(actor, token, new Date());
  if (purpose === "new-address") redirect("/account");
  redirect(courseId ? `/courses/${courseId}` : "/");
});
