import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { onTestFinished, vi } from "vitest";
import { importRoster } from "@/lib/course/roster/import-roster";
import { listMembers } from "@/lib/course/roster/list";
import { BEFORE_DUE, type MadeUpCourse } from "./made-up";

export const tokenIn = (text: string | null | undefined) => /\/link\/([\w-]+)/.exec(text ?? "")?.[1] as string;

/** Previews a roster and agrees to it. */
export async function importText({ course, instructor }: MadeUpCourse, text: string, options = {}) {
  const run = (confirm?: string) =>
    importRoster(instructor, course.id, Buffer.from(text), { ...options, confirm }, BEFORE_DUE);
  return run((await run()).digest);
}

export async function membersNamed({ course, instructor }: MadeUpCourse, name: string) {
  return (await listMembers(instructor, course.id)).filter((member) => member.name === name);
}

/** A real SMTP server for the length of one test. It refuses any address that starts with "refused". */
export async function mailbox() {
  const received: { to: string; subject?: string; token: string }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _, done) => done(address.startsWith("refused") ? new Error("No such user") : undefined),
    async onData(stream, { envelope }, done) {
      const { subject, text } = await simpleParser(stream);
      received.push({ to: envelope.rcptTo.map(({ address }) => address).join(), subject, token: tokenIn(text) });
      done();
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}`);
  vi.stubEnv("MAIL_FROM", "brakepoint@example.edu");
  const stop = () => new Promise<void>((resolve) => server.close(resolve));
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await stop();
  });
  return { received, stop };
}
