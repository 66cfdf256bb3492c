import type { ReactNode } from "react";
import { publicUrl } from "@/lib/auth/public-url";

const THIS_COMPUTER = /^https?:\/\/(?:127\.0\.0\.1|localhost|\[::1\])[:/]/;

/** As it first starts, the service gives out links that nobody else can open. */
export function LocalAddressNotice(): ReactNode {
  if (!THIS_COMPUTER.test(publicUrl("/"))) return null;
  return (
    <p className="notice mb-4 text-warn print:hidden">
      Links made here open only on this computer. Before you invite anyone, have the service started with HOST and
      BRAKEPOINT_URL, as the manual's Operations page says.
    </p>
  );
}
