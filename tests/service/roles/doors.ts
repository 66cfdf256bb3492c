import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NextRequest } from "next/server";
import { isValidElement } from "react";
import { current } from "./next-request";

const APP = join(import.meta.dirname, "../../../app");
const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
const CODES = { 400: "invalid", 401: "signed-out", 403: "forbidden", 404: "not-found", 409: "conflict" };

/** An action's input; or for a page or a route, its parameters with `search`, `body` and `cookies`. */
export type Input = Record<string, unknown>;
export interface Reply {
  /** `ok`, or why not. */
  code: string;
  /** All that could reach the browser. */
  text: string;
}
type Door = (input: Input) => Promise<Reply>;

/** Runs async components, and keeps the props of the others, which may all be sent. */
async function drawn(node): Promise<unknown> {
  if (isValidElement(node)) {
    const { type, props } = node;
    return drawn(type.constructor?.name === "AsyncFunction" ? await type(props) : props);
  }
  if (typeof node !== "object" || node === null || node instanceof Date) return node;
  const parts = [];
  for (const part of node instanceof Map || node instanceof Set ? node : Object.values(node))
    parts.push(typeof part === "object" ? await drawn(part) : part);
  return parts;
}

function pageDoor(page): Door {
  return async ({ search = {}, cookies: _, ...params }) => {
    const tree = await page({ params: Promise.resolve(params), searchParams: Promise.resolve(search) });
    const refusal = tree?.type?.name === "NotOpened" ? "forbidden" : tree?.type?.name === "DeadEnd" && "not-found";
    return { code: refusal || "ok", text: JSON.stringify(await drawn(tree)) };
  };
}

function actionDoor(action): Door {
  return async ({ cookies: _, ...input }) => {
    const first = await action(input);
    const reply = first.dryRun ? await action({ ...input, confirm: first.dryRun.confirm }) : first;
    return { code: reply.ok ? "ok" : reply.code, text: JSON.stringify(reply) };
  };
}

function routeDoor(handler, method: string): Door {
  return async ({ search, body, cookies: _, ...params }) => {
    const isJson = body?.constructor === Object;
    const type = isJson ? "json" : body instanceof URLSearchParams ? "x-www-form-urlencoded" : "octet-stream";
    const request = new NextRequest(`${process.env.NEXTAUTH_URL}/?${new URLSearchParams(search)}`, {
      method,
      headers: { "content-type": `application/${type}` },
      body: isJson ? JSON.stringify(body) : body,
    });
    const response: Response = await handler(request, { params: Promise.resolve(params) });
    const location = response.headers.get("location") ?? "";
    const status = location.includes("/lti/refused") ? 403 : response.status;
    return { code: status < 400 ? "ok" : (CODES[status] ?? `${status}`), text: location + (await response.text()) };
  };
}

/** Every page, route and server action, named as `GET /api/health`, `/account` and `/account saveName`. */
export async function findDoors(): Promise<Map<string, Door>> {
  const doors = new Map<string, Door>();
  for (const file of readdirSync(APP, { recursive: true, encoding: "utf8" })) {
    const [, folder = "", name] = /^(?:(.*)\/)?([^/]+)\.[jt]sx?$/.exec(file.replaceAll("\\", "/")) ?? [];
    if (!name) continue;
    const path = `/${folder}`.replace("/courses/[courseId]", "COURSE");
    const source = readFileSync(join(APP, file), "utf8");
    if (/^\s+["']use server["']/m.test(source)) throw new Error(`${file} has an inline action, which cannot be tried.`);
    const hasActions = /^["']use server["']/m.test(source);
    if (!hasActions && name !== "page" && name !== "route") continue;
    for (const [key, value] of Object.entries(await import(join(APP, file)))) {
      if (hasActions) doors.set(`${path} ${key}`, actionDoor(value));
      else if (name === "page" && key === "default") doors.set(path, pageDoor(value));
      else if (METHOD.test(key)) doors.set(`${key} ${path.replace("COURSE", "/COURSE")}`, routeDoor(value, key));
    }
  }
  return doors;
}

export async function knock(door: Door, input: Input, cookies: Record<string, string>): Promise<Reply> {
  const jar = new NextRequest("http://localhost").cookies;
  for (const [name, value] of Object.entries({ ...cookies, ...input.cookies })) jar.set(name, value as string);
  current.cookies = jar;
  try {
    return await door(input);
  } catch (error) {
    const [kind, status] = error?.digest?.split(";") ?? [];
    if (kind === "NEXT_REDIRECT") return { code: "ok", text: error.digest };
    if (kind === "NEXT_HTTP_ERROR_FALLBACK") return { code: CODES[status], text: "" };
    throw error;
  } finally {
    for (const task of current.deferred.splice(0)) await task();
  }
}
