package kessler.search.internal.timing;

import static kessler.search.internal.timing.MinPlus.BLOCK;
import static kessler.search.internal.timing.MinPlus.NEVER;

import java.util.Arrays;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;

/**
 * A sequence of debris in a window of the grid, with its best timing. Changes are a trial until they are committed.
 *
 * <p>Each stop has a forward label (the least Δv up to it, by epoch of arrival) and a backward one, worked out when
 * needed. Pricing an insertion then takes two steps and re-times the whole route exactly.
 */
public final class Route {
    /** So many debris, each with five manoeuvres, fill the longest mission file. */
    public static final int MAX_STOPS = 123;

    /** How far a new stop may move its neighbours in a route that has no time to spare. */
    private static final double REACH_IN_LEGS = 0.4;

    /** A life is tried from so many dates within its own length. */
    private static final int LIVES_TRIED = 16;

    private final Legs legs;
    private final Assignment assignment;
    private final int pinned;
    private final Ends ends;
    private final int lifeSteps;
    private final Labels forward;
    private final Labels backward;
    private short[] before = {};
    private short[] after = {};
    private boolean inTrial;
    private long changes;

    private final Shape now = new Shape();
    private final Shape kept = new Shape();

    private static final class Shape {
        final int[] stops = new int[MAX_STOPS];
        final int[] epochs = new int[MAX_STOPS];
        int size;
        int first;
        int last;
        int units;
        Tempo tempo = Tempo.NONE;
        long version;
        boolean dated;

        void set(Shape other) {
            System.arraycopy(other.stops, 0, stops, 0, other.size);
            System.arraycopy(other.epochs, 0, epochs, 0, other.size);
            size = other.size;
            first = other.first;
            last = other.last;
            units = other.units;
            tempo = other.tempo;
            version = other.version;
            dated = other.dated;
        }
    }

    /** An empty route that lies within these epochs, from its launch to its end less the shortest stay. */
    public Route(Legs legs, Assignment assignment, int firstEpoch, int lastEpoch) {
        this.legs = legs;
        this.assignment = assignment;
        pinned = assignment.pinnedIds().size();
        ends = legs.ends(assignment);
        lifeSteps = (int) Math.min(
                legs.grid().epochs(),
                (assignment.vehicle().lifeDays() - legs.grid().stayDays())
                        / legs.grid().stepDays());
        forward = new Labels(legs);
        backward = new Labels(legs);
        setWindow(firstEpoch, lastEpoch);
        commit();
    }

    /** A committed route of the pinned visits, with the least Δv. */
    public static Route pinned(SearchProblem problem, Legs legs, Assignment assignment, EpochRange window) {
        Route route = new Route(legs, assignment, window.first(), window.last());
        assignment.pinnedIds().forEach(id -> route.insert(problem.indexOf(id), route.size()));
        route.commit();
        for (int from = window.first(); route.size() > 0 && route.lifeSteps < window.last() - from; ) {
            from += 1 + Math.max(0, route.lifeSteps) / LIVES_TRIED;
            route.setTempo(new Tempo(0, 0, from));
            if (route.units() < route.keptUnits()) {
                route.commit();
            } else {
                route.undo();
            }
        }
        return route;
    }

    public Assignment assignment() {
        return assignment;
    }

    /** So many stops at its start may not be changed. */
    public int pinned() {
        return pinned;
    }

    /** The Δv of a committed route, with its launch and its end. */
    public double deltaVMps() {
        int units = 0;
        for (int position = 1; position < now.size; position++) {
            units += legs.units(
                    stop(position - 1), stop(position), epoch(position), epoch(position) - epoch(position - 1));
        }
        return units * legs.unitMps()
                + legs.launchMps(ends, stop(0), epoch(0))
                + legs.endMps(ends, stop(now.size - 1), epoch(now.size - 1));
    }

    public int size() {
        return now.size;
    }

    /** As of the last commit. */
    public int keptSize() {
        return kept.size;
    }

    /** As of the last commit. */
    public int keptUnits() {
        return kept.units;
    }

    public int stop(int position) {
        return now.stops[position];
    }

    /** The epoch of this arrival: exact after a commit or {@link #date}, and else a guess. */
    public int epoch(int position) {
        return now.epochs[position];
    }

    public int firstEpoch() {
        return now.first;
    }

    public int lastEpoch() {
        return now.last;
    }

    /** The steps of its window that a committed route leaves unused, before its launch or after its end; none if it is empty. */
    public int idleSteps(boolean atStart) {
        if (now.size == 0) {
            return 0;
        }
        int last = now.size - 1;
        return Math.max(
                0,
                atStart
                        ? epoch(0) - ends.leadSteps(stop(0), epoch(0)) - now.first
                        : now.last - epoch(last) - ends.tailSteps(stop(last), epoch(last)));
    }

    public Tempo tempo() {
        return now.tempo;
    }

    public void setTempo(Tempo tempo) {
        change(0, 0);
        now.tempo = tempo;
    }

    /** The most steps from its launch to its end less the shortest stay. */
    public int lifeSteps() {
        return lifeSteps;
    }

    /** The part of its window that its life covers. */
    public EpochRange life() {
        int from = Math.max(now.first, Math.min(now.tempo.fromEpoch(), now.last - lifeSteps));
        return new EpochRange(from, Math.min(now.last, from + lifeSteps));
    }

    /** The same for as long as the route is, and again after an undo. */
    public long version() {
        return now.version;
    }

    public long keptVersion() {
        return kept.version;
    }

    public boolean inTrial() {
        return inTrial;
    }

    /** The least Δv in the table's units, with its tempo's price of time; or {@link MinPlus#NEVER} if the stops do not fit. */
    public int units() {
        if (now.units < 0) {
            int position = Math.max(0, Math.min(forward.valid(), now.size) - 1);
            now.units = now.size == 0 ? 0 : meet(forwardAt(position), backwardAt(position));
        }
        return now.units;
    }

    /** What {@link #units} would be with this debris before this position. */
    public int unitsWith(int debris, int position) {
        return unitsWith(debris, position, now.first, now.last);
    }

    /**
     * The same or more, for less work: the debris is tried only near the dates of its neighbours. The more time the
     * route has to spare, the further they may move, so a route with few stops is tried at every date.
     */
    public int unitsWithNear(int debris, int position) {
        int spare = Math.max(0, now.last - now.first - kept.size * usualSteps());
        int reach = (int) (REACH_IN_LEGS * legs.grid().mostSteps()) + spare;
        int early = position == 0 ? now.epochs[0] - legs.grid().mostSteps() : now.epochs[position - 1];
        int late = position == now.size ? early + legs.grid().mostSteps() : now.epochs[position];
        int earliest = Math.max(now.first, Math.min(early, late) - reach);
        int latest = Math.min(now.last, Math.max(early, late) + reach);
        return now.size == 0 || earliest > latest
                ? unitsWith(debris, position)
                : unitsWith(debris, position, earliest, latest);
    }

    private int unitsWith(int debris, int position, int earliest, int latest) {
        if (now.size == MAX_STOPS) {
            return NEVER;
        }
        int begin = earliest / BLOCK;
        int end = latest / BLOCK + 1;
        if (position == 0) {
            open(debris, true, before);
        } else {
            legs.forward(forwardAt(position - 1), now.stops[position - 1], debris, firstBlock(), begin, end, before);
        }
        if (position == now.size) {
            open(debris, false, after);
        } else {
            legs.backward(backwardAt(position), debris, now.stops[position], firstBlock(), begin, end, after);
        }
        return MinPlus.FASTEST.meet(before, after, legs.pad() + (begin - firstBlock()) * BLOCK, end - begin);
    }

    public void insert(int debris, int position) {
        int epoch = guessEpoch(position);
        change(position, now.size - position);
        System.arraycopy(now.stops, position, now.stops, position + 1, now.size - position);
        System.arraycopy(now.epochs, position, now.epochs, position + 1, now.size - position);
        now.stops[position] = debris;
        now.epochs[position] = epoch;
        now.size++;
    }

    private int usualSteps() {
        return legs.grid().longSteps() * 3 / 4;
    }

    /** Of a new stop before this position. */
    public int guessEpoch(int position) {
        int usual = usualSteps();
        if (now.size == 0) {
            EpochRange life = life();
            return (life.first() + life.last()) / 2;
        }
        if (position == 0) {
            return Math.max(now.first, now.epochs[0] - usual);
        }
        return position == now.size
                ? Math.min(now.last, now.epochs[position - 1] + usual)
                : (now.epochs[position - 1] + now.epochs[position]) / 2;
    }

    public void remove(int position, int count) {
        int later = now.size - position - count;
        change(position, later);
        System.arraycopy(now.stops, position + count, now.stops, position, later);
        System.arraycopy(now.epochs, position + count, now.epochs, position, later);
        now.size -= count;
    }

    public void setWindow(int firstEpoch, int lastEpoch) {
        change(0, 0);
        now.first = firstEpoch;
        now.last = lastEpoch;
        if (before.length < 2 * legs.pad() + blocks() * BLOCK) {
            before = legs.newLabel(blocks() + 1);
            after = legs.newLabel(blocks() + 1);
        }
    }

    public void commit() {
        if (inTrial) {
            date();
            forward.commit();
            backward.commit();
            kept.set(now);
            inTrial = false;
        }
    }

    public void undo() {
        if (inTrial) {
            forward.undo();
            backward.undo();
            now.set(kept);
            inTrial = false;
        }
    }

    private void change(int samePrefix, int sameSuffix) {
        if (!inTrial && sameSuffix > 0) {
            // Labels that are worked out before the trial outlive it.
            backwardAt(now.size - sameSuffix);
        }
        inTrial = true;
        forward.keepOnly(samePrefix);
        backward.keepOnly(sameSuffix);
        now.units = -1;
        now.dated = false;
        now.version = ++changes;
    }

    /** Makes the epochs exact, if the stops fit. */
    public void date() {
        if (now.dated || units() >= NEVER || now.size == 0) {
            return;
        }
        now.dated = true;
        int origin = legs.pad() - firstBlock() * BLOCK;
        short[] label = forwardAt(now.size - 1);
        short[] end = backwardAt(now.size - 1);
        int epoch = now.first;
        while (label[origin + epoch] + end[origin + epoch] != now.units) {
            epoch++;
        }
        for (int position = now.size - 1; position > 0; position--) {
            now.epochs[position] = epoch;
            short[] earlier = forwardAt(position - 1);
            int from = now.stops[position - 1];
            int steps = legs.grid().mostSteps();
            while (earlier[origin + epoch - steps] + legs.units(from, now.stops[position], epoch, steps)
                    != label[origin + epoch]) {
                steps--;
            }
            epoch -= steps;
            label = earlier;
        }
        now.epochs[0] = epoch;
    }

    private short[] forwardAt(int position) {
        for (int next = forward.valid(); next <= position; next++) {
            short[] label = forward.append(blocks(), inTrial);
            if (next == 0) {
                open(now.stops[0], true, label);
            } else {
                legs.forward(
                        forward.get(next - 1),
                        now.stops[next - 1],
                        now.stops[next],
                        firstBlock(),
                        firstBlock(),
                        endBlock(),
                        label);
            }
        }
        return forward.get(position);
    }

    private short[] backwardAt(int position) {
        for (int next = backward.valid(); next < now.size - position; next++) {
            short[] label = backward.append(blocks(), inTrial);
            int at = now.size - 1 - next;
            if (next == 0) {
                open(now.stops[at], false, label);
            } else {
                legs.backward(
                        backward.get(next - 1),
                        now.stops[at],
                        now.stops[at + 1],
                        firstBlock(),
                        firstBlock(),
                        endBlock(),
                        label);
                Arrays.fill(label, legs.pad() + blocks() * BLOCK, 2 * legs.pad() + blocks() * BLOCK, NEVER);
            }
        }
        return backward.get(now.size - 1 - position);
    }

    /** The label of a route's first stop or its last: the Δv of the launch, or of the end. */
    private void open(int debris, boolean atStart, short[] label) {
        int origin = legs.pad() - firstBlock() * BLOCK;
        Arrays.fill(label, legs.pad(), 2 * legs.pad() + blocks() * BLOCK, NEVER);
        EpochRange life = life();
        if (life.epochs() == 0) {
            return;
        }
        ends.open(debris, atStart, life.first(), life.last(), label, origin);
        if (now.tempo.pricesTime() || legs.hasCorrectedEnds(debris)) {
            double perStep = now.tempo.lateUnits(atStart) / life.epochs();
            for (int epoch = life.first(); epoch <= life.last(); epoch++) {
                int units = label[origin + epoch];
                if (units < NEVER) {
                    units = Math.max(0, units + legs.extraEndUnits(debris, atStart, epoch));
                    label[origin + epoch] = (short) Math.min(NEVER, units + timeUnits(perStep, life, epoch));
                }
            }
        }
    }

    /** What its tempo adds to {@link #units}, for a mission with this one arrival. */
    public int timeUnits(int epoch) {
        EpochRange life = life();
        return life.epochs() == 0
                ? 0
                : timeUnits(now.tempo.lateUnits(true) / life.epochs(), life, epoch)
                        + timeUnits(now.tempo.lateUnits(false) / life.epochs(), life, epoch);
    }

    /** Never negative, so that no sum of labels makes light of a stop that cannot be reached. */
    private static int timeUnits(double perStep, EpochRange life, int epoch) {
        return (int) (perStep * (epoch - (perStep < 0 ? life.last() : life.first())) + 0.5);
    }

    private int meet(short[] a, short[] b) {
        return MinPlus.FASTEST.meet(a, b, legs.pad(), blocks());
    }

    private int firstBlock() {
        return now.first / BLOCK;
    }

    private int endBlock() {
        return now.last / BLOCK + 1;
    }

    private int blocks() {
        return endBlock() - firstBlock();
    }
}
