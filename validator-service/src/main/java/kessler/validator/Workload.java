package kessler.validator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import kessler.kit.http.Caller;
import kessler.messages.MissionText;
import kessler.scoring.CampaignReport;
import kessler.scoring.Validator;

/** Measures campaigns in days of flight, which is what their checks cost, and checks them while someone waits. */
@Singleton
public class Workload {
    /** Work up to this size never queues behind larger work. It holds any campaign of GTOC9. */
    public static final double MAX_SMALL_DAYS = 4000;

    private final AtomicInteger running = new AtomicInteger();
    private final Counter abandoned;

    Workload(MeterRegistry meters) {
        meters.gauge("kessler.validations.running", running);
        abandoned = meters.counter("kessler.validations.abandoned");
    }

    static double flightDays(Validator validator, List<MissionText> missions) {
        return missions.stream()
                .mapToDouble(mission -> validator.flightDays(mission.text().getBytes(UTF_8)))
                .sum();
    }

    /** Why so many days of flight are refused, if they are. */
    static Optional<String> refusal(double flightDays, long maxDays) {
        return flightDays <= maxDays
                ? Optional.empty()
                : Optional.of("the missions hold " + (long) Math.ceil(flightDays) + " days of flight; the limit is "
                        + maxDays + ". Send fewer, or use kessler validate");
    }

    /** Throws a {@link CancellationException} soon after the caller goes. */
    CampaignReport check(Validator validator, List<MissionText> missions, Caller caller) {
        running.incrementAndGet();
        try {
            return validator.campaign(missions.parallelStream()
                    .map(mission ->
                            validator.check(mission.file(), mission.text().getBytes(UTF_8), caller::isGone))
                    .toList());
        } catch (CancellationException e) {
            abandoned.increment();
            throw e;
        } finally {
            running.decrementAndGet();
        }
    }
}
