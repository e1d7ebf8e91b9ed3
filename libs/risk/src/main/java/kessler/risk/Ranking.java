package kessler.risk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** A population's risk under one outlook. It takes seconds to work out, and then answers for any object. Thread-safe. */
public final class Ranking {
    private static final double PASS_M = 1000;
    private static final int BAND_SHELLS = 5;
    private static final int BAND_STEPS = 10;
    private static final int CHART_STEPS = 20;
    private static final MathContext TOLD_DIGITS = new MathContext(2);

    private final Population population;
    private final Outlook outlook;
    private final Traffic deadTraffic;
    private final Traffic workingTraffic;
    private final Map<Body, Fate> fates = new HashMap<>();
    private final @Nullable Totals totals;
    private final List<RiskReport.Band> bands = new ArrayList<>();
    private final Map<Case, Map<Body, Double>> otherCases = new HashMap<>();
    private @Nullable RiskReport ownReport;

    /** Another outlook, and a factor on every mass that is assumed. */
    record Case(Outlook outlook, double massFactor) {
        List<Body> appliedTo(List<Body> bodies) {
            return bodies.stream()
                    .map(body -> body.withAssumedMassTimes(massFactor))
                    .toList();
        }
    }

    /** Of the whole population, with the fragments of new collisions that are up at even steps to the horizon. */
    public record Totals(double catastrophicPerYear, double fragmentYears, List<Double> fragmentsUp) {}

    /** One object's collisions, and its years in orbit up to the horizon. */
    public record Fate(Harm harm, double fragmentYears, double yearsUp) {}

    public Ranking(Population population, Outlook outlook) {
        this.population = population;
        this.outlook = outlook;
        deadTraffic = new Traffic(population.dead());
        workingTraffic = new Traffic(population.working());
        totals = population.shortfall().isPresent() ? null : rankAll();
    }

    private Totals rankAll() {
        Forecast forecast = new Forecast(population.dead(), population.dead(), outlook);
        fates.putAll(fatesIn(forecast, population.dead()));
        for (int shell = 0; shell < Shells.COUNT; shell += BAND_SHELLS) {
            for (int step = 0; step < Crossings.STEPS; step += BAND_STEPS) {
                double sum = 0;
                for (int at = 0; at < BAND_SHELLS * Math.min(BAND_STEPS, Crossings.STEPS - step); at++) {
                    sum += forecast.fragmentYears(shell + at % BAND_SHELLS, step + at / BAND_SHELLS);
                }
                if (sum > 0) {
                    bands.add(new RiskReport.Band(shell * Shells.THICKNESS_M / 1000, step * Crossings.STEP_DEG, sum));
                }
            }
        }
        return new Totals(
                Harm.rounded(forecast.catastrophicPerYear()),
                Harm.rounded(forecast.totalFragmentYears()),
                IntStream.rangeClosed(0, CHART_STEPS)
                        .mapToObj(step ->
                                Harm.rounded(forecast.fragmentsUpIn(outlook.horizonYears() * step / CHART_STEPS)))
                        .toList());
    }

    private static Map<Body, Fate> fatesIn(Forecast forecast, List<Body> subjects) {
        Map<Body, Fate> found = new HashMap<>();
        for (Body subject : subjects) {
            Harm harm = forecast.harm(subject);
            found.put(subject, new Fate(harm, harm.totalFragmentYears(), forecast.yearsUp(subject)));
        }
        return found;
    }

    public Population population() {
        return population;
    }

    public Basis basis() {
        return Basis.of(population, outlook);
    }

    /** Empty where the population is not the whole sky. */
    public Optional<Totals> totals() {
        return Optional.ofNullable(totals);
    }

    /** Of each of these, were it dead. They need not be of the population. */
    public List<Fate> fatesOf(List<Body> bodies) {
        List<Body> others =
                bodies.stream().filter(body -> !fates.containsKey(body)).toList();
        Map<Body, Fate> more =
                others.isEmpty() ? Map.of() : fatesIn(new Forecast(population.dead(), others, outlook), others);
        return bodies.stream()
                .map(body -> Objects.requireNonNullElse(fates.get(body), more.get(body)))
                .toList();
    }

    /** Those of the population's own objects are remembered, since plan after plan asks for the same. */
    synchronized List<Double> fragmentYearsOf(List<Body> bodies, Case other) {
        Map<Body, Double> known = otherCases.computeIfAbsent(other, unused -> new HashMap<>());
        List<Body> missing =
                bodies.stream().filter(body -> !known.containsKey(body)).toList();
        if (!missing.isEmpty()) {
            Forecast forecast =
                    new Forecast(other.appliedTo(population.dead()), other.appliedTo(missing), other.outlook);
            missing.forEach(body -> known.put(
                    body,
                    forecast.harm(body.withAssumedMassTimes(other.massFactor)).totalFragmentYears()));
        }
        List<Double> risks = bodies.stream().map(known::get).toList();
        known.keySet().retainAll(fates.keySet());
        return risks;
    }

    /** The population's riskiest objects, in order. */
    public List<RiskTable.Risky> riskiest(int count) {
        List<RiskTable.Risky> riskiest = new ArrayList<>();
        fates.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Body, Fate>>comparingDouble(entry -> -entry.getValue().fragmentYears)
                        .thenComparingInt(entry -> entry.getKey().id()))
                .limit(count)
                .forEachOrdered(entry -> riskiest.add(new RiskTable.Risky(
                        entry.getKey().id(),
                        population.objects().get(entry.getKey().id()).name(),
                        riskiest.size() + 1,
                        Harm.rounded(entry.getValue().fragmentYears),
                        entry.getKey().massKg(),
                        null)));
        return riskiest;
    }

    public synchronized double workingPassesPerYear(Body body) {
        return workingTraffic.of(body).passesPerYear(PASS_M);
    }

    /** Of these objects, which need not be of the population. */
    public synchronized RiskReport report(Catalogue subjects) {
        if (!subjects.hash().equals(population.objects().hash())) {
            return rank(subjects);
        } else if (ownReport == null) {
            ownReport = rank(population.objects());
        }
        return ownReport;
    }

    private RiskReport rank(Catalogue subjects) {
        List<Body> dead = subjects.debris().stream()
                .map(Body::of)
                .filter(body -> totals != null && !body.working())
                .toList();
        Iterator<Fate> deadFates = fatesOf(dead).iterator();
        List<RiskReport.ObjectRisk> objects = new ArrayList<>();
        for (Debris debris : subjects.debris()) {
            Body body = Body.of(debris);
            objects.add(line(debris, body, totals == null || body.working() ? null : deadFates.next()));
        }
        objects.sort(Comparator.<RiskReport.ObjectRisk>comparingDouble(
                        object -> -Objects.requireNonNullElse(object.fragmentYears(), 0.0))
                .thenComparingDouble(object -> -object.passesPerYear()));
        return new RiskReport(
                totals == null ? null : Double.valueOf(totals.catastrophicPerYear),
                totals == null ? null : Double.valueOf(totals.fragmentYears),
                basis(),
                List.copyOf(bands),
                objects.size(),
                objects);
    }

    private RiskReport.ObjectRisk line(Debris debris, Body body, @Nullable Fate fate) {
        Traffic.Meetings meetings = deadTraffic.of(body);
        Double none = totals == null ? null : Double.valueOf(0);
        return new RiskReport.ObjectRisk(
                debris.id(),
                debris.name(),
                fate == null ? none : Double.valueOf(fate.fragmentYears),
                fate == null ? none : Double.valueOf(meetings.collisionsPerYear(body.radiusM())),
                meetings.passesPerYear(PASS_M),
                workingPassesPerYear(body),
                fate == null ? null : Double.valueOf(fate.yearsUp),
                Text.word(debris.type()),
                body.working(),
                body.perigeeKm(),
                body.apogeeKm(),
                body.inclinationDeg(),
                body.massKg(),
                body.assumed(),
                body.areaM2(),
                body.working() ? "It is working, and dodges." : fate == null ? null : why(body, fate, meetings));
    }

    private String why(Body body, Fate fate, Traffic.Meetings meetings) {
        double fragments = Harm.sum(fate.harm.fragments());
        if (fragments == 0) {
            return "It meets no dead object below 2,000 km.";
        }
        return told(body.massKg()) + " kg" + (body.assumed() ? " (assumed)" : "") + " and " + told(body.areaM2())
                + " m², among " + told(meetings.passesPerYear(PASS_M)) + " passes a year within 1 km, for "
                + (fate.yearsUp < outlook.horizonYears() ? told(fate.yearsUp) : "over " + Math.round(fate.yearsUp))
                + " years: " + told(Harm.sum(fate.harm.catastrophic())) + " catastrophic collisions and "
                + told(fragments) + " fragments are expected, which stay up for "
                + told(fate.fragmentYears / fragments) + " years.";
    }

    private static String told(double value) {
        return new BigDecimal(value, TOLD_DIGITS).stripTrailingZeros().toPlainString();
    }
}
