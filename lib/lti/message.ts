import * as z from "zod";
import type { LaunchMessage } from "@/db/schema/lti";
import { isId } from "@/lib/support/ids";
import { lineOfText } from "@/lib/support/inputs";
import { Refusal } from "@/lib/support/refusal";
import { CLAIM, LTI_VERSION } from "./names";
import { platformRoleOf } from "./roles";

const storable = (longest: number): z.ZodString =>
  z
    .string()
    .max(longest)
    .regex(/^[^\0\p{Cs}]*$/u);

export const identifier = z.union([storable(255).min(1), z.int().transform(String)]);
export const address = storable(2000).min(1);
/** For what a platform may leave out, or give in a form that is of no use. */
export const ifAny = (schema: z.ZodType<string>): z.ZodType<string | null> => schema.nullable().catch(null);

export const personFields = {
  name: ifAny(lineOfText("a name", 120)),
  given_name: ifAny(lineOfText("a name", 60)),
  family_name: ifAny(lineOfText("a name", 59)),
  email: ifAny(z.string().trim().toLowerCase().max(254).pipe(z.email())),
};

/** For someone whose name and address the LMS withholds. */
export const standInName = (subject: string): string => `LMS user ${subject.slice(0, 8)}`;

export function nameOf(person: z.output<z.ZodObject<typeof personFields>>, subject: string): string {
  const joined = [person.given_name, person.family_name].filter(Boolean).join(" ");
  return person.name ?? (joined || person.email || standInName(subject));
}

const claimsSchema = z.object({
  ...personFields,
  sub: identifier,
  [CLAIM.version]: z.literal(LTI_VERSION),
  [CLAIM.messageType]: z.enum(["LtiResourceLinkRequest", "LtiDeepLinkingRequest"]),
  [CLAIM.deploymentId]: identifier,
  [CLAIM.roles]: z.array(z.string()),
  [CLAIM.context]: z.object({ id: identifier, title: ifAny(lineOfText("a title", 255)) }),
  [CLAIM.platform]: z
    .object({ product_family_code: ifAny(identifier) })
    .nullish()
    .catch(null),
  [CLAIM.targetLinkUri]: ifAny(address),
  [CLAIM.resourceLink]: z.object({ id: identifier }).nullish().catch(null),
  [CLAIM.custom]: z.object({ assignment: z.unknown() }).nullish().catch(null),
  [CLAIM.grades]: z.object({ lineitems: ifAny(address), lineitem: ifAny(address) }).nullish(),
  [CLAIM.members]: z.object({ context_memberships_url: ifAny(address) }).nullish(),
  [CLAIM.deepLinking]: z
    .object({ deep_link_return_url: address, accept_types: z.array(z.string()), data: storable(8000).nullish() })
    .nullish(),
});

function unusable(claim: PropertyKey | undefined): Refusal {
  if (claim === CLAIM.context) return new Refusal("invalid", "Open Brakepoint from within a course in the LMS.");
  return new Refusal("invalid", `The launch's "${String(claim).split("/").at(-1)}" is missing or not supported.`);
}

export function readMessage(payload: unknown): LaunchMessage {
  const { data: claims, error } = claimsSchema.safeParse(payload);
  if (!claims) throw unusable(error.issues[0]?.path[0]);
  const choosing = claims[CLAIM.messageType] === "LtiDeepLinkingRequest";
  const settings = choosing ? claims[CLAIM.deepLinking] : null;
  if (choosing && !settings?.accept_types.includes("ltiResourceLink")) throw unusable(CLAIM.deepLinking);
  if (!choosing && !claims[CLAIM.resourceLink]) throw unusable(CLAIM.resourceLink);

  const target = URL.parse(claims[CLAIM.targetLinkUri] ?? "");
  const assignmentId = [claims[CLAIM.custom]?.assignment, target?.searchParams.get("assignment")].find(isId);
  return {
    ...platformRoleOf(claims[CLAIM.roles]),
    subject: claims.sub,
    name: nameOf(claims, claims.sub),
    email: claims.email,
    product: claims[CLAIM.platform]?.product_family_code?.toLowerCase() ?? null,
    deploymentId: claims[CLAIM.deploymentId],
    contextId: claims[CLAIM.context].id,
    contextTitle: claims[CLAIM.context].title ?? "Untitled course",
    assignmentId: choosing ? null : (assignmentId ?? null),
    membersUrl: claims[CLAIM.members]?.context_memberships_url ?? null,
    lineItemsUrl: claims[CLAIM.grades]?.lineitems ?? null,
    lineItemUrl: claims[CLAIM.grades]?.lineitem ?? null,
    deepLinking: settings ? { returnUrl: settings.deep_link_return_url, data: settings.data ?? undefined } : null,
  };
}
