"use server";

import { redirect } from "next/navigation";
import { action } from "@/app/_server/action";
import { grantExtension, withdrawExtension } from "@/lib/course/assignments/extensions";
import { assignmentIdInput, assignmentInput, extensionInput, withdrawalInput } from "@/lib/course/assignments/inputs";
import { deleteAssignment, saveAssignment } from "@/lib/course/assignments/save";

export const save = action(assignmentInput, async (actor, input) => {
  const { courseId, id } = await saveAssignment(actor, input);
  redirect(`/courses/${courseId}/assignments/${id}`);
});

export const remove = action(assignmentIdInput, async (actor, input) => {
  await deleteAssignment(actor, input);
  redirect(`/courses/${input.courseId}`);
});

export const extend = action(extensionInput, (actor, input) => grantExtension(actor, input, new Date()));

export const withdraw = action(withdrawalInput, (actor, input) => withdrawExtension(actor, input, new Date()));
