import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export type Step = "MAIL" | "RCPT" | "DATA";
/** Gives the reply with which to refuse, such as "451 4.3.0 Try later", or nothing. */
export type Refuse = (step: Step, to: string) => string | undefined | false;

/** A real SMTP server on loopback. Change its `refuse` to make it misbehave. */
export async function startMailServer(port = 0) {
  const mail = {
    received: [] as { to: string; subject?: string; text: string }[],
    refusals: 0,
    refuse: (() => undefined) as Refuse,
  };
  const refusal = (step: Step, to = "") => {
    const reply = mail.refuse(step, to);
    if (!reply) return undefined;
    mail.refusals++;
    return Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) });
  };
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onMailFrom: (_, __, done) => done(refusal("MAIL")),
    onRcptTo: ({ address }, _, done) => done(refusal("RCPT", address)),
    async onData(stream, { envelope }, done) {
      const { subject, text = "" } = await simpleParser(stream);
      const to = envelope.rcptTo.map(({ address }) => address).join();
      const error = refusal("DATA", to);
      if (!error) mail.received.push({ to, subject, text });
      done(error);
    },
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const { port: bound } = server.server.address() as AddressInfo;
  return Object.assign(mail, {
    port: bound,
    settings: { SMTP_URL: `smtp://127.0.0.1:${bound}`, MAIL_FROM: "brakepoint@example.edu" },
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  });
}
