import * as z from "zod";
import { suggestion } from "@/lib/formula/suggest";
import type { Template, Variant } from "@/lib/templates/model";
import { NUMBER_STYLES, type NumberStyle } from "@/lib/units/digits";
import { pinnedVariant } from "@/lib/variants/pin";
import { CommandError } from "./failure";
import { loadTemplate } from "./template-argument";

const typed = z.union([z.string(), z.number(), z.boolean(), z.null()], "must be text or a number");
const byName = z.record(z.string(), typed, "must be an object of names").default({});

const fields = {
  template: z.string("must name a template: an id in the bank, or a path"),
  seed: z.union([z.string(), z.number()], "must be text or a number").transform(String).default("1"),
  set: byName,
  answers: byName,
  numberStyle: z.enum(NUMBER_STYLES, "must be point or comma").default("point"),
  followThrough: z.number("must be a number from 0 to 1").min(0).max(1).default(1),
};

// Other keys, such as a student's name, are the caller's own.
const requestSchema = z.looseObject(fields, "A request is a JSON object.");

export interface VariantOptions {
  seed: string;
  set?: string[];
  answer?: string[];
  numberStyle: string;
  followThrough?: string;
  json?: boolean;
  batch?: boolean;
}

/** A request with its template loaded and its variant drawn. */
export interface Job {
  template: Template;
  variant: Variant;
  warnings: string[];
  answers: Record<string, string>;
  numberStyle: NumberStyle;
  followThroughCredit: number;
}

function pairs(flag: string, items: readonly string[] = []): Record<string, string> {
  const entries = items.map((item): [string, string] => {
    const at = item.indexOf("=");
    if (at < 1) throw new CommandError(`${flag} takes NAME=VALUE, not "${item}".`);
    return [item.slice(0, at).trim(), item.slice(at + 1)];
  });
  const twice = entries.find(([name], index) => entries.findIndex(([other]) => other === name) < index);
  if (twice) throw new CommandError(`${flag} gives ${twice[0]} twice.`);
  return Object.fromEntries(entries);
}

/** The request that the command line makes. With --batch, each line's keys replace these. */
export function requestFromFlags(template: string | undefined, options: VariantOptions): Record<string, unknown> {
  const { seed, numberStyle, followThrough = "1" } = options;
  const [set, answers] = [pairs("--set", options.set), pairs("--answer", options.answer)];
  return { template, seed, set, answers, numberStyle, followThrough: Number(followThrough) };
}

export function prepareJob(input: unknown): Job {
  const { data: request, error } = requestSchema.safeParse(input);
  if (!request)
    throw new CommandError(error.issues.map(({ path, message }) => `${path.join(".")} ${message}`.trim()).join("; "));
  for (const key of Object.keys(request)) {
    const meant = Object.hasOwn(fields, key) || key.length < 5 ? "" : suggestion(key, Object.keys(fields));
    if (meant) throw new CommandError(`Unknown key ${key}.${meant}`);
  }
  const { numberStyle } = request;
  // A JSON number has one meaning, whatever the number style.
  const asText = (values: typeof request.set): Record<string, string> =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        typeof value === "number" && numberStyle === "comma" ? String(value).replace(".", ",") : String(value ?? ""),
      ]),
    );
  const template = loadTemplate(request.template);
  const drawn = pinnedVariant(template, request.seed, asText(request.set), numberStyle);
  return {
    template,
    ...drawn,
    answers: asText(request.answers),
    numberStyle,
    followThroughCredit: request.followThrough,
  };
}
