package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.timing.EpochRange;
import kessler.search.job.Correction;

/** Makes a campaign of missions that repeat targets, overlap in time, are too heavy, or leave targets out. */
final class Repair {
    /** Placing a target re-times every mission, so only so many of the most valuable are tried. */
    private static final int MOST_PLACED = 40;

    private static final int MOST_GAPS_TRIED = 12;

    private final GridProblem onGrid;
    private final Timing timing;
    private final List<Queue> queues = new ArrayList<>();
    private int droppedAtEnds;
    private int droppedInMiddles;

    /** One mission, or one stop of it. */
    private record Place(Queue queue, int index, int position) {
        GridMission mission() {
            return queue.missions.get(index);
        }
    }

    Repair(GridProblem onGrid, List<Correction> corrections, List<GridMission> missions) {
        this.onGrid = onGrid;
        timing = new Timing(onGrid, corrections);
        List<Itinerary> itineraries = onGrid.itineraries(missions);
        for (FreeWindow.Lane lane : FreeWindow.share(onGrid.problem, itineraries)) {
            Queue queue = new Queue(timing, onGrid.grid, EpochRange.of(lane.window(), onGrid.grid));
            lane.missions().forEach(itinerary -> queue.missions.add(missions.get(itineraries.indexOf(itinerary))));
            queues.add(queue);
        }
    }

    List<GridMission> campaign() {
        return queues.stream().flatMap(queue -> queue.missions.stream()).toList();
    }

    int droppedAtEnds() {
        return droppedAtEnds;
    }

    int droppedInMiddles() {
        return droppedInMiddles;
    }

    /** The whole repair of a cover. Targets that it leaves out, or that the repair sheds, are placed if they can be. */
    void mendCover(BooleanSupplier hurry) {
        dropDuplicates();
        queues.forEach(Queue::separate);
        for (Queue queue : queues) {
            IntStream.range(0, queue.missions.size()).forEach(index -> lighten(queue, index));
            queue.missions.removeIf(mission -> timing.excessMps(mission) > 0);
        }
        Set<Integer> visited = new HashSet<>();
        campaign().forEach(mission -> visited.addAll(mission.stops()));
        place(
                Remainder.whole(onGrid).open().stream()
                        .filter(target -> !visited.contains(target))
                        .toList(),
                hurry);
    }

    void retime() {
        queues.forEach(Queue::retime);
    }

    /** Those at a mission's ends go first, because each that goes may lay bare another, and costs nothing. */
    private void dropDuplicates() {
        for (List<Place> places = duplicates(); !places.isEmpty(); places = duplicates()) {
            Optional<Place> atEnd = places.stream()
                    .filter(place -> place.position() == 0
                            || place.position() == place.mission().size() - 1)
                    .min(Comparator.comparingInt(place -> place.mission().size()));
            droppedAtEnds += atEnd.isPresent() ? 1 : 0;
            droppedInMiddles += atEnd.isPresent() ? 0 : 1;
            Place place = atEnd.isPresent() ? atEnd.get() : easiest(places);
            if (place.mission().size() == 1) {
                place.queue().missions.remove(place.index());
            } else {
                place.queue().missions.set(place.index(), skipping(place));
            }
        }
    }

    private List<Place> duplicates() {
        Map<Integer, List<Place>> byTarget = new TreeMap<>();
        for (Place mission : missions()) {
            for (int position = 0; position < mission.mission().size(); position++) {
                byTarget.computeIfAbsent(mission.mission().stops().get(position), target -> new ArrayList<>())
                        .add(new Place(mission.queue(), mission.index(), position));
            }
        }
        return byTarget.values().stream()
                .filter(places -> places.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    private List<Place> missions() {
        return queues.stream()
                .flatMap(queue -> IntStream.range(0, queue.missions.size()).mapToObj(at -> new Place(queue, at, 0)))
                .toList();
    }

    /** The stop whose mission is the best off without it. */
    private Place easiest(List<Place> places) {
        Place best = places.get(0);
        double leastMps = Double.POSITIVE_INFINITY;
        for (Place place : places) {
            GridMission shorter = skipping(place);
            double changeMps = shorter.mps() - place.mission().mps() + 10 * timing.excessMps(shorter);
            if (changeMps < leastMps) {
                leastMps = changeMps;
                best = place;
            }
        }
        return best;
    }

    /**
     * Joins the stop's neighbours by one leg, and times the mission anew. In flight that leg passes the target with
     * manoeuvres in its place or, where the rules allow none, takes a two-burn route of its own.
     */
    private GridMission skipping(Place place) {
        return timing.within(
                onGrid.without(place.mission(), place.position()),
                place.mission().span());
    }

    /** Sheds stops until the mission fits its tank, or has only one. */
    private void lighten(Queue queue, int index) {
        while (timing.excessMps(queue.missions.get(index)) > 0) {
            GridMission timed = timing.within(queue.missions.get(index), queue.room(index));
            queue.missions.set(index, timed);
            if (timed.size() == 1) {
                return;
            }
            if (timing.excessMps(timed) > 0) {
                Place place = easiest(IntStream.range(0, timed.size())
                        .mapToObj(position -> new Place(queue, index, position))
                        .toList());
                queue.missions.set(index, skipping(place));
            }
        }
    }

    /** Puts each target where it costs least: into a mission or, failing that, on a launch of its own. */
    void place(List<Integer> targets, BooleanSupplier hurry) {
        List<Integer> ranked = new ArrayList<>(targets);
        ranked.sort(Comparator.comparingDouble(target -> -onGrid.worthMeur(target)));
        for (int target : ranked.subList(0, Math.min(MOST_PLACED, ranked.size()))) {
            if (!hurry.getAsBoolean() && !insert(target)) {
                launch(target);
            }
        }
    }

    private boolean insert(int target) {
        double spareMeur = spareMeur();
        double leastPrice = Double.POSITIVE_INFINITY;
        Runnable best = () -> {};
        for (Place place : missions()) {
            GridMission old = place.mission();
            GridMission longer =
                    timing.with(old, target, place.queue().room(place.index())).orElse(old);
            boolean pays = onGrid.gainMeur(longer) > onGrid.gainMeur(old)
                    && onGrid.outlayMeur(longer) - onGrid.outlayMeur(old) <= spareMeur;
            // Where mass costs nothing, Δv decides.
            double price = onGrid.costMeur(longer) - onGrid.costMeur(old) + 1e-6 * (longer.mps() - old.mps());
            if (pays && price < leastPrice) {
                leastPrice = price;
                best = () -> place.queue().missions.set(place.index(), longer);
            }
        }
        best.run();
        return leastPrice < Double.POSITIVE_INFINITY;
    }

    private void launch(int target) {
        GridMission alone = timing.alone(target, new EpochRange(0, onGrid.grid.epochs() - 1));
        if (campaign().size() >= onGrid.problem.mostLaunches()
                || !onGrid.isWorthLaunching(alone)
                || onGrid.outlayMeur(alone) > spareMeur()) {
            return;
        }
        List<Place> gaps = queues.stream()
                .flatMap(queue ->
                        IntStream.rangeClosed(0, queue.missions.size()).mapToObj(at -> new Place(queue, at, 0)))
                .sorted(Comparator.comparingInt(gap -> -gap.queue().spareEpochs(gap.index())))
                .limit(MOST_GAPS_TRIED)
                .toList();
        for (Place gap : gaps) {
            if (gap.queue().launch(target, gap.index())) {
                return;
            }
        }
    }

    private double spareMeur() {
        return onGrid.problem.budgetMeur()
                - campaign().stream().mapToDouble(onGrid::outlayMeur).sum();
    }
}
