package kessler.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kessler.orbits.InputException;
import kessler.search.internal.Task;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.model.Correction;
import kessler.search.internal.model.PlannedMission;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.paper.BeamTask;
import kessler.search.internal.paper.Beams;
import kessler.search.internal.paper.RestartTask;
import kessler.search.internal.paper.Tuning;
import kessler.search.internal.timing.EpochRange;

/** How typed tasks and their results travel as {@link SearchTask} and {@link SearchResult}. The names are fixed. */
final class TaskMessages {
    private static final String ANNEAL = "anneal";
    private static final String BEAMS = "beams";
    private static final String RESTARTS = "incremental";

    private TaskMessages() {}

    static SearchTask write(Task<?> task) {
        if (task instanceof AnnealTask anneal) {
            Map<String, Double> numbers = new TreeMap<>(Map.of("launches", (double) anneal.launches()));
            for (int index = 0; index < anneal.stages().size(); index++) {
                AnnealTask.Stage stage = anneal.stages().get(index);
                String suffix = stageSuffix(index);
                numbers.put("iterations" + suffix, (double) stage.iterations());
                numbers.put("fromTemperature" + suffix, stage.fromTemperature());
                numbers.put("toTemperature" + suffix, stage.toTemperature());
                numbers.put("firm" + suffix, stage.firm() ? 1.0 : 0.0);
                numbers.put("reserve" + suffix, stage.reserve());
                numbers.put("capMps" + suffix, stage.capMps());
            }
            return new SearchTask(
                    ANNEAL, anneal.seed(), numbers, anneal.missions(), List.of(), legCorrections(anneal.corrections()));
        }
        if (task instanceof BeamTask part) {
            Beams beams = part.beams();
            Map<String, Number> own = Map.of(
                    "first", beams.window().first(),
                    "last", beams.window().last(),
                    "spacing", beams.spacing(),
                    "keep", beams.keep(),
                    "onlyStarts", beams.onlyStarts() ? 1 : 0,
                    "budgetMeur", beams.budgetMeur(),
                    "from", part.from(),
                    "to", part.to());
            return new SearchTask(
                    BEAMS, beams.seed(), with(beams.tuning(), own), List.of(), beams.openIds(), List.of());
        }
        RestartTask restarts = (RestartTask) task;
        return new SearchTask(
                RESTARTS,
                restarts.seed(),
                with(restarts.tuning(), Map.of("count", restarts.count())),
                List.of(),
                List.of(),
                List.of());
    }

    /** Runs the task that a message stands for. */
    static SearchResult run(SearchTask task, SearchProblem problem) {

        switch (task.kind()) {
            case ANNEAL -> {
                AnnealTask.Result result = annealTask(task).run(problem);
                return new SearchResult(
                        List.of(candidates(result.current()), candidates(result.best())),
                        Map.of("meanPrice", result.meanPrice(), "bestPrice", result.bestPrice()));
            }
            case BEAMS -> {
                BeamTask.Result result = beamTask(task).run(problem);
                return new SearchResult(List.of(candidates(result.missions())), Map.of("done", (double) result.done()));
            }
            case RESTARTS -> {
                RestartTask restarts = new RestartTask(
                        tuning(task.parameters()), task.seed(), (int) number(task.parameters(), "count"));
                return new SearchResult(List.of(candidates(restarts.run(problem))), Map.of());
            }
            default ->
                throw new InputException(
                        "there is no search task of kind '" + task.kind() + "'. Run the same release on every planner");
        }
    }

    @SuppressWarnings("unchecked") // Each branch gives the result type of the task that it tests for.
    static <R> R read(Task<R> task, SearchResult result) {
        List<PlannedMission> first = planned(result.groups().get(0));
        if (task instanceof AnnealTask) {
            return (R) new AnnealTask.Result(
                    first,
                    number(result.figures(), "meanPrice"),
                    planned(result.groups().get(1)),
                    number(result.figures(), "bestPrice"));
        }
        return (R)
                (task instanceof BeamTask ? new BeamTask.Result(first, (int) number(result.figures(), "done")) : first);
    }

    private static AnnealTask annealTask(SearchTask task) {
        Map<String, Double> numbers = task.parameters();
        List<AnnealTask.Stage> stages = new ArrayList<>();
        do {
            String suffix = stageSuffix(stages.size());
            stages.add(new AnnealTask.Stage(
                    (long) number(numbers, "iterations" + suffix),
                    number(numbers, "fromTemperature" + suffix),
                    number(numbers, "toTemperature" + suffix),
                    number(numbers, "firm" + suffix) > 0,
                    number(numbers, "reserve" + suffix),
                    number(numbers, "capMps" + suffix)));
        } while (numbers.containsKey("iterations" + stageSuffix(stages.size())));
        return new AnnealTask(
                stages,
                task.seed(),
                (int) number(numbers, "launches"),
                task.itineraries(),
                corrections(task.corrections()));
    }

    private static String stageSuffix(int stage) {
        return stage == 0 ? "" : "." + stage;
    }

    private static BeamTask beamTask(SearchTask task) {
        Map<String, Double> numbers = task.parameters();
        Beams beams = new Beams(
                tuning(numbers),
                task.debrisIds(),
                number(numbers, "budgetMeur"),
                new EpochRange((int) number(numbers, "first"), (int) number(numbers, "last")),
                number(numbers, "spacing"),
                (int) number(numbers, "keep"),
                number(numbers, "onlyStarts") > 0,
                task.seed());
        return new BeamTask(beams, (int) number(numbers, "from"), (int) number(numbers, "to"));
    }

    private static Map<String, Double> with(Tuning tuning, Map<String, Number> own) {
        Map<String, Double> all = new TreeMap<>(Map.of(
                "width",
                (double) tuning.width(),
                "dayMps",
                tuning.dayMps(),
                "legMps",
                tuning.legMps(),
                "reserve",
                tuning.reserve()));
        own.forEach((name, value) -> all.put(name, value.doubleValue()));
        return all;
    }

    private static Tuning tuning(Map<String, Double> numbers) {
        return new Tuning(
                (int) number(numbers, "width"),
                number(numbers, "dayMps"),
                number(numbers, "legMps"),
                number(numbers, "reserve"));
    }

    private static double number(Map<String, Double> numbers, String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }

    static List<Candidate> candidates(List<PlannedMission> missions) {
        return missions.stream()
                .map(each -> new Candidate(each.itinerary(), each.estimatedDeltaVMps(), each.estimatedCostMeur()))
                .toList();
    }

    private static List<PlannedMission> planned(List<Candidate> missions) {
        return missions.stream()
                .map(each -> new PlannedMission(each.itinerary(), each.estimatedDeltaVMps(), each.estimatedCostMeur()))
                .toList();
    }

    static List<LegCorrection> legCorrections(List<Correction> corrections) {
        return corrections.stream()
                .map(each -> new LegCorrection(each.fromId(), each.toId(), each.arrivalMjd2000(), each.extraMps()))
                .toList();
    }

    static List<Correction> corrections(List<LegCorrection> corrections) {
        return corrections.stream()
                .map(each -> new Correction(each.fromId(), each.toId(), each.arrivalMjd2000(), each.extraMps()))
                .toList();
    }
}
