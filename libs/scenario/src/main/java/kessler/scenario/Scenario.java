package kessler.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.motion.Atmosphere;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.motion.earth.EarthEphemeris;
import kessler.motion.gtoc9.Gtoc9Ephemeris;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.risk.RiskTable;
import org.jspecify.annotations.Nullable;

/** A catalogue under a set of rules: where its objects will be, who can fly, and what each removal takes and is worth. Thread-safe. */
public final class Scenario {
    /** An invented object that is given no mass has this one, so that its kit can be sized. */
    public static final double INVENTED_MASS_KG = 1000;

    private static final int MOST_KEPT = 8;
    private static final Duration KEPT_FOR = Duration.ofMinutes(5);

    /** By hash: a key is held firmly, and eight large catalogues would fill a worker's heap. */
    private record Key(String catalogueHash, Rules rules) {}

    private static final Cache<Key, Scenario> KEPT = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT)
            .expireAfterAccess(KEPT_FOR)
            .softValues()
            .build();

    private final Catalogue catalogue;
    private final Rules rules;
    private final Ephemeris ephemeris;
    private final Atmosphere atmosphere;
    private final boolean realObjects;
    private final boolean namelessTable;
    private final List<Mission> retimedMissions;
    private final List<Sequence> sequences;
    private final Disposals disposals;
    private final Targets targets;
    private final Worths worths;
    private final Optional<RiskTable> risks;
    private volatile @Nullable UsualMasses usualMasses;

    private Scenario(Catalogue catalogue, Rules givenRules) {
        this.catalogue = catalogue;
        Rules dated = givenRules.datedFor(catalogue);
        ephemeris = dated.isEarth() ? new EarthEphemeris(catalogue, dated) : new Gtoc9Ephemeris();
        atmosphere = ephemeris instanceof EarthEphemeris earth ? earth.atmosphere() : Atmosphere.VACUUM;
        realObjects = catalogue.hasRealObjects();
        namelessTable = catalogue.debris().stream()
                .allMatch(debris -> debris.name().isEmpty()
                        && debris.properties()
                                .get(DebrisProperties.Quantity.SGP4_AXIS_M)
                                .isEmpty());
        retimedMissions = StaleMissions.among(dated, catalogue, ephemeris);
        rules = StaleMissions.without(dated, retimedMissions);
        sequences = Sequence.of(rules, retimedMissions);
        risks = catalogue.risk().filter(text -> dated.isEarth()).map(RiskTable::of);
        disposals = new Disposals(this);
        targets = new Targets(this, dated);
        worths = new Worths(this);
    }

    private Scenario(Scenario planned, Ephemeris ephemeris, Atmosphere atmosphere) {
        catalogue = planned.catalogue;
        rules = planned.rules;
        this.ephemeris = ephemeris;
        this.atmosphere = atmosphere;
        realObjects = planned.realObjects;
        namelessTable = planned.namelessTable;
        retimedMissions = planned.retimedMissions;
        sequences = planned.sequences;
        disposals = new Disposals(this);
        targets = planned.targets;
        worths = planned.worths;
        risks = planned.risks;
        usualMasses = planned.usualMasses();
    }

    /** The last few are kept, with the orbits that they have worked out. */
    public static Scenario of(Catalogue catalogue, Rules rules) {
        return KEPT.get(new Key(catalogue.hash(), rules), key -> new Scenario(catalogue, rules));
    }

    /** The same catalogue and rules in another world, as a stress test samples it. */
    public Scenario with(Ephemeris otherEphemeris, Atmosphere otherAtmosphere) {
        return new Scenario(this, otherEphemeris, otherAtmosphere);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The rules as they bind: with a window, and without the {@link #retimedMissions}. */
    public Rules rules() {
        return rules;
    }

    /** The fixed missions that were flown to other orbits than this catalogue's, and so keep only their vehicle and order. */
    public List<Mission> retimedMissions() {
        return retimedMissions;
    }

    /** The orders that the user chose and those of the {@link #retimedMissions}, each with who flies it. */
    public List<Sequence> sequences() {
        return sequences;
    }

    public Ephemeris ephemeris() {
        return ephemeris;
    }

    public Orbit orbit(int debrisId) {
        return ephemeris.orbitOf(catalogue.get(debrisId));
    }

    public Atmosphere atmosphere() {
        return atmosphere;
    }

    public Targets targets() {
        return targets;
    }

    public Disposals disposals() {
        return disposals;
    }

    public Worths worths() {
        return worths;
    }

    /** Empty unless the catalogue was rated in a population. */
    public Optional<RiskTable> risks() {
        return risks;
    }

    public UsualMasses usualMasses() {
        UsualMasses known = usualMasses;
        if (known == null) {
            known = UsualMasses.of(this);
            usualMasses = known;
        }
        return known;
    }

    /** The servicer in orbit with this index, or a new launch. */
    public Vehicle vehicle(OptionalInt servicer) {
        return Vehicle.of(servicer, rules);
    }

    /** A new launch if the rules allow any, and each servicer in orbit. */
    List<Vehicle> vehicles() {
        return Stream.concat(
                        Stream.of(OptionalInt.empty())
                                .filter(launch -> rules.maxLaunches().orElse(1) > 0),
                        IntStream.range(0, rules.get(RuleKey.IN_ORBIT).size()).mapToObj(OptionalInt::of))
                .map(this::vehicle)
                .toList();
    }

    /** What a target takes from this arrival. The Δv of a tow is the engine's to say, and is 0 here. */
    public Stop stop(int debrisId, double arrivalMjd2000) {
        double days = stayDays(debrisId);
        Kit kit = disposals.kit(debrisId, arrivalMjd2000 + days);
        return new Stop(
                debrisId,
                days,
                rules.find(RuleKey.PROXIMITY_DV_MPS).orElse(0.0),
                kit,
                rules.tows() ? massKg(debrisId).orElse(0) + kit.massKg() : 0,
                0);
    }

    /** The object's own, or else the one assumed for it. */
    public OptionalDouble massKg(int debrisId) {
        OptionalDouble likelyKg = catalogue.properties(debrisId).likelyMassKg();
        return likelyKg.isEmpty() && !realObjects && rules.checksDescent()
                ? OptionalDouble.of(INVENTED_MASS_KG)
                : likelyKg;
    }

    /** The shortest stay at this object. */
    public double stayDays(int debrisId) {
        return rules.isEarth()
                ? catalogue.properties(debrisId).stayDays().orElse(rules.minStayDays())
                : rules.minStayDays();
    }

    /** What the rules charge for leaving this object in orbit. */
    public double valueMeur(int debrisId) {
        return worths.valueMeur(debrisId);
    }

    /** The servicer in orbit that is beside this object, counted from 0. */
    public OptionalInt servicerAt(int debrisId) {
        return Sequence.servicerAt(rules, debrisId);
    }

    /** Whether this servicer begins by removing the object that it is beside. No other mission may. */
    public boolean removesItsPlace(int servicer) {
        int atId = rules.get(RuleKey.IN_ORBIT).get(servicer).atId();
        return targets.contains(atId)
                && sequences.stream()
                        .filter(sequence -> sequence.servicer().equals(OptionalInt.of(servicer)))
                        .allMatch(sequence -> sequence.debrisIds().contains(atId));
    }

    /** False for the invented debris of GTOC9 and of generated catalogues. */
    public boolean hasRealObjects() {
        return realObjects;
    }

    /** A table of elements with no names is the user's own choice of objects. TLEs with no names are not. */
    boolean isNamelessTable() {
        return namelessTable;
    }

    /** What the user should know before trusting a plan, in sentences. */
    public List<String> warnings() {
        return Warnings.of(this);
    }
}
