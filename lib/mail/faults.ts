export interface Fault {
  /** For people to read. The server's own words can quote a link, so only its codes are passed on. */
  problem: string;
  /** Whether this mail can never go, or may go later, or no mail at all can go for `pauseMs`. */
  kind: "permanent" | "temporary" | "server";
  pauseMs?: number;
  /** False if the server may have taken the mail without saying so. */
  isCertain: boolean;
}

/** What nodemailer adds to its errors. */
export interface SmtpError {
  code?: string;
  command?: string;
  message?: string;
  response?: string;
  responseCode?: number;
  syscall?: string;
}

const OUTAGE_PAUSE_MS = 30_000;
const LIMIT_PAUSE_MS = 60_000;
/** Servers lock an account that keeps failing. */
const SETTINGS_PAUSE_MS = 300_000;

const SPEAKS_OF_A_LIMIT =
  /\brate\b|ratelimit|throttl|too (many|much|fast|quickly)|slow down|quota|(sending|message|daily|hourly) limit|limit (exceeded|reached)/i;
const SPEAKS_OF_THE_SENDER = /sendas|send as|sender|\brelay(ing)? (access )?(denied|not)|unable to relay|authenticat/i;
const SPEAKS_OF_A_FULL_MAILBOX = /mailbox (is )?full|over quota/i;

export const SETTINGS_WRONG: Fault = {
  problem: "Mail is not set up properly: it needs SMTP_URL, starting smtp:// or smtps://, and MAIL_FROM.",
  kind: "server",
  pauseMs: OUTAGE_PAUSE_MS,
  isCertain: true,
};

function faultWithoutReply({ code = "", message = "", syscall }: SmtpError): Fault {
  if (code === "EENVELOPE") return { problem: "Mail cannot go to this address.", kind: "permanent", isCertain: true };
  const problem =
    code === "EAUTH"
      ? "The mail server needs a user name and a password in SMTP_URL."
      : code === "ETLS" || /certificate|\bssl\b|\btls\b/i.test(message)
        ? "No secure connection to the mail server could be made. Its certificate or SMTP_URL may be wrong."
        : "The mail server could not be reached.";
  const isCertain = syscall === "connect" || ["EDNS", "ETLS", "EAUTH"].includes(code);
  return { problem, kind: "server", pauseMs: OUTAGE_PAUSE_MS, isCertain };
}

/** Servers refuse for their own limits at any step, some with a code that means "never". So the words count too. */
export function faultOf(error: SmtpError): Fault {
  const { code, command, response = "", responseCode } = error;
  if (!responseCode) return faultWithoutReply(error);
  const status = /^\d{3}[ -]([245]\.\d{1,3}\.\d{1,3})\b/.exec(response)?.[1] ?? "";
  const words = response.replace(/\S*[@/]\S*/g, "");
  const isTemporary = responseCode < 500;
  const isAtRecipient = command === "RCPT TO";
  const fault = (text: string, kind: Fault["kind"], pauseMs?: number): Fault => ({
    problem: `The mail server ${text} (${`${responseCode} ${status}`.trim()}).`,
    kind,
    pauseMs,
    isCertain: true,
  });
  const ofThisMail = isTemporary ? "temporary" : "permanent";

  if (code === "EAUTH" || responseCode === 530)
    return fault("refused the sign-in of SMTP_URL", "server", isTemporary ? LIMIT_PAUSE_MS : SETTINGS_PAUSE_MS);
  if (isAtRecipient && (/^.\.2\.2$/.test(status) || SPEAKS_OF_A_FULL_MAILBOX.test(words)))
    return fault("says that this mailbox is full", ofThisMail);
  if (isAtRecipient && /^5\.1\.(1|2|3|6|10)$/.test(status)) return fault("refused the address", "permanent");
  if (SPEAKS_OF_A_LIMIT.test(words) || responseCode === 432)
    return fault("has reached its limit on sending", "server", isTemporary ? LIMIT_PAUSE_MS : SETTINGS_PAUSE_MS);
  const isOfThisMail = (isAtRecipient || command === "DATA") && responseCode !== 421;
  if (isTemporary)
    return isOfThisMail
      ? fault("asked for this mail to be sent later", "temporary")
      : fault("takes no mail just now", "server", LIMIT_PAUSE_MS);
  if (!isOfThisMail && command !== "MAIL FROM") return fault("refused the connection", "server", SETTINGS_PAUSE_MS);
  // A server may relay to some domains and not to others, so this does not hold up other mail.
  if (isAtRecipient && SPEAKS_OF_THE_SENDER.test(words))
    return fault("does not let this service send to the address", "permanent");
  if (command === "MAIL FROM" || /sendas|send as/i.test(words))
    return fault("refused the sender in MAIL_FROM", "server", SETTINGS_PAUSE_MS);
  return fault(isAtRecipient ? "refused the address" : "refused the message", "permanent");
}
