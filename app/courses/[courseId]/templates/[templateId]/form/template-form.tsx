import type { ReactNode } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { Options } from "@/app/_ui/forms/options";
import { useEditing } from "../editing";
import { FaultList } from "../panels/fault-list";
import { Conditions, Givens, Steps } from "./chain";
import { TextAt } from "./fields";
import { FigureSection } from "./figure";
import { Parts } from "./parts";
import { StatementSection } from "./statement";

const USUAL_UNITS = "mm m mm^2 N kN N*m kN*m kPa MPa deg rpm rad/s m/s km/h s kg kg*m^2 J kJ W kW".split(" ");
const ONLY_IN_YAML = { tables: "tables", choose: "design choices", checks: "design checks", plots: "plots" } as const;

export function TemplateForm(): ReactNode {
  const form = useForm();
  const { draft, faults, canEdit } = useEditing();
  if (!draft.editable) {
    return (
      <div className="card space-y-3">
        <p>The form cannot show this text until it is mended in the YAML view.</p>
        <FaultList faults={faults} />
      </div>
    );
  }
  const hidden = Object.entries(ONLY_IN_YAML).flatMap(([key, words]) => (draft.has([key]) ? words : []));
  return (
    <FormProvider {...form}>
      <fieldset aria-label="Template" disabled={!canEdit} className="space-y-4 **:scroll-mt-24">
        <div className="card grid gap-2 sm:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]">
          <TextAt path={["title"]} label="Title" required />
          <TextAt path={["topic"]} label="Topic" placeholder="Other" />
        </div>
        {hidden.length > 0 && (
          <p className="notice">
            This template also has {new Intl.ListFormat("en").format(hidden)}, which the YAML view shows.
          </p>
        )}
        <Givens />
        <Steps />
        <StatementSection />
        <Parts />
        <Conditions />
        <FigureSection />
        <datalist id="usual-units">
          <Options of={USUAL_UNITS} />
        </datalist>
      </fieldset>
    </FormProvider>
  );
}
