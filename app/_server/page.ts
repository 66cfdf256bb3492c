import "server-only";
import { forbidden, notFound, unauthorized } from "next/navigation";
import { cache, type ReactNode } from "react";
import type { Actor } from "@/lib/auth/actor";
import { MEMBERS, type Membership, requireRole } from "@/lib/course/access/roles";
import { Refusal } from "@/lib/support/refusal";
import { requireSession } from "./session";

export type Search = Readonly<Record<string, string | undefined>>;

interface Props<Params> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A page for someone signed in. Signed out, they get the sign-in form at the same address. */
export function page<Params = object>(
  render: (actor: Actor, params: Params, search: Search) => Promise<ReactNode>,
): (props: Props<Params>) => Promise<ReactNode> {
  return async ({ params, searchParams }) => {
    const search = Object.entries(await searchParams).map(([name, value]) => [
      name,
      Array.isArray(value) ? value[0] : value,
    ]);
    try {
      return await render((await requireSession()).actor, await params, Object.fromEntries(search));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.code === "signed-out" ? unauthorized() : error.code === "forbidden" ? forbidden() : notFound();
    }
  };
}

/** Read once for a layout and its page. */
export const membershipOf = cache(
  (actor: Actor, courseId: string): Promise<Membership> => requireRole(actor, courseId, MEMBERS),
);
