package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.orbits.files.MissionFile;
import kessler.orbits.text.Text;

/** What has moved between the missions that a plan was given and those that it ends with, in sentences. */
final class Changes {
    private static final int MOST_LISTED = 20;

    private Changes() {}

    static List<String> between(List<Mission> given, List<Mission> planned) {
        List<List<Integer>> orders = planned.stream().map(Changes::order).toList();
        List<String> sentences = new ArrayList<>();
        int reordered = 0;
        for (Mission before : given) {
            int index = orders.indexOf(order(before));
            if (index < 0) {
                reordered++;
            } else if (!planned.get(index).equals(before)) {
                sentences.add(retimed(MissionFile.name(index + 1, planned.get(index)), before, planned.get(index)));
            }
        }
        if (reordered > 0) {
            sentences.add("The order of visits has changed in " + reordered + " of the " + given.size()
                    + " missions that were given.");
            addDifference(sentences, "No longer removed: ", given, planned);
            addDifference(sentences, "Newly removed: ", planned, given);
        }
        return sentences;
    }

    private static String retimed(String file, Mission before, Mission now) {
        List<Visit> visitsBefore = before.itinerary().visits();
        List<Visit> visitsNow = now.itinerary().visits();
        List<String> shifts = IntStream.range(0, visitsNow.size())
                .mapToObj(index -> String.format(
                        Locale.ROOT,
                        "%d by %+.1f",
                        visitsNow.get(index).debrisId(),
                        tenths(visitsNow.get(index).arrivalMjd2000()
                                - visitsBefore.get(index).arrivalMjd2000())))
                .toList();
        return String.format(
                Locale.ROOT,
                "%s keeps the order that was given. Its Δv goes from %.1f to %.1f m/s, and its arrivals move, in days: %s.",
                file,
                before.deltaVMps(),
                now.deltaVMps(),
                Text.listed(shifts, MOST_LISTED));
    }

    /** Rounded here, so that no shift is written as -0.0. */
    private static double tenths(double days) {
        return Math.round(10 * days) / 10.0;
    }

    private static void addDifference(List<String> sentences, String lead, List<Mission> with, List<Mission> without) {
        Set<Integer> others =
                without.stream().flatMap(mission -> order(mission).stream()).collect(Collectors.toSet());
        List<String> ids = with.stream()
                .flatMap(mission -> order(mission).stream())
                .filter(id -> !others.contains(id))
                .distinct()
                .sorted()
                .map(String::valueOf)
                .toList();
        if (!ids.isEmpty()) {
            sentences.add(lead + Text.listed(ids, MOST_LISTED) + ".");
        }
    }

    private static List<Integer> order(Mission mission) {
        return mission.itinerary().debrisIds();
    }
}
