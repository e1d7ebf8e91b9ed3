package kessler.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import kessler.motion.Atmosphere;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.motion.earth.EarthEphemeris;
import kessler.motion.gtoc9.Gtoc9Ephemeris;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;

/** A catalogue under a set of rules: where its objects will be, and what each is worth and asks for. Thread-safe. */
public final class Scenario {
    private static final int MOST_KEPT = 8;
    private static final List<Scenario> KEPT = new ArrayList<>();

    private final Catalogue catalogue;
    private final Rules givenRules;
    private final Rules rules;
    private final Ephemeris ephemeris;
    private final Atmosphere atmosphere;
    private final List<Mission> retimedMissions;

    private Scenario(Catalogue catalogue, Rules givenRules) {
        this.catalogue = catalogue;
        this.givenRules = givenRules;
        Rules dated = givenRules.datedFor(catalogue);
        ephemeris = dated.isEarth() ? new EarthEphemeris(catalogue, dated) : new Gtoc9Ephemeris();
        atmosphere = ephemeris instanceof EarthEphemeris earth ? earth.atmosphere() : Atmosphere.VACUUM;
        retimedMissions = StaleMissions.among(dated, catalogue, ephemeris);
        rules = StaleMissions.asSequences(dated, retimedMissions);
    }

    private Scenario(Scenario planned, Ephemeris ephemeris, Atmosphere atmosphere) {
        catalogue = planned.catalogue;
        givenRules = planned.givenRules;
        rules = planned.rules;
        retimedMissions = planned.retimedMissions;
        this.ephemeris = ephemeris;
        this.atmosphere = atmosphere;
    }

    /** The last few of the earth model are kept, with the orbits that they have worked out. */
    public static Scenario of(Catalogue catalogue, Rules rules) {
        if (!rules.isEarth()) {
            return new Scenario(catalogue, rules);
        }
        synchronized (KEPT) {
            Scenario scenario = KEPT.stream()
                    .filter(kept -> kept.catalogue.equals(catalogue) && kept.givenRules.equals(rules))
                    .findFirst()
                    .orElseGet(() -> new Scenario(catalogue, rules));
            KEPT.remove(scenario);
            KEPT.add(scenario);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(0);
            }
            return scenario;
        }
    }

    /** The same catalogue and rules in another world, as a stress test samples it. */
    public Scenario with(Ephemeris otherEphemeris, Atmosphere otherAtmosphere) {
        return new Scenario(this, otherEphemeris, otherAtmosphere);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The rules as they bind: with a window, and with a sequence in place of each of {@link #retimedMissions}. */
    public Rules rules() {
        return rules;
    }

    /** The fixed missions that were flown to other orbits than this catalogue's, and so keep only their order. */
    public List<Mission> retimedMissions() {
        return retimedMissions;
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

    public OptionalDouble massKg(int debrisId) {
        return catalogue.properties(debrisId).massKg();
    }

    /** The shortest stay at this object. */
    public double stayDays(int debrisId) {
        return rules.isEarth()
                ? catalogue.properties(debrisId).stayDays().orElse(rules.minStayDays())
                : rules.minStayDays();
    }

    /** What it costs to leave this object in orbit. */
    public double valueMeur(int debrisId) {
        if (rules.get(RuleKey.ALREADY_REMOVED).contains(debrisId)) {
            return 0;
        }
        if (!rules.isEarth() || rules.valuesMeur().containsKey(debrisId)) {
            return rules.valueMeur(debrisId);
        }
        Optional<Double> perTonne = rules.find(RuleKey.VALUE_MEUR_PER_TONNE);
        OptionalDouble massKg = massKg(debrisId);
        return catalogue
                .properties(debrisId)
                .valueMeur()
                .orElse(
                        perTonne.isPresent() && massKg.isPresent()
                                ? perTonne.get() * massKg.getAsDouble() / 1000
                                : rules.unremovedCostMeur());
    }

    /** Whether the rules let any mission remove this object. */
    public boolean mayRemove(int debrisId) {
        return !rules.mustNotRemove().contains(debrisId)
                && !rules.get(RuleKey.ALREADY_REMOVED).contains(debrisId);
    }

    /** The servicer in orbit that is beside this object, counted from 0. */
    public OptionalInt servicerAt(int debrisId) {
        int index = rules.get(RuleKey.IN_ORBIT).stream()
                .map(Servicer::atId)
                .toList()
                .indexOf(debrisId);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The orders that the user chose, each with who flies it. */
    public List<Sequence> sequences() {
        return Sequence.of(this);
    }

    /** Whether this servicer begins by removing the object that it is beside. No other mission may. */
    public boolean removesItsPlace(int servicer) {
        int atId = rules.get(RuleKey.IN_ORBIT).get(servicer).atId();
        return mayRemove(atId)
                && (!rules.tows() || massKg(atId).isPresent())
                && sequences().stream()
                        .filter(sequence -> sequence.servicer().equals(OptionalInt.of(servicer)))
                        .allMatch(sequence -> sequence.debrisIds().contains(atId));
    }

    /** False for the invented debris of GTOC9 and of generated catalogues. */
    public boolean hasRealObjects() {
        return Warnings.epochMjd2000(catalogue) < Warnings.INVENTED_MJD2000;
    }

    /** What the user should know before trusting a plan, in sentences. */
    public List<String> warnings() {
        return Warnings.of(catalogue, rules, retimedMissions);
    }
}
