import type { ReactNode } from "react";
import { Progress } from "@/app/_ui/forms/progress";
import { counted } from "@/app/_ui/words";
import { percentText } from "@/lib/rules/points";
import type { Template } from "@/lib/templates/model";
import type { AnswerSpread, CheckReport } from "@/lib/variants/check";
import type { Check } from "../use-check";
import { FaultList } from "./fault-list";

function Share({ share, children }: { share: number; children: ReactNode }): ReactNode {
  return (
    <div className="text-sm">
      <p className="flex justify-between gap-3">
        <span className="min-w-0">{children}</span>
        <span className="shrink-0 font-medium">{percentText(share)}</span>
      </p>
      <div aria-hidden className="mt-1 h-2 rounded-full bg-rule">
        <div className="h-full rounded-full bg-accent" style={{ width: `${share * 100}%` }} />
      </div>
    </div>
  );
}

function Histogram({ spread, label }: { spread: AnswerSpread & { kind: "number" }; label: string }): ReactNode {
  const { histogram, least, median, greatest } = spread;
  const tallest = Math.max(...histogram);
  if (least === greatest) return <p className="text-sm">Every student's answer is {least}.</p>;
  return (
    <div>
      <svg
        role="img"
        aria-label={`Histogram of ${label}, from ${least} to ${greatest}`}
        viewBox={`0 0 ${histogram.length} ${tallest}`}
        preserveAspectRatio="none"
        className="h-20 w-full border-b border-edge fill-accent"
      >
        <path d={histogram.map((count, bin) => `M${bin + 0.06} ${tallest}v${-count}h0.88v${count}z`).join("")} />
      </svg>
      <p className="note flex justify-between gap-2">
        <span>{least}</span>
        <span>{greatest}</span>
      </p>
      <p className="text-sm">
        Half of the answers are below <span className="whitespace-nowrap">{median}</span>.
      </p>
    </div>
  );
}

function Findings({
  survey,
  template,
}: {
  survey: NonNullable<CheckReport["survey"]>;
  template?: Template;
}): ReactNode {
  const { answers, keptShare, classmate, guesses, variants, lazyDesigns } = survey;
  // The form has no key called require.
  const rejections = survey.rejections.map((it) => ({ ...it, reason: it.reason.replace("require:", "the condition") }));
  return (
    <>
      {answers.length > 0 && (
        <section className="card">
          <h2>How the answers spread</h2>
          <div className="mt-2 grid gap-x-6 gap-y-4 sm:grid-cols-2">
            {answers.map((spread) => {
              const label = template?.parts.find(({ name }) => name === spread.name)?.label ?? spread.name;
              return (
                <div key={spread.name} className="min-w-0 space-y-2">
                  <h3 className="text-sm">{label}</h3>
                  {spread.kind === "number" ? (
                    <Histogram spread={spread} label={label} />
                  ) : (
                    Object.entries(spread.shares).map(([word, share]) => (
                      <Share key={word} share={share}>
                        {word}
                      </Share>
                    ))
                  )}
                </div>
              );
            })}
          </div>
        </section>
      )}
      <section className="card space-y-3">
        <h2>Draws turned down</h2>
        <p className="text-sm">
          {rejections.length === 0
            ? "None: every draw made a fair problem."
            : `${percentText(1 - keptShare)} of draws were turned down and drawn again, most often because ${rejections[0]?.reason}.`}
        </p>
        {rejections.slice(0, 10).map(({ reason, share }) => (
          <Share key={reason} share={share}>
            {reason.replace(/^it /, "It ")}
          </Share>
        ))}
      </section>
      {variants > 1 && (
        <section className="card space-y-3">
          <h2>Copying</h2>
          <Share share={classmate.score}>A student who copies a classmate's right answers scores, on average</Share>
          <p className="note">
            {percentText(classmate.correctShare)} of the copied numbers are right by chance. Any other marks come from
            follow-through or from choices.
          </p>
          {answers.length > 1 && (
            <>
              <Share share={classmate.followThroughShare}>Copied answers that are taken for a follow-through</Share>
              <Share share={guesses.followThroughShare}>Random answers that are taken for a follow-through</Share>
            </>
          )}
        </section>
      )}
      {lazyDesigns && (
        <section className="card space-y-3">
          <h2>Designing without calculating</h2>
          <p className="text-sm">What a student scores, on average, who never reads the load and hands in:</p>
          {lazyDesigns.map(({ rule, score }) => (
            <Share key={rule} share={score}>
              {rule.charAt(0).toUpperCase() + rule.slice(1)}
            </Share>
          ))}
        </section>
      )}
    </>
  );
}

export function CheckPanel({
  check: { report, progress },
  template,
}: {
  check: Check;
  template?: Template;
}): ReactNode {
  if (!report) {
    return (
      <div className="card">
        <Progress share={progress}>Drawing variants to see that each is fair…</Progress>
      </div>
    );
  }
  const { faults, survey } = report;
  const doubts = report.warnings.filter(({ confirm }) => confirm !== undefined);
  const warnings = report.warnings.filter(({ confirm }) => confirm === undefined);
  const [colour, verdict] =
    faults.length > 0
      ? ["text-bad", "It fails the check"]
      : doubts.length > 0
        ? ["text-warn", "Its answers may be wrong"]
        : ["text-good", "It passes the check"];
  return (
    <div className="space-y-4">
      <section className="card space-y-3">
        <h2 className={colour}>{verdict}</h2>
        <p className="text-sm">
          {survey && `${counted(survey.variants, "variant")} drawn and solved, ${survey.distinct} of them different. `}
          {faults.length > 0 && "It cannot be published until this is mended:"}
        </p>
        <FaultList faults={faults} offersRepairs />
        {doubts.length > 0 && <p className="text-sm">Repair or confirm each of these before you publish:</p>}
        <FaultList faults={doubts} colour="text-warn" offersRepairs />
        {warnings.length > 0 && <p className="text-sm">Worth a look, though it does not stop you publishing:</p>}
        <FaultList faults={warnings} colour="text-warn" />
      </section>
      {survey && <Findings survey={survey} template={template} />}
    </div>
  );
}
