package kessler.search;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.util.List;
import kessler.orbits.InputException;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.anneal.LitterTask;
import kessler.search.internal.paper.BeamTask;
import kessler.search.internal.paper.RestartTask;
import kessler.search.job.SearchTask;

/** Search tasks and their results as text, for workers in another process of the same release. */
public final class TaskJson {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new Jdk8Module())
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .build();

    private static final List<Class<? extends SearchTask<?>>> KINDS =
            List.of(AnnealTask.class, LitterTask.class, BeamTask.class, RestartTask.class);

    private TaskJson() {}

    public static String kindOf(SearchTask<?> task) {
        return task.getClass().getSimpleName();
    }

    public static String write(Object taskOrResult) {
        return JSON.valueToTree(taskOrResult).toString();
    }

    public static SearchTask<?> task(String kind, String json) {
        return read(
                json,
                KINDS.stream()
                        .filter(type -> type.getSimpleName().equals(kind))
                        .findFirst()
                        .orElseThrow(() -> new InputException("there is no search task of kind '" + kind
                                + "'. Run the same release on every planner")));
    }

    public static <R> R result(SearchTask<R> task, String json) {
        return read(json, task.resultType());
    }

    private static <V> V read(String json, Class<V> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new InputException("a search task or its result cannot be read: " + e.getOriginalMessage()
                    + ". Run the same release on every planner");
        }
    }
}
