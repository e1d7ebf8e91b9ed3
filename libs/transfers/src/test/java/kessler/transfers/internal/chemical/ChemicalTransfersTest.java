package kessler.transfers.internal.chemical;

import kessler.orbits.Rules;
import kessler.transfers.model.Cluster;
import kessler.transfers.model.TransferModelContract;

class ChemicalTransfersTest extends TransferModelContract {
    @Override
    protected Rules rules() {
        return Rules.CHEMICAL.datedFrom(Cluster.EPOCH - 500);
    }

    @Override
    protected double legDays() {
        return 60;
    }
}
