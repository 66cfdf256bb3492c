import type { ReactNode } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { Options } from "@/app/_ui/forms/options";
import { beyondForm } from "@/lib/editor/beyond-form";
import { useEditing } from "../editing";
import { FaultList } from "../panels/fault-list";
import { Conditions, Givens, Steps } from "./chain";
import { TextAt } from "./fields";
import { FigureSection } from "./figure";
import { Parts } from "./parts";
import { StatementSection } from "./statement";

const USUAL_UNITS = "mm m mm^2 N kN N*m kN*m kPa MPa deg rpm rad/s m/s km/h s kg kg*m^2 J kJ W kW".split(" ");

function YamlButton(): ReactNode {
  return (
    <button type="button" className="button small" onClick={useEditing().showYaml}>
      Open the YAML view
    </button>
  );
}

function BeyondForm(): ReactNode {
  const kept = beyondForm(useEditing().draft);
  if (kept.length === 0) return null;
  return (
    <section aria-label="Not in the form" className="notice mb-4 space-y-2 text-accent *:text-ink">
      <p>The form cannot show these. It keeps them as they are, and you can change them in the YAML view.</p>
      <ul className="list-disc pl-5">
        {kept.map(({ what, names }) => (
          <li key={what}>
            {what}: {names.join(", ")}
          </li>
        ))}
      </ul>
      <YamlButton />
    </section>
  );
}

export function TemplateForm(): ReactNode {
  const form = useForm();
  const { draft, faults, canEdit } = useEditing();
  if (!draft.editable) {
    return (
      <div className="card space-y-3">
        <p>The form cannot show this text until it is mended in the YAML view.</p>
        <FaultList faults={faults} />
        <YamlButton />
      </div>
    );
  }
  return (
    <FormProvider {...form}>
      <BeyondForm />
      <fieldset
        aria-label="Template"
        disabled={!canEdit}
        className="space-y-4 **:scroll-mt-24 [&:disabled_:is(.input,.cm-editor)]:border-rule! [&:disabled_:is(.input,.cm-editor)]:bg-desk!"
      >
        <div className="card grid gap-2 sm:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]">
          <TextAt path={["title"]} label="Title" required />
          <TextAt path={["topic"]} label="Topic" placeholder="Other" />
        </div>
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
