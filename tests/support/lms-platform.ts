import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { createLocalJWKSet, type JSONWebKeySet, jwtVerify, SignJWT } from "jose";
import { Activity, type Answer, type LmsKind, type PostedScore } from "./lms-gradebook";

// A learning platform on loopback, with the habits of Canvas, Moodle or Blackboard. It shares no code with the tool.

const SPEC = "https://purl.imsglobal.org/spec";
export const LTI = "https://purl.imsglobal.org/spec/lti/claim";
const AGS = "https://purl.imsglobal.org/spec/lti-ags";
const DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim";
const NRPS = "https://purl.imsglobal.org/spec/lti-nrps";
const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

export const ROLES = {
  student: [`${MEMBERSHIP}#Learner`, "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"],
  ta: [`${MEMBERSHIP}#Instructor`, `${MEMBERSHIP}/Instructor#TeachingAssistant`],
  instructor: [`${MEMBERSHIP}#Instructor`],
  observer: [`${MEMBERSHIP}#Mentor`, "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"],
  test: [`${MEMBERSHIP}#Learner`, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"],
};

const PRODUCTS = { canvas: "canvas", moodle: "moodle", blackboard: "BlackboardLearn" };

export interface LmsUser {
  sub: string;
  name: string;
  role: keyof typeof ROLES;
  email?: string;
  studentId?: string;
  status?: string;
  /** Has used Moodle's "Switch role to Student". */
  isSwitched?: boolean;
}

export const newKey = () => ({ kid: randomUUID(), ...generateKeyPairSync("rsa", { modulusLength: 2048 }) });
const firstKey = newKey();

function form(action: string, fields: Record<string, string>, button: string, target = "_self") {
  const inputs = Object.entries(fields).map(([name, value]) => `<input type="hidden" name="${name}" value="${value}">`);
  return `<form method="post" action="${action}" target="${target}">${inputs.join("")}<button>${button}</button></form>`;
}

export class LmsPlatform {
  readonly clientId = randomUUID();
  readonly users: LmsUser[] = [];
  readonly activities: Activity[] = [];
  /** Every score that was stored, and how many of them Canvas would count as a submission. */
  readonly posts: PostedScore[] = [];
  submissions = 0;
  readonly paths: string[] = [];
  readonly tokens = new Map<string, string>();
  /** What the tool said of itself, at each registration. */
  readonly registered: Record<string, unknown>[] = [];
  readonly deniedScopes: string[] = [];
  contextId = 41;
  sharesNames = true;
  private readonly unusedHints = new Set<string>();
  key = firstKey;
  url = "";
  /** Stands between a request and its answer, which `proceed` gives. Null drops the connection. */
  meddle?: (url: URL, proceed: () => Promise<Answer>) => Promise<Answer | null>;
  private readonly server = createServer(async (request, response) => {
    const url = new URL(request.url ?? "", this.url);
    const body = await text(request);
    this.paths.push(url.pathname);
    const proceed = () => this.answer(url, request.headers as Record<string, string>, body);
    const answer = await (this.meddle?.(url, proceed) ?? proceed()).catch((error) => ({
      status: 400,
      body: `${error}`,
    }));
    if (!answer) return void response.destroy();
    const { status = 200, body: reply = "", headers } = answer as Answer;
    const isText = typeof reply === "string";
    response.writeHead(status, { "content-type": isText ? "text/html" : "application/json", ...headers });
    response.end(isText ? reply : JSON.stringify(reply));
  });

  constructor(
    readonly kind: LmsKind,
    private readonly tool: { url: string; keys(): Promise<JSONWebKeySet> },
  ) {}

  /** As `localhost` it is another site than a tool at 127.0.0.1. */
  async start(host = "127.0.0.1") {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://${host}:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }

  get issuer() {
    return this.kind === "canvas" ? "https://canvas.example.edu" : this.url;
  }

  /** What an administrator types. */
  get registration() {
    const { url, issuer, clientId } = this;
    const addresses = { authUrl: `${url}/auth`, tokenUrl: `${url}/token`, keySetUrl: `${url}/keys`, siteOrigins: url };
    return {
      name: `Made-up ${this.kind}`,
      issuer,
      clientId,
      deploymentIds: "7:made-up",
      tokenAudience: "",
      ...addresses,
    };
  }

  addUser(name: string, role: LmsUser["role"], rest: Partial<LmsUser> = {}) {
    const user: LmsUser = { sub: randomUUID(), name, role, ...rest };
    this.users.push(user);
    return user;
  }

  addActivity(assignmentId: string) {
    return String(this.activities.push(new Activity(this.kind, assignmentId)) - 1);
  }

  /** Moodle drops their grades. Gives a way to enrol them again. */
  unenrol(user: LmsUser) {
    this.users.splice(this.users.indexOf(user), 1);
    if (this.kind === "moodle") for (const { grades } of this.activities) grades.delete(user.sub);
    return () => this.users.push(user);
  }

  /** Only Canvas has a word for a TA. Moodle's is an instructor when they open a link, and otherwise a learner. */
  private rolesOf({ role, isSwitched }: LmsUser, where: "link" | "choosing" | "roster") {
    if (isSwitched && where !== "roster") return ROLES.student;
    if (role !== "ta" || this.kind === "canvas") return ROLES[role];
    return this.kind === "moodle" && where !== "link" ? ROLES.student : ROLES.instructor;
  }

  private details({ name, email }: LmsUser) {
    return this.sharesNames ? { name, email } : {};
  }

  gradeOf({ sub }: LmsUser, activity = 0) {
    const grade = this.activities[activity]?.shown(sub);
    return grade?.given === undefined ? null : `${grade.given}/${grade.maximum}`;
  }

  /** `hint` is an activity's number, `course` or `choose`. */
  loginFields({ sub }: LmsUser, hint: string) {
    return {
      iss: this.issuer,
      client_id: this.clientId,
      login_hint: sub,
      lti_message_hint: hint,
      target_link_uri: `${this.tool.url}/api/lti/launch`,
      [this.kind === "canvas" ? "deployment_id" : "lti_deployment_id"]: "7:made-up",
    };
  }

  private lineItem(index: number | string) {
    return this.kind !== "moodle" ? `${this.url}/items/${index}` : `${this.url}/items/${index}/lineitem?type_id=3`;
  }

  /** The claims that answer an authentication request. */
  claimsFor(query: URLSearchParams): Record<string, unknown> {
    const wanted = { scope: "openid", response_type: "id_token", response_mode: "form_post", prompt: "none" };
    const registered = { client_id: this.clientId, redirect_uri: `${this.tool.url}/api/lti/launch` };
    for (const [name, value] of Object.entries({ ...wanted, ...registered }))
      if (query.get(name) !== value) throw new Error(`Wrong ${name}`);
    const user = this.users.find(({ sub }) => sub === query.get("login_hint")) as LmsUser;
    const [hint] = (query.get("lti_message_hint") as string).split("~");
    const activity = this.activities[Number(hint)];
    const iat = Math.floor(Date.now() / 1000);
    const choosing = {
      deep_link_return_url: `${this.url}/chosen`,
      accept_types: ["ltiResourceLink"],
      data: "kept & echoed",
    };
    return {
      ...{ iss: this.issuer, aud: this.clientId, sub: user.sub, iat, exp: iat + 60, nonce: query.get("nonce") },
      ...this.details(user),
      azp: this.kind === "canvas" ? this.clientId : undefined,
      [`${LTI}/version`]: "1.3.0",
      [`${LTI}/deployment_id`]: "7:made-up",
      [`${LTI}/message_type`]: hint === "choose" ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest",
      [`${LTI}/roles`]: this.rolesOf(user, hint === "choose" ? "choosing" : "link"),
      [`${LTI}/tool_platform`]: { product_family_code: PRODUCTS[this.kind] },
      [`${LTI}/context`]: { id: String(this.contextId), title: "ME 301" },
      [`${LTI}/custom`]: activity ? { assignment: activity.assignmentId } : [],
      ...(hint === "choose"
        ? { [`${DEEP}/deep_linking_settings`]: choosing }
        : { [`${LTI}/resource_link`]: { id: hint } }),
      [`${AGS}/claim/endpoint`]: { lineitems: `${this.url}/items`, lineitem: activity && this.lineItem(hint) },
      [`${NRPS}/claim/namesroleservice`]: { context_memberships_url: `${this.url}/members` },
    };
  }

  sign(claims: Record<string, unknown>, { kid, privateKey } = this.key, alg = "RS256") {
    return new SignJWT(claims).setProtectedHeader({ alg, kid }).sign(privateKey);
  }

  private async fromTool(token: string | null, audience: string) {
    const options = { algorithms: ["RS256"], issuer: this.clientId, audience, requiredClaims: ["iat", "exp"] };
    return (await jwtVerify(token ?? "", createLocalJWKSet(await this.tool.keys()), options)).payload;
  }

  private async answer(
    { pathname, searchParams: query }: URL,
    headers: Record<string, string>,
    body: string,
  ): Promise<Answer> {
    const fields = new URLSearchParams(body);
    if (pathname === "/keys")
      return { body: { keys: [{ ...this.key.publicKey.export({ format: "jwk" }), kid: this.key.kid }] } };
    if (pathname === "/course") {
      const hint = `${query.get("open")}~${randomUUID()}`;
      this.unusedHints.add(hint);
      const login = this.loginFields({ sub: query.get("as") } as LmsUser, hint);
      const launch = form(`${this.tool.url}/api/lti/login`, login, "Launch", query.get("in") ?? "_self");
      return { body: `${launch}<iframe name="frame" width="800" height="600"></iframe>` };
    }
    if (pathname === "/auth") {
      if (!this.unusedHints.delete(query.get("lti_message_hint") as string)) throw new Error("Invalid request");
      const reply = { state: query.get("state") as string, id_token: await this.sign(this.claimsFor(query)) };
      return {
        body: `${form(query.get("redirect_uri") as string, reply, "Go")}<script>document.forms[0].submit()</script>`,
      };
    }
    if (pathname === "/add-tool")
      return {
        body: `<iframe src="${query.get("at")}?${this.registrationQuery}" width="100%" height="500"></iframe>
          <script>onmessage = ({ data }) => { document.body.textContent = data.subject }</script>`,
      };
    if (pathname === "/configuration") return { body: this.configuration };
    if (pathname === "/register")
      return headers.authorization === `Bearer ${this.clientId}` ? this.register(JSON.parse(body)) : { status: 401 };
    if (pathname === "/chosen") return this.takeChoice(fields.get("JWT"));
    if (pathname === "/token") {
      const { sub, jti } = await this.fromTool(fields.get("client_assertion"), `${this.url}/token`);
      if (sub !== this.clientId || !jti || fields.get("grant_type") !== "client_credentials")
        throw new Error("Bad grant");
      if (this.deniedScopes.some((scope) => fields.get("scope")?.endsWith(scope)))
        return { status: 400, body: { error: "invalid_scope" } };
      const token = randomUUID();
      this.tokens.set(`Bearer ${token}`, fields.get("scope") as string);
      return { body: { access_token: token, token_type: "Bearer", expires_in: 3600 } };
    }
    const scope = this.tokens.get(headers.authorization as string);
    if (pathname === "/members" && scope === `${NRPS}/scope/contextmembership.readonly`)
      return this.members(Number(query.get("page") ?? 0));
    if (pathname === "/items" && scope === `${AGS}/scope/lineitem.readonly`)
      return {
        body: this.activities.flatMap(({ resourceId, deleted }, index) =>
          deleted ? [] : { id: this.lineItem(index), resourceId },
        ),
      };
    const item = this.kind === "moodle" ? /^\/items\/(\d+)\/lineitem(.*)\?type_id=3$/ : /^\/items\/(\d+)(.*)\?$/;
    const [, index, service] = item.exec(`${pathname}?${query}`) ?? [];
    const needed = { "/scores": "score", "/results": "result.readonly", "": "lineitem.readonly" }[service];
    const activity = this.activities[Number(index)];
    if (scope !== `${AGS}/scope/${needed}` || activity?.hasTool === false) return { status: 401 };
    if (!activity || activity.deleted) return { status: 404 };
    if (service === "") return { body: { id: this.lineItem(index) } };
    if (service === "/results") return { body: activity.results() };
    if (headers["content-type"] !== "application/vnd.ims.lis.v1.score+json") return { status: 415 };
    return this.takeScore(activity, JSON.parse(body));
  }

  private get configuration() {
    const { issuer, authUrl, tokenUrl, keySetUrl } = this.registration;
    return {
      ...{ issuer, authorization_endpoint: authUrl, token_endpoint: tokenUrl, jwks_uri: keySetUrl },
      registration_endpoint: `${this.url}/register`,
      [`${SPEC}/lti-platform-configuration`]: { product_family_code: PRODUCTS[this.kind] },
    };
  }

  /** What it adds to a registration address. */
  get registrationQuery() {
    return new URLSearchParams({
      openid_configuration: `${this.url}/configuration`,
      registration_token: this.clientId,
    });
  }

  /** Canvas has no deployment until the tool is installed. */
  private register(tool): Answer {
    const { domain, target_link_uri } = tool[`${SPEC}/lti-tool-configuration`];
    if (new URL(target_link_uri).host !== domain) return { status: 400, body: "domain_targetlinkuri_mismatch" };
    this.registered.push(tool);
    const deployment = this.kind === "canvas" ? {} : { deployment_id: "7:made-up" };
    return { body: { ...tool, client_id: this.clientId, [`${SPEC}/lti-tool-configuration`]: deployment } };
  }

  private async takeChoice(token: string | null): Promise<Answer> {
    const claims = await this.fromTool(token, this.issuer);
    const heading = [claims[`${LTI}/message_type`], claims[`${LTI}/deployment_id`], claims[`${DEEP}/data`]].join();
    if (heading !== "LtiDeepLinkingResponse,7:made-up,kept & echoed") throw new Error(`Bad reply: ${heading}`);
    if (this.kind === "blackboard" && claims.sub !== this.clientId) throw new Error("Bad reply: no sub");
    const [item] = claims[`${DEEP}/content_items`] as [Record<string, Record<string, string>>];
    this.addActivity(item.custom.assignment);
    return { body: `Added ${item.title}, out of ${item.lineItem.scoreMaximum}` };
  }

  private members(page: number): Answer {
    const members = this.users.slice(page * 50, page * 50 + 50).map((user) => {
      const roles = this.rolesOf(user, "roster");
      return {
        ...{ user_id: user.sub, lis_person_sourcedid: user.studentId ?? "", status: user.status ?? "Active" },
        ...this.details(user),
        roles: this.kind === "moodle" ? [roles[0].split("#")[1]] : roles,
      };
    });
    const next = page * 50 + 50 < this.users.length ? `,<${this.url}/members?page=${page + 1}>; rel="next"` : "";
    return { body: { members }, headers: { link: `<${this.url}/members?page=0>; rel="first"${next}` } };
  }

  private takeScore(activity: Activity, score: PostedScore): Answer {
    const isStudent = this.users.some(({ sub, role, status }) => sub === score.userId && role === "student" && !status);
    const refusal = activity.takeScore(score, isStudent);
    if (refusal) return refusal;
    const isNew = score["https://canvas.instructure.com/lti/submission"]?.new_submission !== false;
    if (this.kind === "canvas" && isNew) this.submissions += 1;
    this.posts.push(score);
    return { body: {} };
  }
}
