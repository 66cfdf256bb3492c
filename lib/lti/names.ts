// The identifiers that the LTI specifications fix, and the service's own addresses.

const SPEC = "https://purl.imsglobal.org/spec";

export const LTI_VERSION = "1.3.0";

export const CLAIM = {
  messageType: `${SPEC}/lti/claim/message_type`,
  version: `${SPEC}/lti/claim/version`,
  deploymentId: `${SPEC}/lti/claim/deployment_id`,
  targetLinkUri: `${SPEC}/lti/claim/target_link_uri`,
  resourceLink: `${SPEC}/lti/claim/resource_link`,
  roles: `${SPEC}/lti/claim/roles`,
  context: `${SPEC}/lti/claim/context`,
  platform: `${SPEC}/lti/claim/tool_platform`,
  custom: `${SPEC}/lti/claim/custom`,
  grades: `${SPEC}/lti-ags/claim/endpoint`,
  members: `${SPEC}/lti-nrps/claim/namesroleservice`,
  deepLinking: `${SPEC}/lti-dl/claim/deep_linking_settings`,
  contentItems: `${SPEC}/lti-dl/claim/content_items`,
  data: `${SPEC}/lti-dl/claim/data`,
} as const;

export const SCOPE = {
  score: `${SPEC}/lti-ags/scope/score`,
  results: `${SPEC}/lti-ags/scope/result.readonly`,
  lineItems: `${SPEC}/lti-ags/scope/lineitem.readonly`,
  members: `${SPEC}/lti-nrps/scope/contextmembership.readonly`,
} as const;

export const CONFIGURATION = {
  platform: `${SPEC}/lti-platform-configuration`,
  tool: `${SPEC}/lti-tool-configuration`,
} as const;

/** Each one's `product_family_code`, in lower case. */
export const PRODUCT = {
  canvas: "canvas",
  moodle: "moodle",
  blackboard: "blackboardlearn",
  brightspace: "desire2learn",
} as const;

export const TOOL_PATH = {
  login: "/api/lti/login",
  launch: "/api/lti/launch",
  keys: "/api/lti/keys",
  register: "/api/lti/register",
} as const;
