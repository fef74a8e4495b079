// What the page leaves to its worker. The article has no hurry, and does the same jobs in place.

import { computed } from "@preact/signals";
import { instance } from "../state/problem";
import type { Found } from "../views/lesson/pictures";
import { LOGNORMAL } from "../views/lesson/skew";
import { JOBS } from "../worker/jobs";

const SEARCH_SECONDS = 10;
const ignore = (): void => undefined;

const outcome = computed(() =>
  JOBS.search({ instance: instance.value, seconds: SEARCH_SECONDS }, ignore),
);
const simulation = computed(() =>
  JOBS.simulate({ instance: instance.value, items: outcome.value.items, model: LOGNORMAL }, ignore),
);

/** For the instance on show. Each job runs only if its answer is read. */
export const found: Required<Found> = {
  get outcome() {
    return outcome.value;
  },
  get simulation() {
    return simulation.value;
  },
};
