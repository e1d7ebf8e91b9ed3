package kessler.risk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.orbits.Epochs;
import kessler.orbits.RiskText;
import org.jspecify.annotations.Nullable;

/** All that planning and scoring need to know of a population, for the objects of one catalogue. Immutable. */
public final class RiskTable {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final Sky sky;
    private final Map<Integer, Entry> entries;
    private final double[] years;

    /**
     * What holds for the whole population.
     *
     * @param cases the other assumptions under which each object was rated too, in words
     * @param setAside which objects are not in the catalogue and why, in sentences
     */
    public record Sky(
            Basis basis, Ranking.Totals totals, List<String> cases, List<String> setAside, List<Risky> riskiest) {}

    /** One of the population's riskiest objects, with why it stays in orbit if that is known. */
    public record Risky(
            int id,
            String name,
            int rank,
            double fragmentYears,
            double massKg,
            @Nullable String reason) {
        public Risky because(String why) {
            return new Risky(id, name, rank, fragmentYears, massKg, why);
        }
    }

    /**
     * One object of the catalogue.
     *
     * @param partner whether it is one of the population's dead objects
     * @param wayDownFragmentYears the risk that it still runs after its removal
     * @param cases its risk in each of the sky's
     */
    record Entry(
            Body body,
            boolean partner,
            Harm harm,
            double wayDownFragmentYears,
            double workingPassesPerYear,
            List<Double> cases) {}

    RiskTable(Sky sky, Map<Integer, Entry> entries) {
        this.sky = sky;
        this.entries = Map.copyOf(entries);
        years = sky.basis.outlook().years();
    }

    public static RiskTable of(RiskText text) {
        Map<Integer, Entry> entries = new HashMap<>();
        text.byId().forEach((id, entry) -> entries.put(id, read(entry, Entry.class)));
        return new RiskTable(skyOf(text), entries);
    }

    public static Sky skyOf(RiskText text) {
        return read(text.sky(), Sky.class);
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public RiskText text() {
        Map<Integer, String> byId = new HashMap<>();
        entries.forEach((id, entry) -> byId.put(id, JSON.valueToTree(entry).toString()));
        return new RiskText(JSON.valueToTree(sky).toString(), byId);
    }

    public Sky sky() {
        return sky;
    }

    /** What the removal of this object alone saves: its risk from that date on, less that of its way down. */
    public double savedFragmentYears(int id, double mjd2000) {
        Entry entry = entries.get(id);
        return entry == null ? 0 : Math.max(0, after(mjd2000, entry.harm.fragmentYears()) - entry.wayDownFragmentYears);
    }

    /** Those of a working object, which dodges, are left out. */
    Map<Integer, Entry> entries() {
        return entries;
    }

    double after(double mjd2000, List<Double> spans) {
        return Harm.after(yearOf(mjd2000), spans, years);
    }

    double yearOf(double mjd2000) {
        return (mjd2000 - sky.basis.epochMjd2000()) / Epochs.YEAR_DAYS;
    }
}
