import { failureOf } from "@/app/_server/failure";
import { acceptInvitation } from "@/lib/course/lms/invitations";
import { registrationPage } from "../registration-page";

const ACTIVATE =
  'Next, turn the tool on in the LMS. In Moodle, choose Activate. Then edit the tool, and set "Tool configuration usage" to "Show in activity chooser and as a preconfigured tool".';
const ENTER_DEPLOYMENT =
  "The LMS gave no deployment ID. Install the tool there. Then enter its deployment ID in Brakepoint, under Administration → LMS platforms.";

/** The LMS opens this in a frame, where nobody is signed in. The secret in the address stands for the administrator. */
export async function GET(request: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  try {
    const { name, deploymentIds } = await acceptInvitation(
      (await params).token,
      new URL(request.url).searchParams,
      new Date(),
    );
    const lines = [`Brakepoint now knows ${name}.`, deploymentIds.length === 0 ? ENTER_DEPLOYMENT : ACTIVATE];
    return registrationPage(request, { status: 200, title: "Brakepoint is registered", lines });
  } catch (error) {
    const { code, error: why } = failureOf(error);
    return registrationPage(request, {
      status: code === "unavailable" ? 503 : 403,
      title: "Brakepoint was not registered",
      lines: [why],
    });
  }
}
