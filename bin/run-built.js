// Runs the command line as it was last built. The service uses this, since a request must never install or build.
import { pathToFileURL } from "node:url";
import { bundledEntry } from "./bundle.js";
import { root } from "./package.js";

process.env.BRAKEPOINT_ROOT = root;
await import(pathToFileURL(bundledEntry()).href);
