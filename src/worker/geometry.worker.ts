import { feasibleSet, type SetRequest } from '../analysis/geometry/feasibleSet';
import { drawOutline, type OutlineRequest } from '../analysis/geometry/outline';
import type { Inquiry } from '../answer/inquiry';
import { hostJobs } from './host';
import { latestOf } from './protocol';

// Apart from the other views' jobs, since the first screen waits for these and should not load every file format.
const jobs = {
  set: (request: SetRequest, inquiry: Inquiry) => latestOf(feasibleSet(inquiry, request)),
  outline: (request: OutlineRequest) => latestOf(drawOutline(request)),
};
export type GeometryJobs = typeof jobs;

hostJobs(jobs);
