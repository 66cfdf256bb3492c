"use server";

import { redirect } from "next/navigation";
import { action } from "@/app/_server/action";
import { invitationIdInput, invitationInput, platformIdInput, platformInput } from "@/lib/course/lms/inputs";
import { invitePlatform, withdrawInvitation } from "@/lib/course/lms/invitations";
import { removePlatform, savePlatform } from "@/lib/course/lms/platforms";

export const saveRegistration = action(platformInput, async (actor, input) => {
  const { id } = await savePlatform(actor, input);
  redirect(`/admin/lms?saved=${id}`);
});

export const removeRegistration = action(platformIdInput, removePlatform);

export const makeInvitation = action(invitationInput, (actor, input) => invitePlatform(actor, input, new Date()));
export const removeInvitation = action(invitationIdInput, withdrawInvitation);
