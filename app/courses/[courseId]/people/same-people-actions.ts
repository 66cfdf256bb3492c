"use server";

import { action } from "@/app/_server/action";
import { dismissPair } from "@/lib/course/roster/dismiss-pair";
import { pairInput } from "@/lib/course/roster/inputs";

export const saveDifferentPeople = action(pairInput, dismissPair);
