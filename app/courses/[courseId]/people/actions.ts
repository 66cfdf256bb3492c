"use server";

import { action, query } from "@/app/_server/action";
import {
  detailsInput,
  joinLinkInput,
  linksInput,
  newMemberInput,
  removalInput,
  roleInput,
  samePeopleInput,
  sectionLimitInput,
} from "@/lib/course/roster/inputs";
import { setJoinLink } from "@/lib/course/roster/join";
import {
  addMember,
  changeDetails,
  changeRole,
  confirmSamePeople,
  limitToSections,
  setRemoved,
} from "@/lib/course/roster/members";
import { sendLinks } from "@/lib/course/roster/send-links";

export const saveRole = action(roleInput, changeRole);
export const saveRemoval = action(removalInput, setRemoved);
export const saveJoinLink = action(joinLinkInput, setJoinLink);
export const saveDetails = action(detailsInput, changeDetails);
export const saveSectionLimit = action(sectionLimitInput, limitToSections);
export const saveSamePeople = action(samePeopleInput, confirmSamePeople);
export const saveMember = action(newMemberInput, (actor, input) => addMember(actor, input, new Date()));

// A class is invited in many calls, and the page need not be drawn again after each.
export const makeLinks = query(linksInput, (actor, input) => sendLinks(actor, input, new Date()));
