/** A path as a link to hand out. The launcher sets the address from BRAKEPOINT_URL; a request's Host is never trusted. */
export function publicUrl(path: string): string {
  return `${process.env.NEXTAUTH_URL}${path}`;
}

/** The address, if it is one of this service's. */
export function ownUrl(address: string): string | undefined {
  const url = URL.parse(address);
  return url?.href.startsWith(publicUrl("/")) ? url.href : undefined;
}
