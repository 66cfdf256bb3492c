"use client";

import { lazy, type ReactNode } from "react";
import { PhaseBadge } from "@/app/_ui/badges";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { ProblemLayout } from "@/app/_ui/problem/statement";
import { LazyWorking } from "@/app/_ui/problem/uploads/lazy";
import { Countdown } from "../../assignments/countdown";
import { StaffNotes } from "../../reviews/staff-notes";
import { AnswerForm } from "./answer-form";
import type { ScreenData } from "./screen-data";
import { send } from "./send";

// Most pages show neither of these, so their script is fetched only where they are shown.
const StudentNotices = lazy(async () => ({ default: (await import("../../regrade/student-notices")).StudentNotices }));
const Solution = lazy(async () => ({ default: (await import("@/app/_ui/problem/solution")).Solution }));

/** A client component, so that the server sends only its data, and the start of an exam can show it too. */
export function ProblemScreen(opened: ScreenData & { askedAt?: number }): ReactNode {
  const { courseId, problemId, assignment, siblings, variantId, versionId, problem, draft, progress, solution, clock } =
    opened;
  const position = siblings.findIndex(({ id }) => id === problemId);
  const [previous, next] = [siblings[position - 1], siblings[position + 1]];
  const { isFreshVariant, options, regrades } = opened.notices;
  const hasNotices = isFreshVariant || options.length > 0 || regrades.length > 0;
  const base = `/courses/${courseId}`;
  return (
    <>
      <PageHeading
        title={problem.title}
        back={{ href: `${base}/assignments/${assignment.id}`, label: assignment.title }}
        note={
          <>
            Problem {position + 1} of {siblings.length} · {opened.due} <PhaseBadge phase={progress.phase} />
          </>
        }
      />
      {clock && <Countdown assignmentId={assignment.id} clock={clock} askedAt={opened.askedAt} />}
      {hasNotices && <StudentNotices notices={opened.notices} />}
      <ProblemLayout problem={problem}>
        <AnswerForm
          key={variantId + versionId + opened.notices.timesRegraded}
          timesRegraded={opened.notices.timesRegraded}
          {...{ variantId, versionId, draft, progress }}
          timed={clock !== null}
          fields={problem.fields}
          numberStyle={problem.numberStyle}
          penalties={opened.penalties}
          partsWithHelp={opened.partsWithHelp}
          givens={opened.givens}
          choiceRule={opened.choiceRule}
        />
      </ProblemLayout>
      {opened.working !== undefined && (
        <LazyWorking
          key={variantId}
          variantId={variantId}
          files={opened.working}
          isOpen={progress.phase === "open" || progress.phase === "late"}
          arrange={(change) => send("PUT", `/api/variants/${variantId}/working`, change)}
        />
      )}
      <StaffNotes notes={opened.notes} {...{ courseId, variantId }} />
      {opened.solutionClosed && <p className="notice mt-4">{opened.solutionClosed}</p>}
      {solution && <Solution solution={solution} />}
      <nav aria-label="Problems" className="mt-4 flex justify-between gap-3">
        {previous && (
          <Link href={`${base}/problems/${previous.id}`} className="button">
            Previous problem
          </Link>
        )}
        <Link
          href={next ? `${base}/problems/${next.id}` : `${base}/assignments/${assignment.id}`}
          className="button ml-auto"
        >
          {next ? "Next problem" : "All problems"}
        </Link>
      </nav>
    </>
  );
}
