package kessler.transfers.internal.earth;

import java.util.List;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;

/** Sizes a mission so that it could be flown with every Δv larger by the rules' margin. */
public final class Margin {
    private Margin() {}

    /** The least mass with which the timeline could start, working back from the dry mass and its unused kits. */
    public static double startMassKg(Servicing servicing, Mission timeline) {
        Rules rules = servicing.rules();
        double exhaustMps = rules.exhaustSpeedMps() / (1 + rules.get(RuleKey.DV_MARGIN));
        List<Segment> segments = timeline.segments();
        long stays = segments.stream()
                .filter(segment -> segment.action() instanceof Segment.Stay)
                .count();
        double massKg = rules.dryMassKg() + Math.max(0, timeline.kits() - stays) * servicing.kitKg();
        for (int index = segments.size() - 1; index >= 0; index--) {
            Segment segment = segments.get(index);
            massKg += segment.action() instanceof Segment.Stay ? servicing.kitKg() : 0;
            massKg += (massKg + segment.towedKg())
                    * Math.expm1((timeline.deltaVMps(segment) + segment.makeUpMps()) / exhaustMps);
        }
        return massKg;
    }
}
