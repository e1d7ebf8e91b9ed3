package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.Mission.Part;
import kessler.orbits.Segment;

/**
 * One stretch of an earth mission.
 *
 * @param phase launch, transfer, stay, tow, handover or disposal
 * @param objectId the object that it leads to, stays at, tows, or has just left
 * @param deltaVMps the engine's
 * @param makeUpMps the proximity work of a stay, or elsewhere what holds the orbit against drag
 * @param propellantKg what both take
 * @param towedKg the mass of the object in tow, or 0
 * @param thrustArcs how often an electric engine is started
 * @param thrustDays for how long it runs in all
 * @param thrustSpans when it does so, less the pauses of under a day
 * @param endPerigeeKm the mean orbit at the end
 */
public record PhaseView(
        String phase,
        int objectId,
        double startMjd2000,
        double endMjd2000,
        double deltaVMps,
        double makeUpMps,
        double propellantKg,
        double towedKg,
        int thrustArcs,
        double thrustDays,
        List<Span> thrustSpans,
        double lowestAltitudeKm,
        double endPerigeeKm,
        double endApogeeKm,
        List<BurnView> burns) {

    private static final double LEAST_PAUSE_DAYS = 1;

    public record Span(double startMjd2000, double endMjd2000) {}

    static PhaseView of(Part part, Mission mission) {
        Segment first = part.segments().get(0);
        Segment after = mission.after(part);
        DriftingOrbit end = DriftingOrbit.through(after.state());
        List<Segment.Thrust> trains = part.segments().stream()
                .map(Segment::action)
                .filter(Segment.Thrust.class::isInstance)
                .map(Segment.Thrust.class::cast)
                .toList();
        return new PhaseView(
                part.phase().name().toLowerCase(Locale.ROOT),
                part.objectId(),
                part.startMjd2000(),
                part.endMjd2000(),
                part.deltaVMps(),
                part.makeUpMps(),
                first.massKg() - after.massKg() - first.kit().massKg(),
                first.towedKg(),
                trains.stream()
                        .mapToInt(train -> train.count() * train.pulses().size())
                        .sum(),
                trains.stream().mapToDouble(Segment.Thrust::burningS).sum() / Earth.DAY_S,
                thrustSpansOf(part),
                Altitudes.lowestKm(part, mission),
                end.perigeeKm(),
                end.apogeeKm(),
                BurnView.allOf(part, mission.ispS() * Earth.G0_MPS2));
    }

    private static List<Span> thrustSpansOf(Part part) {
        List<Span> spans = new ArrayList<>();
        for (Segment segment : part.segments()) {
            if (segment.action() instanceof Segment.Thrust train) {
                double startMjd2000 = segment.epochMjd2000();
                double endMjd2000 = startMjd2000 + train.count() * train.periodS() / Earth.DAY_S;
                int last = spans.size() - 1;
                if (last >= 0 && startMjd2000 - spans.get(last).endMjd2000() < LEAST_PAUSE_DAYS) {
                    startMjd2000 = spans.remove(last).startMjd2000();
                }
                spans.add(new Span(startMjd2000, Math.min(endMjd2000, part.endMjd2000())));
            }
        }
        return spans;
    }
}
