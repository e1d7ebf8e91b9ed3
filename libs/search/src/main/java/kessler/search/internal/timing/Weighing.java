package kessler.search.internal.timing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.scenario.Costs;
import kessler.scenario.MassBudget;
import kessler.scenario.Vehicle;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;

/**
 * One vehicle's mission on the grid, taken through the mass ledger with each leg's own Δv and each stop's own kit. It is
 * set and weighed again and again, by one thread, and allocates next to nothing.
 */
public final class Weighing {
    private final Legs legs;
    private final Assignment assignment;
    private final Vehicle vehicle;
    private final Ends ends;
    private final int mostKits;
    private final double mostStartKg;
    private final int[] stops = new int[Route.MAX_STOPS + 1];
    private final int[] epochs = new int[Route.MAX_STOPS + 1];

    /** The Δv that leads to each stop, and then that of the end. */
    private final double[] approachesMps = new double[Route.MAX_STOPS + 2];

    private int size;
    private double days;
    private int kits;
    private int ownKits;
    private double kitsKg;
    private double startKg;
    private double lateMeur;

    public Weighing(Legs legs, Assignment assignment) {
        this.legs = legs;
        this.assignment = assignment;
        vehicle = assignment.vehicle();
        ends = legs.ends(assignment);
        mostKits = vehicle.mostKits();
        mostStartKg = vehicle.mostStartKg();
    }

    /** A route whose stops fit, at its best dates. */
    public Weighing of(Route route) {
        route.date();
        size = route.size();
        for (int position = 0; position < size; position++) {
            stops[position] = route.stop(position);
            epochs[position] = route.epoch(position);
        }
        return estimated();
    }

    /** A guess at these stops, whose legs share this Δv equally, beside the launch's and the end's. */
    public Weighing of(List<Integer> objects, List<Integer> arrivals, double deltaVMps) {
        size = objects.size();
        for (int position = 0; position < size; position++) {
            stops[position] = objects.get(position);
            epochs[position] = arrivals.get(position);
        }
        days = spanDays();
        approachesMps[size] = Math.min(deltaVMps, ends.endMps(stops[size - 1], epochs[size - 1]));
        double restMps = deltaVMps - approachesMps[size];
        approachesMps[0] = size == 1 ? restMps : Math.min(restMps, ends.launchMps(stops[0], epochs[0]));
        Arrays.fill(approachesMps, 1, size, (restMps - approachesMps[0]) / Math.max(1, size - 1));
        return weighed();
    }

    /** A guess at another's mission with one more stop, which adds this Δv to the legs beside it. */
    public Weighing with(Weighing other, int object, int position, int epoch, double extraMps) {
        size = other.size + 1;
        for (int index = 0; index < size; index++) {
            int source = index < position ? index : index - 1;
            stops[index] = index == position ? object : other.stops[source];
            epochs[index] = index == position ? epoch : other.epochs[source];
        }
        System.arraycopy(other.approachesMps, 0, approachesMps, 0, position + 1);
        System.arraycopy(other.approachesMps, position, approachesMps, position + 1, size - position);
        if (position == 0 || position == other.size) {
            approachesMps[Math.max(1, position)] = extraMps;
        } else {
            approachesMps[position] = (approachesMps[position] + extraMps) / 2;
            approachesMps[position + 1] = approachesMps[position];
        }
        days = other.days;
        return weighed();
    }

    /** Moves the arrivals from one position up to another by so many steps, and says so, if the route has room for that. */
    public boolean shift(int from, int to, int steps, Route route) {
        int first = epochs[0] + (from == 0 ? steps : 0);
        int last = epochs[size - 1] + (to == size ? steps : 0);
        int launch = first - ends.leadSteps(stops[0], first);
        int end = last + ends.tailSteps(stops[size - 1], last);
        if (launch < route.firstEpoch()
                || end > route.lastEpoch()
                || end - launch > route.lifeSteps()
                || (from > 0 && !legs.hasLegsOf(epochs[from] + steps - epochs[from - 1]))
                || (to < size && !legs.hasLegsOf(epochs[to] - steps - epochs[to - 1]))) {
            return false;
        }
        for (int position = from; position < to; position++) {
            epochs[position] += steps;
        }
        estimated();
        return true;
    }

    /** The same mission, if its flight takes this share of the estimated Δv. */
    public Weighing scaled(double share) {
        for (int position = 0; position <= size; position++) {
            approachesMps[position] *= share;
        }
        return weighed();
    }

    public int size() {
        return size;
    }

    public MassBudget load() {
        return new MassBudget(
                vehicle.rules().dryMassKg(),
                kits,
                kitsKg,
                startKg - vehicle.rules().dryMassKg() - kitsKg);
    }

    /** With so much more propellant. */
    public double costMeur(double extraKg) {
        return costMeur(extraKg, days);
    }

    /** What no choice of dates saves. */
    public double leastCostMeur() {
        return costMeur(0, size * legs.grid().stayDays());
    }

    /** The worth that its objects have lost by their dates. */
    public double lateMeur() {
        return lateMeur;
    }

    /**
     * By what share it is over the tightest of its vehicle's limits, with so much more propellant; 0 or less if it keeps them.
     *
     * @param reserve the share of its propellant that it must have room for beside that
     */
    public double strain(double extraKg, double reserve) {
        double dryKg = vehicle.rules().dryMassKg();
        double propellantKg = (startKg + extraKg - dryKg - kitsKg) / (1 - reserve);
        double strain = Math.max(
                (propellantKg - vehicle.tankKg()) / (1 + vehicle.tankKg()),
                (propellantKg + kitsKg) / (mostStartKg - dryKg) - 1);
        return kits > mostKits ? Math.max(strain, (kits - mostKits) / (double) size) : strain;
    }

    public PlannedMission planned(SearchProblem problem) {
        return new PlannedMission(
                new Itinerary(
                        assignment.servicer(),
                        IntStream.range(0, size)
                                .mapToObj(position ->
                                        legs.grid().visit(problem.objects().get(stops[position]), epochs[position]))
                                .toList()),
                Arrays.stream(approachesMps, 0, size + 1).sum(),
                costMeur(0),
                strain(0, 0) <= 0);
    }

    private double costMeur(double extraKg, double lengthDays) {
        return Costs.of(vehicle.rules(), vehicle.isLaunched(), startKg + extraKg, kits + ownKits, lengthDays)
                .totalMeur();
    }

    private Weighing estimated() {
        approachesMps[0] = legs.launchMps(ends, stops[0], epochs[0]);
        for (int position = 1; position < size; position++) {
            approachesMps[position] = legs.unitMps()
                    * legs.units(
                            stops[position - 1],
                            stops[position],
                            epochs[position],
                            epochs[position] - epochs[position - 1]);
        }
        approachesMps[size] = legs.endMps(ends, stops[size - 1], epochs[size - 1]);
        days = spanDays();
        return weighed();
    }

    private double spanDays() {
        return ends.leadDays(stops[0], epochs[0])
                + (epochs[size - 1] - epochs[0]) * legs.grid().stepDays()
                + legs.grid().stayDays()
                + ends.tailDays(stops[size - 1], epochs[size - 1]);
    }

    /** Backwards, as {@link Vehicle#needs} does. */
    private Weighing weighed() {
        Stops table = ends.stops();
        kits = 0;
        for (int position = 0; position < size; position++) {
            kits += table.step(stops[position], epochs[position]).kits();
        }
        double ownKitKg = table.ownKitKg(stops[size - 1], epochs[size - 1]);
        ownKits = ownKitKg > 0 ? 1 : 0;
        kitsKg = ownKitKg + vehicle.spareKitsKg(kits);
        startKg = (vehicle.rules().dryMassKg() + kitsKg) * vehicle.ledger().growth(approachesMps[size]);
        lateMeur = 0;
        for (int position = size - 1; position >= 0; position--) {
            Stops.Step step = table.step(stops[position], epochs[position]);
            startKg = (step.fixedKg() + step.growth() * startKg)
                    * vehicle.ledger().growth(approachesMps[position]);
            kitsKg += step.kitKg();
            lateMeur += table.lateMeur(stops[position], epochs[position]);
        }
        return this;
    }
}
