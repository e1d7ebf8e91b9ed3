package kessler.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.motion.earth.MeanDecay;

/**
 * The collisions that some subjects are expected to have with a set of partners, as all of them sink. No object is its
 * own partner: a subject does not meet the partner that has its id.
 */
public final class Forecast {
    private final FragmentLives lives;
    private final double[] years;
    private final List<Mover> partners;
    private final List<Mover> subjects = new ArrayList<>();
    private final List<Mover> owns = new ArrayList<>();
    private final List<Harm.Sum> sums = new ArrayList<>();

    /** The fragments a year that the subjects make, by span and shell. Each has half of its pairs'. */
    private final double[][] made;

    /** Their fragment-years likewise, by shell and step of inclination. */
    private final double[][] caused = new double[Shells.COUNT][Crossings.STEPS];

    private final int[] partnerOrder;
    private final int[] subjectOrder;
    private double catastrophicPerYear;

    private static final class Mover {
        final Body body;
        final Crowd.Member member;
        final Shells.Descent descent;
        Shells shells;

        Mover(Body body, MeanDecay decay) {
            this.body = body;
            member = Crowd.Member.of(body);
            descent = new Shells.Descent(body, decay);
            shells = Shells.of(body);
        }
    }

    /** The totals count each pair once where the subjects are the partners. */
    public Forecast(List<Body> partnerBodies, List<Body> subjectBodies, Outlook outlook) {
        MeanDecay decay = MeanDecay.of(outlook.solarActivity());
        lives = FragmentLives.of(outlook.solarActivity());
        years = outlook.years();
        made = new double[years.length - 1][Shells.COUNT];
        partners = partnerBodies.stream().map(body -> new Mover(body, decay)).toList();
        Map<Integer, Mover> byId =
                partners.stream().collect(Collectors.toMap(mover -> mover.body.id(), mover -> mover));
        List<Mover> movers = new ArrayList<>(partners);
        Mover nobody = new Mover(new Body(-1, 2 * Shells.TOP_KM, 2 * Shells.TOP_KM, 0, 1, 1, true, false), decay);
        for (Body body : subjectBodies) {
            Mover own = byId.getOrDefault(body.id(), nobody);
            Mover subject = own.body.equals(body) ? own : new Mover(body, decay);
            if (!own.body.equals(body)) {
                movers.add(subject);
            }
            subjects.add(subject);
            owns.add(own);
            sums.add(new Harm.Sum(years.length - 1));
        }
        partnerOrder = byInclination(partners);
        subjectOrder = byInclination(subjects);
        meet((subject, shell, share, rates) -> catastrophicPerYear += share * rates.catastrophic() / 2);
        for (int span = 0; span < years.length - 1; span++) {
            follow(span, movers);
        }
    }

    public Harm harm(int subject) {
        return sums.get(subject).harm();
    }

    /** Up to the horizon. */
    double yearsUp(int subject) {
        return subjects.get(subject).descent.yearsUp();
    }

    /** At the start. */
    double catastrophicPerYear() {
        return catastrophicPerYear;
    }

    double fragmentYears(int shell, int step) {
        return caused[shell][step];
    }

    double totalFragmentYears() {
        return Arrays.stream(caused).flatMapToDouble(Arrays::stream).sum();
    }

    /** The fragments of all collisions since the start that are expected to be up in this year. */
    double fragmentsUpIn(double year) {
        double sum = 0;
        for (int span = 0; span < made.length; span++) {
            for (int shell = 0; shell < Shells.COUNT; shell++) {
                sum += made[span][shell] * lives.upIn(year, shell, years[span], years[span + 1]);
            }
        }
        return sum;
    }

    private void follow(int span, List<Mover> movers) {
        double spanYears = years[span + 1] - years[span];
        movers.parallelStream().forEach(mover -> mover.shells = mover.descent.until(years[span + 1]));
        meet((subject, shell, share, rates) -> {
            double stayYears = share * spanYears;
            sums.get(subject)
                    .add(span, stayYears * rates.fragments(), lives.meanYears(shell), stayYears * rates.catastrophic());
            made[span][shell] += share * rates.fragments() / 2;
            caused[shell][subjects.get(subject).member.step()] +=
                    stayYears * rates.fragments() * lives.meanYears(shell) / 2;
        });
    }

    private interface Meeting {
        void add(int subject, int shell, double share, Crowd.Rates rates);
    }

    /** Shells are worked out side by side and added in order, so that the figures do not depend on the threads. */
    private void meet(Meeting meeting) {
        int[][] partnersIn = byShell(partners, partnerOrder);
        int[][] subjectsIn = byShell(subjects, subjectOrder);
        List<List<Crowd.Rates>> rates = IntStream.range(0, Shells.COUNT)
                .parallel()
                .mapToObj(shell -> ratesIn(shell, partnersIn[shell], subjectsIn[shell]))
                .toList();
        for (int shell = 0; shell < Shells.COUNT; shell++) {
            for (int at = 0; at < subjectsIn[shell].length; at++) {
                int subject = subjectsIn[shell][at];
                meeting.add(
                        subject,
                        shell,
                        subjects.get(subject).shells.in(shell),
                        rates.get(shell).get(at));
            }
        }
    }

    private List<Crowd.Rates> ratesIn(int shell, int[] partnersIn, int[] subjectsIn) {
        if (subjectsIn.length == 0) {
            return List.of();
        }
        Crowd crowd = new Crowd(shell);
        for (int partner : partnersIn) {
            crowd.add(partners.get(partner).member, partners.get(partner).shells.in(shell));
        }
        return Arrays.stream(subjectsIn)
                .mapToObj(subject -> crowd.on(
                        subjects.get(subject).member,
                        subjects.get(subject).shells.in(shell),
                        owns.get(subject).member,
                        owns.get(subject).shells.in(shell)))
                .toList();
    }

    private static int[][] byShell(List<Mover> movers, int[] order) {
        IntStream.Builder[] found = new IntStream.Builder[Shells.COUNT];
        Arrays.setAll(found, shell -> IntStream.builder());
        for (int index : order) {
            Shells shells = movers.get(index).shells;
            for (int shell = shells.first; shell < shells.end(); shell++) {
                if (shells.in(shell) > 0) {
                    found[shell].add(index);
                }
            }
        }
        return Arrays.stream(found).map(indices -> indices.build().toArray()).toArray(int[][]::new);
    }

    /** Each inclination has a table of its own, which stays in the processor's cache while its objects pass. */
    private static int[] byInclination(List<Mover> movers) {
        return IntStream.range(0, movers.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        index -> movers.get(index).member.step()))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
