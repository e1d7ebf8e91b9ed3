package kessler.transfer;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Locale;
import kessler.kit.work.Solver;
import kessler.messages.Task.ChainRequest;
import kessler.messages.Task.LegRequest;
import kessler.messages.Task.TransferRequest;
import kessler.messages.TaskResult;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;

/** Flies what a request asks for. */
@Singleton
class TransferSolver implements Solver<TransferRequest> {
    private final Counter legsFlown;

    TransferSolver(MeterRegistry meters) {
        legsFlown = Counter.builder("kessler.legs.flown")
                .description("Legs flown, alone or in a chain")
                .register(meters);
    }

    @Override
    public TaskResult solve(TransferRequest request, Catalogue catalogue, Rules rules) {
        FlightOutcome outcome = request instanceof LegRequest leg
                ? fly(leg, catalogue, rules)
                : fly((ChainRequest) request, catalogue, rules);
        if (outcome instanceof FlightOutcome.Unflyable unflyable) {
            return new TaskResult.Unflyable(
                    request.taskId(),
                    request.jobId(),
                    unflyable.legIndex(),
                    unflyable.part().name().toLowerCase(Locale.ROOT),
                    unflyable.visit(),
                    unflyable.reason());
        }
        Mission mission = ((FlightOutcome.Flown) outcome).mission();
        legsFlown.increment(mission.legDeltaVsMps().size());
        return new TaskResult.Flown(request.taskId(), request.jobId(), MissionFile.write(mission));
    }

    private static FlightOutcome fly(LegRequest request, Catalogue catalogue, Rules rules) {
        return MissionFlight.flyLeg(
                catalogue,
                rules,
                request.fromId(),
                request.toId(),
                request.departureMjd2000(),
                request.arrivalMjd2000(),
                request.slackDays());
    }

    private static FlightOutcome fly(ChainRequest request, Catalogue catalogue, Rules rules) {
        return MissionFlight.fly(
                catalogue,
                rules,
                new FlightTask(
                        request.itinerary().toItinerary(),
                        request.earliestMjd2000(),
                        request.latestMjd2000(),
                        request.effort()));
    }
}
