package kessler.transfers.internal.electric;

import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.model.Cluster;
import kessler.transfers.model.MissionProfileContract;

class ElectricProfileTest extends MissionProfileContract {
    /** Legs are kept short, since each of their days is flown. */
    @Override
    protected Rules rules() {
        return Rules.ELECTRIC.datedFrom(Cluster.EPOCH - 500).toBuilder()
                .set(RuleKey.THRUST_N, 0.8)
                .set(RuleKey.MAX_LEG_DAYS, 75.0)
                .build();
    }

    @Override
    protected double legDays() {
        return 70;
    }
}
