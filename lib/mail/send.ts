import { createTransport, type Transporter } from "nodemailer";
import { log } from "@/lib/log/log";
import { type Fault, faultOf, SETTINGS_WRONG, type SmtpError } from "./faults";
import { mailSettings } from "./settings";

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

export interface MailServer {
  /** Null if the server took it. */
  send(mail: Mail): Promise<Fault | null>;
  close(): void;
}

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

export function canMail(): boolean {
  return Boolean(process.env.SMTP_URL);
}

function openTransport(url: URL): Transporter {
  // Given an address, nodemailer takes its options from there alone.
  for (const [name, value] of Object.entries({ ...TIMEOUTS, pool: true, maxConnections: 1, maxRequeues: 1 }))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return createTransport(url.href);
}

/** Connects when the first mail is sent, and keeps that connection for the next. */
export function openMailServer(): MailServer {
  const settings = mailSettings();
  let transport: Transporter | undefined;
  return {
    async send({ to, subject, text }): Promise<Fault | null> {
      if (!settings) return SETTINGS_WRONG;
      try {
        transport ??= openTransport(settings.url);
        await transport.sendMail({ from: settings.from, to: { name: "", address: to }, subject, text });
        return null;
      } catch (error) {
        const fault = faultOf(error as SmtpError);
        log.warn({ problem: fault.problem }, "A mail was not sent");
        return fault;
      }
    },
    close: () => transport?.close(),
  };
}
