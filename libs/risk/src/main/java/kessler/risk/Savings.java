package kessler.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a set of removals saves. Two removed objects that were each other's partner count once, from the earlier date. */
public final class Savings {
    private final RiskTable table;
    private final Outlook outlook;
    private final double[] years;
    private final Map<Integer, Double> datesById;

    /** Each object's own harm from its date on, and against those each pair's from the later of its two dates. */
    private final List<Term> terms = new ArrayList<>();

    private record Term(Harm harm, double mjd2000, double weight, int oneId, int otherId) {}

    /** The fragments of new collisions that are expected in orbit so many years from the epoch. */
    public record Year(double year, double fragmentsWithout, double fragmentsWith) {}

    /**
     * The same removals under other assumptions.
     *
     * @param shareOfBest their risk, as a share of that of as many of the riskiest candidates, wherever those are
     * @param stillRiskiest how many of so many riskiest candidates are the same as under the plan's assumptions
     */
    public record Case(String change, double removedFragmentYears, double shareOfBest, int stillRiskiest) {}

    /** Of these objects, each removed at its MJD2000. */
    public Savings(RiskTable table, Map<Integer, Double> datesById) {
        this.table = table;
        this.datesById = new TreeMap<>(datesById);
        this.datesById.keySet().retainAll(table.entries().keySet());
        outlook = table.sky().basis().outlook();
        years = outlook.years();
        Pairs pairs = new Pairs(outlook);
        List<RiskTable.Entry> earlier = new ArrayList<>();
        this.datesById.forEach((id, mjd2000) -> {
            RiskTable.Entry entry = entry(id);
            double ownFragmentYears = table.after(mjd2000, entry.harm().fragmentYears());
            double kept = ownFragmentYears > 0 ? table.savedFragmentYears(id, mjd2000) / ownFragmentYears : 0;
            terms.add(new Term(entry.harm(), mjd2000, kept, id, id));
            if (entry.partner() && kept > 0) {
                for (RiskTable.Entry other : earlier) {
                    int otherId = other.body().id();
                    double laterMjd2000 = Math.max(mjd2000, datesById.getOrDefault(otherId, mjd2000));
                    terms.add(new Term(pairs.between(entry.body(), other.body()), laterMjd2000, -1, id, otherId));
                }
                earlier.add(entry);
            }
        });
    }

    public RiskTable.Sky sky() {
        return table.sky();
    }

    public double fragmentYears() {
        return fragmentYearsOf(datesById.keySet());
    }

    /** What these of the removals would save without the others. */
    public double fragmentYearsOf(Set<Integer> ids) {
        return sum(term -> ids.contains(term.oneId) && ids.contains(term.otherId), Harm::fragmentYears);
    }

    /** By how much the objects' own savings, added one by one, overstate the whole. */
    public double overlapFragmentYears() {
        return Math.max(0, sum(term -> term.weight > 0, Harm::fragmentYears) - fragmentYears());
    }

    public double catastrophicCollisions() {
        return sum(term -> true, Harm::catastrophic);
    }

    public double workingPassesPerYear() {
        return datesById.keySet().stream()
                .mapToDouble(id -> entry(id).workingPassesPerYear())
                .sum();
    }

    private double sum(Predicate<Term> counts, Function<Harm, List<Double>> part) {
        return Math.max(
                0,
                terms.stream()
                        .filter(counts)
                        .mapToDouble(term -> term.weight * table.after(term.mjd2000, part.apply(term.harm)))
                        .sum());
    }

    /** The fragments of each term and span are taken to be made at the one height that gives their mean life. */
    public List<Year> century() {
        FragmentLives lives = FragmentLives.of(outlook.solarActivity());
        List<Double> without = table.sky().totals().fragmentsUp();
        double stepYears = outlook.horizonYears() / (without.size() - 1);
        double[] spared = new double[without.size()];
        for (Term term : terms) {
            for (int span = 0; span < years.length - 1; span++) {
                double fragments = term.harm.fragments().get(span);
                if (fragments > 0) {
                    int shell = lives.shellOf(term.harm.fragmentYears().get(span) / fragments);
                    double perYear = term.weight * fragments / (years[span + 1] - years[span]);
                    double fromYear = Math.max(years[span], table.yearOf(term.mjd2000));
                    for (int step = 0; step < spared.length; step++) {
                        spared[step] += perYear * lives.upIn(step * stepYears, shell, fromYear, years[span + 1]);
                    }
                }
            }
        }
        return IntStream.range(0, spared.length)
                .mapToObj(step -> new Year(
                        step * stepYears,
                        without.get(step),
                        Math.max(0, without.get(step) - Math.max(0, spared[step]))))
                .toList();
    }

    /** The plan's own assumptions, and then the others. The saving is scaled by the removed objects' whole risks. */
    public List<Case> cases() {
        ToDoubleFunction<RiskTable.Entry> planned = entry -> entry.harm().totalFragmentYears();
        if (removed(planned) == 0) {
            return List.of();
        }
        List<Case> cases = new ArrayList<>(List.of(caseOf("as planned", planned, planned)));
        for (String change : table.sky().cases()) {
            int at = table.sky().cases().indexOf(change);
            cases.add(caseOf(change, entry -> entry.cases().get(at), planned));
        }
        return cases;
    }

    private Case caseOf(
            String change, ToDoubleFunction<RiskTable.Entry> risk, ToDoubleFunction<RiskTable.Entry> planned) {
        List<RiskTable.Entry> best = riskiest(risk);
        double mostFragmentYears = best.stream().mapToDouble(risk).sum();
        return new Case(
                change,
                fragmentYears() * removed(risk) / removed(planned),
                mostFragmentYears > 0 ? removed(risk) / mostFragmentYears : 1,
                (int) riskiest(planned).stream().filter(best::contains).count());
    }

    private double removed(ToDoubleFunction<RiskTable.Entry> risk) {
        return datesById.keySet().stream().map(this::entry).mapToDouble(risk).sum();
    }

    private List<RiskTable.Entry> riskiest(ToDoubleFunction<RiskTable.Entry> risk) {
        return table.entries().values().stream()
                .sorted(Comparator.comparingDouble(risk)
                        .reversed()
                        .thenComparingInt(entry -> entry.body().id()))
                .limit(datesById.size())
                .toList();
    }

    private RiskTable.Entry entry(int id) {
        return Objects.requireNonNull(table.entries().get(id));
    }
}
