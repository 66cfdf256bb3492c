import type { ReactNode } from "react";
import type { DraftDocument } from "@/lib/editor/draft-document";
import { figureKinds } from "@/lib/figures/catalogue";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { Choice, TextAt } from "./fields";
import { Images } from "./images";
import { More, OtherFaults, Section } from "./sections";

/** `normalArm` is "Normal arm", and `block-lever` is "Block lever". */
function inWords(key: string): string {
  const words = key.replace(/[A-Z]/g, " $&").replaceAll("-", " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function chooseKind(draft: DraftDocument, path: Path, kind: string): void {
  const parameters = figureKinds.get(kind)?.parameters;
  if (!parameters) {
    draft.remove(path);
    return;
  }
  draft.set([...path, "kind"], kind);
  for (const key of draft.keys(path)) {
    if (key !== "kind" && !Object.hasOwn(parameters, key)) draft.remove([...path, key]);
  }
}

/** The problem's figure, or a step's diagram. */
export function BuiltIn({ path, label }: { path: Path; label: string }): ReactNode {
  const { draft, edit } = useEditing();
  const kind = figureKinds.get(draft.text([...path, "kind"]));
  const parameters = Object.entries(kind?.parameters ?? {});
  const fields = (optional: boolean): ReactNode => (
    <div className="grid gap-2 empty:hidden sm:grid-cols-2">
      {parameters
        .filter(([, parameter]) => Boolean(parameter.optional) === optional)
        .map(([key, { takes, about }]) => (
          <TextAt
            key={key}
            path={[...path, key]}
            label={inWords(key)}
            list="declared-names"
            placeholder={typeof takes === "string" ? "A name, or a formula" : takes.join(", ")}
            hint={about}
          />
        ))}
    </div>
  );
  const extras = parameters.filter(([, { optional }]) => optional).map(([key]) => key);
  return (
    <>
      <Choice
        label={label}
        value={draft.text([...path, "kind"])}
        options={[["", "None"], ...[...figureKinds.keys()].map((name) => [name, inWords(name)] as const)]}
        hint={kind?.about}
        onChange={(chosen) => edit((changed) => chooseKind(changed, path, chosen))}
      />
      {fields(false)}
      {extras.length > 0 && (
        <More key={kind?.kind} title="More that it can show" path={path} keys={extras}>
          {fields(true)}
        </More>
      )}
      <OtherFaults path={path} shown={parameters.map(([key]) => key)} />
    </>
  );
}

export function FigureSection(): ReactNode {
  const { names } = useEditing();
  return (
    <Section
      title="Figure"
      about="Optional. A built-in drawing follows each student's numbers. An image of your own cannot, so label it with symbols."
    >
      <BuiltIn path={["figure"]} label="Built-in drawing" />
      <datalist id="declared-names">
        {names.map(({ name, section, label }) => (
          <option key={section + name} value={name} label={label} />
        ))}
      </datalist>
      <Images />
    </Section>
  );
}
