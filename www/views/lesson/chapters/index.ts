import type { Chapter } from "../step";
import { furtherReading } from "./further";
import { problem } from "./problem";
import { recap } from "./recap";
import { search } from "./search";
import { why } from "./why";

export const MAIN_PATH: Chapter[] = [problem, why, search, recap];
export const CHAPTERS = [...MAIN_PATH, furtherReading];
export const STEPS = CHAPTERS.flatMap(({ steps }) => steps);
