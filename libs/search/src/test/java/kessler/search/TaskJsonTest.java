package kessler.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.anneal.LitterTask;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.SearchTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskJsonTest {
    @ParameterizedTest
    @ValueSource(strings = {"anneal", "greedy", "greedy-cover"})
    void everyTaskAndResultComesBackAsItWasSent(String strategy) {
        Catalogue catalogue = Cloud.of(6, 2, 98);
        try (WatchedWorkers workers = new WatchedWorkers(catalogue, Cloud.RULES, 2)) {
            CampaignPlanner.plan(Plans.brief(catalogue, Cloud.RULES, strategy).build(), workers, Plans.NOBODY);

            assertThat(workers.searches).isNotEmpty().hasSameSizeAs(workers.results);
            for (int index = 0; index < workers.searches.size(); index++) {
                SearchTask<?> task = workers.searches.get(index);
                Object result = workers.results.get(index);
                assertThat(TaskJson.task(TaskJson.kindOf(task), TaskJson.write(task)))
                        .isEqualTo(task);
                assertThat((Object) TaskJson.result(task, TaskJson.write(result)))
                        .isEqualTo(result);
            }
        }
    }

    @Test
    void aLitterComesBackWithWhatEachChildGivesAlone() {
        SearchProblem problem = new SearchProblem(Cloud.of(12, 2, 98), Cloud.RULES);
        List<AnnealTask> alone = List.of(AnnealTask.whole(1, 5, 1), AnnealTask.whole(2, 50, 2));
        LitterTask litter = new LitterTask(
                alone.stream()
                        .map(task -> new LitterTask.Child(task.stages(), task.seed(), task.launches(), task.missions()))
                        .toList(),
                List.of());
        LitterTask sent = (LitterTask) TaskJson.task(TaskJson.kindOf(litter), TaskJson.write(litter));

        assertThat(TaskJson.result(litter, TaskJson.write(sent.run(problem))).children())
                .map(LitterTask.Grown::missions)
                .doesNotHaveDuplicates()
                .isEqualTo(alone.stream().map(task -> task.run(problem).best()).toList());
    }

    @Test
    void aTaskOfAnEarlierReleaseIsRefusedWithTheCure() {
        assertThatThrownBy(() -> TaskJson.task("anneal", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Run the same release");
    }
}
