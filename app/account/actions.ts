"use server";

import * as z from "zod";
import { ownAddressInput, ownNameInput, ownPasswordInput } from "@/lib/auth/inputs";
import { askToChangeAddress, askToConfirmEmail, changeOwnName, changeOwnPassword } from "@/lib/auth/own-account";
import { action, query } from "../_server/action";
import { noteConnecting } from "../_server/connecting";
import { callerAddress } from "../_server/session";

export const beginConnecting = query(z.object({}), noteConnecting);

export const saveName = action(ownNameInput, changeOwnName);

// The page is not drawn again: this sign-in has just ended, and the form makes a new one.
export const savePassword = query(ownPasswordInput, async (actor, input) =>
  changeOwnPassword(actor, input, await callerAddress(), new Date()),
);

export const mailConfirmation = action(z.object({}), (actor) => askToConfirmEmail(actor, new Date()));

export const mailNewAddress = query(ownAddressInput, async (actor, input) =>
  askToChangeAddress(actor, input, await callerAddress(), new Date()),
);
