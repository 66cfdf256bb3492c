"use client";

import { type ReactNode, useId } from "react";
import { useFormContext } from "react-hook-form";
import { zoneChoices, zoneOfCity } from "@/lib/support/time-zones";
import { TextField } from "../_ui/forms/fields";
import { Options } from "../_ui/forms/options";
import { useHydrated } from "../_ui/forms/use-hydrated";

const NAME = "timeZone";

export function TimeZoneField(): ReactNode {
  const list = useId();
  const { getValues, setValue } = useFormContext();
  // The server's list of zones need not be the browser's.
  const choices = useHydrated() ? zoneChoices() : [];

  function completeCity(): void {
    const zone = zoneOfCity(getValues(NAME));
    if (zone) setValue(NAME, zone, { shouldDirty: true, shouldValidate: true });
  }

  return (
    <>
      <TextField
        name={NAME}
        label="Time zone"
        list={list}
        autoComplete="off"
        hint="Deadlines are set and shown in this zone. Type a city to find it."
        onBlurCapture={completeCity}
        onKeyDown={({ key }) => key === "Enter" && completeCity()}
      />
      <datalist id={list}>
        <Options of={choices.map(({ name, cities }) => [name, cities.join(", formerly ")] as const)} />
      </datalist>
    </>
  );
}
