package kessler.transfers;

import static kessler.benchmarks.Rows.fixed;

import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.transfers.model.TransferModel;

/** A flown leg, to hold the estimator against. */
public record LegSample(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double flownMps) {
    public static List<LegSample> of(Catalogue catalogue, Mission mission) {
        List<Visit> visits = mission.itinerary().visits();
        List<Double> flownMps = mission.legDeltaVsMps();
        return IntStream.range(0, flownMps.size())
                .mapToObj(leg -> new LegSample(
                        catalogue.get(visits.get(leg).debrisId()),
                        catalogue.get(visits.get(leg + 1).debrisId()),
                        visits.get(leg).departureMjd2000(),
                        visits.get(leg + 1).arrivalMjd2000(),
                        flownMps.get(leg)))
                .toList();
    }

    /** The mean of each leg's relative error, and the relative error of their sum. */
    public static String errors(Rules rules, List<LegSample> legs) {
        TransferModel estimator = Models.transfers(Catalogue.of(List.of()), rules);
        double meanShare = legs.stream()
                .mapToDouble(leg -> Math.abs(leg.errorMps(estimator)) / leg.flownMps())
                .average()
                .orElseThrow();
        double bias = legs.stream().mapToDouble(leg -> leg.errorMps(estimator)).sum()
                / legs.stream().mapToDouble(LegSample::flownMps).sum();
        return "mean error " + fixed(100 * meanShare, 2) + "%, bias " + fixed(100 * bias, 2) + "%, over " + legs.size()
                + " legs";
    }

    double errorMps(TransferModel estimator) {
        return estimator.between(from, to).estimateMps(departureMjd2000, arrivalMjd2000) - flownMps;
    }
}
