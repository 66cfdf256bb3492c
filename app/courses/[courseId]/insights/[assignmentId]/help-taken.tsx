import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { HelpInsight } from "@/lib/insights/help";
import type { HrefOf } from "./charts";

export function HelpTaken({ help, hrefOf }: { help: readonly HelpInsight[]; hrefOf: HrefOf }): ReactNode {
  if (help.length === 0) return null;
  return (
    <div className="mt-2 text-sm">
      <h3 className="text-sm">Where they had guided help</h3>
      <ul className="flex flex-wrap gap-x-6">
        {help.map((group) => (
          <li key={group.key}>
            {group.label}:{" "}
            <Link href={hrefOf(group)} className="link inline-block py-1">
              {counted(group.userIds.length, "student")}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
