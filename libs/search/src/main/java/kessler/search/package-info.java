/**
 * Plans whole campaigns. {@link kessler.search.CampaignPlanner} runs a strategy, which cuts its work into tasks and
 * hands them to {@link kessler.search.job.Workers}: threads in this process, or anything else that can carry a task.
 */
package kessler.search;
