import type { NextRequest } from "next/server";
import NextAuth from "next-auth";
import { takeConnecting } from "@/app/_server/connecting";
import { authOptions } from "@/lib/auth/options";
import { signInFromProvider } from "@/lib/course/roster/single-sign-on";

// The options follow the settings of the running service, not those of the build.
function handler(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  const options = authOptions(async (person) => signInFromProvider(person, await takeConnecting()));
  return NextAuth(request, context, options);
}

export { handler as GET, handler as POST };
