package kessler.transfers.internal.chemical;
import kessler.transfers.spi.Cluster;
import kessler.transfers.spi.MissionProfileContract;
import kessler.orbits.Rules;

class ChemicalProfileTest extends MissionProfileContract {
    @Override
    protected Rules rules() {
        return Rules.CHEMICAL.datedFrom(Cluster.EPOCH - 500);
    }

    @Override
    protected double legDays() {
        return 60;
    }
}
