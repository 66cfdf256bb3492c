/** A request that makes no progress for this long is given up, and tried again. */
const STALLED_MS = 30_000;

export type Delivery = { ok: true } | { ok: false; error: string; isPassing: boolean };

function deliveryOf({ status, response }: XMLHttpRequest): Delivery {
  if (status === 200 && response?.id) return { ok: true };
  if (response?.code === "signed-out")
    return {
      ok: false,
      error: "Your sign-in has expired. Sign in in a new tab, and try again here.",
      isPassing: false,
    };
  if (response?.code && response.error)
    return { ok: false, error: response.error, isPassing: ["unavailable", "too-many"].includes(response.code) };
  if (status === 413)
    return { ok: false, error: "The network refused this file as too large. Tell your instructor.", isPassing: false };
  return { ok: false, error: "The server could not be reached.", isPassing: true };
}

/** Not fetch, which cannot tell how much has been sent. */
export function postFile(url: string, blob: Blob, onProgress: (share: number) => void): Promise<Delivery> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const giveUpLater = (): ReturnType<typeof setTimeout> => setTimeout(() => request.abort(), STALLED_MS);
    let stalled = giveUpLater();
    request.open("POST", url);
    request.setRequestHeader("content-type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => {
      clearTimeout(stalled);
      stalled = giveUpLater();
      onProgress(loaded / blob.size);
    };
    request.onloadend = () => {
      clearTimeout(stalled);
      resolve(deliveryOf(request));
    };
    request.send(blob);
  });
}
