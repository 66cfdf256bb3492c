import type { ReactNode } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { Options } from "@/app/_ui/forms/options";
import { USUAL_UNITS } from "@/lib/units/usual";
import { useEditing } from "../editing";
import { FaultList } from "../panels/fault-list";
import { BookText } from "./book-text";
import { Conditions } from "./conditions";
import { Confirmed } from "./confirmed";
import { Design } from "./design";
import { Examples } from "./examples";
import { Choice, TextAt } from "./fields";
import { FigureSection } from "./figure";
import { Givens } from "./givens";
import { Parts } from "./parts";
import { Plots } from "./plots";
import { More } from "./sections";
import { StatementSection } from "./statement";
import { Steps } from "./steps";
import { Tables } from "./tables";

function YamlButton(): ReactNode {
  return (
    <button type="button" className="button small" onClick={useEditing().showYaml}>
      Open the YAML view
    </button>
  );
}

function Level(): ReactNode {
  const { draft, edit } = useEditing();
  return (
    <More title="Level" path={[]} keys={["level"]}>
      <Choice
        label="It is written for"
        value={draft.text(["level"]) || "tutorial"}
        options={[
          ["tutorial", "A tutorial"],
          ["exam", "An exam"],
        ]}
        onChange={(level) =>
          edit((changed) => (level === "tutorial" ? changed.remove(["level"]) : changed.set(["level"], level)))
        }
      />
    </More>
  );
}

export function TemplateForm(): ReactNode {
  const form = useForm();
  const { draft, faults, canEdit } = useEditing();
  if (!draft.editable) {
    return (
      <div className="card space-y-3">
        <p>The form cannot show this text until it is mended in the YAML view.</p>
        <FaultList faults={faults} showsLines />
        <YamlButton />
      </div>
    );
  }
  return (
    <FormProvider {...form}>
      <fieldset
        aria-label="Template"
        disabled={!canEdit}
        className="space-y-4 **:scroll-mt-24 [&:disabled_:is(.input,.cm-editor)]:border-rule! [&:disabled_:is(.input,.cm-editor)]:bg-desk!"
      >
        <div className="card grid gap-2 sm:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]">
          <TextAt path={["title"]} label="Title" required />
          <TextAt path={["topic"]} label="Topic" placeholder="Other" />
          <Level />
        </div>
        {canEdit && draft.text(["statement"]).trim() === "" && <BookText />}
        <Givens />
        <Tables />
        <Steps />
        <Examples />
        <StatementSection />
        <Parts />
        <Design />
        <Conditions />
        <FigureSection />
        <Plots />
        <Confirmed />
        <datalist id="usual-units">
          <Options of={USUAL_UNITS} />
        </datalist>
      </fieldset>
    </FormProvider>
  );
}
