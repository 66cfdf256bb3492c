import { unlinkCourse } from "@/lib/course/lms/course-link";
import { invitationInput } from "@/lib/course/lms/inputs";
import { invitePlatform, listInvitations } from "@/lib/course/lms/invitations";
import { beginLaunch } from "@/lib/lti/handshake";
import { beginAs, launchAs, proofFor } from "../../support/lms";
import { ADMINISTRATOR, ANYONE, INSTRUCTOR, ids, plus, type Row, type Scene } from "./scene";

/** What the browser that made a launch holds. */
function held({ state, ticket = "", browserSecret }: { state: string; ticket?: string; browserSecret?: string }) {
  return {
    state,
    ticket,
    search: { state, ticket },
    cookies: { [`__Host-brakepoint-launch-${state}`]: browserSecret },
  };
}

const login = ({ lms, teacher }: Scene) => new URLSearchParams(lms.loginFields(teacher, "course"));
const arriving = async ({ lms, teacher }: Scene) => held(await proofFor(lms, teacher));
const choosing = async ({ lms, teacher }: Scene) => held((await launchAs(lms, teacher, "choose")).proof);

async function invited({ administrator, lms }: Scene) {
  const input = invitationInput.parse({ name: "Another", siteOrigins: `${lms.url} ${lms.issuer}` });
  const token = (await invitePlatform(administrator, input, new Date())).split("/").at(-1);
  const [{ id: invitationId }] = await listInvitations(administrator, new Date());
  return { token, invitationId, search: lms.registrationQuery };
}

export const ROWS: Row[] = [
  ["COURSE/lms resend", INSTRUCTOR, ids()],
  ["COURSE/lms compare", INSTRUCTOR, ids()],
  ["COURSE/lms saveZeros", INSTRUCTOR, plus({ sendsZeros: true })],
  ["/admin/lms makeInvitation", ADMINISTRATOR, ({ lms }) => lms.registration],
  ["/admin/lms removeInvitation", ADMINISTRATOR, invited],
  ["GET /api/lti/register/[token]", ANYONE, invited],
  ["GET /api/lti/register/[token]", [], async (s) => ({ ...(await invited(s)), token: "wrong" })],
  ["/admin/lms", ADMINISTRATOR],
  ["/admin/lms saveRegistration", ADMINISTRATOR, ({ lms }) => ({ ...lms.registration, clientId: "another" })],
  ["/admin/lms removeRegistration", ADMINISTRATOR, ({ platformId }) => ({ platformId })],
  ["GET /api/lti/keys", ANYONE],
  ["GET /api/lti/login", ANYONE, (s) => ({ search: login(s) })],
  ["POST /api/lti/login", ANYONE, (s) => ({ body: login(s) })],
  ["GET /api/lti/begin", ANYONE, async (s) => held(await beginLaunch(login(s), new Date()))],
  [
    "POST /api/lti/launch",
    ANYONE,
    async ({ lms, teacher }) => {
      const { state, claims } = await beginAs(lms, teacher);
      return { body: new URLSearchParams({ state, id_token: await lms.sign(claims) }) };
    },
  ],
  ["GET /api/lti/enter", ANYONE, arriving],
  ["GET /api/lti/enter", [], async (s) => ({ ...(await arriving(s)), cookies: {} })],
  ["/lti/refused", [], () => ({ search: { why: "unsealed" } })],
  ["/lti/window", ANYONE],
  ["/lti/launch", INSTRUCTOR, choosing],
  ["/lti/launch chooseAccount", ANYONE, async (s) => ({ ...(await arriving(s)), choice: "new" })],
  ["/lti/launch chooseAccount", [], async (s) => ({ ...(await arriving(s)), choice: "new", cookies: {} })],
  ["/lti/launch pickAssignment", INSTRUCTOR, async (s) => ({ ...(await choosing(s)), assignmentId: s.assignmentId })],
  [
    "/lti/launch saveLink",
    INSTRUCTOR,
    async (s) => {
      await unlinkCourse(s.instructor, s);
      return { ...(await choosing(s)), courseId: s.courseId };
    },
  ],
];
