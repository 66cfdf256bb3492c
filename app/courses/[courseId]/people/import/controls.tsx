import { type ReactNode, useId } from "react";
import { Options } from "@/app/_ui/forms/options";

interface ChoiceProps {
  label: string;
  hint?: string;
  value: string;
  choices: [value: string, text: string][];
  onChange(value: string): void;
}

export function Choice({ label, hint, value, choices, onChange }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1 block truncate text-sm font-medium">
        {label}
      </label>
      <select id={id} className="input" value={value} onChange={({ target }) => onChange(target.value)}>
        <Options of={choices} />
      </select>
      <p className="note mt-1 truncate">{hint}</p>
    </div>
  );
}

export function Tick({
  checked = false,
  onChange,
  children,
}: {
  checked?: boolean;
  onChange(on: boolean): void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className="my-2 flex gap-3">
      <input
        type="checkbox"
        className="mt-0.5 size-5 shrink-0"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
