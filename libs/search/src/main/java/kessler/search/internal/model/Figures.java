package kessler.search.internal.model;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What a run reports of its own work, by name. */
public final class Figures {
    public static final String STEPS = "steps";
    public static final String MISSIONS_FLOWN = "missionsFlown";
    public static final String MISSIONS_VALIDATED = "missionsValidated";

    private final Map<String, Double> values = new TreeMap<>();
    private final Consumer<Map<String, Double>> listener;

    /** The listener hears of each change. */
    public Figures(Consumer<Map<String, Double>> listener) {
        this.listener = listener;
    }

    public void set(String name, double value) {
        values.put(name, value);
        listener.accept(all());
    }

    public void add(String name, double more) {
        set(name, values.getOrDefault(name, 0.0) + more);
    }

    public Map<String, Double> all() {
        return new TreeMap<>(values);
    }
}
