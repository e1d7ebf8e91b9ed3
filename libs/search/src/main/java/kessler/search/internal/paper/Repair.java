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
import kessler.search.LegCorrection;
import kessler.search.internal.Track;

/** Makes a campaign of missions that repeat targets, overlap in time, are too heavy, or leave targets out. */
final class Repair {
    /** Placing a target re-times every mission, so only so many of the most valuable are tried. */
    private static final int MOST_PLACED = 40;

    private static final int MOST_GAPS_TRIED = 12;

    private final Setting setting;
    private final Timing timing;
    private final List<Queue> queues = new ArrayList<>();
    private int droppedAtEnds;
    private int droppedInMiddles;

    /** One mission, or one stop of it. */
    private record Place(Queue queue, int index, int position) {
        Sortie mission() {
            return queue.missions.get(index);
        }
    }

    Repair(Setting setting, List<LegCorrection> corrections, List<Sortie> missions) {
        this.setting = setting;
        timing = new Timing(setting, corrections);
        List<Itinerary> itineraries = setting.itineraries(missions);
        List<List<Itinerary>> byTrack = Track.share(setting.problem.tracks(), itineraries, setting.rules);
        for (int track = 0; track < byTrack.size(); track++) {
            Queue queue = new Queue(timing, setting.grid, setting.stretches().get(track));
            byTrack.get(track).forEach(itinerary -> queue.missions.add(missions.get(itineraries.indexOf(itinerary))));
            queues.add(queue);
        }
    }

    List<Sortie> campaign() {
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
        }
        Set<Integer> visited = new HashSet<>();
        campaign().forEach(mission -> visited.addAll(mission.stops()));
        place(
                Remainder.whole(setting).open().stream()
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
            Sortie shorter = skipping(place);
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
    private Sortie skipping(Place place) {
        return timing.within(
                place.mission().without(place.position()), place.mission().span());
    }

    /** Sheds stops until the mission fits its tank. */
    private void lighten(Queue queue, int index) {
        while (timing.excessMps(queue.missions.get(index)) > 0) {
            Sortie timed = timing.within(queue.missions.get(index), queue.room(index));
            queue.missions.set(index, timed);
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
        ranked.sort(Comparator.comparingDouble(target -> -setting.worthMeur(target)));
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
            Sortie old = place.mission();
            Sortie longer =
                    timing.with(old, target, place.queue().room(place.index())).orElse(old);
            boolean pays = setting.gainMeur(longer) > setting.gainMeur(old)
                    && setting.outlayMeur(longer) - setting.outlayMeur(old) <= spareMeur;
            // Where mass costs nothing, Δv decides.
            double price = setting.costMeur(longer) - setting.costMeur(old) + 1e-6 * (longer.mps() - old.mps());
            if (pays && price < leastPrice) {
                leastPrice = price;
                best = () -> place.queue().missions.set(place.index(), longer);
            }
        }
        best.run();
        return leastPrice < Double.POSITIVE_INFINITY;
    }

    private void launch(int target) {
        Sortie alone = Sortie.alone(target, 0);
        if (campaign().size() >= setting.problem.mostLaunches()
                || !setting.isWorthLaunching(alone)
                || setting.outlayMeur(alone) > spareMeur()) {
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
        return setting.problem.budgetMeur()
                - campaign().stream().mapToDouble(setting::outlayMeur).sum();
    }
}
