package kessler.orbits.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Remarks that may hold for very many lines of a file. Each is made once, for the first, with a count of the rest. */
public final class Tallies {
    private final Map<String, Tally> byRemark = new LinkedHashMap<>();

    private record Tally(String first, int count) {}

    public void add(String remark, int line, String example) {
        byRemark.merge(
                remark,
                new Tally("line " + line + (example.isEmpty() ? "" : ", " + example), 1),
                (earlier, later) -> new Tally(earlier.first, earlier.count + 1));
    }

    public List<String> notes() {
        return byRemark.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue().first
                        + (entry.getValue().count > 1 ? ", and " + (entry.getValue().count - 1) + " more)." : ")."))
                .toList();
    }
}
