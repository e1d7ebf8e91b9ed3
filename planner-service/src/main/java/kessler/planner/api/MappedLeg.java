package kessler.planner.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kessler.kit.http.ApiError;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.MassBudget;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scenario.Vehicle;
import kessler.transfers.Models;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionProfile;
import kessler.transfers.model.TransferModel;

/** The legs between two objects, each of which departs when the stay at the first one ends. */
final class MappedLeg {
    private static final String REENTRY = "reentry";
    private static final String NO_TARGET = "no_target";
    private static final String NO_TRANSFER = "no_transfer";

    private final Scenario scenario;
    private final Debris from;
    private final Debris to;
    private final Rules rules;
    private final double stayDays;
    private final LegEstimate estimate;
    private final MissionProfile profile;

    /** False for the place of a servicer in orbit that only starts from there. */
    private final boolean removesFirst;

    private final double towMps;

    MappedLeg(Debris from, Debris to, Scenario scenario) {
        this.scenario = scenario;
        this.from = from;
        this.to = to;
        rules = scenario.rules();
        stayDays = scenario.servicerAt(from.id()).stream().allMatch(scenario::removesItsPlace)
                ? scenario.stayDays(from.id())
                : 0;
        TransferModel model = Models.transfers(scenario);
        if (rules.isEarth()) {
            Stream.of(from, to)
                    .forEach(end -> model.whyUnreachable(end).ifPresent(reason -> {
                        throw ApiError.unprocessable(reason);
                    }));
        }
        if (longestDays() <= 0) {
            throw ApiError.unprocessable("the stay at debris " + from.id()
                    + " leaves no time for a leg. Raise max_leg_days, which includes the stay");
        }
        OptionalInt servicer = scenario.servicerAt(from.id());
        profile = Models.profile(scenario, servicer);
        removesFirst = servicer.stream().allMatch(scenario::removesItsPlace);
        towMps = includesTow() && scenario.targets().contains(from.id())
                ? profile.stop(from, rules.windowStartMjd2000()).towMps()
                : 0;
        estimate = removesFirst ? model.between(from, to) : model.fromPlace(from, to);
    }

    double longestDays() {
        return rules.maxLegDays() - stayDays;
    }

    /** With any tow. The model counts a departure from the end of the rules' shortest stay, and allows for the object's own itself. */
    double estimateMps(double departureMjd2000, double arrivalMjd2000) {
        return towMps
                + estimate.estimateMps(
                        departureMjd2000 - (removesFirst ? stayDays - rules.minStayDays() : 0), arrivalMjd2000);
    }

    Departure departing(double departureMjd2000) {
        return new Departure(departureMjd2000);
    }

    /** The missions of just these two objects that leave the first at one epoch, and so share their launch. */
    final class Departure {
        private final double departureMjd2000;
        private final double launchMps;

        private Departure(double departureMjd2000) {
            this.departureMjd2000 = departureMjd2000;
            launchMps = launchMps(departureMjd2000 - stayDays);
        }

        /** The first rule that such a mission would break. Its propellant is judged by the estimate. */
        Optional<String> forbiddenBy(double arrivalMjd2000, double estimateMps) {
            boolean startsInOrbit = scenario.servicerAt(from.id()).isPresent();
            Optional<String> excluded = exclusion(to).or(() -> startsInOrbit ? Optional.empty() : exclusion(from));
            int stops = removesFirst ? 2 : 1;
            if (excluded.isPresent()) {
                return excluded;
            } else if (stops > profile.mostStops()) {
                return Optional.of((startsInOrbit ? RuleKey.IN_ORBIT : RuleKey.MAX_KITS).name());
            } else if (!Double.isFinite(launchMps)) {
                return Optional.of(RuleKey.WINDOW_START.name());
            } else if (arrivalMjd2000 > rules.windowEndMjd2000()) {
                return Optional.of(RuleKey.WINDOW_END.name());
            } else if (departureMjd2000 > scenario.orbit(from.id()).reentryMjd2000()
                    || arrivalMjd2000 > scenario.orbit(to.id()).reentryMjd2000()) {
                return Optional.of(REENTRY);
            }
            MissionProfile.Passage end = profile.end(to, arrivalMjd2000);
            if (arrivalMjd2000 + rules.minStayDays() + end.days() > rules.windowEndMjd2000()) {
                return Optional.of(RuleKey.WINDOW_END.name());
            }
            if (Math.max(estimateMps, Math.max(launchMps, end.deltaVMps())) >= TransferModel.HOPELESS_MPS) {
                return Optional.of(NO_TRANSFER);
            }
            List<Spending.Line> lines = new ArrayList<>();
            if (removesFirst) {
                lines.add(new Spending.Line(launchMps, profile.stop(from, departureMjd2000 - stayDays)));
            }
            lines.add(new Spending.Line(estimateMps - towMps, profile.stop(to, arrivalMjd2000)));
            Vehicle vehicle = profile.vehicle();
            MassBudget load = vehicle.needs(new Spending(lines, end.deltaVMps(), profile.ownKit(to, arrivalMjd2000)));
            return load.propellantKg() > vehicle.tankKg()
                    ? Optional.of(RuleKey.MAX_PROPELLANT_KG.name())
                    : vehicle.brokenBy(load).map(RuleKey::name);
        }
    }

    /** Infinite if the mission would have to start before the window opens, or before its servicer is free. */
    private double launchMps(double firstArrivalMjd2000) {
        if (firstArrivalMjd2000 < rules.windowStartMjd2000()) {
            return Double.POSITIVE_INFINITY;
        }
        if (!removesFirst) {
            return firstArrivalMjd2000 < profile.vehicle().earliestMjd2000() ? Double.POSITIVE_INFINITY : 0;
        }
        MissionProfile.Passage launch = profile.launch(from, firstArrivalMjd2000);
        double earlyDays = rules.windowStartMjd2000() - (firstArrivalMjd2000 - launch.days());
        return earlyDays > Epochs.MARGIN_DAYS ? Double.POSITIVE_INFINITY : launch.deltaVMps();
    }

    boolean includesTow() {
        return rules.tows() && removesFirst;
    }

    private Optional<String> exclusion(Debris object) {
        return Stream.of(RuleKey.MUST_NOT_REMOVE, RuleKey.ALREADY_REMOVED)
                .filter(key -> rules.get(key).contains(object.id()))
                .map(RuleKey::name)
                .findFirst()
                .or(() -> scenario.targets().refusal(object.id()).map(refusal -> NO_TARGET));
    }

    /** It leaves room in the window for the launch and the first stay. */
    double firstDepartureMjd2000() {
        double opensMjd2000 = rules.windowStartMjd2000();
        double firstArrivalMjd2000 = DoubleStream.iterate(
                        opensMjd2000, day -> day < rules.windowEndMjd2000(), day -> day + 1)
                .filter(day -> Double.isFinite(launchMps(day)))
                .findFirst()
                .orElse(opensMjd2000);
        return Math.ceil(firstArrivalMjd2000 + stayDays + Epochs.MARGIN_DAYS);
    }

    /** It leaves room for the longest leg, the last stay and what follows it. */
    double lastDepartureMjd2000() {
        double lastArrivalMjd2000 = rules.windowEndMjd2000() - rules.minStayDays();
        double endDays = profile.end(to, lastArrivalMjd2000).days();
        return Math.floor(lastArrivalMjd2000 - endDays - longestDays() - Epochs.MARGIN_DAYS);
    }
}
