package kessler.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.motion.earth.MeanDecay;

/**
 * The collisions that some subjects are expected to have with a set of partners, as all of them sink. No object is its
 * own partner: a subject does not meet the partner that has its id.
 */
public final class Forecast {
    private final FragmentLives lives;
    private final double[] years;
    private final Crowd.Grid grid = new Crowd.Grid();

    /** Both in order of inclination, each of which has a table that stays in the cache while its objects pass. */
    private final List<Mover> partners;

    private final List<Subject> subjects;
    private final Map<Body, Subject> byBody = new HashMap<>();

    /** The fragments a year that the subjects make, by span and shell. Each has half of its pairs'. */
    private final double[][] made;

    /** Their fragment-years likewise, by shell and step of inclination. */
    private final double[][] caused = new double[Shells.COUNT][Crossings.STEPS];

    private double catastrophicPerYear;

    private static final class Mover {
        final Body body;
        final Crowd.Member member;
        final Shells.Descent descent;
        Shells shells;

        Mover(Body body, Crowd.Grid grid, MeanDecay decay) {
            this.body = body;
            member = grid.member(body);
            descent = new Shells.Descent(body, decay);
            shells = Shells.of(body);
        }
    }

    /** With the partner that has its id, or else one that is in no shell. */
    private record Subject(Mover mover, Mover own, Harm.Sum sum) {}

    /** The places in a list of those that enter one shell, and their shares of time there. */
    @SuppressWarnings("ArrayRecordComponent") // Millions of numbers, never compared.
    private record Stays(int[] places, double[] shares) {}

    /** What each of those suffers there in a year. */
    @SuppressWarnings("ArrayRecordComponent") // Likewise.
    private record Tolls(int[] places, double[] fragments, double[] catastrophic) {}

    /** The totals count each pair once where the subjects are the partners. */
    public Forecast(List<Body> partnerBodies, List<Body> subjectBodies, Outlook outlook) {
        MeanDecay decay = MeanDecay.of(outlook.solarActivity());
        lives = FragmentLives.of(outlook.solarActivity());
        years = outlook.years();
        made = new double[years.length - 1][Shells.COUNT];
        partners =
                inOrder(partnerBodies).map(body -> new Mover(body, grid, decay)).toList();
        Map<Integer, Mover> byId =
                partners.stream().collect(Collectors.toMap(mover -> mover.body.id(), mover -> mover));
        Mover nobody = new Mover(new Body(-1, 2 * Shells.TOP_KM, 2 * Shells.TOP_KM, 0, 1, 1, true, false), grid, decay);
        subjects = inOrder(subjectBodies)
                .map(body -> {
                    Mover own = byId.getOrDefault(body.id(), nobody);
                    return new Subject(
                            own.body.equals(body) ? own : new Mover(body, grid, decay),
                            own,
                            new Harm.Sum(years.length - 1));
                })
                .toList();
        subjects.forEach(subject -> byBody.put(subject.mover.body, subject));
        List<Mover> movers = Stream.concat(partners.stream(), subjects.stream().map(Subject::mover))
                .distinct()
                .toList();
        for (Tolls tolls : meet()) {
            catastrophicPerYear += Arrays.stream(tolls.catastrophic).sum() / 2;
        }
        for (int span = 0; span < years.length - 1; span++) {
            follow(span, movers);
        }
    }

    private static Stream<Body> inOrder(List<Body> bodies) {
        return bodies.stream().sorted(Comparator.comparingInt(Crossings::stepOf).thenComparingDouble(Body::massKg));
    }

    public Harm harm(Body subject) {
        return Objects.requireNonNull(byBody.get(subject)).sum.harm();
    }

    /** Up to the horizon. */
    double yearsUp(Body subject) {
        return Objects.requireNonNull(byBody.get(subject)).mover.descent.yearsUp();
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

    /** Shells are worked out side by side and added in order, so that the figures do not depend on the threads. */
    private void follow(int span, List<Mover> movers) {
        double spanYears = years[span + 1] - years[span];
        movers.parallelStream().forEach(mover -> mover.shells = mover.descent.until(years[span + 1]));
        int[] steps = subjects.stream()
                .mapToInt(subject -> subject.mover.member.step())
                .toArray();
        double[] fragments = new double[steps.length];
        double[] fragmentYears = new double[steps.length];
        double[] catastrophic = new double[steps.length];
        List<Tolls> byShell = meet();
        for (int shell = 0; shell < Shells.COUNT; shell++) {
            Tolls tolls = byShell.get(shell);
            for (int at = 0; at < tolls.places.length; at++) {
                int place = tolls.places[at];
                double causedYears = spanYears * tolls.fragments[at] * lives.meanYears(shell);
                fragments[place] += spanYears * tolls.fragments[at];
                fragmentYears[place] += causedYears;
                catastrophic[place] += spanYears * tolls.catastrophic[at];
                made[span][shell] += tolls.fragments[at] / 2;
                caused[shell][steps[place]] += causedYears / 2;
            }
        }
        for (int place = 0; place < steps.length; place++) {
            subjects.get(place).sum.add(span, fragments[place], fragmentYears[place], catastrophic[place]);
        }
    }

    private List<Tolls> meet() {
        List<Mover> movers = subjects.stream().map(Subject::mover).toList();
        Stays[] partnersIn = byShell(partners);
        Stays[] subjectsIn = movers.equals(partners) ? partnersIn : byShell(movers);
        Crowd.Member[] partnerMembers =
                partners.stream().map(mover -> mover.member).toArray(Crowd.Member[]::new);
        return IntStream.range(0, Shells.COUNT)
                .parallel()
                .mapToObj(shell -> tollsIn(shell, partnerMembers, partnersIn[shell], subjectsIn[shell]))
                .toList();
    }

    private Tolls tollsIn(int shell, Crowd.Member[] partnerMembers, Stays partnersIn, Stays subjectsIn) {
        int count = subjectsIn.places.length;
        Tolls tolls = new Tolls(subjectsIn.places, new double[count], new double[count]);
        if (count == 0) {
            return tolls;
        }
        Crowd crowd = new Crowd(shell, grid);
        for (int at = 0; at < partnersIn.places.length; at++) {
            crowd.add(partnerMembers[partnersIn.places[at]], partnersIn.shares[at]);
        }
        crowd.close();
        for (int at = 0; at < count; at++) {
            Subject subject = subjects.get(subjectsIn.places[at]);
            double share = subjectsIn.shares[at];
            Crowd.Rates rates = crowd.on(
                    subject.mover.member,
                    share,
                    subject.own.member,
                    subject.own.equals(subject.mover) ? share : subject.own.shells.in(shell));
            tolls.fragments[at] = share * rates.fragments();
            tolls.catastrophic[at] = share * rates.catastrophic();
        }
        return tolls;
    }

    private static Stays[] byShell(List<Mover> movers) {
        int[] counts = new int[Shells.COUNT];
        for (Mover mover : movers) {
            for (int shell = mover.shells.first; shell < mover.shells.end(); shell++) {
                counts[shell] += mover.shells.in(shell) > 0 ? 1 : 0;
            }
        }
        Stays[] stays = Arrays.stream(counts)
                .mapToObj(count -> new Stays(new int[count], new double[count]))
                .toArray(Stays[]::new);
        for (int place = movers.size() - 1; place >= 0; place--) {
            Shells shells = movers.get(place).shells;
            for (int shell = shells.first; shell < shells.end(); shell++) {
                if (shells.in(shell) > 0) {
                    stays[shell].places[--counts[shell]] = place;
                    stays[shell].shares[counts[shell]] = shells.in(shell);
                }
            }
        }
        return stays;
    }
}
