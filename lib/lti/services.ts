import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import * as z from "zod";
import { identifier, ifAny, nameOf, personFields } from "./message";
import { SCOPE } from "./names";
import { isOwnAddress, type Platform } from "./platform";
import { complaintOf, jsonOf, PlatformFault, type Reply, request } from "./request";
import { asRoleUri, type PlatformRole, platformRoleOf } from "./roles";
import { signAsTool } from "./tool-key";

/** At Canvas's 50 a page, 20,000 people. */
const MOST_PAGES = 400;
const MOST_ENTRIES = 20_000;
const LONGEST_LISTING_MS = 300_000;

// A token that has expired is answered with 401, and replaced then.
const accessTokens = new LRUCache<string, string>({ max: 300, ttl: 50 * 60_000 });

async function newAccessToken({ clientId, tokenUrl, tokenAudience }: Platform, scope: string): Promise<string> {
  const assertion = { iss: clientId, sub: clientId, aud: tokenAudience ?? tokenUrl, jti: randomUUID() };
  const reply = await request(tokenUrl, {
    method: "POST",
    body: new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await signAsTool(assertion),
      scope,
    }),
  });
  const granted = z.object({ access_token: z.string().regex(/^[!-~]+$/) }).safeParse(jsonOf(reply)).data;
  if (reply.status === 200 && granted) return granted.access_token;
  const advice = reply.status < 500 ? " An administrator should check the registration." : "";
  throw new PlatformFault(`The LMS did not grant access (${complaintOf(reply)}).${advice}`, "shut");
}

export async function call(platform: Platform, scope: string, url: string, init: RequestInit): Promise<Reply> {
  if (!isOwnAddress(platform, url)) {
    const origin = URL.parse(url)?.origin ?? "an unreadable address";
    throw new PlatformFault(`The LMS named ${origin}, which is not one of its registered site addresses.`, "refused");
  }
  const key = JSON.stringify([platform.id, platform.clientId, platform.tokenUrl, scope]);
  const send = (token: string): Promise<Reply> =>
    request(url, { ...init, headers: { ...init.headers, authorization: `Bearer ${token}` } });
  const kept = accessTokens.get(key);
  const reply = kept ? await send(kept) : undefined;
  if (reply && reply.status !== 401) return reply;
  const fresh = await newAccessToken(platform, scope);
  accessTokens.set(key, fresh);
  return send(fresh);
}

function nextPage({ headers }: Reply, current: string): string | undefined {
  for (const [, target = "", parameters = ""] of (headers.get("link") ?? "").matchAll(/<([^<>]*)>([^<]*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|(\w+))/i.exec(parameters) ?? [];
    if ((quoted ?? bare)?.toLowerCase().split(" ").includes("next")) return URL.parse(target, current)?.href ?? target;
  }
  return undefined;
}

/** The whole of a paged list, or nothing. */
export async function readList<Entry>(
  platform: Platform,
  first: string,
  list: { what: string; scope: string; accept: string; page: z.ZodType<Entry[]> },
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const seen = new Set<string>();
  const deadline = performance.now() + LONGEST_LISTING_MS;
  const fault = (what: string): PlatformFault => new PlatformFault(`The LMS's ${list.what} ${what}.`, "refused");
  for (let url: string | undefined = first; url !== undefined; ) {
    if (seen.has(url) || seen.size === MOST_PAGES) throw fault(`does not end within ${MOST_PAGES} pages`);
    if (performance.now() > deadline) throw fault(`took over ${LONGEST_LISTING_MS / 60_000} minutes to read`);
    seen.add(url);
    const reply = await call(platform, list.scope, url, { headers: { accept: list.accept } });
    if (reply.status !== 200) throw fault(`was not given (${complaintOf(reply)})`);
    const page = list.page.safeParse(jsonOf(reply)).data;
    if (!page) throw fault("could not be read");
    if (entries.length + page.length > MOST_ENTRIES) throw fault(`has over ${MOST_ENTRIES} entries`);
    entries.push(...page);
    url = nextPage(reply, url);
  }
  return entries;
}

export interface PlatformMember extends PlatformRole {
  subject: string;
  name: string;
  email: string | null;
  studentId: string | null;
}

const memberSchema = z.object({
  ...personFields,
  user_id: identifier,
  roles: z.array(z.string()),
  status: z.string().nullish(),
  lis_person_sourcedid: ifAny(identifier),
});

/** The active members, each once. */
export async function fetchMembers(platform: Platform, url: string): Promise<PlatformMember[]> {
  const listed = await readList(platform, url, {
    what: "roster",
    scope: SCOPE.members,
    accept: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
    page: z.object({ members: z.array(memberSchema) }).transform(({ members }) => members),
  });
  const active = new Map<string, z.output<typeof memberSchema>>();
  for (const member of listed.filter(({ status }) => (status ?? "Active") === "Active")) {
    const roles = [...(active.get(member.user_id)?.roles ?? []), ...member.roles.map(asRoleUri)];
    active.set(member.user_id, { ...member, roles });
  }
  return [...active].map(([subject, member]) => ({
    ...platformRoleOf(member.roles),
    subject,
    name: nameOf(member, subject),
    email: member.email,
    studentId: member.lis_person_sourcedid,
  }));
}
