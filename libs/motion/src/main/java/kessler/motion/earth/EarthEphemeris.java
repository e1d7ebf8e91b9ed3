package kessler.motion.earth;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kessler.motion.Atmosphere;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.ObjectType;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarActivity;
import kessler.orbits.SolarMonth;
import kessler.orbits.Status;

/** The earth model's ephemeris: a pure function of a catalogue and its rules, worked out for each object when asked. */
public final class EarthEphemeris implements Ephemeris {
    /** Re-entry is looked for for the longest lifetime past the window, and at least as far as a late launch may reach. */
    private static final double HORIZON_DAYS = 366;

    /** Matching SGP4's node rate moves an axis by less than this. */
    private static final double MOST_STRETCH_M = 20_000;

    private final Catalogue catalogue;
    private final Atmosphere atmosphere;
    private final double horizonMjd2000;
    private final Map<Debris, Orbit> orbits = new ConcurrentHashMap<>();

    /** Drag is always fitted under the mean cycle. Else a strong cycle would only make every object look heavier. */
    private final Atmosphere calibration;

    /** The ephemeris under rules that have their dates. */
    public EarthEphemeris(Catalogue catalogue, Rules rules) {
        List<SolarMonth> weather = rules.get(RuleKey.SPACE_WEATHER);
        this.catalogue = catalogue;
        atmosphere = new EarthAtmosphere(weather, rules.get(RuleKey.SOLAR_ACTIVITY));
        calibration = new EarthAtmosphere(weather, SolarActivity.MEAN);
        horizonMjd2000 = rules.windowEndMjd2000()
                + Math.max(HORIZON_DAYS, rules.get(RuleKey.MAX_LIFETIME_YEARS) * Epochs.YEAR_DAYS);
    }

    public Atmosphere atmosphere() {
        return atmosphere;
    }

    @Override
    public Orbit orbitOf(Debris debris) {
        Orbit known = orbits.get(debris);
        return known != null ? known : orbits.computeIfAbsent(debris, this::follow);
    }

    /** The same orbit as {@link #orbitOf} gives, but not kept. */
    public Orbit follow(Debris debris) {
        Debris listed = catalogue
                .find(debris.id())
                .filter(own -> own.elements().equals(debris.elements()))
                .orElse(debris);
        DebrisProperties properties = listed.properties();
        Elements mean = meanElements(debris.elements(), properties);
        Ballistics ballistics = new Ballistics(mean, properties, mayBeFragment(listed), calibration);
        double ballisticM2PerKg = ballistics.coefficientM2PerKg();
        // A working satellite holds its height.
        Drag drag = new Drag(atmosphere, properties.status() == Status.WORKING ? 0 : ballisticM2PerKg);
        return new EarthOrbit(mean, drag, ballistics.assuredM2PerKg(ballisticM2PerKg), horizonMjd2000);
    }

    private static boolean mayBeFragment(Debris debris) {
        return debris.type() == ObjectType.FRAGMENT
                || (debris.type() == ObjectType.UNKNOWN && debris.name().isEmpty());
    }

    /** SGP4's own axis counts only while the elements are those that were made from it, and not an edited copy. */
    private static Elements meanElements(Elements given, DebrisProperties properties) {
        double axisM = properties.get(DebrisProperties.Quantity.SGP4_AXIS_M).orElse(given.semiMajorAxisM());
        return new Elements(
                given.epochMjd2000(),
                Math.abs(axisM - given.semiMajorAxisM()) < MOST_STRETCH_M ? axisM : given.semiMajorAxisM(),
                given.eccentricity(),
                given.inclinationRad(),
                given.nodeRad(),
                given.pericentreArgumentRad(),
                given.meanAnomalyRad());
    }
}
