/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  // lib/server/http does it, at less cost.
  compress: false,
  experimental: {
    // For unauthorized() and forbidden(), which give pages their right status.
    authInterrupts: true,
    // The most that lib/server/http/body-size.ts lets through to a page. It holds all but uploads to far less.
    serverActions: { bodySizeLimit: "16mb" },
  },
  // These load native code or worker files from their own folders.
  serverExternalPackages: ["@node-rs/argon2", "nodemailer", "pino"],
  // Otherwise a lock file in a folder above is taken for the project's root.
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this, so that a start does not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Figures are SVG, so the image endpoint would be open for nothing.
  images: { unoptimized: true },
};
