import { BlockList, isIP } from "node:net";
import { Refusal } from "@/lib/support/refusal";

const MOST_NETWORKS = 100;

type Family = "ipv4" | "ipv6";

function familyOf(address: string): Family | undefined {
  return isIP(address) === 4 ? "ipv4" : isIP(address) === 6 ? "ipv6" : undefined;
}

/** Adds an address, a subnet or a range. False if the text is none of them. */
function add(list: BlockList, network: string): boolean {
  const [, first = "", sign, second = ""] = /^([^/-]+)(?:([/-])(.+))?$/.exec(network) ?? [];
  const family = familyOf(first);
  if (!family || (sign === "/" && !/^\d{1,3}$/.test(second))) return false;
  try {
    if (sign === "/") list.addSubnet(first, Number(second), family);
    else if (sign === "-") list.addRange(first, second, family);
    else list.addAddress(first, family);
    return true;
  } catch {
    // Node refuses a prefix that is too long, and a range that runs backwards.
    return false;
  }
}

/** Reads a list as an instructor types or pastes it. */
export function readNetworks(text: string): string[] {
  const networks = text
    .replace(/[^\S\n]*[-–—][^\S\n]*/g, "-")
    .replace(/ *\/ */g, "/")
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (networks.length > MOST_NETWORKS)
    throw new Refusal("invalid", `List at most ${MOST_NETWORKS} networks.`, "networks");
  const stray = networks.find((network) => !add(new BlockList(), network));
  if (stray === undefined) return [...new Set(networks)];
  const message = `"${stray.slice(0, 60)}" is not a network. Write it like 192.0.2.0/24, 192.0.2.10-192.0.2.60 or 2001:db8::/48.`;
  throw new Refusal("invalid", message, "networks");
}

export function isOnNetworks(address: string, networks: readonly string[]): boolean {
  // A link-local address comes with the name of its interface.
  const plain = address.replace(/%.*/, "");
  const family = familyOf(plain);
  const list = new BlockList();
  for (const network of networks) add(list, network);
  return family !== undefined && list.check(plain, family);
}
