import "katex/dist/katex.min.css";
import "./globals.css";
import type { ReactNode } from "react";
import { currentSession } from "./_server/session";
import { SiteHeader } from "./site-header";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const session = await currentSession();
  return (
    <html lang="en">
      <body>
        <SiteHeader
          name={session?.self.name}
          seenAs={session?.actor === session?.self ? undefined : session?.actor.name}
        />
        <main id="main" className="mx-auto max-w-6xl px-3 pt-4 pb-16 sm:px-6">
          {children}
        </main>
      </body>
    </html>
  );
}
