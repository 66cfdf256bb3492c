import { fileRoute } from "@/app/_server/file-route";
import { downloadScriptSheet } from "@/lib/course/scripts/sheet-download";

export const GET = fileRoute(downloadScriptSheet);
