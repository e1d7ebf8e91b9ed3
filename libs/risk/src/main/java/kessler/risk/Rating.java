package kessler.risk;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kessler.motion.earth.MeanDecay;
import kessler.orbits.Catalogue;
import kessler.orbits.SolarActivity;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** Makes the {@link RiskTable} of some objects from a ranking of the whole sky. */
public final class Rating {
    private static final double[] HORIZON_SHARES = {0.25, 0.5};
    private static final double[] MASS_FACTORS = {0.5, 2};
    private static final int BISECTIONS = 12;

    private final Ranking ranking;
    private final Outlook outlook;
    private final List<Body> bodies;
    private final List<Harm> harms;
    private final Map<String, List<Double>> cases = new LinkedHashMap<>();

    /** An object that is left to decay from this orbit, with its perigee lowered until it is down in time. */
    public record WayDown(Body body, double lifetimeYears) {}

    public Rating(Ranking ranking, Catalogue objects) {
        this.ranking = ranking;
        outlook = ranking.basis().outlook();
        bodies = objects.debris().stream()
                .map(Body::of)
                .filter(body -> !body.working())
                .toList();
        harms = ranking.fatesOf(bodies).stream().map(Ranking.Fate::harm).toList();
    }

    /** Rates the objects under other horizons, solar cycles and assumed masses too. */
    public Rating withOtherCases() {
        for (double share : HORIZON_SHARES) {
            double years = share * outlook.horizonYears();
            cases.put(
                    "a horizon of " + Numbers.exact(years) + " years",
                    harms.stream()
                            .map(harm -> harm.totalFragmentYears()
                                    - Harm.after(years, harm.fragmentYears(), outlook.years()))
                            .toList());
        }
        for (SolarActivity activity : EnumSet.complementOf(EnumSet.of(outlook.solarActivity()))) {
            cases.put(
                    Text.word(activity) + " solar activity",
                    ranking.fragmentYearsOf(
                            bodies, new Ranking.Case(new Outlook(outlook.horizonYears(), activity), 1)));
        }
        for (double factor : MASS_FACTORS) {
            cases.put(
                    "assumed masses × " + Numbers.exact(factor),
                    ranking.fragmentYearsOf(bodies, new Ranking.Case(outlook, factor)));
        }
        return this;
    }

    /** The table, in which an object with no way down is gone at once. */
    public RiskTable table(
            Function<Body, Optional<WayDown>> waysDown, List<String> setAside, List<RiskTable.Risky> riskiest) {
        List<Body> sinking = bodies.stream()
                .flatMap(body -> waysDown.apply(body).stream())
                .map(this::lowered)
                .toList();
        Iterator<Ranking.Fate> fates = ranking.fatesOf(sinking).iterator();
        Map<Integer, Double> stillRun = new HashMap<>();
        sinking.forEach(body -> stillRun.put(body.id(), fates.next().fragmentYears()));
        Set<Integer> partnerIds =
                ranking.population().dead().stream().map(Body::id).collect(Collectors.toSet());
        Map<Integer, RiskTable.Entry> entries = new HashMap<>();
        for (int at = 0; at < bodies.size(); at++) {
            Body body = bodies.get(at);
            int index = at;
            entries.put(
                    body.id(),
                    new RiskTable.Entry(
                            body,
                            partnerIds.contains(body.id()),
                            harms.get(at).rounded(),
                            Harm.rounded(stillRun.getOrDefault(body.id(), 0.0)),
                            Harm.rounded(ranking.workingPassesPerYear(body)),
                            cases.values().stream()
                                    .map(risks -> Harm.rounded(risks.get(index)))
                                    .toList()));
        }
        return new RiskTable(
                new RiskTable.Sky(
                        ranking.basis(),
                        ranking.totals().orElseThrow(),
                        List.copyOf(cases.keySet()),
                        setAside,
                        riskiest),
                entries);
    }

    private Body lowered(WayDown way) {
        double lowKm = 0;
        double highKm = way.body.perigeeKm();
        for (int round = 0; round < BISECTIONS; round++) {
            Body tried = way.body.withHeights((lowKm + highKm) / 2, way.body.apogeeKm());
            Shells.Descent descent = new Shells.Descent(tried, MeanDecay.of(outlook.solarActivity()));
            descent.until(way.lifetimeYears);
            if (descent.yearsUp() < way.lifetimeYears) {
                lowKm = tried.perigeeKm();
            } else {
                highKm = tried.perigeeKm();
            }
        }
        return way.body.withHeights(highKm, way.body.apogeeKm());
    }
}
