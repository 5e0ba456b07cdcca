import { hostJobs } from './host';
import { runJob } from './runJob';

const jobs = { run: runJob };
export type SolverJobs = typeof jobs;

hostJobs(jobs);
