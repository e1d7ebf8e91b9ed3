package kessler.transfers.internal.electric;

import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.model.Cluster;
import kessler.transfers.model.TransferModelContract;

class ElectricTransfersTest extends TransferModelContract {
    /** Legs are short, since each of their days is flown. The servicer is sized for them, as estimates take it full. */
    @Override
    protected Rules rules() {
        return Rules.ELECTRIC.datedFrom(Cluster.EPOCH - 500).toBuilder()
                .set(RuleKey.THRUST_N, 0.8)
                .set(RuleKey.MAX_LEG_DAYS, 75.0)
                .set(RuleKey.MAX_KITS, 3)
                .set(RuleKey.MAX_PROPELLANT_KG, 100.0)
                .build();
    }

    @Override
    protected double legDays() {
        return 70;
    }
}
