import * as z from "zod";
import { emailInput, lineOfText, optional } from "@/lib/support/inputs";

export const SHORTEST_PASSWORD = 10;
export const LONGEST_PASSWORD = 200;

const passwordInput = z
  .string()
  .min(SHORTEST_PASSWORD, `A password is at least ${SHORTEST_PASSWORD} characters.`)
  .max(LONGEST_PASSWORD, `A password is at most ${LONGEST_PASSWORD} characters.`);

const newAccountInput = z.object({
  name: lineOfText("your name", 120),
  email: emailInput,
  password: passwordInput,
});
export type NewAccount = z.output<typeof newAccountInput>;

export const setUpInput = newAccountInput.extend({
  token: z.string().max(100),
  demo: z.boolean(),
  timeZone: z.string().max(60),
});
export const ownSetUpInput = setUpInput.pick({ token: true, demo: true, timeZone: true });
export const signUpInput = newAccountInput.extend({ code: z.string().max(100) });

export const userNameInput = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9._-]{2,39}$/, "A user name is 3 to 40 letters, digits, dots or hyphens, with no spaces.");

export const linkInput = z.object({ token: z.string().max(100) });
export const choosePasswordInput = linkInput.extend({ password: passwordInput, userName: optional(userNameInput) });
export const forgottenInput = z.object({ email: emailInput });
export const ownNameInput = newAccountInput.pick({ name: true });
export const ownPasswordInput = z.object({
  current: z.string().min(1, "Enter your present password.").max(LONGEST_PASSWORD),
  password: passwordInput,
});
export const ownAddressInput = ownPasswordInput.pick({ current: true }).extend({ email: emailInput });

const rights = z.enum(["none", "instructor", "administrator"]);
export type Rights = z.output<typeof rights>;
const accountInput = z.object({ userId: z.string().max(40) });
export const accountLinkInput = accountInput.extend({ byMail: z.boolean() });
export const addressInput = accountInput.extend({ email: emailInput });
export const rightsInput = accountInput.extend({ rights });
export const newStaffInput = z.object({
  name: lineOfText("a name", 120),
  email: emailInput,
  rights: rights.exclude(["none"]),
});
