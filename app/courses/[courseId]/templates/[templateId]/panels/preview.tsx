import { memo, type ReactNode, useMemo, useState } from "react";
import { SolutionBody } from "@/app/_ui/problem/solution";
import { Statement } from "@/app/_ui/problem/statement";
import { TrialForm } from "@/app/_ui/problem/trial-form";
import type { Analysis } from "@/lib/editor/analysis";
import { type Previewed, previewOf } from "@/lib/editor/preview";
import type { Template } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import type { NumberStyle } from "@/lib/units/digits";
import { markTrial } from "@/lib/views/trial";
import { FaultList } from "./fault-list";

type Pins = ReadonlyMap<string, string>;

interface PinsProps {
  template: Template;
  shown?: Previewed;
  pins: Pins;
  onPins(pins: Pins): void;
}

function PinnedGivens({ template, shown, pins, onPins }: PinsProps): ReactNode {
  if (template.givens.length === 0) return null;
  return (
    <details>
      <summary className="link py-1 text-sm">Try other numbers</summary>
      <p className="note mb-2">
        Set any givens, and see the problem and its solution with them. The template does not change.
      </p>
      <div className="grid grid-cols-2 items-end gap-2">
        {template.givens.map((given) => {
          const drawn = shown?.variant.values[given.slot];
          return (
            <label key={given.name} className="text-sm font-medium">
              {given.label}
              {given.unit.text && `, ${given.unit.text}`}
              <input
                className="input mt-1"
                autoComplete="off"
                placeholder={drawn === undefined ? undefined : valueText(template, given, drawn)}
                value={pins.get(given.name) ?? ""}
                onChange={(event) => onPins(new Map(pins).set(given.name, event.target.value))}
              />
            </label>
          );
        })}
      </div>
      <button type="button" className="button small mt-2" disabled={pins.size === 0} onClick={() => onPins(new Map())}>
        Unpin all
      </button>
    </details>
  );
}

export const Shown = memo(function Shown({ template, shown }: { template: Template; shown: Previewed }): ReactNode {
  const { problem, solution, variant } = shown;
  const { fields, numberStyle } = problem;
  return (
    <>
      <section aria-label="Problem" className="card">
        <h3 className="mb-2">{problem.title}</h3>
        <Statement problem={problem} />
      </section>
      <TrialForm
        // Marks belong to the numbers and the parts that earned them.
        key={JSON.stringify([variant, fields])}
        {...{ fields, numberStyle }}
        action={async ({ answers }) => ({ ok: true, result: markTrial(template, variant, answers, numberStyle) })}
        input={{}}
        note="Answers are marked as a student's would be. Nothing is stored."
      />
      <section aria-label="Worked solution" className="card">
        <h2>Worked solution</h2>
        <SolutionBody solution={solution} />
      </section>
    </>
  );
});

interface Props {
  analysis: Analysis;
  numberStyle: NumberStyle;
  showsLines: boolean;
}

export function Preview({ analysis, numberStyle, showsLines }: Props): ReactNode {
  const [number, setNumber] = useState(1);
  const [pins, setPins] = useState<Pins>(new Map());
  // While a formula is half typed, the last sound template stays in view.
  const [template, setTemplate] = useState(analysis.template);
  if (analysis.template && analysis.template !== template) setTemplate(analysis.template);
  const { shown, warnings = [] } = useMemo(
    () => (template ? previewOf(template, number, pins, numberStyle) : { shown: undefined, warnings: [] }),
    [template, number, pins, numberStyle],
  );
  return (
    <section aria-label="Preview" className="space-y-3">
      <div className="card space-y-2">
        <div className="flex flex-wrap items-center gap-2">
          <h2 className="mr-auto">Preview</h2>
          {template && (
            <>
              <button
                type="button"
                className="button small"
                aria-label="Previous variant"
                disabled={number === 1}
                onClick={() => setNumber(number - 1)}
              >
                ←
              </button>
              <span aria-live="polite" className="text-sm">
                Variant {number}
              </span>
              <button
                type="button"
                className="button small"
                aria-label="Next variant"
                onClick={() => setNumber(number + 1)}
              >
                →
              </button>
            </>
          )}
        </div>
        {!analysis.template && (
          <p className="note">
            {template
              ? "The preview is out of date until this is done:"
              : "The student's view and the worked solution appear once this is done:"}
          </p>
        )}
        <FaultList faults={analysis.faults} colour="text-warn" showsLines={showsLines} />
        {template && <PinnedGivens {...{ template, shown, pins }} onPins={setPins} />}
        {warnings.map((warning) => (
          <p key={warning} className="notice text-warn">
            {warning}
          </p>
        ))}
      </div>
      {template && shown && <Shown template={template} shown={shown} />}
    </section>
  );
}
