import { publicUrl } from "@/lib/auth/public-url";
import { randomToken } from "@/lib/auth/secrets";
import type { Launch } from "./handshake";
import { CLAIM, LTI_VERSION, TOOL_PATH } from "./names";
import { signAsTool } from "./tool-key";

export interface Chosen {
  id: string;
  title: string;
  worth: number;
}

/** The token that tells the platform what was chosen. */
export function deepLinkToken({ platform, message }: Launch, { id, title, worth }: Chosen): Promise<string> {
  const item = {
    type: "ltiResourceLink",
    title,
    // Said twice, for a platform that keeps only one of them.
    url: publicUrl(`${TOOL_PATH.launch}?assignment=${id}`),
    custom: { assignment: id },
    lineItem: worth > 0 ? { label: title, scoreMaximum: worth, resourceId: id } : undefined,
  };
  return signAsTool({
    iss: platform.clientId,
    // Blackboard requires it.
    sub: platform.clientId,
    aud: platform.issuer,
    nonce: randomToken(),
    [CLAIM.messageType]: "LtiDeepLinkingResponse",
    [CLAIM.version]: LTI_VERSION,
    [CLAIM.deploymentId]: message.deploymentId,
    [CLAIM.contentItems]: [item],
    [CLAIM.data]: message.deepLinking?.data,
  });
}
