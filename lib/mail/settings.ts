import { wholeNumberSetting } from "@/db/number-setting";

/** The usual value is Exchange Online's limit. */
export function mailsPerMinute(): number {
  return wholeNumberSetting("MAIL_PER_MINUTE", { usual: 30, most: 1000 });
}

/** Null if they are missing or malformed. */
export function mailSettings(): { url: URL; from: string } | null {
  const { SMTP_URL = "", MAIL_FROM } = process.env;
  const url = URL.parse(SMTP_URL);
  return url?.hostname && /^smtps?:$/.test(url.protocol) && MAIL_FROM ? { url, from: MAIL_FROM } : null;
}
