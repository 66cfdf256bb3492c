// Any site may frame this page, since the LMS is not known yet. So it stands alone, with no way into the service.

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; background: Canvas }
  main { max-width: 32rem; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.4rem }
  button { font: inherit; padding: 0.5rem 1.25rem }`;

/** The LMS closes its frame or window on this message. */
const SCRIPT = `
  const lms = window.opener ?? window.parent;
  const button = document.querySelector("button");
  button.hidden = lms === window;
  button.onclick = () => lms.postMessage({ subject: "org.imsglobal.lti.close" }, "*");`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function registrationPage(
  request: Request,
  { status, title, lines }: { status: number; title: string; lines: readonly string[] },
): Response {
  const nonce = /'nonce-([^']+)'/.exec(request.headers.get("content-security-policy") ?? "")?.[1] ?? "";
  const html = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
<main>
<h1>${escaped(title)}</h1>
${lines.map((line) => `<p>${escaped(line)}</p>`).join("\n")}
<button>Return to the LMS</button>
</main>
<script nonce="${escaped(nonce)}">${SCRIPT}</script>
</html>`;
  return new Response(html, {
    status,
    headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" },
  });
}
