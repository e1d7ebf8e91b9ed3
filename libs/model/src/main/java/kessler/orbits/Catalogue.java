package kessler.orbits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** An immutable set of debris, in order of id, named by the hash of its content. */
public final class Catalogue {
    private static final int MAX_NOTES = 100;

    /** The start of 2045. The epochs of invented debris are later. */
    private static final double INVENTED_MJD2000 = 16_437;

    private final List<Debris> debris;
    private final Map<Integer, Debris> byId;
    private final String hash;
    private final List<String> notes;
    private final Optional<RiskText> risk;

    private Catalogue(Catalogue same, List<String> notes) {
        debris = same.debris;
        byId = same.byId;
        hash = same.hash;
        risk = same.risk;
        this.notes = notes;
    }

    private Catalogue(Collection<Debris> objects, Optional<RiskText> risk) {
        this.risk = risk;
        debris = objects.stream().sorted(Comparator.comparingInt(Debris::id)).toList();
        byId = new HashMap<>();
        notes = List.of();
        for (Debris object : debris) {
            if (byId.put(object.id(), object) != null) {
                throw new InputException("debris " + object.id() + " is in the catalogue twice. Keep one of the two");
            }
        }
        hash = hashOf(debris, risk);
    }

    public static Catalogue of(Collection<Debris> objects) {
        return new Catalogue(objects, Optional.empty());
    }

    /** A catalogue of objects with these properties, by id, in place of their own. Those of other ids are ignored. */
    public static Catalogue of(Collection<Debris> objects, Map<Integer, DebrisProperties> properties) {
        return of(objects.stream()
                .map(object -> object.withProperties(properties.getOrDefault(object.id(), object.properties())))
                .toList());
    }

    /** A catalogue of these objects, each with the properties that its id has here. */
    public Catalogue withOnly(Collection<Debris> objects) {
        return of(objects.stream()
                .map(object -> object.withProperties(properties(object.id())))
                .toList());
    }

    /** The same objects, each with the properties that the function gives it. */
    public Catalogue withProperties(Function<Debris, DebrisProperties> properties) {
        return of(debris.stream()
                .map(object -> object.withProperties(properties.apply(object)))
                .toList());
    }

    /** The same ids, names and elements, with no properties: all that the game's rules see. */
    public Catalogue withoutProperties() {
        return debris.stream().allMatch(object -> object.properties().isEmpty())
                ? this
                : withProperties(object -> DebrisProperties.NONE);
    }

    /** The same catalogue, with the account of its reading. Of very many notes, the first are kept and the rest counted. */
    public Catalogue withNotes(List<String> all) {
        List<String> kept = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_NOTES)));
        if (all.size() > MAX_NOTES) {
            kept.set(MAX_NOTES - 1, "There are " + (all.size() - MAX_NOTES + 1) + " more notes on the files.");
        }
        return new Catalogue(this, List.copyOf(kept));
    }

    /** What was inferred, assumed or passed over when its files were read, in sentences. The hash leaves them out. */
    public List<String> notes() {
        return notes;
    }

    public List<Debris> debris() {
        return debris;
    }

    /** The same objects with these risks. A catalogue that is made from this one in any other way has none. */
    public Catalogue withRisk(RiskText text) {
        return new Catalogue(debris, Optional.of(text)).withNotes(notes);
    }

    public Optional<RiskText> risk() {
        return risk;
    }

    /** The median epoch of the elements. */
    public double epochMjd2000() {
        return debris.stream()
                .mapToDouble(object -> object.elements().epochMjd2000())
                .sorted()
                .skip(size() / 2)
                .findFirst()
                .orElse(INVENTED_MJD2000);
    }

    /** False for the invented debris of GTOC9 and of generated catalogues. */
    public boolean hasRealObjects() {
        return epochMjd2000() < INVENTED_MJD2000;
    }

    public int size() {
        return debris.size();
    }

    public Optional<Debris> find(int id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The debris with this id, or an {@link InputException}. */
    public Debris get(int id) {
        return find(id).orElseThrow(() -> new InputException(
                "debris " + id + " is not in the catalogue. Check the id, and that this is the right catalogue"));
    }

    /** What is known of this object beside its elements: {@link DebrisProperties#NONE} if nothing is. */
    public DebrisProperties properties(int id) {
        return find(id).map(Debris::properties).orElse(DebrisProperties.NONE);
    }

    /**
     * 32 hexadecimal digits that depend on every id, name, element, property and risk, and on nothing else. A designator
     * is left out: it is only another name for the id, and changes no result.
     */
    public String hash() {
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Catalogue catalogue && hash.equals(catalogue.hash);
    }

    @Override
    public int hashCode() {
        return hash.hashCode();
    }

    private static String hashOf(List<Debris> debris, Optional<RiskText> risk) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
        for (Debris object : debris) {
            Elements elements = object.elements();
            byte[] name = object.name().getBytes(UTF_8);
            digest.update(ByteBuffer.allocate(2 * Integer.BYTES + 7 * Double.BYTES)
                    .putInt(object.id())
                    .putInt(name.length)
                    .putDouble(elements.epochMjd2000())
                    .putDouble(elements.semiMajorAxisM())
                    .putDouble(elements.eccentricity())
                    .putDouble(elements.inclinationRad())
                    .putDouble(elements.nodeRad())
                    .putDouble(elements.pericentreArgumentRad())
                    .putDouble(elements.meanAnomalyRad())
                    .array());
            digest.update(name);
            object.properties().asMap().forEach((label, value) -> {
                // No id is negative, so the mark cannot be taken for the start of the next object.
                digest.update(ByteBuffer.allocate(Integer.BYTES + Double.BYTES)
                        .putInt(-label.length())
                        .putDouble(value)
                        .array());
                digest.update(label.getBytes(UTF_8));
            });
            object.properties().traits().forEach((label, word) -> {
                if (!label.equals(DebrisProperties.Trait.DESIGNATOR.label())) {
                    byte[] trait = (label + "=" + word).getBytes(UTF_8);
                    digest.update(ByteBuffer.allocate(2 * Integer.BYTES)
                            .putInt(-1)
                            .putInt(trait.length)
                            .array());
                    digest.update(trait);
                }
            });
        }
        risk.ifPresent(text -> digest.update((text.sky() + new TreeMap<>(text.byId())).getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }
}
