"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { CheckField, NumberField, SelectField, TextField } from "@/app/_ui/forms/fields";
import { type AssignmentInput, assignmentInput } from "@/lib/course/assignments/inputs";
import type { Offer } from "@/lib/course/bank/offers";
import { mustChooseCategory } from "@/lib/rules/categories";
import type { Category } from "@/lib/rules/totals";
import { save } from "./actions";
import { MoreSettings } from "./more-settings";
import { ProblemPicker } from "./problem-picker";
import { COUNTED, categoryText, FEEDBACK, HELP, MARKS_RELEASE, SOLUTIONS_RELEASE } from "./setting-names";

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card">
      <h2>{title}</h2>
      <div className="mt-3 grid gap-4 sm:grid-cols-2">{children}</div>
    </section>
  );
}

function useTimed(): boolean {
  return Boolean(useWatch<AssignmentInput>({ name: "timeLimitMinutes" }));
}

/** Adding a time limit empties the choice until it is made. */
function CategoryField({
  categories,
  opened,
}: {
  categories: readonly Category[];
  opened: AssignmentInput;
}): ReactNode {
  const { getValues, setValue } = useFormContext<AssignmentInput>();
  const chosen = useRef(false);
  const asks = mustChooseCategory(categories, opened, useTimed());
  useEffect(() => {
    if (!chosen.current) setValue("categoryKey", asks ? "" : opened.categoryKey);
  }, [asks, opened.categoryKey, setValue]);
  const options = categories.map((category) => [category.key, categoryText(category)]);
  return (
    <div className="min-w-0" onChange={() => Object.assign(chosen, { current: getValues("categoryKey") !== "" })}>
      <SelectField
        name="categoryKey"
        label="Gradebook category"
        options={Object.fromEntries(asks ? [["", "Choose…"], ...options] : options)}
        hint="The weights are under Categories, in the gradebook."
      />
    </div>
  );
}

/** A timed exam takes no late work. A time left over from before stays in view, to be emptied. */
function LateFields(): ReactNode {
  const closesAt = useWatch<AssignmentInput>({ name: "closesAt" });
  if (useTimed() && !closesAt) return null;
  return (
    <>
      {" "}
      <TextField name="closesAt" label="Take late work until" type="datetime-local" hint="Empty: no late work." />
      <NumberField name="latePercent" label="Late work earns, %" />
    </>
  );
}

function MarksReleaseField(): ReactNode {
  const early = useWatch<AssignmentInput>({ name: "releaseEarly" });
  const hint = useTimed() && !early ? "In this exam, never before everyone has finished." : undefined;
  return <SelectField name="marksRelease" label="Show marks" options={MARKS_RELEASE} hint={hint} />;
}

function OneChoiceField(): ReactNode {
  const [oneChoiceCounts, attempts] = useWatch<AssignmentInput, ["oneChoiceCounts", "attempts"]>({
    name: ["oneChoiceCounts", "attempts"],
  });
  return (
    <div className="col-span-full space-y-2">
      <CheckField
        name="oneChoiceCounts"
        label="Only one choice counts at a part with options"
        hint="It is the student's first choice if they see marks at once, and otherwise their last. A yes or no that changes with corrected working still earns its points."
      />
      {!oneChoiceCounts && attempts !== 1 && (
        <p className="notice text-warn">
          With this off, students can try the options in turn. Three attempts at four options then earn 75 % with no
          knowledge, where one guess earns 25 %.
        </p>
      )}
    </div>
  );
}

function HelpFields(): ReactNode {
  const [help, marksRelease] = useWatch<AssignmentInput, ["help", "marksRelease"]>({ name: ["help", "marksRelease"] });
  if (useTimed()) return null;
  return (
    <>
      <SelectField
        name="help"
        label="Guided help"
        options={HELP}
        hint="Leads a student through the steps of a part. It never shows an answer."
      />
      {help === "cost" && (
        <NumberField
          name="helpPercent"
          label="Help with a part costs, % of its points"
          hint="The student accepts this first. A later change does not alter what they accepted."
        />
      )}
      {help !== "off" && marksRelease !== "at-once" && (
        <p className="notice col-span-full text-warn">
          There is no help while marks are withheld. To offer it, show marks at once.
        </p>
      )}
    </>
  );
}

function ExamFields(): ReactNode {
  const timed = useTimed();
  return (
    <Group title="Timed exam">
      <NumberField
        name="timeLimitMinutes"
        label="Time limit, minutes"
        hint={
          timed
            ? "Each student starts their own clock. The due time ends it for everyone, and saved answers are then marked."
            : "Empty: not a timed exam."
        }
      />
      {timed && (
        <CheckField
          name="releaseEarly"
          label="Do not wait for the others"
          hint="Lets a student see marks and solutions while classmates can still sit the exam. Otherwise both wait for the last student."
        />
      )}
      {timed && (
        <>
          <CheckField
            name="needsCode"
            label="Require a room code"
            hint="The invigilator's page shows it. Give it out in the room."
          />
          <TextField
            name="networks"
            label="Only from these networks"
            hint="Such as 192.0.2.0/24, 2001:db8::/48. List the room's IPv6 range too. Empty: from anywhere."
          />
        </>
      )}
    </Group>
  );
}

export function AssignmentForm({
  defaults,
  offers,
  categories,
  timeZone,
}: {
  defaults: AssignmentInput;
  offers: readonly Offer[];
  categories: readonly Category[];
  timeZone: string;
}): ReactNode {
  return (
    <ActionForm
      schema={assignmentInput}
      action={save}
      defaults={defaults}
      submit="Save the assignment"
      className="max-w-3xl space-y-4"
    >
      <div className="card space-y-4">
        <TextField name="title" label="Title" />
        <ProblemPicker offers={offers} />
        <div className="sm:max-w-sm">
          <TextField
            name="dueAt"
            label="Due"
            type="datetime-local"
            hint={`Times are in ${timeZone}. A deadline includes its minute.`}
          />
        </div>
        {defaults.despiteSolutions === false && (
          <div className="col-span-full">
            <CheckField
              name="despiteSolutions"
              label="Let it reopen, though solutions were shown"
              hint="Students have been able to read the solutions to their own numbers, which stay the same."
            />
          </div>
        )}
      </div>
      <MoreSettings startsOpen={defaults.assignmentId !== undefined}>
        <Group title="Opening and late work">
          <TextField name="opensAt" label="Opens" type="datetime-local" hint="Empty: as soon as it is published." />
          <LateFields />
        </Group>
        <ExamFields />
        <Group title="Marking">
          <CategoryField categories={categories} opened={defaults} />
          <SelectField name="counted" label="What counts" options={COUNTED} />
          <NumberField name="attempts" label="Attempts at each problem" hint="Empty: no limit." />
          <NumberField name="penaltyPercent" label="Each further attempt costs, %" />
          <NumberField
            name="followThroughPercent"
            label="Follow-through earns, %"
            hint="For a part that is wrong only because of an earlier answer."
          />
          <OneChoiceField />
        </Group>
        <Group title="Written work">
          <CheckField
            name="asksForWorking"
            label="Ask for the working behind each problem"
            hint="Students add photos or a PDF. Staff can read them, and they earn no points."
          />
          <CheckField
            name="hidesNames"
            label="Hide students' names from markers"
            hint="For the parts that staff mark. The gradebook still shows names."
          />
        </Group>
        <Group title="What students see">
          <SelectField name="feedback" label="Feedback" options={FEEDBACK} />
          <MarksReleaseField />
          <SelectField
            name="solutionsRelease"
            label="Show solutions"
            options={SOLUTIONS_RELEASE}
            hint="Never to a student who can still submit."
          />
          <HelpFields />
        </Group>
      </MoreSettings>
      <CheckField name="published" label="Published" hint="Students see only published assignments." />
    </ActionForm>
  );
}
