package kessler.scenario;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import kessler.motion.Apsides;
import kessler.motion.Atmosphere;
import kessler.motion.MeanElements;
import kessler.motion.earth.Lifetimes;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;

/** How far down each object and each servicer must go, and the kit that takes it there. Thread-safe. */
public final class Disposals {
    /** Pardini and Anselmo's 0.194 casualties for the 1,500 t that fell uncontrolled from 2010 to 2022. */
    public static final double CASUALTIES_PER_KG = 1.3e-7;

    /** A tow to under the lowest orbit ends near its apogee, and the servicer has this long to let go. */
    public static final double RELEASE_DAYS = 5.0 / (24 * 60);

    public static final double USUAL_TOW_ALTITUDE_KM = 350;

    /** Mean elements differ a little from one theory to another, so a kit passes its perigee by this much. */
    private static final double PERIGEE_MARGIN_M = 1000;

    /** A decay is planned with this share of the drag, so that any other fair sum of it ends in time. */
    private static final double TRUSTED_DRAG = 0.97;

    /** Decays are worked out on a grid, and each takes the lowest perigee of the points round it. */
    private static final double APOGEE_STEP_M = 5000;

    private static final double DATE_STEP_DAYS = 30;
    private static final double BALLISTIC_STEP = 0.01;
    private static final int MOST_KEPT_DECAYS = 50_000;

    /** An electric spiral ends up to this long after it starts, under another Sun. */
    private static final double SPIRAL_DAYS = 180;

    private static final double KIT_PARTS_PER_KG = 10;
    private static final double LONGEST_SHOWN_DAYS = 100 * Epochs.YEAR_DAYS;

    /** Where a descent ends: on a circular orbit at this altitude, or with only its perigee there or lower. */
    public record Goal(double altitudeM, boolean circular) {}

    /** What is to come down, less its kit. */
    private record Body(double massKg, double ballisticM2PerKg, double casualtyRisk) {
        double ballisticWith(double kitKg) {
            return ballisticM2PerKg * massKg / (massKg + kitKg);
        }
    }

    private record GridPoint(long apogee, long date, long ballistic, long inclinationDeg) {}

    private final Scenario scenario;
    private final Rules rules;
    private final Lifetimes lifetimes;
    private final LoadingCache<GridPoint, Double> decayPerigeesM;

    Disposals(Scenario scenario) {
        this.scenario = scenario;
        rules = scenario.rules();
        lifetimes = new Lifetimes(scenario.atmosphere());
        decayPerigeesM = Caffeine.newBuilder()
                .maximumSize(MOST_KEPT_DECAYS)
                .executor(Runnable::run)
                .build(point -> lifetimes.highestPerigeeM(
                        new Apsides(
                                point.date() * DATE_STEP_DAYS,
                                0,
                                point.apogee() * APOGEE_STEP_M,
                                Math.toRadians((double) point.inclinationDeg())),
                        Math.exp(point.ballistic() * BALLISTIC_STEP),
                        lifetimeDays()));
    }

    public double lifetimeDays() {
        return rules.get(RuleKey.MAX_LIFETIME_YEARS) * Epochs.YEAR_DAYS;
    }

    public Goal towGoal() {
        return rules.find(RuleKey.TOW_PERIGEE_KM)
                .map(km -> new Goal(1000 * km, false))
                .orElseGet(() ->
                        new Goal(1000 * rules.find(RuleKey.TOW_ALTITUDE_KM).orElse(USUAL_TOW_ALTITUDE_KM), true));
    }

    /** Whether a tow ends on an orbit that the servicer must leave before its perigee. */
    public boolean towDives() {
        return isTooLowToFly(towGoal().altitudeM());
    }

    public double handoverDays() {
        return towDives() ? RELEASE_DAYS : rules.get(RuleKey.HANDOVER_DAYS);
    }

    /**
     * The kit for an object that the servicer leaves on this orbit. It is none after a tow that needs none, and is infinitely
     * heavy where no kit could do it. It may be heavier than the rules' one product, which then will not do.
     */
    public Kit kit(int debrisId, Apsides left) {
        Optional<Double> productKg = rules.find(RuleKey.KIT_MASS_KG);
        if (!rules.checksDescent()) {
            return rules.tows()
                    ? Kit.NONE
                    : new Kit(productKg.orElseGet(() -> rules.get(RuleKey.KIT_FIXED_MASS_KG)), 0);
        }
        Body body = object(debrisId);
        if (rules.tows() && loweringMps(left, neededPerigeeM(body, left, 0)) == 0) {
            return Kit.NONE;
        }
        return sized(body, left, productKg.orElse(0.0), kitKg -> neededPerigeeM(body, left, kitKg));
    }

    /** The same on this date, before any flight, and after a tow that goes just as the rules say. */
    public Kit kit(int debrisId, double mjd2000) {
        Apsides own = Apsides.of(scenario.orbit(debrisId).predictedAt(mjd2000));
        if (!rules.tows()) {
            return kit(debrisId, own);
        }
        Goal goal = towGoal();
        return kit(
                debrisId,
                goal.circular()
                        ? new Apsides(mjd2000, goal.altitudeM(), goal.altitudeM(), own.inclinationRad())
                        : own.withPerigee(Math.min(own.perigeeM(), goal.altitudeM() - marginM(own.withPerigee(0)))));
    }

    /** Whether the rules allow such a kit. */
    public boolean canBeBuilt(Kit kit) {
        return kit.massKg() <= rules.find(RuleKey.KIT_MASS_KG).orElse(Double.MAX_VALUE);
    }

    /** How far the servicer's engine must take it from this orbit, if at all. An electric one leaves a dive to a kit. */
    public Optional<Goal> servicerGoal(Apsides from, double massKg) {
        Body body = servicer(massKg);
        double perigeeM = servicerPerigeeM(body, from, 0);
        if (rules.isElectric()) {
            Apsides later = from.at(from.epochMjd2000() + SPIRAL_DAYS);
            perigeeM = Math.min(perigeeM, servicerPerigeeM(body, later, 0));
            perigeeM = isTooLowToFly(perigeeM) ? askedPerigeeM() : perigeeM;
        }
        return loweringMps(from, perigeeM) == 0 || (rules.isElectric() && isTooLowToFly(perigeeM))
                ? Optional.empty()
                : Optional.of(new Goal(perigeeM, false));
    }

    /** What an electric servicer of this mass, less the kit, still needs on the orbit that its engine has reached. */
    public Kit ownKit(Apsides reached, double massKg) {
        Body body = servicer(massKg);
        return !rules.isElectric() || loweringMps(reached, servicerPerigeeM(body, reached, 0)) == 0
                ? Kit.NONE
                : sized(body, reached, 0, kitKg -> servicerPerigeeM(body, reached, kitKg));
    }

    /** What becomes of the object of this stay. */
    public Disposal ofObject(Mission mission, Mission.Part stay) {
        int id = stay.objectId();
        Optional<Mission.Part> tow = mission.parts(Segment.Phase.TOW).stream()
                .filter(part -> part.objectId() == id)
                .findFirst();
        Apsides left = tow.map(mission::after)
                .map(end -> Apsides.of(end.state(), end.epochMjd2000()))
                .orElseGet(() -> Apsides.of(scenario.orbit(id).predictedAt(stay.endMjd2000())));
        return outcome(
                object(id),
                left,
                stay.segments().get(0).kit(),
                tow.map(part -> lastBurnMps(mission, part)).orElse(0.0),
                rules.checksDescent(),
                scenario.catalogue().properties(id).casualtyRisk().isEmpty());
    }

    public Disposal ofServicer(Mission mission) {
        Segment end = mission.last();
        double engineMps = mission.parts(Segment.Phase.DISPOSAL).stream()
                .mapToDouble(part -> lastBurnMps(mission, part))
                .sum();
        return outcome(
                servicer(end.massKg() - end.kit().massKg()),
                Apsides.of(end.state(), end.epochMjd2000()),
                end.kit(),
                engineMps,
                checksServicer(),
                true);
    }

    private Disposal outcome(Body body, Apsides left, Kit kit, double engineMps, boolean checked, boolean riskAssumed) {
        Apsides end = left.lowered(kit.deltaVMps());
        boolean controlled = checked && end.perigeeM() <= reentryPerigeeM();
        double days = controlled
                ? end.periodDays() / 2
                : checked ? lifetimes.days(end, body.ballisticWith(kit.massKg()), LONGEST_SHOWN_DAYS) : Double.NaN;
        return new Disposal(
                kit.massKg(),
                kit.deltaVMps() > 0 ? kit.deltaVMps() : engineMps,
                end.perigeeM() / 1000,
                end.apogeeM() / 1000,
                controlled,
                end.epochMjd2000(),
                Double.isFinite(days) ? Double.valueOf(end.epochMjd2000() + days) : null,
                Double.isNaN(body.casualtyRisk()) ? null : Double.valueOf(body.casualtyRisk()),
                riskAssumed,
                controlled
                        ? Disposal.Rule.CONTROLLED_REENTRY
                        : checked ? Disposal.Rule.DECAY : Disposal.Rule.UNCHECKED);
    }

    private static double lastBurnMps(Mission mission, Mission.Part part) {
        return part.segments().stream()
                .filter(segment -> segment.action() instanceof Segment.Burn)
                .mapToDouble(mission::deltaVMps)
                .reduce((earlier, later) -> later)
                .orElse(part.deltaVMps());
    }

    /** A kit slows a decay by its own mass. So the heaviest that could be needed is tried first, and then the one that that asks for. */
    private Kit sized(Body body, Apsides from, double leastKg, DoubleUnaryOperator perigeeMForKitKg) {
        Kit kit = kitOf(body, loweringMps(from, 0), leastKg);
        for (int round = 0; round < 2; round++) {
            kit = kitOf(
                    body,
                    loweringMps(from, perigeeMForKitKg.applyAsDouble(Math.min(kit.massKg(), Float.MAX_VALUE))),
                    leastKg);
        }
        return kit;
    }

    private Kit kitOf(Body body, double deltaVMps, double leastKg) {
        double growth = Math.expm1(
                deltaVMps * (1 + rules.get(RuleKey.DV_MARGIN)) / (rules.get(RuleKey.KIT_ISP_S) * Earth.G0_MPS2));
        double fixedKg = rules.get(RuleKey.KIT_FIXED_MASS_KG);
        double tankShare = rules.get(RuleKey.KIT_TANK_SHARE);
        double propellantKg = (body.massKg() + fixedKg) * growth / Math.max(0, 1 - tankShare * growth);
        return new Kit(
                Math.max(
                        leastKg,
                        Math.ceil((fixedKg + (1 + tankShare) * propellantKg) * KIT_PARTS_PER_KG) / KIT_PARTS_PER_KG),
                deltaVMps);
    }

    private static double loweringMps(Apsides from, double perigeeM) {
        return perigeeM - marginM(from) >= from.perigeeM() ? 0 : from.loweringMps(perigeeM - marginM(from));
    }

    private static double marginM(Apsides orbit) {
        return PERIGEE_MARGIN_M + MeanElements.heightErrorM(orbit.eccentricity());
    }

    private double neededPerigeeM(Body body, Apsides from, double kitKg) {
        double ballisticM2PerKg = TRUSTED_DRAG * body.ballisticWith(kitKg);
        if (body.casualtyRisk() > rules.get(RuleKey.MAX_CASUALTY_RISK) || ballisticM2PerKg == 0) {
            return reentryPerigeeM();
        }
        long apogee = (long) Math.ceil((from.apogeeM() + 2 * marginM(from)) / APOGEE_STEP_M);
        long date = (long) Math.floor(from.epochMjd2000() / DATE_STEP_DAYS);
        long ballistic = (long) Math.floor(Math.log(ballisticM2PerKg) / BALLISTIC_STEP);
        long inclinationDeg = Math.round(Math.toDegrees(from.inclinationRad()));
        return Math.min(
                decayPerigeesM.get(new GridPoint(apogee, date, ballistic, inclinationDeg)),
                decayPerigeesM.get(new GridPoint(apogee, date + 1, ballistic, inclinationDeg)));
    }

    private double servicerPerigeeM(Body body, Apsides from, double kitKg) {
        return Math.min(
                askedPerigeeM(), checksServicer() ? neededPerigeeM(body, from, kitKg) : Double.POSITIVE_INFINITY);
    }

    /** The highest that may be asked for is no limit: it lets a servicer stay wherever it is. */
    private double askedPerigeeM() {
        return rules.find(RuleKey.DISPOSAL_PERIGEE_KM)
                .filter(km -> km < RuleKey.HIGHEST_ORBIT_KM)
                .map(km -> 1000 * km)
                .orElse(Double.MAX_VALUE);
    }

    private boolean checksServicer() {
        return rules.checksDescent() || rules.find(RuleKey.DISPOSAL_PERIGEE_KM).isEmpty();
    }

    private double reentryPerigeeM() {
        return 1000 * rules.get(RuleKey.REENTRY_PERIGEE_KM);
    }

    private static boolean isTooLowToFly(double perigeeM) {
        return perigeeM < 1000 * RuleKey.LOWEST_ORBIT_KM;
    }

    private Body object(int debrisId) {
        double massKg = scenario.massKg(debrisId).orElse(Double.NaN);
        return new Body(
                massKg,
                scenario.orbit(debrisId).ballisticM2PerKg(),
                scenario.catalogue().properties(debrisId).casualtyRisk().orElse(CASUALTIES_PER_KG * massKg));
    }

    private Body servicer(double massKg) {
        return new Body(
                massKg,
                Atmosphere.DRAG_COEFFICIENT * rules.get(RuleKey.DRAG_AREA_M2) / massKg,
                CASUALTIES_PER_KG * rules.dryMassKg());
    }
}
