import type { Mail } from "./send";

export interface Letter {
  subject: string;
  /** The sentence that leads to the link. */
  lead: string;
}

export const RESET: Letter = {
  subject: "Choose a new Brakepoint password",
  lead: "A new password was asked for on your Brakepoint account. Choose it here:",
};

export const CONFIRMATION: Letter = {
  subject: "Confirm your address for Brakepoint",
  lead: "To confirm that this address is yours, open this link while signed in to Brakepoint:",
};

export const NEW_ADDRESS: Letter = {
  subject: "Confirm your new address for Brakepoint",
  lead: "To sign in to Brakepoint with this address from now on, open this link while signed in:",
};

/** It has no link. */
export const ADDRESS_CHANGED: Letter = {
  subject: "Your Brakepoint address was changed",
  lead: "Your Brakepoint account now signs in with another address, and no longer with this one. If you did not expect this, tell your instructor or an administrator at once. An administrator can change it back.",
};

/** Without a course, it is an administrator's invitation to teach. */
export function invitation(courseTitle: string | null): Letter {
  return {
    subject: `Your invitation to ${courseTitle ?? "Brakepoint"}`,
    lead: `A place is kept for you ${courseTitle ? `in ${courseTitle} ` : ""}on Brakepoint. Take it here:`,
  };
}

/** Plain text, so that nothing in a title can become markup. */
export function mailWithLink(to: string, { subject, lead }: Letter, url: string, lasts: string): Mail {
  const close = `The link works once, for ${lasts}. Do not pass it on. If you did not expect it, ignore this message.`;
  return { to, subject, text: `${lead}\n\n${url}\n\n${close}\n` };
}
