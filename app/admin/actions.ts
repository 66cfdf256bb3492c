"use server";

import { addStaff, issueAccountLink, setAddress, setRights } from "@/lib/auth/administration";
import { accountLinkInput, addressInput, newStaffInput, rightsInput } from "@/lib/auth/inputs";
import { action } from "../_server/action";

export const saveStaff = action(newStaffInput, (actor, input) => addStaff(actor, input, new Date()));
export const saveRights = action(rightsInput, setRights);
export const makeAccountLink = action(accountLinkInput, (actor, input) => issueAccountLink(actor, input, new Date()));
export const saveAddress = action(addressInput, (actor, input) => setAddress(actor, input, new Date()));
