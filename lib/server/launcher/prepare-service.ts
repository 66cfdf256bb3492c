import { serviceSecret } from "@/lib/auth/secrets";
import { issueSetUpToken } from "@/lib/auth/set-up";

/** Runs after migration, with DATABASE_URL set. */
export async function prepareService(publicUrl: string): Promise<{ authSecret: string; setupLink: string | null }> {
  const token = await issueSetUpToken();
  return { authSecret: await serviceSecret("sign-in"), setupLink: token && `${publicUrl}/set-up/${token}` };
}
