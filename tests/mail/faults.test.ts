import { afterAll, afterEach, expect, test, vi } from "vitest";
import { openMailServer } from "@/lib/mail/send";
import { mailsPerMinute } from "@/lib/mail/settings";
import { startMailServer } from "../support/mail-server";

const server = await startMailServer();
afterAll(server.stop);
afterEach(() => void vi.unstubAllEnvs());

async function send(settings = {}) {
  for (const [name, value] of Object.entries({ ...server.settings, ...settings })) vi.stubEnv(name, value);
  const client = openMailServer();
  return client.send({ to: "asha@example.edu", subject: "Made up", text: "Made up" }).finally(client.close);
}

test.each([
  ["MAIL", "421 4.4.2 Message submission rate for this client has exceeded the configured limit", "server", "limit"],
  ["DATA", "432 4.3.2 Concurrent connections limit exceeded", "server", "limit"],
  ["DATA", "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException", "server", "limit"],
  ["DATA", "550 5.4.5 Daily user sending limit exceeded", "server", "limit"],
  ["RCPT", "450 4.7.1 Error: too much mail", "server", "limit"],
  ["RCPT", "554 5.7.1 <asha@example.edu>: Recipient address rejected: You have exceeded your quota", "server", "limit"],
  ["MAIL", "451 4.3.0 Local error", "server", "no mail just now"],
  ["MAIL", "530 5.7.57 Client not authenticated", "server", "sign-in"],
  ["MAIL", "553 5.7.1 Not your address", "server", "MAIL_FROM"],
  ["DATA", "554 5.2.252 SendAsDenied", "server", "MAIL_FROM"],
  ["RCPT", "450 4.2.0 Greylisted", "temporary", "later"],
  ["RCPT", "452 4.2.2 The account is over quota", "temporary", "mailbox is full"],
  ["RCPT", "552 5.2.2 Mailbox full", "permanent", "mailbox is full"],
  ["RCPT", "554 5.7.1 Relay access denied", "permanent", "does not let this service"],
  ["RCPT", "550 <quota.office@example.edu> is unknown", "permanent", "refused the address"],
  ["DATA", "554 5.7.1 Spam: https://example.edu/link/secret", "permanent", "refused the message"],
])("at %s, %j is a %s fault", async (step, reply, kind, words) => {
  server.refuse = (reached) => reached === step && reply;
  const fault = await send();
  expect(fault).toMatchObject({ kind, problem: expect.stringContaining(words) });
  expect(fault?.problem).toMatch(new RegExp(`^[^(@/]+\\(${reply.slice(0, 3)}[ .\\d]*\\)\\.$`));
});

test("wrong settings are named", async () => {
  expect((await send({ MAIL_FROM: "" }))?.problem).toContain("MAIL_FROM");
  const { SMTP_URL } = server.settings;
  expect((await send({ SMTP_URL: SMTP_URL.replace("smtp:", "smtps:") }))?.problem).toContain("secure connection");
  vi.stubEnv("MAIL_PER_MINUTE", "0");
  expect(mailsPerMinute).toThrow('MAIL_PER_MINUTE must be a whole number from 1 to 1000, not "0"');
});
