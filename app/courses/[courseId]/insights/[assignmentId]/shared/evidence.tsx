import type { ReactNode } from "react";
import { Scroller } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import type { SharedAnswer } from "@/lib/course/insights/shared-answers";
import { chanceText } from "@/lib/insights/shared/chance-text";
import { timeText } from "@/lib/support/time-text";
import { type Place, workHref } from "../addresses";

/** Above this, a large class can be expected to show a coincidence now and then. */
const WEAK_ABOVE = 0.001;
const FIT_WORDS = { fits: "Fits", expected: "Fits, as it would anyway", none: "" } as const;
const TABLE = "data w-full max-sm:text-xs max-sm:[&_:is(th,td)]:px-1";

interface Props {
  finding: SharedAnswer;
  place: Place;
  timeZone: string;
}

export function Evidence({ finding, place, timeZone }: Props): ReactNode {
  const { student, classmate, problem, rows, givens, chance, classmateSubmittedAt } = finding;
  const person = ({ id, name }: { id: string; name: string }): ReactNode => (
    <Link href={workHref(place, id)} className="link">
      {name}
    </Link>
  );
  const typedByClassmate = finding.fits === "submission";
  return (
    <section className="card mb-4 break-inside-avoid">
      <h2>
        {person(student)}: {problem.title}
      </h2>
      <p className="mt-1">
        {rows.filter(({ fit }) => fit !== "none").length} of {rows.length} answers fit{" "}
        {typedByClassmate ? "a submission by " : "the variant given to "}
        {classmate ? person(classmate) : "a student outside your sections"}. The chance of such a fit to some classmate
        by coincidence is <strong>{chanceText(chance)}</strong>.{" "}
        {chance > WEAK_ABOVE && <span className="badge text-warn">Weak evidence</span>}
      </p>
      <p className="note mt-1">
        Attempt {finding.attempt} of {finding.attempts}, {timeText(timeZone, finding.receivedAt)}.
        {classmateSubmittedAt && ` The classmate's was at ${timeText(timeZone, classmateSubmittedAt)}.`}
        {!classmate && " An instructor can see who the classmate is."}
      </p>
      <Scroller label={`Answers of ${student.name} to ${problem.title}`} className="mt-3">
        <table className={TABLE}>
          <thead>
            <tr>
              <th scope="col">Part</th>
              <th scope="col">Right for this student</th>
              <th scope="col">This student typed</th>
              <th scope="col">{typedByClassmate ? "The classmate typed" : "Right for the classmate"}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, label, ownReference, typed, classmates, fit }) => (
              <tr key={name}>
                <th scope="row">{label}</th>
                <td>{ownReference}</td>
                <td className={fit === "fits" ? "font-semibold" : ""}>{typed ?? "blank"}</td>
                <td>
                  <span className={fit === "fits" ? "font-semibold" : ""}>{classmates ?? "–"}</span>{" "}
                  <span className="text-muted max-sm:block sm:ml-2">{FIT_WORDS[fit]}</span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {classmate && (
        <details className="mt-3">
          <summary className="note py-1">Compare their givens</summary>
          <table className={TABLE}>
            <thead>
              <tr>
                <th scope="col">Given</th>
                <th scope="col">This student</th>
                <th scope="col">The classmate</th>
              </tr>
            </thead>
            <tbody>
              {givens.map(({ name, label, own, classmates }) => (
                <tr key={name}>
                  <th scope="row">{label}</th>
                  <td>{own}</td>
                  <td>{classmates === own ? "the same" : (classmates ?? "–")}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </details>
      )}
    </section>
  );
}
