"use server";

import { action, query } from "@/app/_server/action";
import { changeRubric } from "@/lib/course/marking/change-rubric";
import { leaveDesk, renewClaim } from "@/lib/course/marking/claims";
import { openWork } from "@/lib/course/marking/desk";
import { giveMark } from "@/lib/course/marking/give-mark";
import { claimInput, deskInput, partInput, rubricInput, staffMarkInput } from "@/lib/course/marking/inputs";

export const open = query(deskInput, (actor, input) => openWork(actor, input, new Date()));
export const keepOpen = query(claimInput, (actor, input) => renewClaim(actor, input, new Date()));
export const leave = query(partInput, leaveDesk);
export const saveMark = query(staffMarkInput, (actor, input) => giveMark(actor, input, new Date()));
export const saveRubric = action(rubricInput, (actor, input) => changeRubric(actor, input, new Date()));
