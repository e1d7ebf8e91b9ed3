package kessler.search;

import kessler.search.job.JobObserver;

/** Follows a plan. It overrides what it wants to hear of, and by default accepts every campaign. */
public interface PlanObserver extends JobObserver {}
