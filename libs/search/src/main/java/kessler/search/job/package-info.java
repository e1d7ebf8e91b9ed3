/** What passes between a running plan and its caller: tasks for the workers, news, and checkpoints. */
package kessler.search.job;
