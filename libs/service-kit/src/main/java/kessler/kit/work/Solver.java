package kessler.kit.work;

import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;

/** Answers one kind of task. It ends with a {@link java.util.concurrent.CancellationException} if interrupted. */
@FunctionalInterface
public interface Solver<T extends Task> {
    TaskResult solve(T task, Catalogue catalogue, Rules rules);
}
