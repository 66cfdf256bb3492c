"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import * as z from "zod";
import { courseInput } from "@/lib/course/access/inputs";
import { createDemoCourse } from "@/lib/course/demo/create";
import { ensureStudentView } from "@/lib/course/demo/student-view";
import { demoPerson } from "@/lib/course/demo/view-as";
import { action } from "./_server/action";
import { VIEW_AS_COOKIE } from "./_server/session";

export const addDemoCourse = action(z.object({ timeZone: z.string().max(60) }), async (actor, { timeZone }) => {
  redirect(`/courses/${(await createDemoCourse(actor, timeZone)).id}`);
});

export const viewAs = action(
  courseInput.extend({ role: z.enum(["student", "ta"]) }),
  async (actor, { courseId, role }) => {
    await demoPerson(actor, courseId, role);
    (await cookies()).set(VIEW_AS_COOKIE, `${role}:${courseId}`, { httpOnly: true, sameSite: "lax" });
    redirect(`/courses/${courseId}${role === "ta" ? "/gradebook" : ""}`);
  },
);

export const viewAsStudent = action(courseInput, async (actor, { courseId }) => {
  const copyId = await ensureStudentView(actor, courseId);
  (await cookies()).set(VIEW_AS_COOKIE, `copy:${courseId}:${copyId}`, { httpOnly: true, sameSite: "lax" });
  redirect(`/courses/${copyId}`);
});

export const stopViewingAs = action(z.object({}), async () => {
  const jar = await cookies();
  const courseId = jar.get(VIEW_AS_COOKIE)?.value.split(":")[1] ?? "";
  jar.delete(VIEW_AS_COOKIE);
  redirect(courseId ? `/courses/${encodeURIComponent(courseId)}` : "/");
});
