import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { requireRole, STAFF } from "@/lib/course/access/roles";
import { checkExport } from "@/lib/course/gradebook/export";
import { assignmentsSentTo } from "@/lib/course/lms/status";
import { isLms, LAYOUTS } from "@/lib/files/gradebook/layouts";
import { SectionLimit } from "../section-limit";
import { LmsExport } from "./lms-export";

export default page<{ courseId: string }>(async (actor, { courseId }, { to = "", linked }) => {
  const membership = await requireRole(actor, courseId, STAFF);
  const route = `/api/courses/${courseId}/gradebook`;
  return (
    <div className="max-w-3xl">
      <PageHeading title="Export" back={{ href: `/courses/${courseId}/gradebook`, label: "Gradebook" }} />
      <SectionLimit of={membership} />
      <section className="card mb-4">
        <h2>For a spreadsheet</h2>
        <p className="note">
          Every mark, category and total, withheld marks too. Excel keeps an ID's zeros only in xlsx.
        </p>
        <div className="mt-3 flex flex-wrap gap-2">
          <a className="button" href={`${route}/xlsx`} download>
            Download xlsx
          </a>
          <a className="button" href={`${route}/csv`} download>
            Download CSV
          </a>
        </div>
      </section>
      <section className="card">
        <h2>For a learning-management system</h2>
        <p className="note">Choose one to see who will be in its file.</p>
        <nav aria-label="Systems" className="mt-3 flex flex-wrap gap-2">
          {Object.entries(LAYOUTS).map(([lms, { name }]) => (
            <Link
              key={lms}
              href={`?to=${lms}`}
              scroll={false}
              aria-current={lms === to ? "true" : undefined}
              className="button aria-[current]:border-2 aria-[current]:border-accent aria-[current]:text-accent"
            >
              {name}
            </Link>
          ))}
        </nav>
        {isLms(to) && (
          <LmsExport
            key={`${to} ${linked}`}
            lms={to}
            route={route}
            check={await checkExport(actor, courseId, to, new Date())}
            sentIds={await assignmentsSentTo(actor, courseId, to)}
            offersSent={linked === "include"}
          />
        )}
      </section>
    </div>
  );
});
